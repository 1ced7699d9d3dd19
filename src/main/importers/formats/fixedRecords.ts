// Archives whose lines hold a month or half a day of values at fixed places, with no header to say so.
import { dayOf, isoDate, isoTime, MS_PER_DAY, MS_PER_HOUR } from '@shared/calendar'
import { type DescribedColumn, type Grid, gridOfRows } from '../grid'
import { checkLimit } from '../limits'
import { type Reading, skipLine } from '../reading'
import type { Text } from './encoding'

/** NCEI's readme.txt for GHCN daily: station, year, month, element, then a value and three flags for each of 31 days. */
const GHCN_MONTH = /^([A-Z]{2}[A-Z\d-]{9})(\d{4})(\d\d)([A-Z][A-Z\d*]{3})((?:[ \d-]{4}\d...){30}[ \d-]{4}\d.{0,3})\s*$/
const GHCN_UNITS: Record<string, string> = {
  TMAX: '0.1 degC',
  TMIN: '0.1 degC',
  TAVG: '0.1 degC',
  TOBS: '0.1 degC',
  AWND: '0.1 m/s',
}
const GHCN_MISSING = '-9999'
/** The Joint Archive for Sea Level's hourly.fmt: station, date, half of the day, and twelve values in millimetres. */
const SEA_LEVEL_HALF_DAY = /^(\d{3}.{8})(\d{4})([ \d]\d)([ \d]\d)([12])((?:[ \d-]{4}\d){12})\s*$/
const SEA_LEVEL_YEAR_HEADER = /^\d{3}.*\d ?[NS] .*\d ?[EW]/
const SEA_LEVEL_MISSING = '9999'
const MISFIT = 'its cells do not fit the format'

interface Row {
  line: number
  cells: string[]
}

function gridOf(format: string, columns: DescribedColumn[], rows: Row[]): Grid {
  checkLimit('lines', rows.length)
  return {
    ...gridOfRows(format, '', rows.length, (row) => rows[row].cells),
    lineNumber: (row) => rows[row].line,
    described: { columns, notes: [] },
  }
}

function matchLines(text: string, pattern: RegExp, reading: Reading, header?: RegExp): [number, string[]][] {
  const lines = text.trimEnd().split(/\r\n?|\n/)
  checkLimit('lines', lines.length)
  return lines.flatMap((line, i): [number, string[]][] => {
    const match = pattern.exec(line)
    if (match) return [[i + 1, match.slice(1)]]
    const isHeader = line.length < 200 && header?.test(line)
    skipLine(reading, i + 1, line.trim() === '' ? 'it is blank' : isHeader ? 'it is a header' : MISFIT)
    return []
  })
}

/** Laid out as NCEI's own CSV of the same data, a row for each day. */
function ghcnGrid(text: string, reading: Reading): Grid {
  const months = matchLines(text, GHCN_MONTH, reading)
  const elements = [...new Set(months.map(([, fields]) => fields[3]))]
  checkLimit('columns', 2 * elements.length)
  const days = new Map<string, Row>()
  for (const [line, [station, year, month, element, values]] of months) {
    const column = 2 + 2 * elements.indexOf(element)
    for (let day = 1; day <= 31; day++) {
      const field = values.slice(8 * day - 8, 8 * day)
      const value = field.slice(0, 5).trim()
      if (value === GHCN_MISSING) continue
      const date = dayOf(Number(year), Number(month), day)
      const key = `${station} ${date}`
      const row = days.get(key) ?? {
        line,
        cells: [station, Number.isNaN(date) ? '' : isoDate(date), ...Array<string>(2 * elements.length).fill('')],
      }
      days.set(key, row)
      row.cells[column] = value
      row.cells[column + 1] = [...field.slice(5)].map((flag) => flag.trim()).join()
    }
  }
  const columns = elements.flatMap((name) => [
    { name, remarks: name in GHCN_UNITS ? [GHCN_UNITS[name]] : [] },
    { name: `${name}_ATTRIBUTES` },
  ])
  return gridOf('GHCN .dly', [{ name: 'STATION' }, { name: 'DATE' }, ...columns], [...days.values()])
}

function seaLevelGrid(text: string, reading: Reading): Grid {
  const halfDays = matchLines(text, SEA_LEVEL_HALF_DAY, reading, SEA_LEVEL_YEAR_HEADER)
  const rows = halfDays.flatMap(([line, [station, year, month, day, half, values]]) => {
    const start = dayOf(Number(year), Number(month), Number(day)) * MS_PER_DAY + (half === '2' ? 12 : 0) * MS_PER_HOUR
    return Array.from({ length: 12 }, (_, hour) => {
      const value = values.slice(5 * hour, 5 * hour + 5).trim()
      const time = Number.isNaN(start) ? '' : isoTime(start + hour * MS_PER_HOUR)
      return { line, cells: [station.trim(), time, value === SEA_LEVEL_MISSING ? '' : value] }
    })
  })
  const columns = [{ name: 'Station' }, { name: 'Time' }, { name: 'Sea level', remarks: ['mm'] }]
  return gridOf('Hourly sea level of the University of Hawaii', columns, rows)
}

/** Null if the text is in none of these formats. */
export function fixedRecordGrid({ bytes, start }: Text, reading: Reading): Grid | null {
  const first = start
    .slice(0, 3000)
    .trimEnd()
    .split(/\r\n?|\n/, 7)
  const fits = (pattern: RegExp): boolean => first.filter((line) => pattern.test(line)).length >= first.length / 2
  if (fits(GHCN_MONTH)) return ghcnGrid(String(bytes), reading)
  return fits(SEA_LEVEL_HALF_DAY) ? seaLevelGrid(String(bytes), reading) : null
}

// Archives with no header, whose lines hold a year, a month or half a day of values at fixed places.
import { dayOf, isoTime, MS_PER_DAY, MS_PER_HOUR } from '@shared/calendar'
import { type DescribedColumn, type Grid, gridOfRows } from '../grid'
import { checkLimit } from '../limits'
import { type Reading, skipLine } from '../reading'
import type { Text } from './encoding'

/** NCEI's readme.txt for GHCN daily: station, year, month, element, then a value and three flags for each of 31 days. */
const GHCN_MONTH = /^([A-Z]{2}[A-Z\d-]{9})(\d{4})(\d\d)([A-Z][A-Z\d*]{3})((?:[ \d-]{4}\d...){30}[ \d-]{4}\d.{0,3})\s*$/
/** The same for the monthly network: twelve means in hundredths of a degree. */
const GHCN_YEAR = /^([A-Z\d]{2}[A-Z\d-]{9})(\d{4})(TAVG|TMAX|TMIN)((?:[ \d-]{4}\d...){11}[ \d-]{4}\d.{0,3})\s*$/
/** Its files by station and by year: a value and its flags on each line. */
const GHCN_VALUE = /^([A-Z]{2}[A-Z\d-]{9}),(\d{8}),([A-Z][A-Z\d*]{3}),(-?\d+),(.?,.?,.?),\d{0,4}\s*$/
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

interface GhcnValue {
  line: number
  station: string
  date: string
  element: string
  value: string
  /** Of the measurement, its quality and its source, parted by commas. */
  flags: string
}

/** Laid out as NCEI's own CSV of the same data, a row for each date. */
function ghcnGrid(format: string, values: GhcnValue[], unitOf: (element: string) => string | undefined): Grid {
  const elements = [...new Set(values.map(({ element }) => element))]
  checkLimit('columns', 2 * elements.length)
  const rows = new Map<string, Row>()
  for (const { line, station, date, element, value, flags } of values) {
    const row = rows.get(station + date) ?? {
      line,
      cells: [station, date, ...Array<string>(2 * elements.length).fill('')],
    }
    checkLimit('cells', rows.set(station + date, row).size * elements.length)
    row.cells.splice(2 + 2 * elements.indexOf(element), 2, value, flags)
  }
  const columns = elements.flatMap((name) => [{ name, remarks: [unitOf(name) ?? ''] }, { name: `${name}_ATTRIBUTES` }])
  return gridOf(format, [{ name: 'STATION' }, { name: 'DATE' }, ...columns], [...rows.values()])
}

/** The values of a line, each in five characters with three flags after it, by their place from 1. */
function ghcnFields(text: string): { place: number; value: string; flags: string }[] {
  return Array.from({ length: Math.ceil(text.trimEnd().length / 8) }, (_, i) => ({
    place: i + 1,
    value: text.slice(8 * i, 8 * i + 5).trim(),
    flags: [...text.slice(8 * i + 5, 8 * i + 8)].map((flag) => flag.trim()).join(),
  })).filter(({ value }) => value !== GHCN_MISSING)
}

const twoDigits = (number: number): string => String(number).padStart(2, '0')

function ghcnDailyGrid(text: string, reading: Reading): Grid {
  const values = matchLines(text, GHCN_MONTH, reading).flatMap(([line, [station, year, month, element, fields]]) =>
    ghcnFields(fields).map(({ place, value, flags }) => ({
      line,
      station,
      date: `${year}-${month}-${twoDigits(place)}`,
      element,
      value,
      flags,
    })),
  )
  return ghcnGrid('GHCN .dly', values, (element) => GHCN_UNITS[element])
}

function ghcnMonthlyGrid(text: string, reading: Reading): Grid {
  const values = matchLines(text, GHCN_YEAR, reading).flatMap(([line, [station, year, element, fields]]) =>
    ghcnFields(fields).map(({ place, value, flags }) => ({
      line,
      station,
      date: `${year}-${twoDigits(place)}`,
      element,
      value: String(Number(value) / 100),
      flags,
    })),
  )
  return ghcnGrid('GHCN monthly', values, () => 'degC')
}

function ghcnListGrid(text: string, reading: Reading): Grid {
  const values = matchLines(text, GHCN_VALUE, reading, /^ID,/).map(
    ([line, [station, date, element, value, flags]]) => ({ line, station, date, element, value, flags }),
  )
  return ghcnGrid('GHCN by station', values, (element) => GHCN_UNITS[element])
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
  if (fits(GHCN_MONTH)) return ghcnDailyGrid(String(bytes), reading)
  if (fits(GHCN_YEAR)) return ghcnMonthlyGrid(String(bytes), reading)
  if (fits(GHCN_VALUE)) return ghcnListGrid(String(bytes), reading)
  return fits(SEA_LEVEL_HALF_DAY) ? seaLevelGrid(String(bytes), reading) : null
}

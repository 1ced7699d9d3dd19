import { dayOf, MS_PER_DAY } from '@shared/calendar'
import type { TimeResolution } from '@shared/importing'
import type { Heading } from '../table/headings'
import { between, type CellTest, columnOf, holdsMostly, type Sample, wholeBetween } from '../table/sample'
import { parseNumber } from '../values/numbers'
import { findClock } from './clock'
import { epochIn } from './epoch'
import { PARTS, TIME_WORD, withoutZone } from './names'
import { excelTime, FIRST_YEAR, isDateLike, LAST_YEAR, monthNumber, type StampReader } from './stamps'

/** One way to get a time out of a row. */
export interface TimeSource {
  label: string
  columns: number[]
  resolution?: TimeResolution
  /** What the user should be told of it. */
  note?: string
  read(cells: string[], stamps: StampReader): number
}

type DateSource = Omit<TimeSource, 'label'>

/** Plain numbers that stand for times. Smaller ones are likelier to be a count of steps or a year. */
const COUNTS = [
  { name: "Excel's serial days, counted from 1900", low: 10_000, high: 80_000, timeOf: excelTime },
  { name: 'seconds since 1970', low: 1e8, high: 5e9, timeOf: (seconds: number) => seconds * 1000 },
  { name: 'milliseconds since 1970', low: 1e11, high: 5e12, timeOf: (ms: number) => ms },
]
const OWN_CLOCK = /\d:\d\d|^\d{10,}$|^\d{5}[.,]\d*[1-9]|^\d{4}-\d\d-\d\d[-T ]\d/
const YEAR_AND_MONTH = /^(1[7-9]|2[01])\d\d(0[1-9]|1[0-2])$/

function counted(column: number, timeOf: (count: number) => number, note?: string): DateSource {
  return { columns: [column], note, read: (cells, stamps) => stamps.counted(timeOf(parseNumber(cells[column] ?? ''))) }
}

function inNumbers({ column, label, remarks }: Heading, sample: Sample): DateSource | null {
  const epoch = epochIn([label, ...remarks].join(' '))
  if (epoch) return holdsMostly(sample, column, between(-Infinity, Infinity)) ? counted(column, epoch.timeOf) : null
  if (/since/.test(label)) return null
  if (columnOf(sample, column).every((cell) => YEAR_AND_MONTH.test(cell))) {
    return {
      columns: [column],
      resolution: 'month',
      note: `"${label}" is read as a year and a month.`,
      read: (cells, stamps) => stamps.read(`${cells[column]}01`),
    }
  }
  const count = COUNTS.find(({ low, high }) => holdsMostly(sample, column, between(low, high)))
  if (!count) return null
  const timeOf = (value: number): number =>
    value >= count.low && value <= count.high ? count.timeOf(value) : Number.NaN
  return counted(column, timeOf, `"${label}" is read as ${count.name}.`)
}

function inOneColumn(heading: Heading, sample: Sample): DateSource | null {
  const { column } = heading
  const isNamed = TIME_WORD.test(heading.words)
  // In a column of readings, 12.1987 is a number and not a month.
  const isDate: CellTest = (cell) => isDateLike(cell) && (isNamed || !/^\d\d\.\d{4}$/.test(cell))
  if (!holdsMostly(sample, column, isDate)) return isNamed ? inNumbers(heading, sample) : null
  return { columns: [column], read: (cells, stamps) => stamps.read(cells[column] ?? '') }
}

/** A log often gives the date once a day, and only the time on the rows below it. */
function oncePerDay(heading: Heading, headings: Heading[], sample: Sample): DateSource | null {
  const { column, label } = heading
  const cells = columnOf(sample, column)
  const isSparse = cells.filter((cell) => cell === '').length >= cells.length / 3
  if (!isSparse || !isDateLike(cells[0]) || cells.some((cell) => OWN_CLOCK.test(cell))) return null
  if (!TIME_WORD.test(heading.words) || !findClock(headings, sample, [column])) return null
  return {
    columns: [column],
    note: `Where "${label}" is blank, the date above it is taken.`,
    read: (row, stamps) => stamps.readOrRepeat(row[column] ?? ''),
  }
}

/** A winter such as 1987/88 goes by its first year. */
const yearOf = (cell = ''): number => parseNumber(cell.length > 4 ? cell.replace(/^(\d{4})[-–/]\d+$/, '$1') : cell)
const monthOf = (cell = ''): number => parseNumber(cell) || monthNumber(cell)
const isFullYear: CellTest = (cell) => wholeBetween(FIRST_YEAR, LAST_YEAR)(String(yearOf(cell)))
const isMonth: CellTest = (cell) => wholeBetween(1, 12)(String(monthOf(cell)))

function byDayOfYear(year: number, day: number): DateSource {
  return {
    columns: [year, day],
    read(cells, stamps) {
      const [inYear, count] = [yearOf(cells[year]), parseNumber(cells[day] ?? '')]
      const exists = count >= 1 && count < dayOf(inYear + 1, 1, 1) - dayOf(inYear, 1, 1) + 1
      return exists ? stamps.counted(stamps.midnight(inYear, 1, 1) + Math.round((count - 1) * MS_PER_DAY)) : Number.NaN
    },
  }
}

function inParts(headings: Heading[], sample: Sample): DateSource | null {
  const find = (pattern: RegExp, test: CellTest, position = -1): number | undefined =>
    headings.find((heading) => {
      const isMeant = heading.isUnnamed ? heading.column === position : pattern.test(withoutZone(heading))
      return isMeant && holdsMostly(sample, heading.column, test)
    })?.column
  // With no header the year comes first, or next after a station's number.
  const first = holdsMostly(sample, 0, between(10_000, Infinity)) ? 1 : 0
  let month = find(PARTS.month, isMonth, first + 1)
  const isYear: CellTest = (cell) => isFullYear(cell) || (month !== undefined && wholeBetween(0, 99)(cell))
  const year = find(PARTS.year, isYear, first) ?? find(TIME_WORD, isFullYear)
  if (year === undefined) return null
  const day = find(PARTS.day, wholeBetween(1, 31), first + 2)
  // What stands between a year and a day is the month, whatever it is called.
  if (day !== undefined && Math.abs(day - year) === 2 && holdsMostly(sample, (day + year) / 2, isMonth)) {
    month ??= (day + year) / 2
  }
  if (month !== undefined && day !== undefined) {
    return {
      columns: [year, month, day],
      read: (cells, stamps) =>
        stamps.midnight(yearOf(cells[year]), monthOf(cells[month]), parseNumber(cells[day] ?? '')),
    }
  }
  const dayOfYear = find(PARTS.dayOfYear, between(1, 367)) ?? find(PARTS.day, wholeBetween(1, 366))
  if (dayOfYear !== undefined) return byDayOfYear(year, dayOfYear)
  return {
    columns: month === undefined ? [year] : [year, month],
    resolution: month === undefined ? 'year' : 'month',
    read: (cells, stamps) => stamps.midnight(yearOf(cells[year]), month === undefined ? 1 : monthOf(cells[month]), 1),
  }
}

function withClock(date: DateSource, headings: Heading[], sample: Sample, taken = date.columns): TimeSource {
  const clock = date.resolution ? null : findClock(headings, sample, taken)
  const columns = [...date.columns, ...(clock?.columns ?? [])]
  const label = columns.map((column) => headings[column].label).join(' + ')
  if (!clock) return { ...date, label }
  return {
    ...date,
    label,
    columns,
    read: (cells, stamps) => date.read(cells, stamps) + stamps.timed(clock.read(cells)),
  }
}

/** Every way in which the table gives a time: whole dates first, then columns of year, month and day. */
export function findTimeSources(headings: Heading[], sample: Sample): TimeSource[] {
  const parts = inParts(headings, sample)
  const whole = headings.flatMap((heading) => {
    const date = oncePerDay(heading, headings, sample) ?? inOneColumn(heading, sample)
    if (!date) return []
    const hasOwnClock = columnOf(sample, heading.column).some(
      (cell) => OWN_CLOCK.test(cell) && !/[ T]00:00(:00)?$/.test(cell),
    )
    if (hasOwnClock) return { ...date, label: heading.label }
    return withClock(date, headings, sample, [heading.column, ...(parts?.columns ?? [])])
  })
  const areCoarser = parts?.resolution && whole.length > 0
  return parts && !areCoarser ? [...whole, withClock(parts, headings, sample)] : whole
}

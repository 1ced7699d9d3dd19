import type { Heading } from '../table/heading'
import { between, type CellTest, columnOf, holdsMostly, type Sample } from '../table/sample'
import { parseNumber } from '../values/numbers'
import { findClock } from './clock'
import { inDigitRun } from './digitRuns'
import { epochIn } from './epoch'
import { PERIOD_WORD, TIME_WORD } from './names'
import { inParts } from './parts'
import type { DateSource, TimeSource } from './source'
import { excelTime, isClock, isDateLike, StampReader } from './stamps'
import { areWinters } from './winters'

/** Plain numbers that stand for times. Smaller ones are likelier to be a count of steps or a year. */
const COUNTS = [
  { name: "Excel's serial days, counted from 1900", low: 10_000, high: 80_000, timeOf: excelTime },
  { name: 'seconds since 1970', low: 1e8, high: 5e9, timeOf: (seconds: number) => seconds * 1000 },
  { name: 'milliseconds since 1970', low: 1e11, high: 5e12, timeOf: (ms: number) => ms },
]
/** Counts of days that only a name tells from Excel's, with what each is ahead of it. */
const NAMED_DAYS = [
  { pattern: /\bmjd\b|modified julian/, name: 'modified Julian days', ahead: 15_018 },
  { pattern: /\bjd\b|julian/, name: 'Julian dates', ahead: 2_415_018.5 },
  { pattern: /datenum|matlab/, name: "MATLAB's serial days", ahead: 693_960 },
]
const OWN_CLOCK = /\d:\d\d|^\d{10,}$|^\d{5}[.,]\d*[1-9]|^\d{4}-\d\d-\d\d[-T ]\d/
const YEAR_AND_DAY = /^(1[7-9]|2[01])\d\d(?!000)([0-2]\d\d|3[0-5]\d|36[0-6])$/
const YEAR_AND_MONTH = /^(1[7-9]|2[01])\d\d(0[1-9]|1[0-2])$/

function counted(column: number, timeOf: (count: number) => number, note?: string): DateSource {
  return { columns: [column], note, read: (cells, stamps) => stamps.counted(timeOf(parseNumber(cells[column] ?? ''))) }
}

function inNumbers({ column, label, remarks, words, context }: Heading, sample: Sample): DateSource | null {
  const epoch = epochIn([label, ...remarks].join(' '))
  if (epoch) return holdsMostly(sample, column, between(-Infinity, Infinity)) ? counted(column, epoch.timeOf) : null
  if (/since/.test(label)) return null
  const days = NAMED_DAYS.find(
    ({ pattern, ahead }) =>
      pattern.test(`${words} ${context}`) && holdsMostly(sample, column, between(ahead, ahead + 80_000)),
  )
  if (days) {
    return counted(column, (count) => excelTime(count - days.ahead), `"${label}" is read as ${days.name}.`)
  }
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
  return { ...counted(column, timeOf, `"${label}" is read as ${count.name}.`), isCount: true }
}

/** Numbers that start with the year: 2020001 for a day, 1898.09 for a month, or 1898.7083 for a fraction of the year. */
function afterYear({ column, label }: Heading, sample: Sample): DateSource | null {
  const cells = columnOf(sample, column)
  const are = (pattern: RegExp): boolean => cells.filter((cell) => pattern.test(cell)).length > 0.85 * cells.length
  if (are(YEAR_AND_DAY)) {
    return {
      columns: [column],
      note: `"${label}" is read as a year and a day of the year.`,
      read: ({ [column]: cell = '' }, stamps) =>
        YEAR_AND_DAY.test(cell) ? stamps.dayOfYear(Number(cell.slice(0, 4)), Number(cell.slice(4))) : Number.NaN,
    }
  }
  if (!are(/^(1[7-9]|2[01])\d\d([.,]\d+)?$/) || cells.every((cell) => Number.isInteger(parseNumber(cell)))) return null
  // A spreadsheet drops the last zero of October.
  if (are(/^\d{4}\.(0[1-9]|1[0-2]?)$/) && new Set(cells).size === cells.length) {
    const read: DateSource['read'] = (row, stamps) => stamps.read((row[column] ?? '').padEnd(7, '0'))
    return { columns: [column], resolution: 'month', note: `"${label}" is read as a year and a month.`, read }
  }
  const isMonthly = Math.abs(12 * (parseNumber(cells[1] ?? '') - parseNumber(cells[0])) - 1) < 0.15
  return {
    columns: [column],
    resolution: isMonthly ? 'month' : undefined,
    note: `"${label}" is read as a year with its fraction.`,
    read(row, stamps) {
      const count = parseNumber(row[column] ?? '')
      const year = Math.floor(count)
      if (isMonthly) return stamps.midnight(year, Math.floor(12 * (count - year) + 0.1) + 1, 1)
      const [start, end] = [year, year + 1].map((each) => stamps.midnight(each, 1, 1))
      return stamps.counted(start + Math.round(((count - year) * (end - start)) / 60_000) * 60_000)
    },
  }
}

/** A program that took 2018091500 for a number may write it as 2018091500.0, which is no count of seconds. */
function inReformattedDigits({ column }: Heading, sample: Sample): DateSource | null {
  const digitsOf = (cell = ''): string => String(parseNumber(cell))
  const isDate = (cell: string): boolean => /^\d{8,14}$/.test(digitsOf(cell)) && isDateLike(digitsOf(cell))
  return columnOf(sample, column).every(isDate)
    ? { columns: [column], read: (cells, stamps) => stamps.read(digitsOf(cells[column])) }
    : null
}

function inOneColumn(heading: Heading, sample: Sample): DateSource | null {
  const { column } = heading
  const isNamed = TIME_WORD.test(heading.words)
  const isPeriod = PERIOD_WORD.test(heading.words)
  // In a column of readings, 12.1987 is a number and not a month.
  const isDate: CellTest = (cell) =>
    /^\d\d?\.\d{4}$/.test(cell)
      ? (isNamed || isPeriod) && !Number.isNaN(new StampReader().read(cell))
      : isDateLike(cell)
  if (holdsMostly(sample, column, isClock)) return null
  if (areWinters(columnOf(sample, column))) return null
  const written: DateSource | null = holdsMostly(sample, column, isDate)
    ? { columns: [column], read: (cells, stamps) => stamps.read(cells[column] ?? '') }
    : null
  if (!isNamed && !isPeriod) return written
  const usual =
    written ?? inReformattedDigits(heading, sample) ?? afterYear(heading, sample) ?? inNumbers(heading, sample)
  if (!isNamed) return usual?.isCount ? null : usual
  return inDigitRun(heading, sample, usual) ?? usual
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
  const all = parts && !areCoarser ? [...whole, withClock(parts, headings, sample)] : whole
  // 060000 beside a date is its time of day, though it would also pass for a count of days.
  const isClockOf = (source: TimeSource, other: TimeSource): boolean =>
    source.isCount === true && !other.isCount && other.columns.includes(source.columns[0])
  return all.filter((source) => !all.some((other) => isClockOf(source, other)))
}

import { dayOf, MS_PER_DAY, MS_PER_HOUR } from '@shared/calendar'
import type { TimeResolution } from '@shared/importing'
import type { Heading } from '../table/headings'
import { isMissingWord, parseNumber } from '../values/numbers'
import { clockTime, excelTime, isDateLike, monthNumber, parseClock, type StampReader } from './stamps'

const PARTS = {
  year: /^(y|yy|yyyy|yr|year|år|aar|jahr|год|winter|vinter|season)$/,
  month: /^(mm|mo|mon|month|måned|mnd|monat|месяц|мес)$/,
  day: /^(d|dd|dy|day|dag|tag|день|число)$/,
  dayOfYear: /^(doy|day of year|jday|yday|julian day)$/,
  hour: /^(hh|hr|hour|hours|hrmn|hhmm|time|tid|kl|klokkeslett|klokka|stunde|std|uhrzeit|zeit|час|срок|время)$/,
  minute: /^(mm|mi|mn|min|minute|minutes|minutt|минута|минуты|мин)$/,
  second: /^(ss|sec|second|seconds|sekund|sekunde|секунда)$/,
}
const TIME_WORD = /date|time|dato|tid|datum|zeit|дата|время|yyyymmdd|^(day|dag|tag|dt|utc|epoch)$/

const bareName = ({ words }: Heading): string => words.replace(/\b(utc|gmt|lst|local|msk)\b|по гринвичу/g, '').trim()

export const isTimeHeading = (heading: Heading): boolean =>
  TIME_WORD.test(heading.words) || Object.values(PARTS).some((pattern) => pattern.test(bareName(heading)))

/** One way to get a time out of a row. */
export interface TimeSource {
  label: string
  columns: number[]
  resolution?: TimeResolution
  /** What the user should be told of it. */
  note?: string
  read(cells: string[], stamps: StampReader): number
}

type Sample = string[][]

function holdsMostly(sample: Sample, column: number, test: (cell: string) => boolean): boolean {
  const cells = sample.map((row) => row[column] ?? '').filter((cell) => !isMissingWord(cell))
  return cells.length >= sample.length / 2 && cells.length > 0 && cells.filter(test).length >= cells.length * 0.6
}

const between =
  (low: number, high: number) =>
  (cell: string): boolean =>
    parseNumber(cell) >= low && parseNumber(cell) <= high
const wholeBetween =
  (low: number, high: number) =>
  (cell: string): boolean =>
    between(low, high)(cell) && Number.isInteger(parseNumber(cell))

interface Clock {
  columns: number[]
  read(cells: string[]): number
}

function findClock(headings: Heading[], sample: Sample, taken: number[]): Clock | null {
  const free = headings.filter(({ column }) => !taken.includes(column))
  const named = (pattern: RegExp): Heading | undefined =>
    free.find((heading) => pattern.test(bareName(heading)) && holdsMostly(sample, heading.column, between(0, 2400)))
  const written = free.find(
    (heading) =>
      (heading.isUnnamed ||
        PARTS.hour.test(bareName(heading)) ||
        /^(date ?)?time (\w+|of day)$/.test(heading.words) ||
        heading.column === Math.max(...taken) + 1) &&
      holdsMostly(sample, heading.column, (cell) => !Number.isNaN(parseClock(cell))),
  )
  if (written) return { columns: [written.column], read: (cells) => parseClock(cells[written.column] ?? '') }
  const hour = named(PARTS.hour)?.column
  if (hour === undefined) return null
  const cells = sample.map((row) => row[hour] ?? '')
  if (cells.some((cell) => /^\d{3,4}$/.test(cell))) {
    return {
      columns: [hour],
      read: (row) => clockTime(Math.floor(parseNumber(row[hour] ?? '') / 100), parseNumber(row[hour] ?? '') % 100),
    }
  }
  if (cells.every((cell) => /^\d\d\.[0-5]\d$/.test(cell))) {
    return { columns: [hour], read: (row) => parseClock((row[hour] ?? '').replace('.', ':')) }
  }
  if (cells.some((cell) => /[.,]\d*[1-9]/.test(cell))) {
    const perUnit = cells.every((cell) => !(parseNumber(cell) > 1)) ? MS_PER_DAY : MS_PER_HOUR
    return { columns: [hour], read: (row) => Math.round((parseNumber(row[hour] ?? '') * perUnit) / 60_000) * 60_000 }
  }
  const minute = named(PARTS.minute)?.column
  const second = minute === undefined ? undefined : named(PARTS.second)?.column
  const part = (row: string[], column?: number): number => (column === undefined ? 0 : parseNumber(row[column] ?? ''))
  return {
    columns: [hour, minute, second].filter((column) => column !== undefined),
    read: (row) => clockTime(part(row, hour), part(row, minute), part(row, second)),
  }
}

function withClock(
  date: Omit<TimeSource, 'label'>,
  headings: Heading[],
  sample: Sample,
  taken = date.columns,
): TimeSource {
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

function inOneColumn(heading: Heading, sample: Sample): Omit<TimeSource, 'label'> | null {
  const { column } = heading
  const isNamed = TIME_WORD.test(heading.words)
  const looksLikeDate = (cell: string): boolean => isDateLike(cell) && (isNamed || !/^\d\d\.\d{4}$/.test(cell))
  if (holdsMostly(sample, column, looksLikeDate))
    return { columns: [column], read: (cells, stamps) => stamps.read(cells[column] ?? '') }
  if (!isNamed) return null
  const counted = (
    note: string,
    low: number,
    high: number,
    toTime: (value: number) => number,
  ): Omit<TimeSource, 'label'> | null => {
    if (!holdsMostly(sample, column, between(low, high))) return null
    return {
      columns: [column],
      note: `"${heading.label}" is read as ${note}.`,
      read(cells, stamps) {
        const value = parseNumber(cells[column] ?? '')
        const time = value >= low && value <= high ? toTime(value) : Number.NaN
        stamps.resolution = time % MS_PER_DAY || stamps.resolution === 'time' ? 'time' : 'day'
        return time
      },
    }
  }
  // Small serials are likelier to be a count of steps or a year than a date before 1927.
  if (/since/.test(heading.label)) return null
  return (
    counted("Excel's serial days, counted from 1900", 10_000, 80_000, excelTime) ??
    counted('seconds since 1970', 1e8, 5e9, (seconds) => seconds * 1000) ??
    counted('milliseconds since 1970', 1e11, 5e12, (ms) => ms)
  )
}

function inParts(headings: Heading[], sample: Sample): Omit<TimeSource, 'label'> | null {
  const find = (pattern: RegExp, test: (cell: string) => boolean, position: number): number | undefined =>
    headings.find(
      (heading) =>
        (heading.isUnnamed ? heading.column === position : pattern.test(bareName(heading))) &&
        holdsMostly(sample, heading.column, test),
    )?.column
  const yearOf = (cell = ''): number => parseNumber(cell.replace(/^(\d{4})[-–/]\d+$/, '$1'))
  const isFullYear = (cell: string): boolean => wholeBetween(1700, 2200)(String(yearOf(cell)))
  const monthOf = (cell = ''): number => parseNumber(cell) || monthNumber(cell)
  const month = find(PARTS.month, (cell) => wholeBetween(1, 12)(String(monthOf(cell))), 1)
  const year =
    find(PARTS.year, (cell) => isFullYear(cell) || (month !== undefined && wholeBetween(0, 99)(cell)), 0) ??
    find(TIME_WORD, isFullYear, 0)
  if (year === undefined) return null
  const day = find(PARTS.day, wholeBetween(1, 31), 2)
  if (month !== undefined && day !== undefined) {
    return {
      columns: [year, month, day],
      read: (cells, stamps) =>
        stamps.midnight(yearOf(cells[year]), monthOf(cells[month]), parseNumber(cells[day] ?? '')),
    }
  }
  const dayOfYear = find(PARTS.dayOfYear, wholeBetween(1, 366), -1) ?? find(PARTS.day, wholeBetween(1, 366), -1)
  if (dayOfYear !== undefined) {
    return {
      columns: [year, dayOfYear],
      read(cells, stamps) {
        const [inYear, count] = [yearOf(cells[year]), parseNumber(cells[dayOfYear] ?? '')]
        if (stamps.resolution === 'month') stamps.resolution = 'day'
        const exists = count >= 1 && count <= dayOf(inYear + 1, 1, 1) - dayOf(inYear, 1, 1)
        return exists ? stamps.midnight(inYear, 1, 1) + (count - 1) * MS_PER_DAY : Number.NaN
      },
    }
  }
  return {
    columns: month === undefined ? [year] : [year, month],
    resolution: month === undefined ? 'year' : 'month',
    read: (cells, stamps) => stamps.midnight(yearOf(cells[year]), month === undefined ? 1 : monthOf(cells[month]), 1),
  }
}

/** Every way in which the table gives a time: whole dates first, then columns of year, month and day. */
export function findTimeSources(headings: Heading[], sample: Sample): TimeSource[] {
  const parts = inParts(headings, sample)
  const whole = headings.flatMap((heading) => {
    const date = inOneColumn(heading, sample)
    if (!date) return []
    const hasOwnClock = sample.some(
      (row) =>
        /\d:\d\d|^\d{10,}$|^\d{5}[.,]\d*[1-9]|^\d{4}-\d\d-\d\d[-T ]\d/.test(row[heading.column] ?? '') &&
        !/[ T]00:00(:00)?$/.test(row[heading.column]),
    )
    return hasOwnClock
      ? { ...date, label: heading.label }
      : withClock(date, headings, sample, [heading.column, ...(parts?.columns ?? [])])
  })
  return parts && !(parts.resolution && whole.length > 0) ? [...whole, withClock(parts, headings, sample)] : whole
}

import type { Heading } from '../table/heading'
import { between, type CellTest, columnOf, holdsMostly, type Sample, wholeBetween } from '../table/sample'
import { parseNumber } from '../values/numbers'
import { PARTS, TIME_WORD, withoutZone } from './names'
import type { DateSource } from './source'
import { FIRST_YEAR, isDateLike, LAST_YEAR, monthNumber, type StampReader } from './stamps'
import { timeInYear, WINTER, yearOf } from './winters'

const DATE_AS_DAY = /^(date|dato|datum|дата)$/
const SEASON = /^(winter|vinter|season|зима|сезон)$/
const LEAP_YEAR = 2000

const calendarYearNote = (label: string): string =>
  `"${label}" is read as the calendar year of each date. If it names a whole winter, write it as 1987/88.`

const monthOf = (cell = ''): number => parseNumber(cell) || monthNumber(cell)
const isFullYear: CellTest = (cell) => wholeBetween(FIRST_YEAR, LAST_YEAR)(String(yearOf(cell)))
const isMonth: CellTest = (cell) => wholeBetween(1, 12)(String(monthOf(cell)))

function byDayOfYear(year: number, day: number): DateSource {
  return {
    columns: [year, day],
    read: (cells, stamps) => stamps.dayOfYear(yearOf(cells[year]), parseNumber(cells[day] ?? '')),
  }
}

function byMonth(year: Heading, month: number, day: number | undefined, sample: Sample): DateSource {
  const { column, label, words } = year
  const timeIn = (inYear: number, cells: string[], stamps: StampReader): number =>
    stamps.midnight(inYear, monthOf(cells[month]), day === undefined ? 1 : parseNumber(cells[day] ?? ''))
  const shape: Omit<DateSource, 'read'> =
    day === undefined ? { columns: [column, month], resolution: 'month' } : { columns: [column, month, day] }
  if (columnOf(sample, column).some((cell) => WINTER.test(cell))) {
    return { ...shape, read: (cells, stamps) => timeInYear(cells[column] ?? '', (each) => timeIn(each, cells, stamps)) }
  }
  const note = SEASON.test(words) ? calendarYearNote(label) : undefined
  return { ...shape, note, read: (cells, stamps) => timeIn(yearOf(cells[column]), cells, stamps) }
}

function withYear(dayAndMonth: string, year: number): string {
  const mark = /^\d+([-./])\d+\.?$/.exec(dayAndMonth)?.[1] ?? ' '
  return `${dayAndMonth.replace(/\.$/, '')}${mark}${year}`
}

/** "13-Jan" or "13.01." beside a year. Where no year repeats, it only says when that year's maximum came. */
function byDayAndMonth(
  { column: year, label, words }: Heading,
  headings: Heading[],
  sample: Sample,
): DateSource | null {
  const years = columnOf(sample, year)
  if (new Set(years).size === years.length) return null
  const date = headings.find(
    (heading) =>
      heading.column !== year &&
      TIME_WORD.test(heading.words) &&
      holdsMostly(sample, heading.column, (cell) => isDateLike(withYear(cell, LEAP_YEAR)) && !/^\d+$|:/.test(cell)),
  )?.column
  if (date === undefined) return null
  return {
    columns: [date, year],
    note: SEASON.test(words) && !WINTER.test(years[0]) ? calendarYearNote(label) : undefined,
    read: (cells, stamps) => timeInYear(cells[year] ?? '', (each) => stamps.read(withYear(cells[date] ?? '', each))),
  }
}

/** A date whose year, month and day are in columns of their own. */
export function inParts(headings: Heading[], sample: Sample): DateSource | null {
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
  const day =
    find(PARTS.day, wholeBetween(1, 31), first + 2) ??
    (month === undefined ? undefined : find(DATE_AS_DAY, wholeBetween(1, 31)))
  // What stands between a year and a day is the month, whatever it is called.
  if (day !== undefined && Math.abs(day - year) === 2 && holdsMostly(sample, (day + year) / 2, isMonth)) {
    month ??= (day + year) / 2
  }
  if (month !== undefined && day !== undefined) return byMonth(headings[year], month, day, sample)
  const dayOfYear = find(PARTS.dayOfYear, between(1, 367)) ?? find(PARTS.day, wholeBetween(1, 366))
  if (dayOfYear !== undefined) return byDayOfYear(year, dayOfYear)
  if (month !== undefined) return byMonth(headings[year], month, undefined, sample)
  return (
    byDayAndMonth(headings[year], headings, sample) ?? {
      columns: [year],
      resolution: 'year',
      read: (cells, stamps) => stamps.midnight(yearOf(cells[year]), 1, 1),
    }
  )
}

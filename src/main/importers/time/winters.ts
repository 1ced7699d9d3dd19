import { MS_PER_DAY, winterStart } from '@shared/calendar'
import { parseNumber } from '../values/numbers'

export const WINTER = /^(\d{4}) ?[-–/] ?\d{1,4}$/

/** A winter such as 1987/88 goes by its first year. */
export const yearOf = (cell = ''): number => parseNumber(cell.length > 4 ? cell.replace(WINTER, '$1') : cell)

/** The time in the year that a cell names. In the winter 1987/88, January to July are in 1988. */
export function timeInYear(cell: string, timeIn: (year: number) => number): number {
  const year = yearOf(cell)
  if (!WINTER.test(cell)) return timeIn(year)
  const later = timeIn(year + 1)
  return later < winterStart(year + 1) * MS_PER_DAY ? later : timeIn(year)
}

/** 2011/12 alone could be a month, but not if every cell names two years in a row. */
export function areWinters(cells: string[]): boolean {
  const named = cells.filter((cell) => WINTER.test(cell))
  const endsNextYear = (cell: string): boolean => String(yearOf(cell) + 1).endsWith(cell.replace(/^.*\D/, ''))
  return named.length > Math.max(1, cells.length / 2) && named.every(endsNextYear)
}

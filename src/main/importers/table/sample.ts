import { isMissingWord, parseNumber } from '../values/numbers'

/** The cells of a table's first rows, from which its columns are judged. */
export type Sample = string[][]
export type CellTest = (cell: string) => boolean

export const columnOf = (sample: Sample, column: number): string[] => sample.map((cells) => cells[column] ?? '')

export function holdsMostly(sample: Sample, column: number, test: CellTest, leastFilled = 0.5): boolean {
  const cells = columnOf(sample, column).filter((cell) => !isMissingWord(cell))
  if (cells.length === 0 || cells.length < sample.length * leastFilled) return false
  return cells.filter(test).length >= cells.length * 0.6
}

export function between(low: number, high: number): CellTest {
  return (cell) => parseNumber(cell) >= low && parseNumber(cell) <= high
}

export function wholeBetween(low: number, high: number): CellTest {
  return (cell) => between(low, high)(cell) && Number.isInteger(parseNumber(cell))
}

/** Up to so many of a list's items, evenly spread over it. */
export function spreadOver<T>(items: T[], most: number): T[] {
  const stride = Math.ceil(items.length / most)
  return Array.from({ length: Math.ceil(items.length / stride) || 0 }, (_, i) => items[i * stride])
}

import { type Cell, cellText, cellValue, isNumeric, type TableSpec } from './table'

const DIGITS = 3
/** A column whose numbers would need more than this to show two digits of the smallest keeps their own decimals. */
const MOST_DIGITS = 5

const magnitude = (number: number): number => Math.floor(Math.log10(number))

/** Three digits of the largest, or two of the smallest if that is finer. Under 10 000, whole numbers stay whole. */
export function decimalsFor(numbers: number[]): number | undefined {
  const sizes = numbers.map(Math.abs).filter((size) => size > 0 && Number.isFinite(size))
  if (sizes.length === 0) return undefined
  const [largest, smallest] = [Math.max(...sizes), Math.min(...sizes)].map(magnitude)
  const decimals = Math.max(DIGITS - 1 - largest, 1 - smallest)
  if (sizes.every(Number.isInteger) && decimals >= 0) return 0
  if (decimals > 9 || (decimals > 0 && largest + 1 + decimals > MOST_DIGITS)) return undefined
  return largest < 4 ? Math.max(0, decimals) : decimals
}

const isFree = (cell: Cell): boolean =>
  typeof cell !== 'object' ||
  cell === null ||
  'text' in cell ||
  (cell.decimals === undefined && !('withUnit' in cell && cell.withUnit))

/** Gives one precision to each column whose header names a unit, unless the table has set its own. */
export function withEvenColumns(table: TableSpec): TableSpec {
  const decimals = table.headers.map((header, column) => {
    const cells = table.rows.map((row) => row[column] ?? null).filter(isNumeric)
    const numbers = cells.map(cellValue).filter((value) => typeof value === 'number')
    const isMeasured = /\([^()]+\)$/.test(cellText(header)) && !/\((year|years|°)\)$/.test(cellText(header))
    return isMeasured && cells.every(isFree) ? decimalsFor(numbers) : undefined
  })
  const even = (cell: Cell, column: number): Cell =>
    decimals[column] !== undefined && typeof cell === 'object' && isNumeric(cell) && typeof cellValue(cell) === 'number'
      ? ({ ...cell, decimals: decimals[column] } as Cell)
      : cell
  return { ...table, rows: table.rows.map((row) => row.map(even)) }
}

/** From 10 000 up, a measured number that has no precision of its own is rounded to three digits. */
export function withFewDigits(cell: Cell): Cell {
  if (cell === null || typeof cell === 'string' || 'text' in cell || cell.decimals !== undefined) return cell
  const [number, { unit }] = [cellValue(cell), 'figure' in cell ? cell.figure : cell]
  if (!unit || typeof number !== 'number' || !Number.isFinite(number) || Math.abs(number) < 1e4) return cell
  return { ...cell, decimals: DIGITS - 1 - magnitude(Math.abs(number)) }
}

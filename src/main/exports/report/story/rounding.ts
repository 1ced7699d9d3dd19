import { shownUnit } from '@shared/format'
import type { Cell, TableSpec } from '@shared/views/table'
import { monthOf } from './words'

const DIGITS = 3

/** No finer than `finest`. */
function rounded(value: number, finest: number): number {
  const step = Math.max(finest, 10 ** (Math.floor(Math.log10(Math.abs(value))) + 1 - DIGITS))
  return step * Math.round(value / step)
}

function quantityIn(cell: Cell): { value: number | null; unit: string } {
  if (cell === null || typeof cell === 'string' || 'text' in cell) return { value: null, unit: '' }
  return 'figure' in cell ? cell.figure : { value: cell.number, unit: cell.unit }
}

const isMoney = (unit: string): boolean => unit.startsWith('money:')

/** With no more digits than a screening estimate has: three, in whole millions of money, and dates to the month. */
export function roughly(table: TableSpec): TableSpec {
  const isLarge = table.rows
    .flat()
    .map(quantityIn)
    .some(({ value, unit }) => isMoney(unit) && Math.abs(value ?? 0) >= 1e8)
  const rough = (cell: Cell): Cell => {
    const { value, unit } = quantityIn(cell)
    if (!value || typeof cell !== 'object' || cell === null || ['year', 'winterDay'].includes(unit)) return cell
    if (unit === 'date')
      return 'figure' in cell ? { figure: { ...cell.figure, value: null, instead: monthOf(value) } } : cell
    const scale = shownUnit(unit).scale * (('restated' in cell && cell.restated?.scale) || 1)
    if (!isMoney(unit) && Math.abs(value * scale) < 10 ** DIGITS) return cell
    const number = rounded(value * scale, isLarge ? 1 : 0) / scale
    return 'figure' in cell ? { ...cell, figure: { ...cell.figure, value: number } } : { ...cell, number }
  }
  // A header may wrap before its unit, but not within it.
  const headers = table.headers.map((header) =>
    typeof header === 'string' ? header.replace(/\((\w+) (\w+)\)$/, '($1\u00a0$2)') : header,
  )
  return { ...table, headers, rows: table.rows.map((row) => row.map(rough)) }
}

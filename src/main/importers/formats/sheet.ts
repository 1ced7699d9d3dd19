import { type Grid, gridOfRows } from '../grid'

function cellText(cell: unknown): string {
  if (!(cell instanceof Date)) return String(cell ?? '').trim()
  if (Number.isNaN(cell.getTime())) return ''
  const stamp = new Date(Math.round(cell.getTime() / 1000) * 1000).toISOString().slice(0, 19)
  // A time of day with no date is a fraction of the day on which the workbook's calendar starts.
  return /^(1899-12-3|1904-01-01)/.test(stamp) ? stamp.slice(11) : stamp.replace('T00:00:00', '')
}

export const sheetGrid = (name: string, rows: unknown[][]): Grid =>
  gridOfRows(`Workbook, sheet "${name}"`, name, rows.length, (row) => rows[row].map(cellText))

import { FORMATS } from '../layout'
import { across, at, band, type Cell, columnName, type Look, pinned, type Row, text } from '../xlsx/sheet'

/** Label, unit, total, and an empty column that stands for the year before the first, so that a row has one formula. */
export const TOTAL = 2
const FIRST = 4
export const YEAR_ROW = 3

interface Labelled {
  key: string
  label: string
  unit?: string
}

/**
 * A formula calls other lines by key: `{revenue}` is the same year's cell, or a single line's value. For other years
 * there are `{revenue:before}`, `{revenue:soFar}`, `{revenue:all}`, `{revenue:last}`, and `{revenue:total}`.
 */
export type Line =
  | { section: string }
  | (Labelled & { single: Cell; remark?: Cell })
  | (Labelled & { yearly: string | number[]; format: string; look?: Look; summed?: boolean })

export interface Timeline {
  rows: Row[]
  /** Turns the keys in a formula into addresses. */
  resolve(formula: string): string
}

/** Lays lines out under a row of years. */
export function timelineOf(firstYear: number, years: number, lines: Line[]): Timeline {
  const last = FIRST + years - 1
  const places = new Map([['year', { row: YEAR_ROW, isSingle: false }]])
  for (const [i, line] of lines.entries())
    if ('key' in line) places.set(line.key, { row: YEAR_ROW + 1 + i, isSingle: 'single' in line })

  const resolve = (formula: string, column = FIRST): string =>
    formula.replace(/\{(\w+)(?::(\w+))?\}/g, (whole, key: string, part?: string) => {
      const place = places.get(key)
      if (!place) throw new Error(`No line for ${whole}`)
      const { row, isSingle } = place
      if (isSingle || part === 'total') return pinned(TOTAL, row)
      if (part === 'before') return at(column - 1, row)
      if (part === 'soFar') return `$${at(FIRST, row)}:${at(column, row)}`
      if (part === 'all') return across(row, FIRST, last)
      if (part === 'last') return pinned(last, row)
      return key === 'year' ? `${columnName(column)}$${row}` : at(column, row)
    })
  const resolved = (cell: Cell): Cell => (cell.formula ? { ...cell, formula: resolve(cell.formula) } : cell)
  const eachYear = (cell: (index: number) => Cell): Cell[] => Array.from({ length: years }, (_, index) => cell(index))

  function rowOf(line: Line): Row {
    if ('section' in line) return band(line.section, last + 1)
    const isTotal = ('single' in line ? line.single.look : line.look) === 'total'
    const own: Look = isTotal ? 'total' : 'plain'
    const start = [text(line.label, own), text(line.unit ?? '', 'muted')]
    if ('single' in line) {
      const remark = line.remark ? [null, { ...resolved(line.remark), span: Math.max(10, Math.min(12, years)) }] : []
      return [...start, resolved(line.single), ...remark]
    }
    const { key, yearly, format, look, summed = true } = line
    return [
      ...start,
      summed ? { formula: resolve(`SUM({${key}:all})`), format, look: own } : text('', own),
      null,
      ...eachYear((index) =>
        typeof yearly === 'string'
          ? { formula: resolve(yearly, FIRST + index), format, look }
          : { value: yearly[index], format, look: look ?? 'fixed' },
      ),
    ]
  }

  const header: Row = [
    text('Year', 'header'),
    text('Unit', 'header'),
    { ...text('Total or value', 'header'), align: 'right' },
    text('', 'header'),
    ...eachYear((index) => ({ value: firstYear + index, look: 'header', format: FORMATS.whole })),
  ]
  return { rows: [header, ...lines.map(rowOf)], resolve }
}

import type { Figure } from '../figure'
import { formatFixed, formatQuantity, formatValue, shownUnit } from '../format'
import { converted } from '../units/conversion'
import { formatRestated, type Restatement } from '../units/display'

interface NumberLook {
  /** Fixed, so that a column lines up, and −2 for whole hundreds; otherwise about three digits are shown. */
  decimals?: number
  /** Shown in another unit than usual. */
  restated?: Restatement
}

export interface NumberCell extends NumberLook {
  number: number
  unit: string
  /** Set before the number: "≥ " or "+". */
  prefix?: string
  /** From 0 to 1, for a table that is also a heat map. */
  shade?: number
}

export interface TextCell {
  text: string
  tone?: 'muted' | 'bad' | 'good' | 'strong'
  hint?: string
  colour?: string
}

export interface FigureCell extends NumberLook {
  figure: Figure
  /** Only where the table has no unit for it. */
  withUnit?: boolean
}

export type Cell = string | null | NumberCell | TextCell | FigureCell

/** A table as data, which the app, the clipboard and the report each show. */
export interface TableSpec {
  title: string
  headers: (string | TextCell)[]
  rows: Cell[][]
  note?: string
}

export const num = (number: number | null, unit = '', decimals?: number): NumberCell | null =>
  number === null ? null : { number, unit, decimals }
export const muted = (text: string, hint?: string): TextCell => ({ text, tone: 'muted', hint })
export const signed = (number: number, unit = '', decimals?: number): NumberCell => ({
  number,
  unit,
  decimals,
  prefix: number > 0 ? '+' : '',
})
export const isNumeric = (cell: Cell): boolean => cell !== null && typeof cell === 'object' && !('text' in cell)

function shownNumber(value: number, unit: string, { restated }: NumberLook): number {
  const usual = value * shownUnit(unit).scale
  return restated ? converted(usual, restated) : usual
}

function digitsOf(value: number, unit: string, look: NumberLook): string {
  const [number, { decimals, restated }] = [shownNumber(value, unit, look), look]
  if (decimals === undefined) return restated ? formatRestated(number) : formatValue(value, unit)
  const step = 10 ** -decimals
  return decimals < 0 ? formatFixed(step * Math.round(number / step), 0) : formatFixed(number, decimals)
}

export function cellText(cell: Cell): string {
  if (cell === null) return '–'
  if (typeof cell === 'string') return cell
  if ('text' in cell) return cell.text
  if ('figure' in cell) {
    const { value, unit, instead } = cell.figure
    if (value === null) return instead ?? 'none'
    if (!cell.withUnit) return digitsOf(value, unit, cell)
    if (!cell.restated && cell.decimals === undefined) return formatQuantity(value, unit)
    return `${digitsOf(value, unit, cell)} ${(cell.restated ?? shownUnit(unit)).symbol}`
  }
  return (cell.prefix ?? '') + digitsOf(cell.number, cell.unit, cell)
}

/** The cell for a spreadsheet: an unrounded number in its shown unit, or else its text. A bound stays text. */
export function cellValue(cell: Cell): number | string {
  if (cell === null) return ''
  if (typeof cell === 'string' || 'text' in cell) return cellText(cell)
  const [value, unit] =
    'figure' in cell
      ? [cell.figure.value, cell.figure.unit]
      : [cell.prefix?.includes('≥') ? null : cell.number, cell.unit]
  return value === null || unit === 'date' || unit === 'winterDay'
    ? cellText(cell)
    : Number(shownNumber(value, unit, cell).toPrecision(12))
}

/** A spreadsheet would run "=1+1" or "-2+3". As a quoted formula it shows what was typed, and runs nothing. */
function asPlainText(text: string): string {
  if (!/^\s*[=+\-@]/.test(text)) return text
  return `=${(text.match(/.{1,250}/gsu) ?? []).map((part) => `"${part.replaceAll('"', '""')}"`).join('&')}`
}

export function toDelimited(rows: (number | string)[][], separator: string, decimalMark: string): string {
  const field = (value: number | string): string => {
    const text = typeof value === 'number' ? String(value).replace('.', decimalMark) : asPlainText(value)
    return text.includes(separator) || /["\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text
  }
  return rows.map((row) => `${row.map(field).join(separator)}\r\n`).join('')
}

export const tableValues = ({ headers, rows }: TableSpec): (number | string)[][] =>
  [headers, ...rows].map((row) => row.map(cellValue))

import { formatNumber } from '../format'
import { converted } from './conversion'
import { type Display, type Restatement, restatementOf } from './display'

/** A header, a title or an axis that ends in its unit: "Water depth (m)". */
export interface UnitLabel {
  name: string
  symbol: string
  restated: Restatement | null
}

/** `context` is further words on what is measured. */
export function unitLabelOf(text: string, display: Display, context = ''): UnitLabel | null {
  const [, name, symbol] = /^(.+?)\(([^()]+)\)$/.exec(text) ?? []
  return symbol ? { name, symbol, restated: restatementOf(symbol, `${name}, ${context}`, display) } : null
}

export const labelText = ({ name, symbol, restated }: UnitLabel): string =>
  name ? `${name}(${restated?.symbol ?? symbol})` : (restated?.symbol ?? symbol)

/** Restates a text that is one quantity and nothing else, such as "2 500 m". It claims no more than three digits. */
export function quantityTextIn(text: string, label: string, display: Display): string {
  const [, digits, symbol] = /^(−?\d[\d\u00a0]*(?:\.\d+)?)\s(\D+)$/.exec(text) ?? []
  const restated = symbol && restatementOf(symbol.replaceAll('\u00a0', ' '), label, display)
  if (!restated) return text
  const number = converted(Number(digits.replace('−', '-').replaceAll('\u00a0', '')), restated)
  return `${formatNumber(Number(number.toPrecision(3)))} ${restated.symbol}`.replaceAll(' ', '\u00a0')
}

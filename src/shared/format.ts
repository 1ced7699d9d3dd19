import { formatDate, formatWinterDay } from './calendar'

/** How a stored unit is shown, where that differs: the shown number is the stored one times `scale`. */
const SHOWN_AS: Record<string, ShownUnit> = {
  fraction: { symbol: '%', scale: 100 },
  N: { symbol: 'MN', scale: 1e-6 },
  N·m: { symbol: 'MN·m', scale: 1e-6 },
  Pa: { symbol: 'MPa', scale: 1e-6 },
  W: { symbol: 'MW', scale: 1e-6 },
  J: { symbol: 'MJ', scale: 1e-6 },
  kg: { symbol: 't', scale: 1e-3 },
  bbl: { symbol: 'million bbl', scale: 1e-6 },
  boe: { symbol: 'million boe', scale: 1e-6 },
  'Sm³ oil': { symbol: 'million Sm³', scale: 1e-6, of: 'oil' },
  'Sm³ gas': { symbol: 'billion Sm³', scale: 1e-9, of: 'gas' },
  date: { symbol: '', scale: 1 },
  winterDay: { symbol: '', scale: 1 },
  year: { symbol: '', scale: 1 },
}

export interface ShownUnit {
  symbol: string
  scale: number
  /** What is measured, where neither the symbol nor the label may say. */
  of?: 'oil' | 'gas'
}

const MONEY_PREFIX = 'money:'

/** The unit of a sum of money, which is shown in millions. */
export const moneyUnit = (currency: string): string => MONEY_PREFIX + currency

export function shownUnit(unit: string): ShownUnit {
  if (unit.startsWith(MONEY_PREFIX)) return { symbol: `million ${unit.slice(MONEY_PREFIX.length)}`, scale: 1e-6 }
  return SHOWN_AS[unit] ?? { symbol: unit, scale: 1 }
}

const formats = new Map<number, Intl.NumberFormat>()

/** Rounds halves as they are written: 1.005 goes up, though its binary value lies below. */
function formatInFull(value: number, decimals: number): string {
  let format = formats.get(decimals)
  if (!format) {
    format = new Intl.NumberFormat('en-GB', {
      minimumFractionDigits: decimals,
      maximumFractionDigits: decimals,
      signDisplay: 'negative',
    })
    formats.set(decimals, format)
  }
  return format.format(value).replaceAll(',', '\u00a0').replace('-', '−')
}

/** Thousands are parted by a no-break space, which no reader takes for a decimal mark. */
export function formatFixed(value: number, decimals: number): string {
  const size = Math.abs(value)
  const scaled = size * 10 ** decimals
  // Intl is slow to start and to call, and only a huge number or one next to a half needs it.
  if (!(scaled < 1e11) || Math.abs((scaled % 1) - 0.5) < 1e-4) return formatInFull(value, decimals)
  let text = size.toFixed(decimals)
  for (let at = text.length - (decimals > 0 ? decimals + 1 : 0) - 3; at > 0; at -= 3)
    text = `${text.slice(0, at)}\u00a0${text.slice(at)}`
  return value < 0 && scaled > 0.5 ? `−${text}` : text
}

/** Rounds decimals away to leave about `digits` significant ones; whole numbers stay whole. */
export function formatNumber(value: number, digits = 3): string {
  if (!Number.isFinite(value)) return '–'
  if (value === 0) return '0'
  const decimals = Math.min(9, Math.max(0, digits - 1 - Math.floor(Math.log10(Math.abs(value)))))
  const text = formatFixed(value, decimals)
  return decimals > 0 ? text.replace(/\.?0+$/, '') : text
}

/** The number alone, in its shown unit. */
export function formatValue(value: number, unit: string, digits = 3): string {
  if (unit === 'date') return formatDate(value)
  if (unit === 'winterDay') return formatWinterDay(value)
  if (unit === 'year') return String(value)
  return formatNumber(value * shownUnit(unit).scale, digits)
}

export function formatQuantity(value: number, unit: string, digits = 3): string {
  const { symbol } = shownUnit(unit)
  return formatValue(value, unit, digits) + (symbol === '' || symbol === '%' || symbol === '°' ? symbol : ` ${symbol}`)
}

export function formatMoney(amount: number, currency: string, digits = 3): string {
  const size = Math.abs(amount)
  const [divisor, word] = size >= 1e9 ? [1e9, 'billion '] : size >= 1e6 ? [1e6, 'million '] : [1, '']
  return `${formatNumber(digits < 3 ? Number((amount / divisor).toPrecision(digits)) : amount / divisor, digits)} ${word}${currency}`
}

export function countOf(count: number, singular: string, plural = `${singular}s`): string {
  return `${formatNumber(count)} ${count === 1 ? singular : plural}`
}

export function listOf(items: readonly string[], conjunction = 'and'): string {
  return items.length < 2 ? items.join('') : `${items.slice(0, -1).join(', ')} ${conjunction} ${items.at(-1)}`
}

export const labelWithUnit = (label: string, unit: string): string =>
  shownUnit(unit).symbol ? `${label} (${shownUnit(unit).symbol})` : label

export const lowerFirst = (text: string): string =>
  /^[A-Z][a-z]/.test(text) ? text[0].toLowerCase() + text.slice(1) : text

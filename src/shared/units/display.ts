import { formatNumber, formatQuantity, shownUnit } from '../format'
import { type Conversion, conversionOf, converted, phaseNamedIn } from './conversion'

export const UNIT_SYSTEMS = { metric: 'Metric', oilfield: 'Oilfield' }
export type UnitSystem = keyof typeof UNIT_SYSTEMS

/** How numbers are to be shown. Nothing that is stored or computed depends on it. */
export interface Display {
  system: UnitSystem
  barrelsPerTonne?: number
  /** Shows sums in another currency, of which `rate` buy one of the project's. */
  exchange?: { from: string; to: string; rate: number }
}

export const AS_COMPUTED: Display = { system: 'metric' }
export const isAsComputed = ({ system, exchange }: Display): boolean => system === 'metric' && !exchange

/** A new unit and the way to it. They come together, so that a number cannot change without its label. */
export interface Restatement extends Conversion {
  symbol: string
}

type Counterpart = string | { liquid?: string; gas?: string }

const OILFIELD: Record<string, Counterpart> = {
  m: 'ft',
  mm: 'in',
  km: 'mi',
  'm²': 'ft²',
  'km²': 'acres',
  'm/s': 'ft/s',
  '°C': '°F',
  kPa: 'psi',
  bar: 'psi',
  MPa: 'psi',
  GPa: 'ksi',
  MN: 'kip',
  MN·m: 'kip·ft',
  'kg/m³': 'lb/ft³',
  't/day': 'bbl/day',
  'million t': 'million bbl',
  'm³': { liquid: 'bbl' },
  'thousand m³': { liquid: 'thousand bbl' },
  'million m³': { liquid: 'million bbl' },
  'm³/day': 'bbl/day',
  'm³/day/bar': 'bbl/day/psi',
  'Sm³': { liquid: 'bbl', gas: 'scf' },
  'million Sm³': { liquid: 'million bbl', gas: 'million scf' },
  'billion Sm³': 'billion scf',
  'Sm³/day': { liquid: 'bbl/day', gas: 'million scf/day' },
  'million Sm³/day': 'million scf/day',
  'Sm³ oe/day': 'boe/day',
  'million Sm³ oe': 'million boe',
  'Sm³/Sm³': 'scf/bbl',
  'Sm³/million Sm³': 'bbl/million scf',
}

function counterpartOf(symbol: string, label: string): string | undefined {
  if (symbol === 'm' && /\bbore\b/i.test(label)) return 'in'
  if (/^[A-Z]{3}\/Sm³$/.test(symbol) && phaseNamedIn(label) !== 'liquid') return symbol.replace('Sm³', 'Mscf')
  const found = Object.hasOwn(OILFIELD, symbol) ? OILFIELD[symbol] : undefined
  if (typeof found !== 'object') return found
  const phase = phaseNamedIn(label)
  return phase && found[phase]
}

/** Null where the unit stays, as it does whenever the label leaves a doubt of what is measured. */
export function restatementOf(symbol: string, label: string, display: Display): Restatement | null {
  const { system, barrelsPerTonne, exchange } = display
  const counterpart = system === 'oilfield' ? counterpartOf(symbol, label) : undefined
  // The unit has told oil from gas already, where a label such as "Oil and gas" could not.
  const subject = { label: symbol === 'billion Sm³' ? 'gas' : label, barrelsPerTonne }
  const conversion = counterpart && conversionOf(symbol, counterpart, subject)
  const physical = conversion ? { ...conversion, symbol: counterpart } : null
  const currency = /^(?:(?:thousand|million|billion) )?([A-Z]{3})(?:\/|$)/.exec(symbol)?.[1]
  if (!exchange || currency !== exchange.from) return physical
  return {
    symbol: (physical?.symbol ?? symbol).replace(exchange.from, exchange.to),
    scale: (physical?.scale ?? 1) * exchange.rate,
    offset: 0,
  }
}

/** For a stored unit, from the number as `formatValue` would show it. */
export const restatementOfStored = (unit: string, label: string, display: Display): Restatement | null =>
  restatementOf(shownUnit(unit).symbol, shownUnit(unit).of ?? label, display)

/** A factor must not lend digits: 355 MN is 79 800 kip, and not 79 807. */
export const formatRestated = (number: number, digits = 3): string =>
  formatNumber(Math.abs(number) >= 1e4 ? Number(number.toPrecision(digits)) : number, digits)

/** As `formatQuantity`, in the chosen units. */
export function quantityIn(display: Display, value: number, unit: string, label = '', digits = 3): string {
  const restated = restatementOfStored(unit, label, display)
  if (!restated) return formatQuantity(value, unit, digits)
  return `${formatRestated(converted(value * shownUnit(unit).scale, restated), digits)} ${restated.symbol}`
}

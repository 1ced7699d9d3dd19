/** A cubic metre says nothing of what fills it, but a barrel is never gas and a standard cubic foot never oil. */
export type Phase = 'liquid' | 'gas'

export interface Unit {
  /** In SI units. */
  size: number
  /** Powers of length (L), mass (M), time (T), temperature (K), or of a currency by its code. */
  powers: Record<string, number>
  /** Of a temperature scale: the kelvins at its zero. */
  zero?: number
  phase?: Phase
}

const INCH = 0.0254
const FOOT = 12 * INCH
const POUND = 0.45359237
/** Its definition has standard gravity, whatever the models take. */
const POUND_FORCE = POUND * 9.80665
const BARREL = 42 * 231 * INCH ** 3
const CUBIC_FOOT = FOOT ** 3
const HOUR = 3600
const DAY = 24 * HOUR
const NAUTICAL_MILE = 1852

interface Family extends Pick<Unit, 'powers' | 'phase'> {
  measures: string
  /** By their spellings, parted by "|". */
  sizes: Record<string, number>
}

const VOLUME = { measures: 'a volume', powers: { L: 3 } }
const FLOW = { measures: 'a flow rate', powers: { L: 3, T: -1 } }

const FAMILIES: Family[] = [
  {
    measures: 'a length',
    powers: { L: 1 },
    sizes: {
      'm|metre|metres|meter|meters': 1,
      mm: 1e-3,
      cm: 1e-2,
      km: 1e3,
      'in|inch|inches|"': INCH,
      "ft|foot|feet|'": FOOT,
      'mi|mile|miles': 5280 * FOOT,
      'nmi|NM': NAUTICAL_MILE,
    },
  },
  {
    measures: 'an area',
    powers: { L: 2 },
    sizes: { m2: 1, km2: 1e6, ha: 1e4, ft2: FOOT ** 2, mi2: (5280 * FOOT) ** 2, 'acre|acres': 43_560 * FOOT ** 2 },
  },
  { ...VOLUME, sizes: { 'm3|Sm3|scm': 1, MSm3: 1e6, GSm3: 1e9, ft3: CUBIC_FOOT, yd3: 27 * CUBIC_FOOT, boe: BARREL } },
  { ...VOLUME, sizes: { Sm3oe: 1, MMboe: 1e6 * BARREL, kboe: 1e3 * BARREL } },
  {
    ...VOLUME,
    phase: 'liquid',
    sizes: {
      'bbl|bbls|b|stb|barrel|barrels': BARREL,
      'kbbl|kb': 1e3 * BARREL,
      'MMbbl|MMbbls|MMstb|MMbo|MMb': 1e6 * BARREL,
    },
  },
  {
    ...VOLUME,
    phase: 'gas',
    sizes: {
      'scf|cf': CUBIC_FOOT,
      'Mscf|Mcf': 1e3 * CUBIC_FOOT,
      'MMscf|MMcf': 1e6 * CUBIC_FOOT,
      'Bscf|Bcf': 1e9 * CUBIC_FOOT,
      'Tscf|Tcf': 1e12 * CUBIC_FOOT,
      bcm: 1e9,
      tcm: 1e12,
    },
  },
  { ...FLOW, sizes: { boepd: BARREL / DAY } },
  { ...FLOW, phase: 'liquid', sizes: { 'bpd|bopd|bwpd|blpd': BARREL / DAY, 'kbd|kbpd|kbopd': (1e3 * BARREL) / DAY } },
  { ...FLOW, phase: 'gas', sizes: { 'MMscfd|MMcfd': (1e6 * CUBIC_FOOT) / DAY, Bcfd: (1e9 * CUBIC_FOOT) / DAY } },
  {
    measures: 'a mass',
    powers: { M: 1 },
    sizes: { kg: 1, 't|tonne|tonnes': 1e3, kt: 1e6, Mt: 1e9, 'lb|lbs': POUND },
  },
  {
    measures: 'a time',
    powers: { T: 1 },
    sizes: {
      's|sec|seconds': 1,
      'min|minutes': 60,
      'h|hr|hour|hours': HOUR,
      'd|day|days': DAY,
      'week|weeks': 7 * DAY,
      'month|months': (365.25 / 12) * DAY,
      'yr|year|years': 365.25 * DAY,
    },
  },
  {
    measures: 'a speed',
    powers: { L: 1, T: -1 },
    sizes: { 'kn|knot|knots': NAUTICAL_MILE / HOUR, mph: (5280 * FOOT) / HOUR },
  },
  {
    measures: 'a force',
    powers: { M: 1, L: 1, T: -2 },
    sizes: { N: 1, kN: 1e3, MN: 1e6, lbf: POUND_FORCE, 'kip|kips': 1e3 * POUND_FORCE },
  },
  {
    measures: 'a pressure',
    powers: { M: 1, L: -1, T: -2 },
    sizes: {
      Pa: 1,
      kPa: 1e3,
      MPa: 1e6,
      GPa: 1e9,
      'bar|bara': 1e5,
      atm: 101_325,
      'psi|psia': POUND_FORCE / INCH ** 2,
      ksi: (1e3 * POUND_FORCE) / INCH ** 2,
    },
  },
  {
    measures: 'an energy or a moment',
    powers: { M: 1, L: 2, T: -2 },
    sizes: { J: 1, kJ: 1e3, MJ: 1e6, kWh: 1e3 * HOUR, MWh: 1e6 * HOUR },
  },
  {
    measures: 'a power',
    powers: { M: 1, L: 2, T: -3 },
    sizes: { W: 1, kW: 1e3, MW: 1e6, hp: 550 * FOOT * POUND_FORCE },
  },
  { measures: 'a viscosity', powers: { M: 1, L: -1, T: -1 }, sizes: { 'cP|mPa·s': 1e-3 } },
  { measures: 'a density', powers: { M: 1, L: -3 }, sizes: { ppg: POUND / (231 * INCH ** 3) } },
  { measures: 'a mass rate', powers: { M: 1, T: -1 }, sizes: { tpd: 1e3 / DAY } },
  { measures: 'a temperature', powers: { K: 1 }, sizes: {} },
]

const spelt = (spellings: string, unit: Unit): [string, Unit][] => spellings.split('|').map((name) => [name, unit])

const NAMED = new Map<string, Unit>([
  ...FAMILIES.flatMap(({ sizes, powers, phase }) =>
    Object.entries(sizes).flatMap(([spellings, size]) => spelt(spellings, { size, powers, phase })),
  ),
  ...spelt('°C|C|degC', { size: 1, powers: { K: 1 }, zero: 273.15 }),
  ...spelt('°F|F|degF', { size: 5 / 9, powers: { K: 1 }, zero: (459.67 * 5) / 9 }),
  ...spelt('$', { size: 1, powers: { USD: 1 } }),
])

/** "kn" and "kN" differ by their capitals alone, and "mt" is a tonne to some, so these must be spelt exactly. */
const CASE_MATTERS = ['kn', 'mt', 'mm', 'mn']
const BY_LOWER_CASE = new Map([...NAMED].map(([name, unit]) => [name.toLowerCase(), unit]))

const MULTIPLES: Record<string, number> = {
  thousand: 1e3,
  million: 1e6,
  mln: 1e6,
  billion: 1e9,
  bn: 1e9,
  trillion: 1e12,
}
const MULTIPLE = new RegExp(`^(${Object.keys(MULTIPLES).join('|')})(?:\\s+|$)`, 'i')

/** "million bbl" is a million, and "bbl". */
export function splitMultiple(symbol: string): [multiple: number, rest: string] {
  const found = MULTIPLE.exec(symbol)
  return found ? [MULTIPLES[found[1].toLowerCase()], symbol.slice(found[0].length)] : [1, symbol]
}

function named(name: string): Unit | undefined {
  const lower = name.toLowerCase()
  const known = NAMED.get(name) ?? (CASE_MATTERS.includes(lower) ? undefined : BY_LOWER_CASE.get(lower))
  if (known) return known
  const currency = /^(M|MM)?([A-Z]{3})$/.exec(name)
  return currency ? { size: currency[1] ? 1e6 : 1, powers: { [currency[2]]: 1 } } : undefined
}

/** A product, or with a power of −1 a quotient. Only a lone temperature has a zero. */
export function combined(first: Unit, second: Unit, power: 1 | -1): Unit {
  const powers = { ...first.powers }
  for (const [base, own] of Object.entries(second.powers)) powers[base] = (powers[base] ?? 0) + power * own
  const phase = first.phase ?? (first.powers.L ? undefined : second.phase)
  return { size: first.size * second.size ** power, powers, phase }
}

function combinedAll(units: (Unit | undefined)[], power: 1 | -1): Unit | undefined {
  return units.reduce((first, second) => first && second && combined(first, second, power))
}

function productIn(text: string): Unit | undefined {
  const [multiple, rest] = splitMultiple(text.trim())
  const name = rest.replaceAll(' ', '')
  const unit = named(name) ?? combinedAll(name.split(/[·*-]/).map(named), 1)
  return unit && { ...unit, size: multiple * unit.size }
}

/** Reads "ft", "million Sm³/day" or "kip·ft". */
export function parseUnit(symbol: string): Unit | undefined {
  const plain = symbol
    .replace(/\s+/g, ' ')
    .replace(/³|\^3/g, '3')
    .replace(/²|\^2/g, '2')
    .replace(/ per | a (?=day|year)/g, '/')
  return combinedAll(plain.split('/').map(productIn), -1)
}

export const areAlike = (a: Pick<Unit, 'powers'>, b: Pick<Unit, 'powers'>): boolean =>
  Object.keys({ ...a.powers, ...b.powers }).every((base) => (a.powers[base] ?? 0) === (b.powers[base] ?? 0))

/** "a length", where it has a plain name. */
export const measureOf = (unit: Unit): string | undefined => FAMILIES.find((family) => areAlike(family, unit))?.measures

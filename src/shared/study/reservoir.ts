import { z } from 'zod'
import { choice, identifier, keysOf, name, nonNegative, orEmpty, positive, quantity } from '../fields'
import { CUBIC_METRES_PER_BARREL } from './economics'
import { latitude, longitude, placeSchema } from './place'
import { varies } from './varying'

export const FLUIDS = { oil: 'Oil', gas: 'Gas' }
export type Fluid = keyof typeof FLUIDS

export const DRIVES = { waterflood: 'Water injection', aquifer: 'Natural water drive', depletion: 'Depletion' }
export type Drive = keyof typeof DRIVES

export const RESERVE_CASES = { low: 'Low', middle: 'Middle', high: 'High' }
export type ReserveCase = keyof typeof RESERVE_CASES

const LARGEST_VOLUME = 1e14

/** Standard cubic metres of the reservoir's main fluid. */
const volumes = (label: string, asMiddle = <Schema extends z.ZodType>(schema: Schema): Schema => schema) =>
  z
    .strictObject({
      low: orEmpty(positive(`${label}, low`, 'Sm³', LARGEST_VOLUME)),
      middle: asMiddle(orEmpty(positive(`${label}, middle`, 'Sm³', LARGEST_VOLUME))),
      high: orEmpty(positive(`${label}, high`, 'Sm³', LARGEST_VOLUME)),
    })
    .prefault({})

/** Whatever is left empty gets a typical value, which is marked as assumed. */
export const reservoirSchema = z.strictObject({
  id: identifier,
  name,
  fluid: choice('Fluid', keysOf(FLUIDS)).default('oil'),
  /** A gas reservoir always depletes. */
  drive: orEmpty(choice('Drive', keysOf(DRIVES))),
  /** What a full development could recover. Left empty, it is the volume in place times the recovery factor. */
  recoverable: volumes('Recoverable volume', (middle) =>
    varies(middle, { id: 'reserves', label: 'Reserves', moves: 'production', family: 'reserves' }),
  ),
  inPlace: volumes('Volume in place'),
  recoveryFactor: orEmpty(quantity('Recovery factor', 'fraction', { min: 0.01, max: 0.95 })),
  /** Below sea level. */
  depth: orEmpty(quantity('Reservoir depth', 'm', { min: 100, max: 10_000 })),
  areaKm2: orEmpty(positive('Area', 'km²', 20_000)),
  pressure: orEmpty(quantity('Initial pressure', 'Pa', { min: 1e6, max: 2e8 })),
  temperature: orEmpty(quantity('Reservoir temperature', '°C', { min: 0, max: 250 })),
  apiGravity: orEmpty(quantity('Oil gravity', '°API', { min: 8, max: 75 })),
  gasGravity: orEmpty(quantity('Gas gravity', '', { min: 0.55, max: 1.3 })),
  gasOilRatio: orEmpty(nonNegative('Gas-oil ratio', 'Sm³/Sm³', 5000)),
  condensateRatio: orEmpty(nonNegative('Condensate-gas ratio', 'Sm³/million Sm³', 2000)),
  /** A producer's first rate, of the main fluid. */
  wellRatePerDay: varies(orEmpty(positive('First rate of a producer', 'Sm³/day', 1e8)), {
    id: 'rate',
    moves: 'production',
    family: 'wellRate',
  }),
  injectorsPerProducer: orEmpty(positive('Injectors needed for each producer', '', 5)),
  /** Of its centre. Left empty, it is the field's. */
  place: placeSchema,
  /** Longitude and latitude, as in GeoJSON. Left empty, it is a circle of its area. */
  outline: orEmpty(
    z
      .array(z.tuple([longitude, latitude]))
      .min(3, 'An outline needs at least three points.')
      .max(5000, 'An outline has at most 5000 points.')
      .meta({ label: 'Outline', unit: '' }),
  ),
})
export type Reservoir = z.output<typeof reservoirSchema>

export const hasVolume = ({ recoverable, inPlace }: Reservoir): boolean =>
  recoverable.middle !== null || inPlace.middle !== null

export const TYPICAL_DRIVE: Drive = 'waterflood'
export const TYPICAL_RECOVERY: Record<Drive | 'gas', number> = {
  waterflood: 0.4,
  aquifer: 0.35,
  depletion: 0.15,
  gas: 0.8,
}

export const isFlooded = ({ fluid, drive }: Reservoir): boolean =>
  fluid === 'oil' && (drive ?? TYPICAL_DRIVE) === 'waterflood'

/** The two middle volumes settle it, where both are typed. */
export function recoveryFactorOf({ fluid, drive, recoverable, inPlace, recoveryFactor }: Reservoir): number {
  if (recoverable.middle !== null && inPlace.middle !== null) return recoverable.middle / inPlace.middle
  return recoveryFactor ?? TYPICAL_RECOVERY[fluid === 'gas' ? 'gas' : (drive ?? TYPICAL_DRIVE)]
}

/** As typed, or from the volume in place. */
export function recoverableOf(reservoir: Reservoir, key: ReserveCase): number | null {
  const inPlace = reservoir.inPlace[key]
  return reservoir.recoverable[key] ?? (inPlace === null ? null : inPlace * recoveryFactorOf(reservoir))
}

/** A thousand standard cubic metres of gas count as one of oil. */
export const GAS_PER_OIL_EQUIVALENT = 1000

export const barrelsOfGas = (gasM3: number): number => gasM3 / GAS_PER_OIL_EQUIVALENT / CUBIC_METRES_PER_BARREL

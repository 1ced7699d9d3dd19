import { z } from 'zod'
import { type Bounds, choice, fraction, identifier, keysOf, monthDay, positive, quantity, toggle } from '../fields'
import { VARIABLE_NAMES, type Variable } from '../variables'

/** Each winter's greatest thickness, grown from a dataset's air temperature. */
export const GROWN_ICE = 'grownIce'
type FitVariable = Variable | typeof GROWN_ICE

export const FIT_METHODS = {
  gumbel: 'Annual extremes, Gumbel',
  gev: 'Annual extremes, GEV',
  gpd: 'Peaks over threshold, GPD',
}

export const extremeFitSchema = z.strictObject({
  datasetId: identifier,
  variable: choice('Variable', [...VARIABLE_NAMES, GROWN_ICE]),
  tail: choice('Extremes', ['maxima', 'minima']).default('maxima'),
  method: choice('Method', keysOf(FIT_METHODS)).default('gumbel'),
  years: choice('Years', ['calendar', 'winter']).default('winter'),
  minCoverage: fraction('Minimum coverage of a year').default(0.7),
  /** Left empty, it is the level that 1% of the values pass. */
  threshold: quantity('Threshold').nullable().default(null),
  separationHours: positive('Time between storms', 'h', 8760).default(48),
})
export type ExtremeFit = z.output<typeof extremeFitSchema>

const returnPeriod = quantity('Return period', 'years', { min: 1, max: 100_000 })

export interface BasisRowInfo {
  label: string
  unit: string
  group: 'Water' | 'Waves' | 'Weather' | 'Ice'
  bounds: Bounds
  hasReturnPeriod: boolean
  /** What a fit may be made to. */
  fits: FitVariable[]
  /** How the row is computed when it is neither typed nor fitted. */
  derived?: string
}

const fixed = (
  group: BasisRowInfo['group'],
  label: string,
  unit: string,
  bounds: Bounds,
  derived?: string,
): BasisRowInfo => ({
  group,
  label,
  unit,
  bounds,
  hasReturnPeriod: false,
  fits: [],
  derived,
})
const extreme = (row: BasisRowInfo, ...fits: FitVariable[]): BasisRowInfo => ({ ...row, hasReturnPeriod: true, fits })

export const BASIS_ROWS = {
  waterDepth: fixed('Water', 'Water depth at mean sea level', 'm', { above: 0, max: 4000 }),
  tidalRange: fixed('Water', 'Tidal range', 'm', { min: 0, max: 20 }),
  stormSurge: extreme(fixed('Water', 'Storm surge', 'm', { min: 0, max: 15 }), 'waterLevel'),
  currentSpeed: extreme(fixed('Water', 'Surface current', 'm/s', { min: 0, max: 11 }), 'currentSpeed'),
  significantWaveHeight: extreme(
    fixed('Waves', 'Significant wave height', 'm', { above: 0, max: 30 }),
    'significantWaveHeight',
  ),
  peakPeriod: fixed('Waves', 'Associated peak period', 's', { above: 0, max: 35 }, 'From the wave record'),
  designWaveHeight: extreme(
    fixed('Waves', 'Individual design wave', 'm', { above: 0, max: 50 }, 'From the significant height'),
    'maximumWaveHeight',
  ),
  designWavePeriod: fixed('Waves', 'Design wave period', 's', { above: 0, max: 35 }, 'The associated peak period'),
  windSpeed: extreme(fixed('Weather', 'Wind speed at 10 m', 'm/s', { min: 0, max: 100 }), 'windSpeed'),
  lowestAirTemperature: extreme(
    fixed('Weather', 'Lowest air temperature', '°C', { min: -90, max: 40 }),
    'airTemperature',
  ),
  iceThickness: extreme(fixed('Ice', 'Level ice thickness', 'm', { min: 0, max: 12 }), 'iceThickness', GROWN_ICE),
  iceCompressiveStrength: fixed('Ice', 'Compressive strength', 'Pa', { above: 0, max: 2e7 }),
  iceFlexuralStrength: fixed('Ice', 'Flexural strength', 'Pa', { above: 0, max: 5e6 }),
  iceStrengthCoefficient: fixed('Ice', 'ISO 19906 ice strength coefficient', 'Pa', { above: 0, max: 2e7 }),
  consolidatedLayer: extreme(fixed('Ice', 'Ridge consolidated layer', 'm', { min: 0, max: 20 })),
  keelDepth: extreme(fixed('Ice', 'Ridge keel depth', 'm', { min: 0, max: 60 })),
}
export type BasisKey = keyof typeof BASIS_ROWS
export const BASIS_KEYS = keysOf(BASIS_ROWS)

function entrySchema({ label, unit, bounds }: BasisRowInfo) {
  return z
    .strictObject({
      /** A typed value overrides a fit or a derivation, which comes back when it is cleared. */
      value: quantity(label, unit, bounds).nullable().default(null),
      returnPeriodYears: returnPeriod.default(100),
      fit: extremeFitSchema.nullable().default(null),
    })
    .prefault({})
}
type EntrySchema = ReturnType<typeof entrySchema>

const entries = Object.fromEntries(BASIS_KEYS.map((key) => [key, entrySchema(BASIS_ROWS[key])]))

export const designBasisSchema = z.strictObject({
  ...(entries as Record<BasisKey, EntrySchema>),
  waveHeightRatio: quantity('Ratio of individual to significant wave height', '', { min: 1, max: 3 }).default(1.9),
  /** A row that nothing gives is then fitted to the site's record, or else takes a typical value. */
  assumesTheRest: toggle('Assume typical values for the rest').default(false),
  firstIce: monthDay('First ice').nullable().default(null),
})

import type { FilledReservoir } from '@shared/results/field'
import type { Field } from '@shared/study/field'
import {
  type Fluid,
  GAS_PER_OIL_EQUIVALENT,
  hasVolume,
  type ReserveCase,
  type Reservoir,
  recoverableOf,
  recoveryFactorOf,
  TYPICAL_DRIVE,
} from '@shared/study/reservoir'
import { oilVolumeFactor } from '../../models/fluids/blackOil'
import { areaWithin } from '../../models/geo/area'
import { depletionCurve } from '../../models/reservoir/gasTank'

const NORWEGIAN = 'Norwegian fields, from data of the Norwegian Offshore Directorate'
const RECALLED = 'a typical value from general practice'

const LOW_AND_HIGH = { low: 0.6, high: 1.6 }
const PRESSURE_STEPS = 32

/** Powers of the reserves, in million Sm³ of oil equivalent, fitted to the best twelve months of 53 oil and 29 gas fields. */
const PEAK_A_YEAR = { oil: [0.234e6, 0.86], gas: [0.246e9, 0.795] }
const PEAK_OF_A_PRODUCER = { oil: [365, 0.41], gas: [579e3, 0.217] }
/** A field peaks with some wells choked and others already in decline, so a new well gives more than its share of that. */
const FIRST_RATE_OVER_PEAK = 2.4
/** The fits are held at their ends: few fields are smaller or larger than these. */
const FITTED_SIZES = [1, 300]

const inMillions = (fluid: Fluid, volume: number): number =>
  volume / (fluid === 'gas' ? GAS_PER_OIL_EQUIVALENT : 1) / 1e6

/** Standard m³ a year of the main fluid, for a field of this size. */
export function typicalPeak(fluid: Fluid, reserves: number): number {
  const [factor, power] = PEAK_A_YEAR[fluid]
  return factor * inMillions(fluid, reserves) ** power
}

function typicalWellRate(fluid: Fluid, reserves: number): number {
  const [factor, power] = PEAK_OF_A_PRODUCER[fluid]
  const size = Math.min(FITTED_SIZES[1], Math.max(FITTED_SIZES[0], inMillions(fluid, reserves)))
  return FIRST_RATE_OVER_PEAK * factor * size ** power
}

type Assume = <T>(path: string, typed: T | null, typical: T, why: string) => T

function volumesOf(typed: Reservoir, assume: Assume) {
  const { recoverable, inPlace } = typed
  const recoveryFactor = recoveryFactorOf(typed)
  if (recoverable.middle === null || inPlace.middle === null)
    assume('recoveryFactor', typed.recoveryFactor, recoveryFactor, `${RECALLED}, for its fluid and drive`)
  const given = (key: ReserveCase): number | null => recoverableOf(typed, key)
  const middle = given('middle') ?? 0
  const end = (key: 'low' | 'high'): number =>
    assume(`recoverable.${key}`, given(key), LOW_AND_HIGH[key] * middle, `${LOW_AND_HIGH[key]} times the middle volume`)
  const [low, high] = [Math.min(middle, end('low')), Math.max(middle, end('high'))]
  return {
    recoveryFactor,
    recoverable: { low, middle, high },
    inPlace: {
      low: inPlace.low ?? low / recoveryFactor,
      middle: middle / recoveryFactor,
      high: inPlace.high ?? high / recoveryFactor,
    },
  }
}

export function filledReservoir(typed: Reservoir): FilledReservoir {
  const { id, name, fluid, place, outline } = typed
  const assumed: FilledReservoir['assumed'] = {}
  const assume: Assume = (path, value, typical, why) => {
    if (value === null) assumed[path] = why
    return value ?? typical
  }
  const isOil = fluid === 'oil'
  const drive = isOil
    ? assume('drive', typed.drive, TYPICAL_DRIVE, 'most offshore oil fields inject water')
    : 'depletion'
  const volumes = volumesOf(typed, assume)
  const reserves = volumes.recoverable.middle
  const fill = (key: Exclude<keyof FilledReservoir & keyof Reservoir, 'id'>, typical: number, why: string): number =>
    assume(key, typed[key] as number | null, typical, why)

  const outlined = outline ? areaWithin(outline) / 1e6 : 0
  const depth = fill('depth', isOil ? 2750 : 3000, `the median of ${NORWEGIAN}`)
  const pressure = fill('pressure', 11_000 * depth, 'a gradient of 0.11 bar a metre, a little above hydrostatic')
  const temperature = fill('temperature', Math.min(250, 4 + 0.033 * depth), 'a gradient of 33 °C a kilometre')
  const apiGravity = fill('apiGravity', isOil ? 35 : 55, RECALLED)
  const gasGravity = fill('gasGravity', isOil ? 0.75 : 0.65, RECALLED)
  const gasOilRatio = isOil ? fill('gasOilRatio', 137, `the median of ${NORWEGIAN}`) : 0
  return {
    id,
    name,
    fluid,
    place,
    outline,
    drive,
    ...volumes,
    depth,
    pressure,
    temperature,
    apiGravity,
    gasGravity,
    gasOilRatio,
    condensateRatio: isOil ? 0 : fill('condensateRatio', 50, `${RECALLED}, for a lean gas`),
    areaKm2:
      outlined > 0
        ? (typed.areaKm2 ?? outlined)
        : fill('areaKm2', 3 * inMillions(fluid, reserves) ** 0.6, `${RECALLED}, for a field of this size`),
    wellRatePerDay: fill('wellRatePerDay', typicalWellRate(fluid, reserves), `from the peaks of ${NORWEGIAN}`),
    injectorsPerProducer: drive === 'waterflood' ? fill('injectorsPerProducer', 0.5, `the median of ${NORWEGIAN}`) : 0,
    volumeFactor: isOil ? oilVolumeFactor(apiGravity, gasGravity, temperature, gasOilRatio) : 1,
    pressures: isOil ? [] : depletionCurve(pressure, temperature, gasGravity, PRESSURE_STEPS),
    assumed,
  }
}

/** A reservoir that has no volume yet is left out. */
export const reservoirsOf = ({ reservoirs }: Field): FilledReservoir[] =>
  reservoirs.filter(hasVolume).map(filledReservoir)

import { formatQuantity } from '@shared/format'
import type { LineDuty, LineProtection, LineSize } from '@shared/results/lines'
import { SEA_WATER_DENSITY } from '../../constants'
import { standardGasDensity, zFactor } from '../../fluids/gas'
import { SECONDS_PER_DAY } from '../../fluids/units'
import { compressor, LARGEST_STAGE_RATIO } from '../../power/compressor'
import { pumpPower } from '../../power/pump'
import { FUEL_FOR } from '../../reservoir/fuel'
import { hydrateFormsAt, inhibitorFraction } from '../hydrates'
import {
  conductanceOf,
  flowingHeat,
  outerDiameterOf,
  type Pipe,
  protectionFor,
  standingHeat,
  temperatureAt,
} from './heat'
import { flowArea, inletPressureFor, leastArea, mostCarried, seabedOutletPressure } from './hydraulics'
import {
  COATINGS,
  GAS_STREAM_REACH,
  HYDRATE_MARGIN,
  isWellStream,
  type Lay,
  LEAN_GLYCOL,
  LEAST_SHARE,
  SERVICE_RULES,
} from './rules'
import { buriedShare, coverOf, steelPerMetre, wallsFor } from './steel'
import { Stream } from './stream'

const HEAT_CAPACITY_RATIO = 1.3
const SUCTION_TEMPERATURE = 30
/** The design pressure over the highest in flow. */
const DESIGN_MARGIN = 1.1

interface Choice {
  lay: Lay
  /** For the whole duty. */
  needs: number
}

export const highestInlet = ({ service, supplyPressure }: LineDuty): number =>
  supplyPressure + SERVICE_RULES[service].largestBoost

/**
 * The smallest that the pressure allows, or else the one that needs the least. A well stream does without a machine if
 * any bore lets it; the other lines have theirs at hand on the platform.
 */
function chooseLay(stream: Stream, smallestArea: number): Choice {
  const { duty } = stream
  const { lays, slowest } = SERVICE_RULES[duty.service]
  const allowed = isWellStream(duty.service) ? duty.supplyPressure : highestInlet(duty)
  const largestArea = slowest > 0 ? stream.volumeAt(duty.supplyPressure) / slowest : Infinity
  let best: Choice | null = null
  for (let i = 0; i < lays.length; i++) {
    const lay = lays[i]
    if (flowArea(lay) < smallestArea && i < lays.length - 1) continue
    // A further line is laid for what would not get through, and not to spare a machine.
    if (best && (flowArea(lay) > largestArea || (lay.count > best.lay.count && best.needs <= highestInlet(duty)))) break
    const needs = inletPressureFor(stream, lay, 1)
    if (needs <= allowed) return { lay, needs }
    if (!best || needs <= best.needs) best = { lay, needs }
  }
  return best ?? { lay: lays[0], needs: Infinity }
}

function machinePowerOf(stream: Stream, carried: number, discharge: number): number {
  const { service, supplyPressure, gasPerDay, gasGravity } = stream.duty
  const { machine, efficiency } = SERVICE_RULES[service]
  if (discharge <= supplyPressure) return 0
  const { liquidRate, gasRate } = stream.at(supplyPressure, carried)
  const ofLiquid = pumpPower(liquidRate, discharge - supplyPressure, efficiency)
  const lnRatio = Math.log(discharge / supplyPressure)
  // In a pump the liquid keeps the gas cool.
  if (machine === 'pump' || machine === 'multiphasePump')
    return ofLiquid + (gasRate * supplyPressure * lnRatio) / efficiency
  const { power } = compressor.compute({
    massRate: (carried * gasPerDay * standardGasDensity(gasGravity)) / SECONDS_PER_DAY,
    suctionPressure: supplyPressure,
    dischargePressure: discharge,
    suctionTemperature: SUCTION_TEMPERATURE,
    gasGravity,
    z: zFactor(supplyPressure, SUCTION_TEMPERATURE, gasGravity),
    heatCapacityRatio: HEAT_CAPACITY_RATIO,
    polytropicEfficiency: efficiency,
    stages: Math.ceil(lnRatio / Math.log(LARGEST_STAGE_RATIO)),
  })
  return ofLiquid + power
}

/** What an oil well stream must stay above. */
export const leastTemperature = ({ waxTemperature }: LineDuty, hydrateTemperature: number | null): number =>
  Math.max(waxTemperature, (hydrateTemperature ?? -Infinity) + HYDRATE_MARGIN)

/** What glycol must take off the hydrate temperature, for the line at its coldest, flowing or shut in. */
export const depressionFor = ({ seabedTemperature }: LineDuty, hydrateTemperature: number, arrival: number): number =>
  Math.max(0, hydrateTemperature + HYDRATE_MARGIN - Math.min(seabedTemperature, arrival))

type Warmth = Pick<
  LineSize,
  'protection' | 'uValue' | 'arrivalTemperature' | 'glycolRate' | 'heatingPower' | 'installedHeating'
>

function warmthOf(pipe: Pipe, hydrateTemperature: number | null): Warmth {
  const { duty } = pipe.stream
  const target = leastTemperature(duty, hydrateTemperature)
  let protection: LineProtection = duty.service === 'oilStream' ? protectionFor(pipe, target) : 'none'
  const conductance = conductanceOf(pipe, protection)
  const unheated = temperatureAt(pipe, conductance, duty.length)
  const isHeated = protection === 'heated'
  let glycolRate = 0
  if (duty.service === 'gasStream' && hydrateTemperature !== null) {
    const fraction = inhibitorFraction('meg', depressionFor(duty, hydrateTemperature, unheated))
    const water = (pipe.carried * duty.waterPerDay * SEA_WATER_DENSITY) / SECONDS_PER_DAY
    glycolRate = (water * fraction) / (LEAN_GLYCOL - fraction)
    if (fraction > 0) protection = 'glycol'
  }
  return {
    protection,
    glycolRate,
    uValue: conductance / (Math.PI * pipe.bore),
    arrivalTemperature: isHeated ? Math.max(target, unheated) : unheated,
    heatingPower: isHeated ? flowingHeat(pipe, conductance, target) : 0,
    installedHeating: isHeated ? standingHeat(pipe, conductance, target) : 0,
  }
}

const kilometres = (length: number): string => formatQuantity(length / 1000, 'km', 4)

function whyNot(duty: LineDuty, protection: LineProtection, carried: number): string | null {
  const { service, length } = duty
  if (protection === 'heated' && length > COATINGS.heated.reach)
    return `over ${kilometres(length)} the oil cannot be kept clear of wax and hydrates, since a heated pipe in a pipe is assumed to reach ${kilometres(COATINGS.heated.reach)}`
  if (service === 'gasStream' && length > GAS_STREAM_REACH)
    return `it is ${kilometres(length)} long, and the glycol, power and control that a gas well stream needs are assumed to reach ${kilometres(GAS_STREAM_REACH)}`
  if (carried > LEAST_SHARE) return null
  const pipe = duty.bore === null ? 'any bore' : 'the typed bore'
  return `next to nothing gets through ${kilometres(length)} of ${pipe}, even with the inlet raised to ${formatQuantity(highestInlet(duty), 'Pa')}`
}

/** The duty must have a length and something to carry. */
export function sizeLine(duty: LineDuty): LineSize {
  const stream = new Stream(duty)
  const smallestArea = leastArea(stream)
  const typed = duty.bore === null ? null : { bore: duty.bore, count: 1 }
  const { lay, needs } = typed
    ? { lay: typed, needs: inletPressureFor(stream, typed, 1) }
    : chooseLay(stream, smallestArea)
  const highest = highestInlet(duty)
  const takesAll = needs <= highest && flowArea(lay) >= smallestArea
  const carried = takesAll ? 1 : Math.max(LEAST_SHARE, Math.min(1, mostCarried(stream, lay, highest)))
  const inletPressure = takesAll ? needs : Math.min(highest, inletPressureFor(stream, lay, carried))

  const { bore, count } = lay
  const designPressure = Math.max(duty.shutInPressure, DESIGN_MARGIN * Math.max(inletPressure, duty.deliveryPressure))
  const { burst, collapse, laying } = wallsFor(duty, bore, designPressure)
  const wall = Math.max(burst, collapse, laying)
  const pressureLoss =
    duty.gasPerDay > 0 ? Math.max(0, inletPressure - seabedOutletPressure(stream, bore, carried / count)) : 0
  const pipe = { stream, bore, count, wall, carried, pressureLoss }
  const hydrateTemperature =
    isWellStream(duty.service) && duty.gasPerDay > 0 ? hydrateFormsAt(inletPressure, duty.gasGravity) : null
  const warmth = warmthOf(pipe, hydrateTemperature)
  const machinePower = machinePowerOf(stream, carried, inletPressure)
  const buried = buriedShare(duty)
  const reason = whyNot(duty, warmth.protection, carried)
  return {
    bore,
    count,
    wall,
    steelMass: count * duty.length * steelPerMetre(bore, wall),
    inletPressure,
    designPressure,
    carriedShare: reason === null ? carried : 0,
    protection: warmth.protection,
    uValue: warmth.uValue,
    arrivalTemperature: warmth.arrivalTemperature,
    hydrateTemperature,
    glycolRate: warmth.glycolRate,
    heatingPower: warmth.heatingPower,
    installedHeating: warmth.installedHeating,
    machine: machinePower > 0 ? SERVICE_RULES[duty.service].machine : 'none',
    machinePower,
    fuelPerDay: (FUEL_FOR.kilowattHour * 24 * (machinePower + warmth.heatingPower)) / 1000,
    buriedLength: buried * duty.length,
    trenchDepth: buried > 0 ? coverOf(duty) + outerDiameterOf(pipe, warmth.protection) : 0,
    reason,
  }
}

/** How many times its duty a line could carry, with the most that a machine adds. */
export const capacityOf = (duty: LineDuty, size: LineSize): number =>
  size.carriedShare < 1 ? size.carriedShare : Math.max(1, mostCarried(new Stream(duty), size, highestInlet(duty)))

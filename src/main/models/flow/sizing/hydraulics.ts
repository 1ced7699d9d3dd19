import { GRAVITY } from '../../constants'
import { STANDARD } from '../../fluids/gas'
import { findRoot } from '../../numerics/roots'
import { twoPhaseFlow } from '../beggsBrill'
import { boreArea } from '../friction'
import { STEEL_ROUGHNESS } from '../inputs'
import { EROSION_CONSTANT, FASTEST_LIQUID, isWellStream, type Lay, LEAST_SHARE } from './rules'
import type { Stream } from './stream'

/** Stands for a flow that chokes, or needs more than any pipe holds. */
const UNREACHABLE = 200e6
const STEPS = { riser: 2, seabed: 5 }

/**
 * The pressure at the start of an even slope, from that at its end. Each step takes the gradient at its own mean
 * pressure, and lets the friction of the gas fall as that rises, which is exact for a liquid and for an ideal gas.
 */
export function pressureBefore(
  stream: Stream,
  bore: number,
  share: number,
  endPressure: number,
  length: number,
  rise: number,
  steps: number,
): number {
  const angle = Math.asin(rise / length)
  // Nothing that a well stream's liquid gains downhill is counted on.
  const slope = isWellStream(stream.duty.service) ? Math.max(0, angle) : angle
  const step = length / steps
  let pressure = endPressure
  let steady = 0
  let expanding = 0
  let middle = pressure
  for (let done = -1; done < steps; done++) {
    const phases = stream.at(middle, share)
    const { gradient, holdup } = twoPhaseFlow(phases, bore, STEEL_ROUGHNESS, slope, true)
    if (gradient === Infinity) return UNREACHABLE
    const weight = (phases.gasDensity + holdup * (phases.liquidDensity - phases.gasDensity)) * GRAVITY * Math.sin(slope)
    const ofGas = (Math.max(0, gradient - weight) * phases.gasRate) / (phases.gasRate + phases.liquidRate)
    steady = step * (gradient - ofGas)
    expanding = step * ofGas * middle
    // The first pass only foresees the first step's mean pressure.
    if (done >= 0) pressure = Math.max(STANDARD.pressure, 2 * meanPressure(pressure, steady, expanding) - pressure)
    if (pressure >= UNREACHABLE) return UNREACHABLE
    middle = Math.max(STANDARD.pressure, meanPressure(pressure, steady, expanding))
  }
  return pressure
}

/** Of a step that loses `steady`, and `expanding` over that mean. */
function meanPressure(end: number, steady: number, expanding: number): number {
  const sum = 2 * end + steady
  return (sum + Math.sqrt(sum * sum + 8 * expanding)) / 4
}

/** At the foot of the outlet's riser, or at the outlet itself where it has none. */
export function seabedOutletPressure(stream: Stream, bore: number, share: number): number {
  const { deliveryPressure, outletDepth, hasOutletRiser } = stream.duty
  if (!hasOutletRiser || outletDepth === 0) return deliveryPressure
  return pressureBefore(stream, bore, share, deliveryPressure, outletDepth, outletDepth, STEPS.riser)
}

/** What the inlet needs, for `carried` times the duty. */
export function inletPressureFor(stream: Stream, { bore, count }: Lay, carried: number): number {
  const { length, inletDepth, outletDepth, hasInletRiser, gasPerDay, service } = stream.duty
  const share = carried / count
  const rise = inletDepth - outletDepth
  const outlet = seabedOutletPressure(stream, bore, share)
  const steps = gasPerDay > 0 ? STEPS.seabed : 1
  const inlet = pressureBefore(stream, bore, share, outlet, Math.max(length, Math.abs(rise)), rise, steps)
  if (!hasInletRiser || inletDepth === 0 || isWellStream(service)) return inlet
  return pressureBefore(stream, bore, share, inlet, inletDepth, -inletDepth, 1)
}

export const flowArea = ({ bore, count }: Lay): number => count * boreArea(bore)

/** The flow area below which the duty would be too fast at the outlet. */
export function leastArea(stream: Stream): number {
  const { deliveryPressure, gasPerDay, service } = stream.duty
  const volume = stream.volumeAt(deliveryPressure)
  const eroding = EROSION_CONSTANT / Math.sqrt(stream.massRate / volume)
  return volume / (gasPerDay > 0 || isWellStream(service) ? eroding : FASTEST_LIQUID)
}

/** How many times its duty a line carries at most from an inlet pressure; 0 if next to nothing gets through. */
export function mostCarried(stream: Stream, lay: Lay, inletPressure: number): number {
  const excess = (carried: number): number => Math.log(inletPressureFor(stream, lay, carried) / inletPressure)
  let high = flowArea(lay) / leastArea(stream)
  if (excess(high) <= 0) return high
  // From above, since a slow riser fills with liquid, and may need more pressure than a fast one.
  for (let low = 0.6 * high; high > LEAST_SHARE; low *= 0.6) {
    if (excess(low) <= 0) return findRoot(excess, low, high, 1e-5 * low)
    high = low
  }
  return 0
}

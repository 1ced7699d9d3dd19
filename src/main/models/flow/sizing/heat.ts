import type { LineProtection } from '@shared/results/lines'
import { filmResistance, layerResistance, soilResistance } from '../temperature'
import { COATINGS, HEATING_EFFICIENCY, type Lay, TURNDOWN } from './rules'
import { buriedShare, coverOf } from './steel'
import type { Stream } from './stream'

/** W/m²K, and W/m·K. */
const FILM = { inner: 800, outer: 300 }
const CONDUCTIVITY = { steel: 45, soil: 1.5 }

/** A line whose pipe is settled. */
export interface Pipe extends Lay {
  stream: Stream
  wall: number
  carried: number
  /** Along the seabed. */
  pressureLoss: number
}

export const outerDiameterOf = ({ bore, wall }: Pick<Pipe, 'bore' | 'wall'>, protection: LineProtection): number =>
  bore + 2 * (wall + COATINGS[protection].thickness)

/** What a metre of one line loses for each degree, in W/m·K, with its buried part spread along it. */
export function conductanceOf(pipe: Pipe, protection: LineProtection): number {
  const { bore, wall, stream } = pipe
  const { thickness, conductivity } = COATINGS[protection]
  const outer = outerDiameterOf(pipe, protection)
  const within =
    filmResistance(bore, FILM.inner) +
    layerResistance(bore, wall, CONDUCTIVITY.steel) +
    layerResistance(bore + 2 * wall, thickness, conductivity)
  const buried = buriedShare(stream.duty)
  const exposed = (1 - buried) / (within + filmResistance(outer, FILM.outer))
  if (buried === 0) return exposed
  return exposed + buried / (within + soilResistance(outer, coverOf(stream.duty) + outer / 2, CONDUCTIVITY.soil))
}

/** Unheated, at `turndown` times what the line carries. */
export function temperatureAt(pipe: Pipe, conductance: number, distance: number, turndown = 1): number {
  const { duty, heatRate, expansionCooling } = pipe.stream
  const coolingLength = (heatRate * pipe.carried * turndown) / (pipe.count * conductance)
  const gradient = (turndown * turndown * pipe.pressureLoss) / duty.length
  const settled = duty.seabedTemperature - expansionCooling * gradient * coolingLength
  return settled + (duty.inletTemperature - settled) * Math.exp(-distance / coolingLength)
}

/** The least that keeps an oil well stream above `target`, both when turned down and while it is flushed. */
export function protectionFor(pipe: Pipe, target: number): LineProtection {
  const { length, seabedTemperature, inletTemperature } = pipe.stream.duty
  if (target <= Math.min(seabedTemperature, inletTemperature)) return 'none'
  const holds = (protection: LineProtection): boolean =>
    length <= COATINGS[protection].reach &&
    temperatureAt(pipe, conductanceOf(pipe, protection), length, TURNDOWN) >= target
  return holds('none') ? 'none' : holds('insulated') ? 'insulated' : holds('pipeInPipe') ? 'pipeInPipe' : 'heated'
}

/** To hold the whole of a still line at `target`. */
export const standingHeat = ({ stream: { duty }, count }: Pipe, conductance: number, target: number): number =>
  (count * conductance * duty.length * Math.max(0, target - duty.seabedTemperature)) / HEATING_EFFICIENCY

/** In flow: to bring a cold inlet up to `target`, and to hold the stream there from where it has cooled so far. */
export function flowingHeat(pipe: Pipe, conductance: number, target: number): number {
  const { duty, heatRate } = pipe.stream
  const { length, inletTemperature, seabedTemperature } = duty
  const warming = (heatRate * pipe.carried * Math.max(0, target - inletTemperature)) / HEATING_EFFICIENCY
  if (target <= seabedTemperature) return warming
  const spare = Math.log(Math.max(1, (inletTemperature - seabedTemperature) / (target - seabedTemperature)))
  const warmLength = (spare * heatRate * pipe.carried) / (pipe.count * conductance)
  return warming + standingHeat(pipe, conductance, target) * Math.max(0, 1 - warmLength / length)
}

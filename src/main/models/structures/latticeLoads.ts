import { windPressure } from '../loads/wind'
import { integrate } from '../numerics/quadrature'
import { elevationAt, flowField, stillFlow, type Wave } from '../waves/kinematics'
import type { Vector } from './frame'
import type { Lattice, Member } from './latticeGeometry'

export interface LatticeSea {
  wave: Wave
  surfaceCurrent: number
  waterDensity: number
  dragCoefficient: number
  inertiaCoefficient: number
}

/** Along the heading, with moments about the seabed. */
export interface LatticeLoad {
  drag: number
  inertia: number
  moment: number
  dragMoment: number
}

/** Tubes in wind, with little shielding between them. */
const WIND_DRAG = 0.7

/** In radians of the wave. One point then gives a strip's drag within about 1%. */
const LONGEST_STRIP = 0.25
const MOST_STRIPS = 12

/** Part of a member, short enough to take the flow at one point. */
interface Strip {
  member: number
  low: Vector
  high: Vector
  axis: Vector
  diameter: number
  /** Times the normal speed and velocity, and times the normal acceleration, these give force. */
  drag: number
  mass: number
}

function stripsOf({ nodes, members }: Lattice, sea: LatticeSea): Strip[] {
  return members.flatMap(({ from, to, axis, length, section: { diameter } }, member) => {
    const [low, high] = axis[2] < 0 ? [nodes[to], nodes[from]] : [nodes[from], nodes[to]]
    const count = Math.min(MOST_STRIPS, Math.ceil((sea.wave.wavenumber * length) / LONGEST_STRIP))
    const pointAt = (step: number) => low.map((value, i) => value + ((high[i] - value) * step) / count) as Vector
    const perArea = (sea.waterDensity * length) / count
    return Array.from({ length: count }, (_, step) => ({
      member,
      low: pointAt(step),
      high: pointAt(step + 1),
      axis,
      diameter,
      drag: 0.5 * perArea * sea.dragCoefficient * diameter,
      mass: (Math.PI / 4) * perArea * sea.inertiaCoefficient * diameter ** 2,
    }))
  })
}

/** A level strip goes under over its own diameter, which keeps the load continuous. */
function wetShare({ low, high, diameter }: Strip, surface: number): number {
  const span = Math.max(high[2] - low[2], diameter)
  return Math.min(1, (surface - (low[2] + high[2] - span) / 2) / span)
}

/**
 * Morison's equation on each member, with only the flow normal to it. To `forces`, if given, it adds x, y and z for
 * each member. The wave's phase is that at the rig's centre, so the legs feel it at different moments.
 */
export function waveLoader(
  lattice: Lattice,
  sea: LatticeSea,
): (heading: number, phase: number, forces?: Float64Array) => LatticeLoad {
  const { wave } = sea
  const field = flowField(wave, sea.surfaceCurrent)
  const flow = stillFlow()
  const [crest, trough] = [0, Math.PI].map((phase) => elevationAt(wave, phase) + wave.depth)
  const strips = stripsOf(lattice, sea).filter((strip) => wetShare(strip, crest) > 0)
  return (heading, phase, forces) => {
    const [cos, sin] = [Math.cos(heading), Math.sin(heading)]
    const load = { drag: 0, inertia: 0, moment: 0, dragMoment: 0 }
    for (const strip of strips) {
      const { low, high, axis } = strip
      const start = low[0] * cos + low[1] * sin
      const run = high[0] * cos + high[1] * sin - start
      const rise = high[2] - low[2]
      const wet =
        wetShare(strip, trough) === 1
          ? 1
          : wetShare(strip, wave.depth + elevationAt(wave, phase + wave.wavenumber * (start + run / 2)))
      if (wet <= 0) continue
      const at = rise > 0 ? wet / 2 : 0.5
      const along = start + at * run
      const height = low[2] + at * rise
      const { u, w, du, dw } = field(phase + wave.wavenumber * along, height - wave.depth, flow)
      // The slip is the flow along the member, which carries no load.
      const axisAlong = axis[0] * cos + axis[1] * sin
      const slip = u * axisAlong + w * axis[2]
      const slipRate = du * axisAlong + dw * axis[2]
      const drag = strip.drag * wet * Math.sqrt(Math.max(0, u * u + w * w - slip * slip))
      const mass = strip.mass * wet
      const forward = drag * u + mass * du
      const axial = drag * slip + mass * slipRate
      const upward = drag * w + mass * dw - axial * axis[2]
      load.drag += drag * (u - slip * axisAlong)
      load.inertia += mass * (du - slipRate * axisAlong)
      load.moment += (forward - axial * axisAlong) * height - upward * along
      load.dragMoment += drag * ((u - slip * axisAlong) * height - (w - slip * axis[2]) * along)
      if (!forces) continue
      forces[3 * strip.member] += forward * cos - axial * axis[0]
      forces[3 * strip.member + 1] += forward * sin - axial * axis[1]
      forces[3 * strip.member + 2] += upward
    }
    return load
  }
}

function windAreaOf({ axis, length, section }: Member, heading: number): number {
  const normalShare = Math.max(0, 1 - (axis[0] * Math.cos(heading) + axis[1] * Math.sin(heading)) ** 2)
  return WIND_DRAG * section.diameter * length * normalShare ** 1.5
}

/** Adds the wind on the members above still water to `forces`, and returns its total and its moment about the seabed. */
export function addLegWind(
  { nodes, members }: Lattice,
  depth: number,
  windSpeed: number,
  heading: number,
  forces: Float64Array,
): { force: number; moment: number } {
  const [cos, sin] = [Math.cos(heading), Math.sin(heading)]
  const total = { force: 0, moment: 0 }
  members.forEach((member, index) => {
    const height = (nodes[member.from][2] + nodes[member.to][2]) / 2
    if (height <= depth) return
    const force = windAreaOf(member, heading) * windPressure(windSpeed, height - depth)
    forces[3 * index] += force * cos
    forces[3 * index + 1] += force * sin
    total.force += force
    total.moment += force * height
  })
  return total
}

/** The wind on the legs where they stand above the hull's deck, with its moment about the seabed. */
export function windAboveDeck(
  { members, levels }: Lattice,
  [deck, top]: [number, number],
  depth: number,
  windSpeed: number,
  heading: number,
): { force: number; moment: number } {
  if (top <= deck) return { force: 0, moment: 0 }
  const area = members.reduce((total, member) => total + windAreaOf(member, heading), 0)
  const perMetre = (height: number): number =>
    (area / (levels[levels.length - 1] - levels[0])) * windPressure(windSpeed, height - depth)
  return { force: integrate(perMetre, deck, top), moment: integrate((z) => z * perMetre(z), deck, top) }
}

import { windPressure } from '../loads/wind'
import { elevationAt, flowField, stillFlow, type Wave } from '../waves/kinematics'
import type { Lattice } from './latticeGeometry'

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

/**
 * Morison's equation on each member, with only the flow normal to it. `forces`, if given, receives x, y and z for
 * each member. The wave's phase is that at the rig's centre, so the legs feel it at different moments.
 */
export function waveLoader(
  { nodes, members }: Lattice,
  sea: LatticeSea,
): (heading: number, phase: number, forces?: Float64Array) => LatticeLoad {
  const { wave, waterDensity } = sea
  const field = flowField(wave, sea.surfaceCurrent)
  const flow = stillFlow()
  const [crest, trough] = [0, Math.PI].map((phase) => elevationAt(wave, phase) + wave.depth)
  const wetted = [...members.keys()].filter((i) => Math.min(nodes[members[i].from][2], nodes[members[i].to][2]) < crest)
  return (heading, phase, forces) => {
    const [cos, sin] = [Math.cos(heading), Math.sin(heading)]
    const load = { drag: 0, inertia: 0, moment: 0, dragMoment: 0 }
    for (const index of wetted) {
      const { from, to, axis, length, section } = members[index]
      const low = axis[2] < 0 ? nodes[to] : nodes[from]
      const high = axis[2] < 0 ? nodes[from] : nodes[to]
      const start = low[0] * cos + low[1] * sin
      const run = high[0] * cos + high[1] * sin - start
      const rise = high[2] - low[2]
      let wet = 1
      if (high[2] > trough) {
        const surface = wave.depth + elevationAt(wave, phase + wave.wavenumber * (start + run / 2))
        // A level member goes under over its own diameter, which keeps the load continuous.
        const span = Math.max(rise, section.diameter)
        wet = Math.min(1, (surface - (low[2] + high[2] - span) / 2) / span)
        if (wet <= 0) continue
      }
      const at = rise > 0 ? wet / 2 : 0.5
      const [along, height] = [start + at * run, low[2] + at * rise]
      const { u, w, du, dw } = field(phase + wave.wavenumber * along, height - wave.depth, flow)
      const axisAlong = axis[0] * cos + axis[1] * sin
      const [slip, slipRate] = [u * axisAlong + w * axis[2], du * axisAlong + dw * axis[2]]
      const drag =
        0.5 *
        waterDensity *
        sea.dragCoefficient *
        section.diameter *
        length *
        wet *
        Math.sqrt(Math.max(0, u * u + w * w - slip * slip))
      const mass =
        (Math.PI / 4) * waterDensity * sea.inertiaCoefficient * section.diameter * section.diameter * length * wet
      const [forward, axial] = [drag * u + mass * du, drag * slip + mass * slipRate]
      const upward = drag * w + mass * dw - axial * axis[2]
      load.drag += drag * (u - slip * axisAlong)
      load.inertia += mass * (du - slipRate * axisAlong)
      load.moment += (forward - axial * axisAlong) * height - upward * along
      load.dragMoment += drag * ((u - slip * axisAlong) * height - (w - slip * axis[2]) * along)
      forces?.set([forward * cos - axial * axis[0], forward * sin - axial * axis[1], upward], 3 * index)
    }
    return load
  }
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
  members.forEach(({ from, to, axis, length, section }, index) => {
    const height = (nodes[from][2] + nodes[to][2]) / 2
    if (height <= depth) return
    const normalShare = Math.max(0, 1 - (axis[0] * cos + axis[1] * sin) ** 2)
    const force = WIND_DRAG * section.diameter * length * normalShare ** 1.5 * windPressure(windSpeed, height - depth)
    forces[3 * index] += force * cos
    forces[3 * index + 1] += force * sin
    total.force += force
    total.moment += force * height
  })
  return total
}

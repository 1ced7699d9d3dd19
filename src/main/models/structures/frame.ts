import { STEEL } from '../constants'
import { SkylineMatrix } from '../numerics/skyline'

export type Vector = [x: number, y: number, z: number]

/** Alike about both axes, as a tube is. */
export interface Section {
  diameter: number
  area: number
  inertia: number
}

export function tube(diameter: number, wall: number): Section {
  const bore = diameter - 2 * wall
  return {
    diameter,
    area: (Math.PI / 4) * (diameter ** 2 - bore ** 2),
    inertia: (Math.PI / 64) * (diameter ** 4 - bore ** 4),
  }
}

export interface Beam {
  from: number
  to: number
  section: Section
  length: number
  /** Unit vector along it. */
  axis: Vector
}

export function beamBetween(nodes: Vector[], from: number, to: number, section: Section): Beam {
  const span = nodes[to].map((value, i) => value - nodes[from][i])
  const length = Math.hypot(...span)
  return { from, to, section, length, axis: span.map((part) => part / length) as Vector }
}

/** Each node moves along x, y and z, and turns about them. */
export const FREEDOMS = 6
const SUPPORT_STIFFNESS = 1e18

function addBeam(matrix: SkylineMatrix, { from, to, section: { area, inertia }, length, axis }: Beam): void {
  const bending = (STEEL.elasticModulus * inertia) / length
  const [stretching, twisting] = [(STEEL.elasticModulus * area) / length, (STEEL.shearModulus * 2 * inertia) / length]
  const cross = [0, -axis[2], axis[1], axis[2], 0, -axis[0], -axis[1], axis[0], 0]
  for (const row of [from, to]) {
    for (const column of [from, to]) {
      if (column > row) continue
      const [same, rowSign, columnSign] = [row === column ? 1 : -1, row === from ? 1 : -1, column === from ? 1 : -1]
      const [top, left] = [row * FREEDOMS, column * FREEDOMS]
      for (let i = 0; i < 3; i++) {
        for (let j = 0; j < 3; j++) {
          const along = axis[i] * axis[j]
          const across = (i === j ? 1 : 0) - along
          const coupling = ((6 * bending) / length) * cross[3 * i + j]
          matrix.add(top + i, left + j, same * (stretching * along + ((12 * bending) / length ** 2) * across))
          matrix.add(top + i, left + 3 + j, -rowSign * coupling)
          matrix.add(top + 3 + i, left + j, columnSign * coupling)
          matrix.add(top + 3 + i, left + 3 + j, same * twisting * along + (same > 0 ? 4 : 2) * bending * across)
        }
      }
    }
  }
}

/** A linear space frame of Euler–Bernoulli beams. `held` lists the freedoms that cannot move. Returns its solver. */
export function frameSolver(nodeCount: number, beams: Beam[], held: number[]): (loads: Float64Array) => Float64Array {
  const freedomsOf = (node: number): number[] => Array.from({ length: FREEDOMS }, (_, i) => node * FREEDOMS + i)
  const matrix = new SkylineMatrix(
    nodeCount * FREEDOMS,
    beams.map(({ from, to }) => [...freedomsOf(from), ...freedomsOf(to)]),
  )
  for (const beam of beams) addBeam(matrix, beam)
  for (const freedom of held) matrix.add(freedom, freedom, SUPPORT_STIFFNESS)
  return (loads) => matrix.solve(loads)
}

/** Tension, and the larger of the bending moments at the two ends. */
export function beamForces(
  { from, to, section, length, axis }: Beam,
  moved: Float64Array,
): { axial: number; moment: number } {
  const [a, b] = [from * FREEDOMS, to * FREEDOMS]
  const [x, y, z] = axis
  const [dx, dy, dz] = [moved[b] - moved[a], moved[b + 1] - moved[a + 1], moved[b + 2] - moved[a + 2]]
  const endMoment = (near: number, far: number): number => {
    const mx = 4 * moved[near + 3] + 2 * moved[far + 3] - (6 * (y * dz - z * dy)) / length
    const my = 4 * moved[near + 4] + 2 * moved[far + 4] - (6 * (z * dx - x * dz)) / length
    const mz = 4 * moved[near + 5] + 2 * moved[far + 5] - (6 * (x * dy - y * dx)) / length
    return Math.sqrt(Math.max(0, mx * mx + my * my + mz * mz - (mx * x + my * y + mz * z) ** 2))
  }
  const stiffness = STEEL.elasticModulus / length
  return {
    axial: stiffness * section.area * (dx * x + dy * y + dz * z),
    moment: stiffness * section.inertia * Math.max(endMoment(a, b), endMoment(b, a)),
  }
}

/** The stress at which a tube buckles as a column: a parabola down to 0.9 of Euler's stress. */
export function bucklingStress({ area, inertia }: Section, effectiveLength: number, yieldStrength: number): number {
  const slenderness = (yieldStrength * effectiveLength ** 2 * area) / (Math.PI ** 2 * STEEL.elasticModulus * inertia)
  return yieldStrength * (slenderness <= 1.34 ** 2 ? 1 - 0.278 * slenderness : 0.9 / slenderness)
}

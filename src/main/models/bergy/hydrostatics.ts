import { type Axes, levelAxes, turned, type Vector, vectorOf } from '@shared/geometry/vector'
import type { Berg } from '@shared/study/floatingRig'
import { type BergSize, breadthOf, volumeOf } from '@shared/study/floatingRigGeometry'
import { GRAVITY } from '../constants'
import { findRoot } from '../numerics/roots'
import { Random } from '../reliability/random'
import { Sea } from './sea'
import type { SurfaceLoads, WettedSurface } from './wettedSurface'

const NUDGE = 1e-4
const DRAG_COEFFICIENTS = { cuboid: 1, spheroid: 0.5 }

export const dragCoefficientOf = (berg: Berg): number => berg.dragCoefficient ?? DRAG_COEFFICIENTS[berg.shape]

export interface Hydrostatics {
  mass: number
  inertia: Vector
  /** The elevation of the centre at rest. */
  level: number
  wettedArea: number
  /** In heave, roll and pitch. */
  stiffness: Vector
}

/** Found with the same pressure integration as moves the ice, so that it starts in balance. */
export function hydrostaticsOf(berg: BergSize, surface: WettedSurface): Hydrostatics {
  const calm = new Sea({ harmonics: [], heading: 0, current: [0, 0, 0], rampTime: 0 }, new Random(0))
  const loadsAt = (z: number, turn: Vector = [0, 0, 0]): SurfaceLoads => {
    const axes = levelAxes(0).map((axis) => turned(axis, turn)) as Axes
    return surface.loads(calm, 0, { centre: [0, 0, z], axes, velocity: [0, 0, 0], spin: [0, 0, 0] }, true)
  }
  const [mass, breadth] = [berg.density * volumeOf(berg), breadthOf(berg)]
  const level = findRoot((z) => loadsAt(z).force[2] - mass * GRAVITY, -breadth, breadth)
  const squares = [2 * breadth ** 2, berg.length ** 2 + breadth ** 2]
  return {
    mass,
    inertia: vectorOf((axis) => (mass * squares[Math.min(axis, 1)]) / (berg.shape === 'cuboid' ? 12 : 20)),
    level,
    wettedArea: loadsAt(level).area,
    stiffness: [
      (mass * GRAVITY - loadsAt(level + NUDGE).force[2]) / NUDGE,
      Math.max(0, -loadsAt(level, [NUDGE, 0, 0]).moment[0] / NUDGE),
      Math.max(0, -loadsAt(level, [0, NUDGE, 0]).moment[1] / NUDGE),
    ],
  }
}

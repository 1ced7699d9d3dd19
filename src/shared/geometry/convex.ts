import { type Axes, along, combined, cross, dot, minus, norm, plus, times, unit, type Vector, vectorOf } from './vector'

export interface Body {
  form: 'box' | 'ellipsoid'
  centre: Vector
  axes: Axes
  halfSize: Vector
}

/** With round ends. */
interface Tube {
  form: 'tube'
  from: Vector
  to: Vector
  radius: number
}

export type Solid = Body | Tube

/** The point farthest in a direction; of a tube, the farthest on its axis. */
export function farthest(solid: Solid, direction: Vector): Vector {
  if (solid.form === 'tube') return dot(solid.from, direction) > dot(solid.to, direction) ? solid.from : solid.to
  const { centre, axes, halfSize } = solid
  const local = along(axes, direction)
  const toward =
    solid.form === 'box' ? vectorOf((i) => (local[i] < 0 ? -1 : 1)) : unit(vectorOf((i) => local[i] * halfSize[i]))
  return plus(centre, combined(axes, [toward[0] * halfSize[0], toward[1] * halfSize[1], toward[2] * halfSize[2]]))
}

export const radiusOf = (solid: Solid): number => (solid.form === 'tube' ? solid.radius : 0)

/** Never more than the true distance, and quick. */
export function leastDistance(point: Vector, solid: Solid): number {
  if (solid.form !== 'tube') {
    const local = along(solid.axes, minus(point, solid.centre))
    return norm(vectorOf((i) => Math.max(0, Math.abs(local[i]) - solid.halfSize[i])))
  }
  const [axis, offset] = [minus(solid.to, solid.from), minus(point, solid.from)]
  const share = Math.min(1, Math.max(0, dot(offset, axis) / dot(axis, axis)))
  return norm(minus(offset, times(axis, share))) - solid.radius
}

interface Corner {
  /** From a point of the obstacle to a point of the body. */
  offset: Vector
  onObstacle: Vector
}

/** The weights of the point nearest the origin on the line, plane or space through some corners. */
function affineWeights([first, ...rest]: Corner[]): number[] {
  if (rest.length === 0) return [1]
  const origin = first.offset
  const [u, v, w] = rest.map(({ offset }) => minus(offset, origin))
  if (!v) return [1 + dot(origin, u) / dot(u, u), -dot(origin, u) / dot(u, u)]
  const third = w ?? cross(u, v)
  const volume = dot(cross(u, v), third)
  const shares = [cross(v, third), cross(third, u), cross(u, v)]
    .slice(0, rest.length)
    .map((face) => -dot(origin, face) / volume)
  return [shares.reduce((left, share) => left - share, 1), ...shares]
}

const blend = (corners: Corner[], weights: number[], key: keyof Corner): Vector =>
  corners.reduce<Vector>((total, corner, i) => plus(total, times(corner[key], weights[i])), [0, 0, 0])

/** The nearest point to the origin among the faces of a simplex that hold its newest corner. */
function nearestFace(newest: Corner, older: Corner[]) {
  let best = { corners: [newest], weights: [1], offset: newest.offset }
  for (let subset = 1; subset < 1 << older.length; subset++) {
    const corners = [newest, ...older.filter((_, i) => subset & (1 << i))]
    const weights = affineWeights(corners)
    if (!weights.every((weight) => weight > 0 && weight <= 1)) continue
    const offset = blend(corners, weights, 'offset')
    if (dot(offset, offset) < dot(best.offset, best.offset)) best = { corners, weights, offset }
  }
  return best
}

export interface Separation {
  /** Zero or less where they overlap, and then the normal and the point mean nothing. */
  gap: number
  /** From the obstacle toward the body. */
  normal: Vector
  /** On the obstacle. */
  point: Vector
}

const TOLERANCE = 1e-7
const MOST_ITERATIONS = 60

/** The distance between two convex solids, by the method of Gilbert, Johnson and Keerthi. */
export function separation(body: Body, obstacle: Solid): Separation {
  const cornerAgainst = (direction: Vector): Corner => {
    const onObstacle = farthest(obstacle, direction)
    return { onObstacle, offset: minus(farthest(body, times(direction, -1)), onObstacle) }
  }
  let face = nearestFace(cornerAgainst([1, 0, 0]), [])
  for (let iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
    const distance = norm(face.offset)
    if (distance < TOLERANCE || face.corners.length === 4) return { gap: 0, normal: [0, 0, 1], point: body.centre }
    const corner = cornerAgainst(face.offset)
    if (distance - dot(corner.offset, face.offset) / distance < TOLERANCE) break
    const next = nearestFace(corner, face.corners)
    if (norm(next.offset) >= distance) break
    face = next
  }
  const [normal, radius] = [unit(face.offset), radiusOf(obstacle)]
  const point = plus(blend(face.corners, face.weights, 'onObstacle'), times(normal, radius))
  return { gap: norm(face.offset) - radius, normal, point }
}

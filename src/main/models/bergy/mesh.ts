import { cross, dot, minus, norm, plus, times, unit, type Vector, vectorOf } from '@shared/geometry/vector'
import type { Berg } from '@shared/study/floatingRig'
import { breadthOf, volumeOf } from '@shared/study/floatingRigGeometry'

/** Flat and convex, anticlockwise as seen from the water. */
export type Polygon = Vector[]

/** The six faces of a box, cut at the given coordinates along each axis. */
export function boxFaces(cuts: number[][]): Polygon[] {
  return [0, 1, 2].flatMap((axis) => {
    const [first, second] = [cuts[(axis + 1) % 3], cuts[(axis + 2) % 3]]
    const cell = (level: number, i: number, j: number): Polygon =>
      [
        [first[i], second[j]],
        [first[i + 1], second[j]],
        [first[i + 1], second[j + 1]],
        [first[i], second[j + 1]],
      ].map(([a, b]) => vectorOf((k) => [level, a, b][(k - axis + 3) % 3]))
    const [low, high] = [cuts[axis][0], cuts[axis][cuts[axis].length - 1]]
    return first
      .slice(1)
      .flatMap((_, i) => second.slice(1).flatMap((_, j) => [cell(high, i, j), cell(low, i, j).reverse()]))
  })
}

/** Cut along the diagonal that points away from the middle, so that the mesh is as symmetric as the ice. */
function halves([a, b, c, d]: Polygon): Polygon[] {
  const isOutward = Math.abs(dot(a, a) - dot(c, c)) > Math.abs(dot(b, b) - dot(d, d))
  const [p, q, r, s] = isOutward ? [a, b, c, d] : [b, c, d, a]
  return [
    [p, q, r],
    [p, r, s],
  ]
}

/** About its centre. A spheroid's facets are moved out until they hold its true volume. */
export function iceTriangles(berg: Pick<Berg, 'shape' | 'length' | 'breadth'>, divisions: number): Polygon[] {
  const halfSize = [berg.length / 2, breadthOf(berg) / 2, breadthOf(berg) / 2]
  const across = berg.shape === 'cuboid' ? divisions : divisions + 2
  const lengthwise = berg.shape === 'cuboid' ? 2 * Math.round((divisions * halfSize[0]) / halfSize[1] / 2) : across
  const cuts = [lengthwise, across, across].map((n) => Array.from({ length: n + 1 }, (_, i) => (2 * i - n) / n))
  const shaped = (corner: Vector): Vector => {
    const point = berg.shape === 'cuboid' ? corner : unit(vectorOf((i) => Math.tan((corner[i] * Math.PI) / 4)))
    return vectorOf((i) => point[i] * halfSize[i])
  }
  const triangles = boxFaces(cuts)
    .flatMap(halves)
    .map((triangle) => triangle.map(shaped))
  const volume = triangles.reduce((total, [a, b, c]) => total + dot(a, cross(b, c)) / 6, 0)
  const swell = Math.cbrt(volumeOf(berg) / volume)
  return triangles.map((triangle) => triangle.map((corner) => times(corner, swell)))
}

export const shifted = (polygons: Polygon[], by: Vector): Polygon[] =>
  polygons.map((polygon) => polygon.map((corner) => plus(corner, by)))

/** The parts under still water. */
export function underWater(polygons: Polygon[]): Polygon[] {
  const cut = (polygon: Polygon): Polygon =>
    polygon.flatMap((from, i) => {
      const to = polygon[(i + 1) % polygon.length]
      const crossing = from[2] * to[2] < 0 ? [plus(from, times(minus(to, from), from[2] / (from[2] - to[2])))] : []
      return from[2] <= 0 ? [from, ...crossing] : crossing
    })
  return polygons.filter((polygon) => polygon.some(([, , z]) => z < -1e-6)).map(cut)
}

export interface Panel {
  corners: Polygon
  centre: Vector
  normal: Vector
  area: number
  radius: number
}

export function panelOf(corners: Polygon): Panel {
  const [first] = corners
  const fan = corners.slice(2).map((corner, i) => ({
    doubled: cross(minus(corners[i + 1], first), minus(corner, first)),
    middle: times(plus(first, plus(corners[i + 1], corner)), 1 / 3),
  }))
  const total = fan.map(({ doubled }) => doubled).reduce(plus)
  const centre = fan.map(({ doubled, middle }) => times(middle, norm(doubled) / norm(total))).reduce(plus)
  const radius = Math.max(...corners.map((corner) => norm(minus(corner, centre))))
  return { corners, centre, normal: unit(total), area: norm(total) / 2, radius }
}

export type Vector = [x: number, y: number, z: number]
/** Three unit vectors at right angles. */
export type Axes = [Vector, Vector, Vector]

export const plus = (a: Vector, b: Vector): Vector => [a[0] + b[0], a[1] + b[1], a[2] + b[2]]
export const minus = (a: Vector, b: Vector): Vector => [a[0] - b[0], a[1] - b[1], a[2] - b[2]]
export const times = (a: Vector, factor: number): Vector => [a[0] * factor, a[1] * factor, a[2] * factor]
export const dot = (a: Vector, b: Vector): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2]
export const norm = (a: Vector): number => Math.sqrt(dot(a, a))
export const unit = (a: Vector): Vector => times(a, 1 / norm(a))
export const cross = (a: Vector, b: Vector): Vector => [
  a[1] * b[2] - a[2] * b[1],
  a[2] * b[0] - a[0] * b[2],
  a[0] * b[1] - a[1] * b[0],
]
export const vectorOf = (component: (axis: number) => number): Vector => [component(0), component(1), component(2)]

/** A vector's components along some axes, and back. */
export const along = (axes: Axes, a: Vector): Vector => [dot(axes[0], a), dot(axes[1], a), dot(axes[2], a)]
export const combined = ([u, v, w]: Axes, a: Vector): Vector => [
  u[0] * a[0] + v[0] * a[1] + w[0] * a[2],
  u[1] * a[0] + v[1] * a[1] + w[1] * a[2],
  u[2] * a[0] + v[2] * a[1] + w[2] * a[2],
]

/** Turned about the direction of `turn` by its length in radians. */
export function turned(a: Vector, turn: Vector): Vector {
  const angle = norm(turn)
  if (angle === 0) return a
  const axis = times(turn, 1 / angle)
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)]
  return plus(plus(times(a, cos), times(cross(axis, a), sin)), times(axis, dot(axis, a) * (1 - cos)))
}

/** Level axes, the first at an angle in radians from x toward y. */
export const levelAxes = (heading: number): Axes => [
  [Math.cos(heading), Math.sin(heading), 0],
  [-Math.sin(heading), Math.cos(heading), 0],
  [0, 0, 1],
]

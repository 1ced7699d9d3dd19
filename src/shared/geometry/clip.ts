type Point = [x: number, y: number]

export interface Box {
  left: number
  top: number
  right: number
  bottom: number
}

export const boxAround = ([x, y]: Point, halfWidth: number, halfHeight = halfWidth): Box => ({
  left: x - halfWidth,
  top: y - halfHeight,
  right: x + halfWidth,
  bottom: y + halfHeight,
})

export const holds = ({ left, top, right, bottom }: Box, [x, y]: Point): boolean =>
  x >= left && x <= right && y >= top && y <= bottom

export const overlapOf = (a: Box, b: Box): number =>
  Math.max(0, Math.min(a.right, b.right) - Math.max(a.left, b.left)) *
  Math.max(0, Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top))

export const between = (from: Point, to: Point, share: number): Point => [
  from[0] + share * (to[0] - from[0]),
  from[1] + share * (to[1] - from[1]),
]

/** How far inside each of a box's sides a point lies. */
const sidesOf = ({ left, top, right, bottom }: Box): ((point: Point) => number)[] => [
  ([x]) => x - left,
  ([x]) => right - x,
  ([, y]) => y - top,
  ([, y]) => bottom - y,
]

/** By Sutherland and Hodgman's method, so what is cut off is replaced by a run along the box's edge. */
export function clipRing(ring: Point[], box: Box): Point[] {
  return sidesOf(box).reduce((points, depthOf) => {
    const kept: Point[] = []
    points.forEach((from, i) => {
      const to = points[(i + 1) % points.length]
      const [start, end] = [depthOf(from), depthOf(to)]
      if (start >= 0) kept.push(from)
      if (start >= 0 !== end >= 0) kept.push(between(from, to, start / (start - end)))
    })
    return kept
  }, ring)
}

/** The part of a segment that lies in a box, or null. */
export function clipSegment(from: Point, to: Point, box: Box): [Point, Point] | null {
  let [enters, leaves] = [0, 1]
  for (const depthOf of sidesOf(box)) {
    const [start, end] = [depthOf(from), depthOf(to)]
    if (start < 0 && end < 0) return null
    if (start < 0) enters = Math.max(enters, start / (start - end))
    if (end < 0) leaves = Math.min(leaves, start / (start - end))
  }
  return enters <= leaves ? [between(from, to, enters), between(from, to, leaves)] : null
}

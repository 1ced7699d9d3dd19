import { between, clipRing } from './clip'

// GeoJSON joins positions by straight lines in degrees, so a shape that crosses 180° is written as a part on each side.

export type LongitudeLatitude = [longitude: number, latitude: number]
type Points = LongitudeLatitude[]

/** Longitudes run on past ±180°, so that there is no jump. */
function unwrapped(points: Points): Points {
  let [[last]] = points
  return points.map(([longitude, latitude]) => {
    last = longitude - 360 * Math.round((longitude - last) / 360)
    return [last, latitude]
  })
}

function anticlockwise(ring: Points): Points {
  const twiceArea = unwrapped(ring).reduce((sum, [x, y], i, all) => {
    const [nextX, nextY] = all[(i + 1) % all.length]
    return sum + x * nextY - nextX * y
  }, 0)
  return twiceArea < 0 ? ring.toReversed() : ring
}

/** Each part is anticlockwise. A ring round a pole has no two sides, and stays whole. */
export function ringCutAt180(ring: Points): Points[] {
  const [closed, points] = [unwrapped([...ring, ring[0]]), unwrapped(anticlockwise(ring))]
  if (Math.abs(closed[0][0] - closed[ring.length][0]) > 180) return [ring]
  return [-360, 0, 360]
    .map((turn) => points.map(([x, y]): LongitudeLatitude => [x + turn, y]))
    .filter((turned) => turned.some(([x]) => Math.abs(x) < 180))
    .map((turned) => clipRing(turned, { left: -180, right: 180, top: -90, bottom: 90 }))
}

export function lineCutAt180(points: Points): Points[] {
  const parts: Points[] = [[points[0]]]
  points.slice(1).forEach((to, i) => {
    const [from, onward] = unwrapped([points[i], to])
    if (onward[0] !== to[0]) {
      const edge = 180 * Math.sign(from[0])
      const [, latitude] = between(from, onward, (edge - from[0]) / (onward[0] - from[0]) || 0)
      parts[parts.length - 1].push([edge, latitude])
      parts.push([[-edge, latitude]])
    }
    parts[parts.length - 1].push(to)
  })
  return parts
}

const isOnCut = ([longitude]: LongitudeLatitude): boolean => Math.abs(longitude) === 180

/** The stretches of a ring between its edges along 180°. */
function stretchesOf(ring: Points): Points[] {
  const startsAt = (i: number): boolean => isOnCut(ring[i]) && isOnCut(ring[(i + ring.length - 1) % ring.length])
  const first = ring.findIndex((_, i) => startsAt(i))
  const stretches: Points[] = []
  for (let step = 0; first >= 0 && step < ring.length; step++) {
    const i = (first + step) % ring.length
    if (startsAt(i)) stretches.push([])
    stretches[stretches.length - 1].push(ring[i])
  }
  return stretches.filter(({ length }) => length > 2)
}

/** Puts the parts of an outline that was cut at 180° together again. Other rings stay as they are. */
export function joinedAt180(rings: Points[]): Points[] {
  const cut = rings.map((ring) => stretchesOf(anticlockwise(ring)))
  const waiting = cut.flat()
  const meets = (a: LongitudeLatitude, b: LongitudeLatitude): boolean => Math.abs(a[1] - b[1]) < 1e-6
  const joined: Points[] = []
  for (let ring = waiting.shift(); ring; ring = waiting.shift()) {
    for (;;) {
      const end = ring[ring.length - 1]
      const next = waiting.findIndex(([start]) => meets(start, end))
      if (next < 0) break
      ring.push(...waiting.splice(next, 1)[0].slice(1))
    }
    joined.push(meets(ring[0], ring[ring.length - 1]) ? ring.slice(1) : ring)
  }
  return [...joined, ...rings.filter((_, i) => cut[i].length === 0)]
}

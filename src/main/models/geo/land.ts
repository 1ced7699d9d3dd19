import { feature } from 'topojson-client'
import type { GeometryCollection, Topology } from 'topojson-specification'
import atlas from 'world-atlas/land-10m.json?raw'
import { radians } from '../constants'
import type { Position } from './geodesic'

// Natural Earth's land at 1:10 million. It is 3 MB, so whatever imports this file is itself loaded only when needed.
// A sphere serves here only to choose which points are worth projecting. It measures nothing.

const EARTH_RADIUS = 6_371_000
/** No straight piece of the coast is longer than twice this. */
const LONGEST_GAP = 150_000

interface Ring {
  /** Longitudes run on past ±180°, so that the ring has no jump. */
  longitudes: Float64Array
  latitudes: Float64Array
  west: number
  east: number
  south: number
  north: number
  /** Three to a point, on the unit sphere. Made when first needed. */
  vectors?: Float64Array
}

function ringOf(points: number[][]): Ring {
  const [longitudes, latitudes] = [new Float64Array(points.length), new Float64Array(points.length)]
  let [west, east, south, north, last] = [Infinity, -Infinity, Infinity, -Infinity, points[0][0]]
  for (let i = 0; i < points.length; i++) {
    last = points[i][0] - 360 * Math.round((points[i][0] - last) / 360)
    longitudes[i] = last
    latitudes[i] = points[i][1]
    west = Math.min(west, last)
    east = Math.max(east, last)
    south = Math.min(south, latitudes[i])
    north = Math.max(north, latitudes[i])
  }
  // Antarctica's coast ends 360° from where it began.
  const circlesPole = Math.abs(last - longitudes[0]) > 180
  return { longitudes, latitudes, west, east, south: circlesPole ? -90 : south, north }
}

let decoded: Ring[] | undefined

function allRings(): Ring[] {
  if (decoded) return decoded
  const topology: Topology<{ land: GeometryCollection }> = JSON.parse(atlas)
  decoded = feature(topology, topology.objects.land).features.flatMap(({ geometry }) =>
    geometry.type === 'MultiPolygon' ? geometry.coordinates.flat().map(ringOf) : [],
  )
  return decoded
}

/** Counts the coast's crossings of the meridian from the place to the North Pole, which is at sea. */
function surrounds({ longitudes, latitudes, west, east, south, north }: Ring, place: Position): boolean {
  if (place.latitudeDeg < south || place.latitudeDeg > north) return false
  let isInside = false
  for (let x = place.longitudeDeg + 360 * Math.ceil((west - place.longitudeDeg) / 360); x <= east; x += 360)
    for (let i = 1; i < longitudes.length; i++) {
      if (longitudes[i - 1] <= x === longitudes[i] <= x) continue
      const share = (x - longitudes[i - 1]) / (longitudes[i] - longitudes[i - 1])
      if (latitudes[i - 1] + share * (latitudes[i] - latitudes[i - 1]) > place.latitudeDeg) isInside = !isInside
    }
  return isInside
}

export const isOnLand = (place: Position): boolean =>
  allRings().filter((ring) => surrounds(ring, place)).length % 2 === 1

function vectorOf({ latitudeDeg, longitudeDeg }: Position): number[] {
  const [latitude, longitude] = [radians(latitudeDeg), radians(longitudeDeg)]
  return [Math.cos(latitude) * Math.cos(longitude), Math.cos(latitude) * Math.sin(longitude), Math.sin(latitude)]
}

const pointOf = ({ longitudes, latitudes }: Ring, i: number): Position => ({
  latitudeDeg: latitudes[i],
  longitudeDeg: longitudes[i],
})

function vectorsOf(ring: Ring): Float64Array {
  if (ring.vectors) return ring.vectors
  const vectors = new Float64Array(3 * ring.latitudes.length)
  // Spelt out, since the first map waits for a few hundred thousand of these.
  for (let i = 0; i < ring.latitudes.length; i++) {
    const latitude = radians(ring.latitudes[i])
    const longitude = radians(ring.longitudes[i])
    vectors[3 * i] = Math.cos(latitude) * Math.cos(longitude)
    vectors[3 * i + 1] = Math.cos(latitude) * Math.sin(longitude)
    vectors[3 * i + 2] = Math.sin(latitude)
  }
  ring.vectors = vectors
  return vectors
}

export interface Sight {
  middle: Position
  /** In m, as is the smallest `detail` that is worth keeping. */
  radius: number
  detail: number
  /** The point opposite a map's centre, round which its projection tears. */
  antipode: Position
}

/** Null if the ring stays out of sight. Out of sight it is thinned, in steps too short to stray into it. */
function thinned(ring: Ring, { middle, radius, detail, antipode }: Sight): Position[] | null {
  const reach = ((radius + LONGEST_GAP) / EARTH_RADIUS) * (180 / Math.PI)
  if (ring.south > middle.latitudeDeg + reach || ring.north < middle.latitudeDeg - reach) return null
  const vectors = vectorsOf(ring)
  const chord = (i: number, to: ArrayLike<number>, j = 0): number =>
    EARTH_RADIUS *
    Math.sqrt(
      (vectors[3 * i] - to[3 * j]) ** 2 +
        (vectors[3 * i + 1] - to[3 * j + 1]) ** 2 +
        (vectors[3 * i + 2] - to[3 * j + 2]) ** 2,
    )
  const [here, tear] = [vectorOf(middle), vectorOf(antipode)]
  const kept: number[] = []
  let [step, isInSight] = [0, false]
  for (let i = 0; i < ring.latitudes.length; i++) {
    if (i > 0 && chord(i, vectors, kept[kept.length - 1]) < step) continue
    const beyond = chord(i, here) - radius
    isInSight ||= beyond < LONGEST_GAP
    step = Math.min(Math.max(detail, beyond / 4), chord(i, tear) / 4)
    kept.push(i)
  }
  return isInSight ? kept.map((i) => pointOf(ring, i)) : null
}

/** The coasts in sight, as closed rings. Once projected, land is inside an odd number of them, or an even number if `isInverted`. */
export function coastsIn(sight: Sight): { rings: Position[][]; isInverted: boolean } {
  const rings: Position[][] = []
  let isInverted = false
  for (const ring of allRings()) {
    const points = thinned(ring, sight)
    if (points && points.length > 2) rings.push(points)
    if (surrounds(ring, points ? sight.antipode : sight.middle)) isInverted = !isInverted
  }
  return { rings, isInverted }
}

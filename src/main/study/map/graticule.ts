import type { EastNorth, GraticuleLine, MapWindow } from '@shared/results/map'
import type { Coordinates } from '@shared/study/place'
import { radians } from '../../models/constants'
import { courseBetween, positionFrom } from '../../models/geo/geodesic'

/** The field's plane keeps each distance and bearing from its centre true on the ellipsoid. */
export function projected(centre: Coordinates, place: Coordinates): EastNorth {
  const { distance, initialBearingDeg } = courseBetween(centre, place)
  return [distance * Math.sin(radians(initialBearingDeg)), distance * Math.cos(radians(initialBearingDeg))]
}

export const unprojected = (centre: Coordinates, [east, north]: EastNorth): Coordinates =>
  positionFrom(centre, Math.hypot(east, north), (Math.atan2(east, north) * 180) / Math.PI)

const STEPS_IN_MINUTES = [0.1, 0.2, 0.5, 1, 2, 5, 10, 15, 20, 30, 60, 120, 180, 300, 600, 900, 1200, 1800]
const METRES_PER_MINUTE = 1852
const LINES_PER_RADIUS = 6
const PIECES = 48

const stepFor = (minutes: number): number => STEPS_IN_MINUTES.find((step) => step >= minutes) ?? 1800
const wrapped = (degrees: number): number => degrees - 360 * Math.round(degrees / 360)

/** 69°30′N, 55°E or 180°. */
function angleText(degrees: number, [positive, negative]: string): string {
  const tenths = Math.round(Math.abs(degrees) * 600)
  const minutes = (tenths % 600) / 10
  const side = tenths % (180 * 600) === 0 ? '' : degrees > 0 ? positive : negative
  return `${Math.floor(tenths / 600)}°${minutes === 0 ? '' : `${minutes < 10 ? '0' : ''}${minutes}′`}${side}`
}

/** The multiples of a step in minutes from one angle up to another, in degrees. */
function multiples(from: number, to: number, step: number): number[] {
  const first = Math.ceil((60 * from) / step)
  return Array.from({ length: Math.ceil((60 * to) / step) - first }, (_, i) => ((first + i) * step) / 60)
}

const evenly = (from: number, to: number, pieces: number): number[] =>
  Array.from({ length: pieces + 1 }, (_, i) => from + ((to - from) * i) / pieces)

/** The latitudes and longitudes that a window spans. Longitudes run on past ±180°. */
function spanOf(centre: Coordinates, { east, north, radius }: MapWindow, middle: Coordinates) {
  const rim = evenly(-radius, radius, 16)
    .flatMap((along) => [-radius, radius].flatMap((side) => [[along, side] as const, [side, along] as const]))
    .map(([x, y]) => unprojected(centre, [east + x, north + y]))
  const poles = [90, -90].filter((latitudeDeg) => {
    const [x, y] = projected(centre, { latitudeDeg, longitudeDeg: 0 })
    return Math.max(Math.abs(x - east), Math.abs(y - north)) <= radius
  })
  const latitudes = [...rim.map(({ latitudeDeg }) => latitudeDeg), ...poles]
  const turns = poles.length > 0 ? [-180, 180] : rim.map((point) => wrapped(point.longitudeDeg - middle.longitudeDeg))
  const [west, eastmost] = [Math.min(...turns), Math.max(...turns)].map((turn) => middle.longitudeDeg + turn)
  return { south: Math.min(...latitudes), north: Math.max(...latitudes), west, east: eastmost }
}

export function graticuleOf(centre: Coordinates, window: MapWindow): GraticuleLine[] {
  const middle = unprojected(centre, [window.east, window.north])
  const { south, north, west, east } = spanOf(centre, window, middle)
  const apart = window.radius / LINES_PER_RADIUS / METRES_PER_MINUTE
  const at = (latitudeDeg: number, longitudeDeg: number): EastNorth => projected(centre, { latitudeDeg, longitudeDeg })
  const parallels = multiples(south, north, stepFor(apart))
    .filter((latitude) => Math.abs(latitude) < 90)
    .map((latitude): GraticuleLine => {
      const points = evenly(west, east, east - west > 90 ? 3 * PIECES : PIECES).map((each) => at(latitude, each))
      return { kind: 'parallel', label: angleText(latitude, 'NS'), points }
    })
  const meridians = multiples(west, east, stepFor(apart / Math.cos(radians(middle.latitudeDeg)))).map(
    (longitude): GraticuleLine => {
      const points = evenly(south, north, PIECES / 2).map((each) => at(each, longitude))
      return { kind: 'meridian', label: angleText(wrapped(longitude), 'EW'), points }
    },
  )
  return [...parallels, ...meridians]
}

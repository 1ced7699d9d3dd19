import { formatFixed, formatNumber } from '../../format'
import type { PlanePoint } from '../../results/layout'
import type { Coordinates } from '../../study/place'

const POINTS = ['N', 'NE', 'E', 'SE', 'S', 'SW', 'W', 'NW']

export const kilometres = (metres: number): string => `${formatNumber(metres / 1000)} km`

export const bearingOf = ({ east, north }: PlanePoint): number =>
  ((Math.atan2(east, north) * 180) / Math.PI + 360) % 360

/** From the field's centre: 120 km SE. */
export const courseText = (point: PlanePoint): string =>
  `${kilometres(Math.hypot(point.east, point.north))} ${POINTS[Math.round(bearingOf(point) / 45) % 8]}`

export const coordinatesText = ({ latitudeDeg, longitudeDeg }: Coordinates): string =>
  `${formatFixed(Math.abs(latitudeDeg), 3)}°${latitudeDeg < 0 ? 'S' : 'N'} ${formatFixed(Math.abs(longitudeDeg), 3)}°${longitudeDeg < 0 ? 'W' : 'E'}`

/** A point of the plane as it is stored, to the nearest 10 m and 0.01°. */
export const placeAt = (point: PlanePoint): { distanceKm: number; bearingDeg: number } => ({
  distanceKm: Math.min(3000, Math.round(Math.hypot(point.east, point.north) / 10) / 100),
  bearingDeg: Math.round(100 * bearingOf(point)) / 100,
})

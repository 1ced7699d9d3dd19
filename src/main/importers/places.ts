import { formatNumber } from '@shared/format'

export interface Position {
  latitude: number
  longitude: number
}

const EARTH_RADIUS_KM = 6371
const RADIANS = Math.PI / 180

export function kilometresBetween(a: Position, b: Position): number {
  const haversine = (degrees: number): number => Math.sin((degrees * RADIANS) / 2) ** 2
  const across = Math.cos(a.latitude * RADIANS) * Math.cos(b.latitude * RADIANS) * haversine(a.longitude - b.longitude)
  return 2 * EARTH_RADIUS_KM * Math.asin(Math.min(1, Math.sqrt(haversine(a.latitude - b.latitude) + across)))
}

const rounded = (degrees: number): number => Number(degrees.toFixed(4))
/** Models often count longitude from 0° to 360°. */
const signed = (longitude: number): number => (longitude > 180 ? longitude - 360 : longitude)

/** As `--point` takes it. */
export const writePosition = ({ latitude, longitude }: Position): string =>
  `${rounded(latitude)},${rounded(signed(longitude))}`

export function describePosition({ latitude, longitude }: Position): string {
  const [north, east] = [rounded(latitude), rounded(signed(longitude))]
  return `${Math.abs(north)}°${north < 0 ? 'S' : 'N'} ${Math.abs(east)}°${east < 0 ? 'W' : 'E'}`
}

export const describeDistance = (a: Position, b: Position): string =>
  `${formatNumber(Number(kilometresBetween(a, b).toFixed(1)), 3)} km`

/** Reads 69.5,57.25 or 69.5°N 57.25°E. */
export function readPosition(text: string): Position | null {
  const [, north, southward, east, westward] =
    /^\s*(-?[\d.]+)°?\s?(?:N|(S))?\s*[,;/\s]\s*(-?[\d.]+)°?\s?(?:E|(W))?\s*$/i.exec(text.slice(0, 80)) ?? []
  const [latitude, longitude] = [Number(north) * (southward ? -1 : 1), Number(east) * (westward ? -1 : 1)]
  return Math.abs(latitude) <= 90 && Math.abs(longitude) <= 360 ? { latitude, longitude } : null
}

import { z } from 'zod'
import { nonNegative, quantity } from '../fields'

export const latitude = quantity('Latitude', '°', { min: -90, max: 90 })
export const longitude = quantity('Longitude', '°', { min: -180, max: 180 })

const inDegrees = z.strictObject({ latitudeDeg: latitude, longitudeDeg: longitude })
const fromCentre = z.strictObject({
  distanceKm: nonNegative('Distance from the field', 'km', 3000),
  bearingDeg: quantity('Bearing', '°', { min: 0, max: 360 }),
})

export type Coordinates = z.output<typeof inDegrees>
export type Place = Coordinates | z.output<typeof fromCentre>

/** In degrees, or as a distance and bearing from the field's centre, which needs no coordinates. */
export const placeSchema = z
  .union([inDegrees, fromCentre], 'A place is a latitude and a longitude, or a distance and a bearing.')
  .meta({ label: 'Place', unit: '' })
  .nullable()
  .default(null)

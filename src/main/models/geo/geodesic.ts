import { quantity } from '@shared/fields'
import geographiclib from 'geographiclib-geodesic'
import type { z } from 'zod'
import { defineModel, output } from '../model'

export interface Position {
  latitudeDeg: number
  longitudeDeg: number
}

export interface Course {
  distance: number
  initialBearingDeg: number
  finalBearingDeg: number
}

const { WGS84 } = geographiclib.Geodesic

const compass = (azimuth: number): number => (azimuth + 360) % 360

export function courseBetween(from: Position, to: Position): Course {
  const {
    s12 = 0,
    azi1 = 0,
    azi2 = 0,
  } = WGS84.Inverse(from.latitudeDeg, from.longitudeDeg, to.latitudeDeg, to.longitudeDeg)
  return { distance: s12, initialBearingDeg: compass(azi1), finalBearingDeg: compass(azi2) }
}

export function positionFrom(from: Position, distance: number, bearingDeg: number): Position {
  const { lat2 = 0, lon2 = 0 } = WGS84.Direct(from.latitudeDeg, from.longitudeDeg, bearingDeg, distance)
  return { latitudeDeg: lat2, longitudeDeg: lon2 }
}

const latitude = (label: string): z.ZodNumber => quantity(label, '°', { min: -90, max: 90 })
const longitude = (label: string): z.ZodNumber => quantity(label, '°', { min: -180, max: 360 })

export const geodesic = defineModel({
  id: 'geo.geodesic',
  title: 'Distance and bearing between two places',
  source: "Karney's method on the WGS 84 ellipsoid, computed by GeographicLib",
  range: 'Any two places, past the poles and across 180° too. It ignores land, so it is no sailing distance.',
  formula: String.raw`s = b\int_{\sigma_1}^{\sigma_2}\sqrt{1 + k^2\sin^2\sigma}\,d\sigma, \qquad k = e'\cos\alpha_0`,
  inputs: {
    fromLatitudeDeg: latitude('Latitude of the start'),
    fromLongitudeDeg: longitude('Longitude of the start'),
    toLatitudeDeg: latitude('Latitude of the end'),
    toLongitudeDeg: longitude('Longitude of the end'),
  },
  outputs: {
    distance: output('Distance', 'm', 's'),
    initialBearingDeg: output('Bearing at the start', '°'),
    finalBearingDeg: output('Bearing at the end', '°'),
  },
  compute: ({ fromLatitudeDeg, fromLongitudeDeg, toLatitudeDeg, toLongitudeDeg }) =>
    courseBetween(
      { latitudeDeg: fromLatitudeDeg, longitudeDeg: fromLongitudeDeg },
      { latitudeDeg: toLatitudeDeg, longitudeDeg: toLongitudeDeg },
    ),
})

import type { FilledReservoir } from '@shared/results/field'
import type { FieldPlan, Landmark, PlacedReservoir, PlanePoint, Spot } from '@shared/results/layout'
import type { Field } from '@shared/study/field'
import type { Coordinates, Place } from '@shared/study/place'
import { radians } from '../../models/constants'
import { courseBetween, positionFrom } from '../../models/geo/geodesic'

function onPlane(distance: number, bearingDeg: number): PlanePoint {
  const bearing = radians(bearingDeg)
  return { east: distance * Math.sin(bearing), north: distance * Math.cos(bearing) }
}

function seenFrom(centre: Coordinates, coordinates: Coordinates): PlanePoint {
  const { distance, initialBearingDeg } = courseBetween(centre, coordinates)
  return onPlane(distance, initialBearingDeg)
}

/** No place is the centre. A place in degrees has no spot while the field's centre has no coordinates. */
export function spotOf(place: Place | null, centre: Coordinates | null): Spot | null {
  if (place === null) return { east: 0, north: 0, coordinates: centre }
  if ('latitudeDeg' in place) return centre && { ...seenFrom(centre, place), coordinates: place }
  const distance = 1000 * place.distanceKm
  return {
    ...onPlane(distance, place.bearingDeg),
    coordinates: centre && positionFrom(centre, distance, place.bearingDeg),
  }
}

export const distanceBetween = (from: Spot, to: Spot): number =>
  from.coordinates && to.coordinates
    ? courseBetween(from.coordinates, to.coordinates).distance
    : Math.hypot(to.east - from.east, to.north - from.north)

/** The typed one, or else the first reservoir that has coordinates. */
function centreOf({ latitudeDeg, longitudeDeg, reservoirs }: Field): Coordinates | null {
  if (latitudeDeg !== null && longitudeDeg !== null) return { latitudeDeg, longitudeDeg }
  for (const { place, outline } of reservoirs) {
    if (place && 'latitudeDeg' in place) return place
    if (outline) return middleOf(outline.map(coordinatesOf))
  }
  return null
}

const coordinatesOf = ([longitudeDeg, latitudeDeg]: [number, number]): Coordinates => ({ latitudeDeg, longitudeDeg })

/** Found on a plane, since degrees cannot be averaged across 180° or near a pole. */
function middleOf(points: Coordinates[]): Coordinates {
  const flat = points.map((point) => seenFrom(points[0], point))
  const [east, north] = (['east', 'north'] as const).map((axis) => {
    const values = flat.map((point) => point[axis])
    return (Math.min(...values) + Math.max(...values)) / 2
  })
  return positionFrom(points[0], Math.hypot(east, north), (Math.atan2(east, north) * 180) / Math.PI)
}

function placedReservoir(reservoir: FilledReservoir, centre: Coordinates | null): PlacedReservoir[] {
  const { id, name, fluid, areaKm2 } = reservoir
  const corners = reservoir.outline?.map(coordinatesOf)
  const spot = spotOf(reservoir.place ?? (corners ? middleOf(corners) : null), centre)
  const outline = corners && centre ? corners.map((corner) => seenFrom(centre, corner)) : null
  return spot ? [{ id, name, fluid, ...spot, radius: 1000 * Math.sqrt(areaKm2 / Math.PI), outline }] : []
}

export function fieldPlanOf(field: Field, reservoirs: FilledReservoir[]): FieldPlan {
  const centre = centreOf(field)
  const landmarks = (kind: Landmark['kind'], entries: Field['landfalls']): Landmark[] =>
    entries.flatMap(({ id, name, place }) => {
      const spot = place && spotOf(place, centre)
      return spot ? [{ id, name, kind, ...spot }] : []
    })
  return {
    centre,
    reservoirs: reservoirs.flatMap((reservoir) => placedReservoir(reservoir, centre)),
    landmarks: [...landmarks('host', field.hosts), ...landmarks('landfall', field.landfalls)],
  }
}

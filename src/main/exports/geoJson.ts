import { InputError } from '@shared/errors'
import { type LongitudeLatitude, lineCutAt180, ringCutAt180 } from '@shared/geometry/antimeridian'
import type { Layout, Spot } from '@shared/results/layout'
import type { Coordinates } from '@shared/study/place'
import type { Scenario } from '@shared/study/scenario'
import type { Feature, FeatureCollection, Geometry } from 'geojson'
import { courseBetween, positionFrom } from '../models/geo/geodesic'
import { layoutResultOf } from '../study/layout/result'
import { layoutSiteOf } from '../study/layout/site'
import { designOf } from '../study/scenario/design'
import type { Setting } from '../study/setting'

/** A line is written in pieces of at most so many metres, since straight in degrees is not the shortest way. */
const PIECE = 10_000

const positionOf = ({ longitudeDeg, latitudeDeg }: Coordinates): LongitudeLatitude => [
  Number(longitudeDeg.toFixed(7)),
  Number(latitudeDeg.toFixed(7)),
]

const feature = (geometry: Geometry, properties: object): Feature => ({ type: 'Feature', properties, geometry })

const point = ({ coordinates }: Pick<Spot, 'coordinates'>, properties: object): Feature[] =>
  coordinates ? [feature({ type: 'Point', coordinates: positionOf(coordinates) }, properties)] : []

function polygonOf(outline: LongitudeLatitude[]): Geometry {
  const parts = ringCutAt180(outline).map((ring) => [[...ring, ring[0]]])
  return parts.length === 1 ? { type: 'Polygon', coordinates: parts[0] } : { type: 'MultiPolygon', coordinates: parts }
}

function lineOf(from: Coordinates, to: Coordinates): Geometry {
  const { distance, initialBearingDeg } = courseBetween(from, to)
  const pieces = Math.max(1, Math.ceil(distance / PIECE))
  const points = Array.from({ length: pieces + 1 }, (_, i) =>
    positionFrom(from, (distance * i) / pieces, initialBearingDeg),
  )
  const parts = lineCutAt180(points.map(positionOf))
  return parts.length === 1
    ? { type: 'LineString', coordinates: parts[0] }
    : { type: 'MultiLineString', coordinates: parts }
}

function layoutFeatures(scenario: Scenario, layout: Layout): Feature[] {
  const of = { scenario: scenario.name, scenarioId: scenario.id }
  const facilities = layout.facilities.filter(
    ({ kind, isPlaced }) => isPlaced || (kind !== 'existingHost' && kind !== 'landTerminal'),
  )
  return [
    ...facilities.flatMap((each) => {
      const { id, name, kind, reach } = each
      return point(each, { kind: 'facility', id, name, facilityKind: kind, reachKm: reach && reach / 1000, ...of })
    }),
    ...layout.lines.flatMap(({ name, service, fromId, toId, duty, size }) => {
      const [from, to] = [fromId, toId].map((end) => facilities.find(({ id }) => id === end)?.coordinates)
      const sizes = size.reason === null ? { bore: size.bore, count: size.count } : { fails: size.reason }
      return from && to
        ? feature(lineOf(from, to), { kind: 'line', name, service, lengthKm: duty.length / 1000, ...sizes, ...of })
        : []
    }),
  ]
}

/** The field, and every scenario's facilities and lines, as GeoJSON (RFC 7946). */
export function geoJsonOf(setting: Setting): FeatureCollection {
  const { centre, reservoirs, landmarks } = layoutSiteOf(setting).plan
  const { field, scenarios } = setting.study
  if (!centre) throw new InputError("GeoJSON needs coordinates. Type those of the field's centre on the Field screen.")
  return {
    type: 'FeatureCollection',
    features: [
      ...point({ coordinates: centre }, { kind: 'centre', name: "The field's centre" }),
      ...reservoirs.flatMap((reservoir) => {
        const { id, name, fluid, radius } = reservoir
        const outline = field.reservoirs.find((each) => each.id === id)?.outline
        const properties = { kind: 'reservoir', id, name, fluid }
        return outline
          ? feature(polygonOf(outline), properties)
          : point(reservoir, { ...properties, radiusKm: radius / 1000 })
      }),
      ...landmarks.flatMap((landmark) =>
        point(landmark, { kind: landmark.kind, id: landmark.id, name: landmark.name }),
      ),
      ...scenarios.flatMap((scenario) => {
        const layout = layoutResultOf(setting, scenario, designOf(setting, scenario))
        return layout ? layoutFeatures(scenario, layout) : []
      }),
    ],
  }
}

import { geoJsonOf } from '@main/exports/geoJson'
import { readGeoJson } from '@main/importers/geoJson'
import { placingOf } from '@main/importers/placing'
import { settingOf } from '@main/study/setting'
import { applyChange } from '@shared/study/paths'
import { parseStudy } from '@shared/study/study'
import { describe, expect, test } from 'vitest'
import { away, tieBack } from '../support/layouts'
import { polynya, scratchFile, scratchPath } from '../support/product'
import { recordsOf } from '../support/study'

const BARENTS_SEA = { latitudeDeg: 72, longitudeDeg: 22 }

const feature = (type, coordinates, properties = {}) => ({
  type: 'Feature',
  properties,
  geometry: { type, coordinates },
})
const fileOf = (...features) => JSON.stringify({ type: 'FeatureCollection', features })
const box = (west, south, east, north) => [
  [west, south],
  [east, south],
  [east, north],
  [west, north],
  [west, south],
]
const exported = (study) => geoJsonOf(settingOf(study, recordsOf()))

function imported(study, text) {
  const draft = structuredClone(study)
  for (const change of placingOf(study, readGeoJson(text, 'field.geojson').shapes).changes) applyChange(draft, change)
  return parseStudy(draft)
}

test('an outline goes to the reservoir of its name, and a point is a host at sea and a landfall ashore', () => {
  const { field } = imported(
    tieBack(15, { field: BARENTS_SEA }),
    fileOf(
      feature('Polygon', [box(21.9, 71.9, 22.1, 72.1)], { fldName: 'MAIN' }),
      feature('LineString', box(22.3, 71.9, 22.4, 72), { name: 'East', fluid: 'gas' }),
      feature('Point', [22.25, 71.3, 0], { NAME: 'Neighbour' }),
      feature('Point', [23.68, 70.66]),
    ),
  )
  expect(field.reservoirs.map(({ name, fluid, outline }) => [name, fluid, outline.length])).toEqual([
    ['Main', 'oil', 4],
    ['East', 'gas', 4],
  ])
  expect(field.hosts[1]).toMatchObject({ name: 'Neighbour', place: { latitudeDeg: 71.3, longitudeDeg: 22.25 } })
  expect(field.landfalls.map(({ name }) => name)).toEqual(['Landfall'])
})

describe('across 180°', () => {
  // A C that is open to the east, so that 180° cuts it into three.
  const outline = [
    [179.8, 70],
    [-179.8, 70],
    [-179.8, 70.02],
    [179.9, 70.02],
    [179.9, 70.08],
    [-179.8, 70.08],
    [-179.8, 70.1],
    [179.8, 70.1],
  ]
  const field = { latitudeDeg: 70.05, longitudeDeg: 179.85 }
  const study = tieBack(15, { field, reservoir: { outline }, host: { place: away(25, 90) } })

  test('outlines and lines go out cut in two, as RFC 7946 asks', () => {
    const shapes = exported(study).features.filter(({ geometry }) => geometry.type !== 'Point')
    expect(shapes.map(({ geometry }) => geometry.type)).toEqual(['MultiPolygon', 'MultiLineString', 'MultiLineString'])
    for (const { geometry } of shapes)
      for (const part of geometry.type === 'MultiPolygon' ? geometry.coordinates.flat() : geometry.coordinates)
        expect(new Set(part.map(([longitude]) => Math.sign(longitude))).size).toBe(1)
  })

  test('what went out comes back unchanged, and whole into another project', () => {
    const text = JSON.stringify(exported(study))
    expect(imported(study, text)).toEqual(study)
    const other = imported(parseStudy({ name: 'Other' }), text).field
    expect(other).toMatchObject(field)
    expect(other.reservoirs).toHaveLength(1)
    const corners = other.reservoirs[0].outline.filter(([longitude]) => Math.abs(longitude) !== 180)
    expect(corners.toSorted()).toEqual(outline.toSorted())
  })
})

test("an outline gives its reservoir's area, across 180° too", () => {
  const outline = box(179.95, -0.05, -179.95, 0.05).slice(1)
  const [reservoir] = settingOf(tieBack(15, { reservoir: { outline } }), recordsOf()).reservoirs
  // At the equator a degree is 111.319 km of longitude and 110.574 km of latitude.
  expect(reservoir.areaKm2).toBeCloseTo(11.1319 * 11.0574, 2)
  expect(reservoir.assumed.areaKm2).toBeUndefined()
})

test('a facility that was moved in another program is moved in its scenario', () => {
  const study = tieBack(15, { field: BARENTS_SEA })
  const collection = exported(study)
  collection.features.find(({ properties }) => properties.id === 'template').geometry.coordinates = [22.1, 72]
  const [template] = imported(study, JSON.stringify(collection)).scenarios[0].facilities
  expect(template.place).toEqual({ latitudeDeg: 72, longitudeDeg: 22.1 })
})

test.each([
  ['', /not GeoJSON: it is empty/],
  ['lat,lon\n72,22', /not JSON at all/],
  ['{"type": "Feat', /cut short/],
  ['<?xml version="1.0"?><kml/>', /KML/],
  ['{"name": "Field"}', /no "type"/],
  ['{"type": "Topology"}', /TopoJSON/],
  ['{"type": "Circle"}', /"Circle", which GeoJSON does not have/],
  ['{"type": "Point", "crs": {"properties": {"name": "EPSG:23034"}}}', /is in EPSG:23034/],
  [fileOf(), /holds no points or outlines/],
  [fileOf(feature('Point', [534000, 7989000])), /not in degrees.*UTM/],
  [fileOf(feature('Point', [70, 150])), /latitude is beyond 90°.*swapped/],
  [fileOf(feature('Point', [72.1, 22.1], { name: 'Host' })), /"Host" lies at 22.100°N 72.100°E.*swapped/],
  [fileOf(feature('Point', [22, -72])), /from the field. Check the file/],
  [fileOf(feature('Point', ['22', '72'])), /not two numbers/],
  [
    fileOf(
      feature('Polygon', [
        [
          [22, 72],
          [23, 72],
          [22, 72],
        ],
      ]),
    ),
    /fewer than three corners/,
  ],
  [fileOf(...Array(31).fill(feature('Polygon', [box(21, 71, 22, 72)]))), /at most 30 reservoirs/],
])('a bad file is refused by its cause: %#', (text, cause) => {
  expect(() => imported(tieBack(15, { field: BARENTS_SEA }), text)).toThrow(cause)
})

test('the command line brings shapes in and takes them out', () => {
  const project = scratchPath()
  polynya(['example', 'dolginskoye', project])
  const host = scratchFile('host.geojson', fileOf(feature('Point', [55, 67.5], { name: 'Inland', kind: 'host' })))
  expect(polynya(['map', 'import', project, host])).toMatchObject({
    status: 0,
    stdout: 'Added the host Inland.\n',
    stderr: expect.stringContaining('Inland, at 67.500°N 55.000°E, is on land.'),
  })
  const { features } = polynya(['map', 'export', project]).json()
  // Egorov's tie-back is 20 km long.
  expect(features.find(({ properties }) => properties.service === 'oilStream').properties.lengthKm).toBeCloseTo(20, 6)
  const refused = polynya(['map', 'import', project, scratchFile('notes.txt', 'North of here')])
  expect(refused).toMatchObject({ status: 2, stderr: 'polynya: notes.txt is not GeoJSON: it is not JSON at all.\n' })
})

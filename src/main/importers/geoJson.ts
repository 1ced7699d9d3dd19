import { InputError } from '@shared/errors'
import { formatNumber } from '@shared/format'
import { joinedAt180, type LongitudeLatitude } from '@shared/geometry/antimeridian'
import { isContainer } from '@shared/study/paths'

/** A point, or an outline whose last corner is not its first again. */
export interface GeoShape {
  /** Empty where the file gives none. */
  name: string
  properties: Record<string, unknown>
  isOutline: boolean
  points: LongitudeLatitude[]
}

export interface GeoFile {
  shapes: GeoShape[]
  /** What was left out or changed. */
  remarks: string[]
}

const MOST_CORNERS = 5000
const IN_DEGREES = /CRS:?84|4326|4258|4269/i
const OTHER_FORMATS: [start: RegExp, name: string][] = [
  [/^\s*</, 'XML, such as KML or GML'],
  [/^PK/, 'a ZIP archive, such as a KMZ or a zipped shapefile'],
  [/^SQLite/, 'a database, such as a GeoPackage'],
]

function parsed(text: string, file: string): Record<string, unknown> {
  const refuse = (cause: string): never => {
    throw new InputError(`${file} is not GeoJSON: ${cause}.`)
  }
  if (text.trim() === '') refuse('it is empty')
  const other = OTHER_FORMATS.find(([start]) => start.test(text))
  if (other) refuse(`it is ${other[1]}. Save it as GeoJSON in WGS 84`)
  let root: unknown
  try {
    root = JSON.parse(text.trim())
  } catch {
    refuse(/^\s*[{[]/.test(text) ? 'its JSON is broken or cut short' : 'it is not JSON at all')
  }
  if (!isContainer(root) || typeof root.type !== 'string')
    return refuse('it is JSON, but has no "type", such as FeatureCollection')
  if (root.type === 'Topology') refuse('it is TopoJSON')
  const system = isContainer(root.crs) && isContainer(root.crs.properties) && root.crs.properties.name
  if (typeof system === 'string' && !IN_DEGREES.test(system))
    throw new InputError(`${file} is in ${system}. Save it in WGS 84 (EPSG:4326), as longitude and latitude.`)
  return root
}

function listIn(value: unknown, subject: string, what = 'coordinates'): unknown[] {
  if (!Array.isArray(value)) throw new InputError(`${subject} has no list of ${what}.`)
  return value
}

function positionOf(value: unknown, subject: string): LongitudeLatitude {
  const [x, y] = listIn(value, subject)
  if (typeof x !== 'number' || typeof y !== 'number')
    throw new InputError(`${subject} has a position that is not two numbers.`)
  const at = `${subject} has the position ${formatNumber(x, 6)}, ${formatNumber(y, 6)}`
  if (Math.abs(x) > 360 || Math.abs(y) > 360)
    throw new InputError(
      `${at}, which is not in degrees. If it is in metres, as in UTM, save the file in WGS 84 (EPSG:4326).`,
    )
  if (Math.abs(y) > 90)
    throw new InputError(
      `${at}, whose latitude is beyond 90°.${Math.abs(x) <= 90 ? ' The two seem to be swapped: GeoJSON gives the longitude first.' : ''}`,
    )
  return [Math.abs(x) > 180 ? x - 360 * Math.sign(x) : x, y]
}

const isSame = (a: LongitudeLatitude, b: LongitudeLatitude): boolean => a[0] === b[0] && a[1] === b[1]

function ringOf(value: unknown, subject: string): LongitudeLatitude[] {
  const points = listIn(value, subject).map((position) => positionOf(position, subject))
  const corners = points.filter((point, i) => !isSame(point, points[(i + 1) % points.length]))
  if (corners.length < 3) throw new InputError(`${subject} has an outline of fewer than three corners.`)
  return corners
}

function outlinesOf(polygons: unknown[], subject: string, remarks: string[]): LongitudeLatitude[][] {
  const rings = polygons.map((polygon) => listIn(polygon, subject))
  if (rings.some(({ length }) => length > 1)) remarks.push(`The holes in ${subject} were left out.`)
  const outlines = joinedAt180(rings.map(([outer]) => ringOf(outer, subject)))
  if (outlines.length > 1) remarks.push(`${subject} is in ${outlines.length} parts, and each is a reservoir.`)
  return outlines.map((corners) => {
    const every = Math.ceil(corners.length / MOST_CORNERS)
    if (every > 1) remarks.push(`${subject} has over ${MOST_CORNERS} corners, so one in ${every} was kept.`)
    return corners.filter((_, i) => i % every === 0)
  })
}

type Geometry = Pick<GeoShape, 'isOutline' | 'points'>

function geometriesOf(geometry: unknown, subject: string, remarks: string[]): Geometry[] {
  if (!isContainer(geometry)) {
    remarks.push(`${subject} has no geometry, and was left out.`)
    return []
  }
  const { type, coordinates } = geometry
  const parts = (): unknown[] => (String(type).startsWith('Multi') ? listIn(coordinates, subject) : [coordinates])
  switch (type) {
    case 'Point':
    case 'MultiPoint':
      return parts().map((position) => ({ isOutline: false, points: [positionOf(position, subject)] }))
    case 'Polygon':
    case 'MultiPolygon':
      return outlinesOf(parts(), subject, remarks).map((points) => ({ isOutline: true, points }))
    case 'LineString':
    case 'MultiLineString':
      // A contour that closes on itself is an outline.
      return parts().flatMap((part) => {
        const points = listIn(part, subject).map((position) => positionOf(position, subject))
        if (points.length > 3 && isSame(points[0], points[points.length - 1]))
          return geometriesOf({ type: 'Polygon', coordinates: [part] }, subject, remarks)
        remarks.push('Open lines were left out, since lines are laid from the facilities that they join.')
        return []
      })
    case 'GeometryCollection':
      return listIn(geometry.geometries, subject, 'geometries').flatMap((each) => geometriesOf(each, subject, remarks))
    default:
      throw new InputError(`${subject} is of the type "${String(type).slice(0, 40)}", which GeoJSON does not have.`)
  }
}

/** Publishers call it name, NAME, fldName and the like. */
function nameIn(properties: Record<string, unknown>): string {
  const keys = Object.keys(properties).filter((key) => typeof properties[key] === 'string')
  const key = keys.find((each) => /^name$/i.test(each)) ?? keys.find((each) => /name|title|label/i.test(each))
  return key ? String(properties[key]).trim().slice(0, 190) : ''
}

/** The points and outlines of a GeoJSON file (RFC 7946). */
export function readGeoJson(text: string, file: string): GeoFile {
  const root = parsed(text, file)
  const features =
    root.type === 'FeatureCollection'
      ? listIn(root.features, file, 'features')
      : [root.type === 'Feature' ? root : { geometry: root }]
  const remarks: string[] = []
  const shapes = features.flatMap((feature, i) => {
    const { geometry, properties: given } = isContainer(feature) ? feature : { geometry: null, properties: null }
    const properties = isContainer(given) ? given : {}
    const name = nameIn(properties)
    const subject = name ? `"${name}"` : features.length > 1 ? `Feature ${i + 1} of ${file}` : file
    return geometriesOf(geometry, subject, remarks).map((each, part) => ({
      ...each,
      name: name && part > 0 ? `${name} ${part + 1}` : name,
      properties: part > 0 ? { kind: properties.kind } : properties,
    }))
  })
  if (shapes.length === 0) throw new InputError(`${file} holds no points or outlines.`)
  return { shapes, remarks: [...new Set(remarks)] }
}

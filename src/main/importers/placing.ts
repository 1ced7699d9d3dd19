import { randomUUID } from 'node:crypto'
import { InputError } from '@shared/errors'
import type { LongitudeLatitude } from '@shared/geometry/antimeridian'
import type { Field } from '@shared/study/field'
import { type Change, sameValue } from '@shared/study/paths'
import type { Coordinates, Place } from '@shared/study/place'
import type { Study } from '@shared/study/study'
import { coordinatesText, kilometres } from '@shared/views/map/words'
import { courseBetween } from '../models/geo/geodesic'
import { fieldPlanOf, spotOf } from '../study/layout/plane'
import { FARTHEST, isAtSea, looksSwapped } from '../study/map/doubts'
import type { GeoShape } from './geoJson'

const LISTS = { reservoir: 'reservoirs', host: 'hosts', landfall: 'landfalls' } as const
type Kind = keyof typeof LISTS

const MOST_IN_A_LIST = 30
/** In m. A place that comes back from a file as it went out keeps the form in which it was typed. */
const UNMOVED = 1

export interface Placing {
  changes: Change[]
  /** A sentence for each thing that is added or moved. */
  done: string[]
}

const coordinatesOf = ([longitudeDeg, latitudeDeg]: LongitudeLatitude): Coordinates => ({ latitudeDeg, longitudeDeg })
const roleOf = ({ properties }: GeoShape): string =>
  typeof properties.kind === 'string' ? properties.kind.toLowerCase() : ''
const isCentre = (shape: GeoShape): boolean => !shape.isOutline && /^cent(re|er)$/.test(roleOf(shape))

function refuseFar({ name, points }: GeoShape, centre: Coordinates): void {
  const place = coordinatesOf(points[0])
  const { distance } = courseBetween(centre, place)
  const where = `${name ? `"${name}"` : 'A shape'} lies at ${coordinatesText(place)}, ${kilometres(distance)} from the field.`
  if (looksSwapped(place, centre))
    throw new InputError(`${where} Its coordinates seem to be swapped: GeoJSON gives the longitude first.`)
  if (distance > FARTHEST) throw new InputError(`${where} Check the file, and the field's centre.`)
}

const entryFor = <Entry extends { id: string; name: string }>(entries: Entry[], { name, properties }: GeoShape) =>
  entries.find(({ id }) => id === properties.id) ??
  entries.find((entry) => entry.name.toLowerCase() === name.toLowerCase())

/** By its `kind`, or else by its name, or else by whether it lies at sea. */
function kindOf(shape: GeoShape, field: Field): Kind {
  if (shape.isOutline) return 'reservoir'
  const kinds = Object.keys(LISTS) as Kind[]
  return (
    kinds.find((kind) => kind === roleOf(shape)) ??
    kinds.find((kind) => entryFor<Field['landfalls'][number]>(field[LISTS[kind]], shape)) ??
    (isAtSea(coordinatesOf(shape.points[0])) ? 'host' : 'landfall')
  )
}

/** Whether two outlines have the same corners, but for those that a cut at 180° adds. */
function isSameOutline(a: LongitudeLatitude[], b: LongitudeLatitude[]): boolean {
  const keysOf = (ring: LongitudeLatitude[]): string[] =>
    [
      ...new Set(
        ring.filter(([x]) => Math.abs(x) !== 180).map((corner) => corner.map((part) => part.toFixed(6)).join()),
      ),
    ].sort()
  return sameValue(keysOf(a), keysOf(b))
}

/** The changes that put a file's shapes into a study. What has the same id or name is moved, and the rest is added. */
export function placingOf({ field, scenarios }: Study, shapes: GeoShape[]): Placing {
  const { changes, done }: Placing = { changes: [], done: [] }
  const set = (path: string, value: unknown): number => changes.push({ op: 'set', path, value })
  const known = fieldPlanOf(field, []).centre
  const given = shapes.find(isCentre)
  const centre = given ? coordinatesOf(given.points[0]) : known
  if (!centre && !shapes.some((shape) => kindOf(shape, field) === 'reservoir'))
    throw new InputError(
      "The field's centre has no coordinates, and the file has no reservoir to give it any. Type them first.",
    )
  const isAt = (place: Place | null, target: Coordinates): boolean => {
    const present = spotOf(place, centre)?.coordinates
    return !!present && courseBetween(present, target).distance < UNMOVED
  }
  if (given && centre && (!known || courseBetween(known, centre).distance >= UNMOVED)) {
    set('field.latitudeDeg', centre.latitudeDeg)
    set('field.longitudeDeg', centre.longitudeDeg)
    done.push(`Put the field's centre at ${coordinatesText(centre)}.`)
  }
  const names = Object.fromEntries(
    Object.entries(LISTS).map(([kind, list]) => [kind, field[list].map(({ name }) => name)]),
  )
  const seen = new Set<object>()

  function moveFacility(shape: GeoShape, place: Coordinates): void {
    const scenario = scenarios.find(({ id }) => id === shape.properties.scenarioId)
    const facility = scenario && entryFor(scenario.facilities, shape)
    if (!scenario || !facility || isAt(facility.place, place)) return
    if ([...field.hosts, ...field.landfalls].some((entry) => entry.id === facility.atId && entry.place)) return
    set(`scenarios.${scenario.id}.facilities.${facility.id}.place`, place)
    done.push(`Moved ${facility.name} of "${scenario.name}".`)
  }

  function add(kind: Kind, shape: GeoShape, where: object): void {
    const stem = shape.name || kind[0].toUpperCase() + kind.slice(1)
    let name = stem
    for (let number = 2; names[kind].includes(name); number++) name = `${stem} ${number}`
    if (names[kind].push(name) > MOST_IN_A_LIST)
      throw new InputError(
        `A field has at most ${MOST_IN_A_LIST} ${LISTS[kind]}. Keep only this field's shapes in the file.`,
      )
    const fluid = kind === 'reservoir' && shape.properties.fluid === 'gas' ? { fluid: 'gas' } : {}
    changes.push({
      op: 'add',
      path: `field.${LISTS[kind]}`,
      value: { id: randomUUID().slice(0, 8), name, ...fluid, ...where },
    })
    done.push(`Added the ${kind} ${name}.`)
  }

  for (const shape of shapes.filter((each) => !isCentre(each))) {
    refuseFar(shape, centre ?? coordinatesOf(shapes[0].points[0]))
    const place = coordinatesOf(shape.points[0])
    if (roleOf(shape) === 'facility' && !shape.isOutline) {
      moveFacility(shape, place)
      continue
    }
    const kind = kindOf(shape, field)
    const entries: (Field['landfalls'][number] & { outline?: LongitudeLatitude[] | null })[] = field[LISTS[kind]]
    const entry = entryFor(
      entries.filter((each) => !seen.has(each)),
      shape,
    )
    const where = shape.isOutline ? { outline: shape.points, place: null } : { place }
    if (!entry) {
      add(kind, shape, where)
      continue
    }
    seen.add(entry)
    const hasPlace = entry.place !== null || kind === 'reservoir'
    if (
      shape.isOutline
        ? entry.outline && isSameOutline(entry.outline, shape.points)
        : hasPlace && isAt(entry.place, place)
    )
      continue
    for (const [key, value] of Object.entries(where)) set(`field.${LISTS[kind]}.${entry.id}.${key}`, value)
    done.push(shape.isOutline ? `Gave ${entry.name} its outline.` : `Moved ${entry.name}.`)
  }
  return { changes, done }
}

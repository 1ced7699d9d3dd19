import type { PlaceDoubt } from '@shared/results/map'
import type { Coordinates, Place } from '@shared/study/place'
import type { Study } from '@shared/study/study'
import { coordinatesText, kilometres } from '@shared/views/map/words'
import { courseBetween, positionFrom } from '../../models/geo/geodesic'
import { isOnLand } from '../../models/geo/land'
import { fieldPlanOf, spotOf } from '../layout/plane'

/** The coastline is a kilometre or so out, so a place nearer to it than this may be on either side. */
const COAST_ERROR = 2000
/** No line of a development is longer. */
export const FARTHEST = 3_000_000
const FAR = 500_000

const ringAround = (place: Coordinates, distance: number): Coordinates[] =>
  [0, 45, 90, 135, 180, 225, 270, 315].map((bearing) => positionFrom(place, distance, bearing))

const isInland = (place: Coordinates): boolean => isOnLand(place) && ringAround(place, COAST_ERROR).every(isOnLand)

export const isAtSea = (place: Coordinates): boolean => ![place, ...ringAround(place, COAST_ERROR)].some(isOnLand)

const isOffshore = (place: Coordinates): boolean =>
  !isOnLand(place) && ![1, 2.5, 5].some((times) => ringAround(place, times * COAST_ERROR).some(isOnLand))

const swapped = ({ latitudeDeg, longitudeDeg }: Coordinates): Coordinates | null =>
  Math.abs(longitudeDeg) <= 90 ? { latitudeDeg: longitudeDeg, longitudeDeg: latitudeDeg } : null

/** Far from the field, and far nearer the other way round. */
export function looksSwapped(place: Coordinates, centre: Coordinates): boolean {
  const [other, { distance }] = [swapped(place), courseBetween(centre, place)]
  return other !== null && distance > FAR && courseBetween(centre, other).distance < distance / 4
}

/** Where a thing belongs: a reservoir may lie under land or sea. */
type Element = 'sea' | 'land' | 'either'

function doubtOf(name: string, place: Coordinates, centre: Coordinates, element: Element): string | null {
  const { distance } = courseBetween(centre, place)
  const where = `${name}, at ${coordinatesText(place)},`
  if (looksSwapped(place, centre))
    return `${where} is ${kilometres(distance)} from the field. Its latitude and longitude seem to be swapped.`
  if (distance > FARTHEST)
    return `${where} is ${kilometres(distance)} from the field. Check its coordinates and their signs.`
  if (element === 'sea' && isInland(place)) return `${where} is on land.`
  return element === 'land' && isOffshore(place) ? `${where} is at sea, with no coast within 10 km.` : null
}

function doubtOfCentre(centre: Coordinates): string | null {
  if (!isInland(centre)) return null
  const other = swapped(centre)
  const advice =
    other && !isOnLand(other)
      ? `Its latitude and longitude may be swapped, since ${coordinatesText(other)} is at sea.`
      : 'Check its coordinates: south and west are negative.'
  return `The field's centre, at ${coordinatesText(centre)}, is on land. ${advice}`
}

/** Places that are on land, at sea or far away when they should not be. */
export function doubtsOf({ field, scenarios }: Study): PlaceDoubt[] {
  const { centre } = fieldPlanOf(field, [])
  if (!centre) return []
  const ofCentre = doubtOfCentre(centre)
  // Everything else is measured from there, and would only repeat it.
  if (ofCentre) return [{ scenarioId: null, path: 'field.latitudeDeg', message: ofCentre }]
  const check = (
    scenarioId: string | null,
    at: string,
    name: string,
    place: Place | null,
    element: Element,
  ): PlaceDoubt[] => {
    const coordinates = place && spotOf(place, centre)?.coordinates
    const message = coordinates && doubtOf(name, coordinates, centre, element)
    return message ? [{ scenarioId, path: `${at}.place`, message }] : []
  }
  return [
    ...field.reservoirs.flatMap(({ id, name, place, outline }) =>
      check(
        null,
        `field.reservoirs.${id}`,
        name,
        outline ? { longitudeDeg: outline[0][0], latitudeDeg: outline[0][1] } : place,
        'either',
      ),
    ),
    ...field.hosts.flatMap(({ id, name, place }) => check(null, `field.hosts.${id}`, name, place, 'sea')),
    ...field.landfalls.flatMap(({ id, name, place }) => check(null, `field.landfalls.${id}`, name, place, 'land')),
    ...scenarios.flatMap(({ id, facilities }) =>
      facilities.flatMap(({ id: own, name, kind, place }) =>
        kind === null
          ? []
          : check(id, `scenarios.${id}.facilities.${own}`, name, place, kind === 'landTerminal' ? 'land' : 'sea'),
      ),
    ),
  ]
}

import type { PlacedReservoir, PlanePoint } from '@shared/results/layout'
import { stripsOfCircle, stripsOfOutline } from '../../models/geo/reach'

/** A piece of a reservoir, weighed by its oil equivalent. */
export interface Patch extends PlanePoint {
  reservoirId: string
  weight: number
}

/** A drilling centre, with the weight of each reservoir that lies nearer to it than to any other. */
export interface Centre extends PlanePoint {
  weights: Map<string, number>
}

const PATCHES_ACROSS = 14
const SETTLING_ROUNDS = 25

const apart = (a: PlanePoint, b: PlanePoint): number => Math.sqrt((a.east - b.east) ** 2 + (a.north - b.north) ** 2)

export function patchesOf(reservoir: PlacedReservoir, volume: number): Patch[] {
  const outlined = reservoir.outline && stripsOfOutline(reservoir.outline)
  const { rows } = outlined && outlined.length > 0 ? outlined : stripsOfCircle(reservoir)
  const every = Math.max(1, Math.floor(rows.length / PATCHES_ACROSS))
  const patches = rows
    .filter((_, row) => row % every === Math.floor(every / 2))
    .flatMap(({ north, edges }) =>
      edges.flatMap((from, i) =>
        Array.from({ length: i % 2 === 0 ? PATCHES_ACROSS : 0 }, (_, k) => {
          const width = (edges[i + 1] - from) / PATCHES_ACROSS
          return { east: from + (k + 0.5) * width, north, reservoirId: reservoir.id, weight: width }
        }),
      ),
    )
  const total = patches.reduce((sum, { weight }) => sum + weight, 0)
  return patches.map((patch) => ({ ...patch, weight: (volume * patch.weight) / total }))
}

function nearestOf(places: PlanePoint[], point: PlanePoint): number {
  let nearest = 0
  for (let i = 1; i < places.length; i++) if (apart(places[i], point) < apart(places[nearest], point)) nearest = i
  return nearest
}

function middleOf(patches: Patch[]): PlanePoint {
  let [east, north, total] = [0, 0, 0]
  for (const patch of patches) {
    east += patch.weight * patch.east
    north += patch.weight * patch.north
    total += patch.weight
  }
  return { east: east / total, north: north / total }
}

/** Lloyd's algorithm from the places that are furthest apart, so nothing is random. The richest centre comes first. */
export function centresFor(patches: Patch[], count: number): Centre[] {
  let places = [middleOf(patches)]
  while (places.length < count) {
    const gaps = patches.map((patch) => apart(places[nearestOf(places, patch)], patch))
    const { east, north } = patches[gaps.indexOf(Math.max(...gaps))]
    places.push({ east, north })
  }
  const shared = (): Patch[][] => [...Map.groupBy(patches, (patch) => nearestOf(places, patch)).values()]
  for (let round = 0; count > 1 && round < SETTLING_ROUNDS; round++) places = shared().map(middleOf)
  const totalOf = ({ weights }: Centre): number => [...weights.values()].reduce((sum, weight) => sum + weight, 0)
  return shared()
    .map((own) => {
      const weights = new Map<string, number>()
      for (const { reservoirId, weight } of own) weights.set(reservoirId, (weights.get(reservoirId) ?? 0) + weight)
      return { ...middleOf(own), weights }
    })
    .sort((a, b) => totalOf(b) - totalOf(a))
}

/** Of the volume, when the first centre reaches `firstReach` and the others `reach`. */
export function shareReached(patches: Patch[], centres: PlanePoint[], firstReach: number, reach: number): number {
  let [reached, total] = [0, 0]
  for (const patch of patches) {
    total += patch.weight
    if (centres.some((centre, i) => apart(centre, patch) <= (i === 0 ? firstReach : reach))) reached += patch.weight
  }
  return reached / total
}

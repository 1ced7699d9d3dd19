import type { Layout, PlacedReservoir } from '@shared/results/layout'
import type { DrainedPart } from '@shared/study/built'
import type { Scenario } from '@shared/study/scenario'
import { type Circle, type Strips, sharesWithin, stripsOfCircle, stripsOfOutline } from '../../models/geo/reach'

interface Cut {
  strips: Strips
  /** By the circles that cut it, since a search tries the same centres again and again. */
  shares: Map<string, ReturnType<typeof sharesWithin>>
}

const CUTS = new WeakMap<PlacedReservoir, Cut>()

function sharesOf(reservoir: PlacedReservoir, circles: Circle[]): ReturnType<typeof sharesWithin> {
  let cut = CUTS.get(reservoir)
  if (!cut) {
    const outlined = reservoir.outline && stripsOfOutline(reservoir.outline)
    cut = { strips: outlined && outlined.length > 0 ? outlined : stripsOfCircle(reservoir), shares: new Map() }
    CUTS.set(reservoir, cut)
  }
  const key = circles.map(({ east, north, radius }) => `${east} ${north} ${radius}`).join()
  const shares = cut.shares.get(key) ?? sharesWithin(cut.strips, circles)
  cut.shares.set(key, shares)
  return shares
}

/** A facility of no kind has no place, so its wells reach everything. */
const EVERYWHERE: Circle = { east: 0, north: 0, radius: 1e8 }

/** The parts of each reservoir by the centres that reach them. The volume is taken as even over the area. */
export function drainageOf(scenario: Scenario, layout: Layout): DrainedPart[] {
  return layout.reservoirs.flatMap((reservoir) => {
    const groups = scenario.wells.filter(({ reservoirId, count }) => reservoirId === reservoir.id && count > 0)
    if (groups.length === 0) return []
    const ids = [...new Set(groups.map(({ facilityId }) => facilityId))]
    const circles = ids.map((id) => {
      const centre = layout.facilities.find((facility) => facility.id === id)
      return centre?.reach ? { east: centre.east, north: centre.north, radius: centre.reach } : EVERYWHERE
    })
    const parts = sharesOf(reservoir, circles).map(({ share, within }) => ({
      reservoirId: reservoir.id,
      share,
      facilityIds: within.map((i) => ids[i]),
    }))
    const produces = (id: string): boolean =>
      groups.some(({ facilityId, role }) => facilityId === id && role === 'producer')
    layout.reached[reservoir.id] = Math.min(
      1,
      parts.reduce((sum, part) => sum + (part.facilityIds.some(produces) ? part.share : 0), 0),
    )
    // With no part at all, the reservoir would count as within reach of every well.
    return parts.length > 0 ? parts : [{ reservoirId: reservoir.id, share: 0, facilityIds: [] }]
  })
}

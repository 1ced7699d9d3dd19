import type { Facility, Rig } from './scenario'
import type { WellGroup } from './wells'

// How a scenario's parts are joined, whether it is as typed or as built.

type Linked = Pick<Facility, 'id' | 'hostId' | 'gasToId'>
type Placed = Pick<Rig, 'kind' | 'facilityId'>

function follow<Each extends Linked>(facilities: Each[], from: string | null, isGas: boolean): Each[] {
  const route: Each[] = []
  for (let id = from; id !== null; ) {
    const facility = facilities.find((each) => each.id === id)
    if (!facility) break
    route.push(facility)
    id = (isGas ? facility.gasToId : null) ?? facility.hostId
  }
  return route
}

/** A facility and those that its oil then passes through. */
export const routeFrom = <Each extends Linked>({ facilities }: { facilities: Each[] }, id: string | null): Each[] =>
  follow(facilities, id, false)

export const gasRouteFrom = <Each extends Linked>({ facilities }: { facilities: Each[] }, id: string | null): Each[] =>
  follow(facilities, id, true)

/** Where a facility's well stream is separated. A facility of no kind does that only if nothing comes after it. */
export const processorOf = <Each extends Linked & Pick<Facility, 'kind'>>(
  scenario: { facilities: Each[] },
  id: string,
): Each | undefined =>
  routeFrom(scenario, id).find(({ kind, hostId }) =>
    kind === null ? hostId === null : kind !== 'template' && kind !== 'wellheadPlatform',
  )

export const platformRigsAt = <Each extends Placed>({ rigs }: { rigs: Each[] }, facilityId: string): Each[] =>
  rigs.filter((rig) => rig.kind === 'platform' && rig.facilityId === facilityId)

/** The rigs that move from facility to facility: jack-ups and floating rigs. */
export const jackUpsOf = <Each extends Placed>({ rigs }: { rigs: Each[] }): Each[] =>
  rigs.filter(({ kind }) => kind !== 'platform')

/** The wells that have no rig on their own facility. */
export const jackUpWells = <Each extends Pick<WellGroup, 'facilityId' | 'count'>>(scenario: {
  wells: Each[]
  rigs: Placed[]
}): Each[] =>
  scenario.wells.filter(({ facilityId, count }) => count > 0 && platformRigsAt(scenario, facilityId).length === 0)

import { CUBIC_METRES_PER_BARREL } from '@shared/study/economics'
import type { Place } from '@shared/study/place'
import { type ScenarioEntry as Entry, libraryRate as rate, type ScenarioInput } from '@shared/study/starters'

const READY = '2024-01-01'

/** The study gives the 20 km between the two drilling centres. We lay them along the field, from south-east to north-west. */
const PLACES: Record<string, Place> = {
  South: { distanceKm: 10, bearingDeg: 125 },
  North: { distanceKm: 10, bearingDeg: 305 },
}

function platform(
  id: string,
  name: string,
  part: string,
  topside: string,
  wellSlots: number,
  hostId: string | null,
): Entry<'facilities'> {
  const costs = [
    { id: 'topside', line: 'topside' as const, cost: rate(topside) },
    { id: 'base', line: 'substructure' as const, cost: rate('gravityBase') },
  ]
  const layout =
    hostId === null ? { kind: 'gravityBase' as const, loadsTankers: true } : { kind: 'wellheadPlatform' as const }
  return {
    id,
    name,
    part,
    ...layout,
    place: PLACES[part],
    wellSlots,
    hostId,
    costs,
    readyDate: READY,
    phasing: [0.25, 0.25, 0.25, 0.25],
  }
}

const pipeline: Entry<'facilities'> = {
  id: 'pipeline',
  name: 'Pipeline',
  readyDate: READY,
  hostId: 'process',
  costs: [{ id: 'line', line: 'pipeline', cost: rate('pipeline'), basis: 'km', quantity: 20 }],
}

function wells(
  facilityId: string,
  place: string,
  from: 'platform' | 'subsea',
  producers: number,
  injectors: number,
): Entry<'wells'>[] {
  return [
    {
      id: `${facilityId}-producers`,
      name: `${place} producers`,
      facilityId,
      count: producers,
      cost: rate(`${from}Producer`),
      initialRateTonnesPerDay: 1205,
      declinePerYear: 0.08,
      uptime: 0.95,
    },
    {
      id: `${facilityId}-injectors`,
      name: `${place} injectors`,
      facilityId,
      role: 'injector',
      count: injectors,
      cost: rate(`${from}Injector`),
    },
  ]
}

const platformRig = (facilityId: string, name: string): Entry<'rigs'> => ({
  id: `${facilityId}-rig`,
  name,
  kind: 'platform',
  facilityId,
  availableFrom: READY,
  daysPerWell: 73,
})

const jackUp = (number: number): Entry<'rigs'> => ({
  id: `jack-up-${number}`,
  name: `Jack-up ${number}`,
  kind: 'arcticJackUp',
  structureId: 'jack-up',
  availableFrom: '2022-01-01',
  daysPerWell: 60,
  dayRate: rate('jackUp'),
})

export const scenarioA: ScenarioInput = {
  id: 'a',
  name: 'A: Platform and subsea',
  // As published it omits costs, so it is there to check against and not to be recommended.
  isInRunning: false,
  description:
    'A process platform in the south. In the north, subsea wells drilled by two Arctic jack-ups and tied back 20 km.',
  colour: 0,
  stopsAtEconomicLimit: false,
  facilities: [
    platform('process', 'Process platform', 'South', 'processTopside', 50, null),
    {
      id: 'subsea',
      name: 'Subsea templates',
      part: 'North',
      kind: 'template',
      place: PLACES.North,
      readyDate: READY,
      wellSlots: 20,
      hostId: 'pipeline',
      phasing: [0.5, 0.5],
      costs: [{ id: 'templates', line: 'subsea', cost: rate('template'), basis: 'template' }],
    },
    pipeline,
  ],
  wells: [...wells('process', 'Platform', 'platform', 31, 14), ...wells('subsea', 'Subsea', 'subsea', 12, 6)],
  rigs: [platformRig('process', 'Platform rig'), jackUp(1), jackUp(2)],
}

export const scenarioB: ScenarioInput = {
  id: 'b',
  name: 'B: Two platforms',
  isInRunning: false,
  description: 'A process platform and a wellhead platform, 20 km apart, each with its own rig.',
  colour: 1,
  stopsAtEconomicLimit: false,
  facilities: [
    platform('process', 'Process platform', 'South', 'processTopside', 40, null),
    platform('wellhead', 'Wellhead platform', 'North', 'wellheadTopside', 40, 'pipeline'),
    pipeline,
  ],
  wells: [...wells('process', 'Platform', 'platform', 23, 12), ...wells('wellhead', 'Wellhead', 'platform', 23, 12)],
  rigs: [platformRig('process', 'Platform rig'), platformRig('wellhead', 'Wellhead rig')],
}

const usd = (amount: number) => ({ amount, currency: 'second' as const })

/** The costs and risks that the study leaves out. All the figures are ours. */
function inFull(base: ScenarioInput, colour: number): ScenarioInput {
  const added: Record<string, Partial<Entry<'facilities'>>> = {
    process: { fixedOpex: usd(40e6), abandonment: usd(400e6) },
    wellhead: { fixedOpex: usd(25e6), abandonment: usd(300e6) },
    subsea: { fixedOpex: usd(10e6), abandonment: usd(100e6), installedBy: 'best', isProtected: true },
  }
  const tankers = { id: 'tankers', line: 'tankers' as const, cost: usd(120e6), quantity: 2 }
  return {
    ...base,
    id: `${base.id}-full`,
    name: `${base.id.toUpperCase()}, fully costed`,
    description:
      'Adds contingency, tankers, ice management, fixed OPEX and abandonment and, for subsea wells, installation, mobilisation and repairs that wait for open water.',
    colour,
    baseId: base.id,
    isInRunning: true,
    contingency: 0.15,
    iceManagementPerDay: usd(80_000),
    stopsAtEconomicLimit: true,
    facilities: base.facilities?.map((facility) => ({
      ...facility,
      ...added[facility.id],
      costs: [...(facility.costs ?? []), ...(facility.id === 'process' ? [tankers] : [])],
    })),
    wells: base.wells?.map((group) => (group.id === 'subsea-producers' ? { ...group, failuresPerYear: 0.3 } : group)),
    rigs: base.rigs?.map((rig) => (rig.kind === 'platform' ? rig : { ...rig, mobilisation: usd(8e6) })),
  }
}

/** Recoverable and in place, in tonnes, and the northern structure's share. */
const RESERVES = { recoverable: 235.8e6, inPlace: 786.059e6, north: 0.924 }
export const BARRELS_PER_TONNE = 7.3

const reservoir = (id: string, part: string, share: number) => ({
  id,
  name: `${part} Dolginskaya`,
  place: PLACES[part],
  drive: 'waterflood' as const,
  recoverable: { middle: Math.round(share * RESERVES.recoverable * BARRELS_PER_TONNE * CUBIC_METRES_PER_BARREL) },
  recoveryFactor: Number((RESERVES.recoverable / RESERVES.inPlace).toFixed(3)),
})

export const reservoirs = [reservoir('north', 'North', RESERVES.north), reservoir('south', 'South', 1 - RESERVES.north)]

/** The same wells and costs, with the oil that the study itself puts under each centre. */
function onReserves(base: ScenarioInput, colour: number, remark: string): ScenarioInput {
  return {
    ...base,
    id: `${base.id}-reserves`,
    name: `${base.id.toUpperCase()}, on the study's reserves`,
    description: `The study gives 235.8 million t, 92.4% of it in the north, but its wells decline as if each had its own oil. Here they share those reserves. ${remark}`,
    colour,
    baseId: base.id,
    wells: base.wells?.map((group) => ({ ...group, reservoirId: group.facilityId === 'process' ? 'south' : 'north' })),
  }
}

export const variants = [inFull(scenarioA, 4), inFull(scenarioB, 5)]
export const reserveVariants = [
  onReserves(scenarioA, 2, 'Of the 43 producers, 31 stand over the 7.6% in the south, and only 12 over the rest.'),
  onReserves(scenarioB, 3, 'Half of the 46 producers stand over the 7.6% in the south.'),
]

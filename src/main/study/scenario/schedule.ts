import { parseIsoDate, yearOf, yearStart } from '@shared/calendar'
import type { Economics } from '@shared/study/economics'
import type { Facility, Rig, Scenario } from '@shared/study/scenario'
import type { WellGroup } from '@shared/study/wells'
import { type Spell, scheduleWells } from '../../models/schedule/drilling'
import { jackUpsOf } from '../operations/seasonPlan'
import type { Conditions } from './conditions'

export interface ScheduledWell {
  group: WellGroup
  rig: Rig
  spells: Spell[]
  finished: number
}

export interface Schedule {
  wells: ScheduledWell[]
  /** The timeline: from the valuation year or the first spending, to a year past the last for abandonment. */
  firstYear: number
  years: number
}

export const readyDay = (facility: Facility): number => parseIsoDate(facility.readyDate) + facility.delayDays
export const firstSpendingYear = ({ readyDate, phasing }: Facility): number =>
  yearOf(parseIsoDate(readyDate) - 1) - phasing.length + 1

/** A facility and those that its oil then passes through. */
export function routeFrom(scenario: Scenario, facilityId: string | null): Facility[] {
  const facility = scenario.facilities.find(({ id }) => id === facilityId)
  return facility ? [facility, ...routeFrom(scenario, facility.hostId)] : []
}

export const flowDay = (scenario: Scenario, facilityId: string): number =>
  Math.max(...routeFrom(scenario, facilityId).map(readyDay))
export const platformRigsAt = ({ rigs }: Scenario, facilityId: string): Rig[] =>
  rigs.filter((rig) => rig.kind === 'platform' && rig.facilityId === facilityId)
/** The wells that have no rig on their own facility. */
export const jackUpWells = (scenario: Scenario): WellGroup[] =>
  scenario.wells.filter(({ facilityId, count }) => count > 0 && platformRigsAt(scenario, facilityId).length === 0)

/** Platform rigs have no `conditions`: they work all year, once their facility is ready. */
function drill(
  scenario: Scenario,
  { lastYear }: Economics,
  groups: WellGroup[],
  rigs: Rig[],
  conditions: Conditions | null,
): ScheduledWell[] {
  if (groups.length === 0 || rigs.length === 0) return []
  const queues = groups.map(({ count, facilityId }) => ({
    count,
    earliest: conditions && scenario.preDrilling ? -Infinity : readyDay(routeFrom(scenario, facilityId)[0]),
  }))
  const drillingRigs = rigs.map((rig) => ({
    availableFrom: parseIsoDate(rig.availableFrom),
    daysPerWell: rig.daysPerWell,
    seasonIn: conditions && ((year: number) => conditions.seasonOf(rig, year)),
    reentryDays: rig.suspendsOverWinter ? rig.reentryDays : null,
  }))
  return scheduleWells(queues, drillingRigs, scenario.drillingOrder === 'interleaved', yearStart(lastYear + 1)).map(
    ({ queue, rig, spells, finished }) => ({ group: groups[queue], rig: rigs[rig], spells, finished }),
  )
}

/** No winter touches these, so a Monte Carlo run can keep them from trial to trial. */
export function platformWellsOf(scenario: Scenario, economics: Economics): ScheduledWell[] {
  let wells: ScheduledWell[] = []
  for (const { id } of scenario.facilities) {
    const groups = scenario.wells.filter(({ facilityId }) => facilityId === id)
    wells = wells.concat(drill(scenario, economics, groups, platformRigsAt(scenario, id), null))
  }
  return wells
}

export function scheduleOf(
  scenario: Scenario,
  economics: Economics,
  conditions: Conditions,
  platformWells = platformWellsOf(scenario, economics),
): Schedule {
  const wells = platformWells.concat(drill(scenario, economics, jackUpWells(scenario), jackUpsOf(scenario), conditions))
  let firstDay = yearStart(economics.valuationYear)
  for (const { spells } of wells) firstDay = Math.min(firstDay, spells[0][0])
  const pasted = Object.values(scenario.overrides).map((series) => series.firstYear)
  const firstYear = Math.min(yearOf(firstDay), ...scenario.facilities.map(firstSpendingYear), ...pasted)
  return { wells, firstYear, years: economics.lastYear - firstYear + 2 }
}

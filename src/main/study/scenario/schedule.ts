import { parseIsoDate, yearOf, yearStart } from '@shared/calendar'
import type { BuiltFacility, BuiltRig, BuiltScenario, BuiltWells } from '@shared/study/built'
import type { Economics, YearlySeries } from '@shared/study/economics'
import { gasRouteFrom, jackUpsOf, jackUpWells, platformRigsAt, routeFrom } from '@shared/study/routes'
import { zeros } from '../../models/numerics/zeros'
import { scheduleWells } from '../../models/schedule/drilling'
import { type Campaign, campaignOf, type ScheduledWell } from './campaign'
import type { Conditions } from './conditions'
import { drillingQueuesOf } from './drillingOrder'

export interface Schedule {
  wells: ScheduledWell[]
  /** The same wells: one campaign for each platform that drills, and one for the mobile rigs. */
  campaigns: Campaign[]
  /** The timeline: from the valuation year or the first spending, to a year past the last for abandonment. */
  firstYear: number
  years: number
}

export const readyDay = (facility: BuiltFacility): number => parseIsoDate(facility.readyDate) + facility.delayDays

/** Spending starts as many years before the planned ready date as the phasing has shares. */
export function buildingStart({ readyDate, phasing }: BuiltFacility): { year: number; yearGone: number } {
  const day = parseIsoDate(readyDate)
  const year = yearOf(day)
  return { year: year - phasing.length, yearGone: (day - yearStart(year)) / (yearStart(year + 1) - yearStart(year)) }
}

/** When every facility on the way of a facility's oil and gas is ready. */
export function flowDay(scenario: BuiltScenario, facilityId: string): number {
  let day = -Infinity
  const oilRoute = routeFrom(scenario, facilityId)
  for (const facility of oilRoute) day = Math.max(day, readyDay(facility))
  if (oilRoute.some(({ gasToId }) => gasToId))
    for (const facility of gasRouteFrom(scenario, facilityId)) day = Math.max(day, readyDay(facility))
  return day
}

export const onTimeline = ({ firstYear, values }: YearlySeries, schedule: Schedule): number[] =>
  zeros(schedule.years).map((_, year) => values[schedule.firstYear + year - firstYear] ?? 0)

/** Platform rigs have no `conditions`: they work all year, once their facility is ready. */
function drill(
  scenario: BuiltScenario,
  { lastYear }: Economics,
  groups: BuiltWells[],
  rigs: BuiltRig[],
  conditions: Conditions | null,
): Campaign[] {
  if (groups.length === 0 || rigs.length === 0) return []
  const inStep = scenario.drillingOrder === 'interleaved'
  const ordered = drillingQueuesOf(groups, inStep)
  const queues = ordered.map((wells) => ({
    count: wells.length,
    earliest: conditions && scenario.preDrilling ? -Infinity : readyDay(routeFrom(scenario, wells[0].facilityId)[0]),
  }))
  const drillingRigs = rigs.map((rig) => ({
    availableFrom: parseIsoDate(rig.availableFrom),
    daysPerWell: rig.daysPerWell,
    seasonIn: conditions && ((year: number) => conditions.seasonOf(rig, year)),
    reentryDays: rig.suspendsOverWinter ? rig.reentryDays : null,
  }))
  const taken = queues.map(() => 0)
  const wells = scheduleWells(queues, drillingRigs, inStep, yearStart(lastYear + 1)).map(
    ({ queue, rig, spells, finished }) => ({ group: ordered[queue][taken[queue]++], rig: rigs[rig], spells, finished }),
  )
  return wells.length > 0 ? [campaignOf(wells, groups, rigs)] : []
}

/** No winter touches these, so a Monte Carlo run can keep them from trial to trial. */
export const platformCampaignsOf = (scenario: BuiltScenario, economics: Economics): Campaign[] =>
  scenario.facilities.flatMap(({ id }) => {
    const groups = scenario.wells.filter(({ facilityId }) => facilityId === id)
    return drill(scenario, economics, groups, platformRigsAt(scenario, id), null)
  })

export function scheduleOf(
  scenario: BuiltScenario,
  economics: Economics,
  conditions: Conditions,
  onPlatforms = platformCampaignsOf(scenario, economics),
): Schedule {
  const campaigns = [
    ...onPlatforms,
    ...drill(scenario, economics, jackUpWells(scenario), jackUpsOf(scenario), conditions),
  ]
  let wells: ScheduledWell[] = []
  let firstYear = economics.valuationYear
  for (const campaign of campaigns) {
    wells = wells.concat(campaign.wells)
    firstYear = Math.min(firstYear, campaign.firstYear)
  }
  for (const facility of scenario.facilities)
    firstYear = Math.min(
      firstYear,
      facility.buildsFrom === undefined ? buildingStart(facility).year : yearOf(facility.buildsFrom),
    )
  for (const series of Object.values(scenario.overrides)) firstYear = Math.min(firstYear, series.firstYear)
  return { wells, campaigns, firstYear, years: economics.lastYear - firstYear + 2 }
}

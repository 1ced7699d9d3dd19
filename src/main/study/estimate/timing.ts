import { DAYS_PER_YEAR, parseIsoDate, winterStart, yearOf, yearStart } from '@shared/calendar'
import { gasRouteFrom, jackUpsOf, jackUpWells, routeFrom } from '@shared/study/routes'
import { endOfMarineWork, phasingBetween } from '../../models/sizing/building'
import { WHOLE_YEAR } from '../operations/seasonPlan'
import type { ScenarioContext } from './context'
import type { FacilityEstimate } from './facility'

/** To contract a rig and order its casing. */
const RIG_LEAD_DAYS = 150
/** Our assumption of the least in which a tow or a lift can be done. */
const SHORTEST_SEASON_DAYS = 14

export const approvalDayOf = ({ scenario, setting }: ScenarioContext): number =>
  scenario.approvalDate === null
    ? yearStart(setting.study.economics.valuationYear)
    : parseIsoDate(scenario.approvalDate)

export interface Dates {
  /** When building could end, when the ice lets it, and when it is planned to, so as not to stand idle. */
  built: number
  installed: number
  ready: number
}

function inOpenWater({ site }: ScenarioContext, day: number, marineDays: number): number {
  if (marineDays === 0) return day
  return Math.ceil(endOfMarineWork(day, marineDays, winterStart(yearOf(day)) + site.clearance, site.openDays))
}

/** Work that is longer than the open water takes several summers. With next to none, it cannot be done. */
function addedSeasons(
  { site: { openDays }, notes }: ScenarioContext,
  { facility, marineDays }: FacilityEstimate,
): number {
  if (marineDays <= openDays) return 0
  if (openDays >= SHORTEST_SEASON_DAYS) return Math.ceil(marineDays / openDays) - 1
  notes.stop ??= {
    status: 'infeasible',
    reason: `${facility.name} cannot be installed: that needs at least ${SHORTEST_SEASON_DAYS} days of open water in a year, and the site has ${Math.floor(openDays)}.`,
  }
  return 0
}

/** By the id of each facility that has a date, typed or estimated. */
export function datesOf(context: ScenarioContext, estimates: Map<string, FacilityEstimate>): Map<string, Dates> {
  const { scenario, duties } = context
  const approval = approvalDayOf(context)
  const dates = new Map<string, Dates>()
  for (const { id, readyDate } of scenario.facilities) {
    const estimate = estimates.get(id)
    if (readyDate !== null) {
      const day = parseIsoDate(readyDate)
      dates.set(id, { built: day, installed: day, ready: day })
    } else if (estimate) {
      const built = Math.ceil(approval + estimate.buildingYears.value * DAYS_PER_YEAR)
      const installed = inOpenWater(context, built, estimate.marineDays) + addedSeasons(context, estimate) * WHOLE_YEAR
      dates.set(id, { built, installed, ready: installed })
    }
  }
  // A facility is first needed when the first stream that passes through it can flow all the way.
  const needed = new Map<string, number>()
  for (const { id } of scenario.facilities) {
    const duty = duties.get(id)
    if (!duty || duty.producers + duty.injectors === 0) continue
    const route = [...routeFrom(scenario, id), ...gasRouteFrom(scenario, id)]
    const flows = route.reduce((last, each) => Math.max(last, dates.get(each.id)?.installed ?? last), -Infinity)
    for (const each of duty.producers > 0 ? route : route.slice(0, 1))
      needed.set(each.id, Math.min(flows, needed.get(each.id) ?? flows))
  }
  for (const [id, { facility, marineDays }] of estimates) {
    const [own, day] = [dates.get(id), needed.get(id)]
    if (own && facility.readyDate === null && day !== undefined && day > own.ready)
      own.ready = inOpenWater(context, day, marineDays)
  }
  return dates
}

/** Shares of the cost in each twelve months up to the ready date. */
export function phasingOver(years: number): number[] {
  const whole = Math.max(1, Math.ceil(years))
  return phasingBetween(whole - years, whole)
}

/** Late enough not to tie up money, and early enough that the wells are there when the facilities are. */
export function mobileRigStart(context: ScenarioContext, dates: Map<string, Dates>, daysPerWell: number): number {
  const { scenario, site } = context
  const earliest = approvalDayOf(context) + RIG_LEAD_DAYS
  const groups = jackUpWells(scenario)
  if (groups.length === 0) return earliest
  const wells = Math.ceil(groups.reduce((total, { count }) => total + count, 0) / jackUpsOf(scenario).length)
  const ready = Math.min(...groups.map(({ facilityId }) => dates.get(facilityId)?.ready ?? earliest))
  if (site.openDays >= WHOLE_YEAR) return Math.max(earliest, ready - Math.ceil(wells * daysPerWell))
  const aSeason = Math.floor(site.openDays / daysPerWell) || site.openDays / daysPerWell
  return Math.max(earliest, ready - Math.ceil(wells / aSeason + 0.5) * WHOLE_YEAR)
}

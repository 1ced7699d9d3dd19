import { yearOf, yearStart } from '@shared/calendar'
import { CUBIC_METRES_PER_BARREL, type Economics, type YearlySeries } from '@shared/study/economics'
import type { Scenario } from '@shared/study/scenario'
import type { WellGroup } from '@shared/study/wells'
import { nominalDecline } from '../../models/production/decline'
import { type Bottleneck, fieldProfile, type Producers, zeros } from '../../models/production/field'
import { horizontalInflow } from '../../models/production/inflow'
import { availability } from '../../models/production/uptime'
import type { Conditions } from './conditions'
import { flowDay, platformRigsAt, routeFrom, type Schedule } from './schedule'

/** By year of the schedule's timeline. */
export interface Production {
  groups: WellGroup[]
  barrelsByGroup: number[][]
  oilBarrels: number[]
  waterM3: number[]
  isChoked: boolean[]
  reachesReserves: boolean
  firstOil: number
}

export const cubicMetresPerTonne = ({ barrelsPerTonne }: Economics): number => barrelsPerTonne * CUBIC_METRES_PER_BARREL

export function initialRateM3PerDay({ inflow, initialRateTonnesPerDay }: WellGroup, economics: Economics): number {
  if (!inflow) return initialRateTonnesPerDay * cubicMetresPerTonne(economics)
  return horizontalInflow.compute(inflow).productivityM3PerDayBar * inflow.drawdownBar
}

/** A platform's own rig can mend its wells at any time. */
export const daysWithoutRepair = (
  scenario: Scenario,
  group: WellGroup,
  { iceDays }: Pick<Conditions, 'iceDays'>,
): number => (platformRigsAt(scenario, group.facilityId).length > 0 ? 0 : iceDays)

export function uptimeOf(scenario: Scenario, group: WellGroup, conditions: Pick<Conditions, 'iceDays'>): number {
  if (group.failuresPerYear === 0) return group.uptime
  return (
    group.uptime * availability(group.failuresPerYear, group.repairDays, daysWithoutRepair(scenario, group, conditions))
  )
}

export function onTimeline({ firstYear, values }: YearlySeries, schedule: Schedule): number[] {
  return zeros(schedule.years).map((_, year) => values[schedule.firstYear + year - firstYear] ?? 0)
}

function bottlenecksOf(scenario: Scenario, groups: WellGroup[], economics: Economics): Bottleneck[] {
  return scenario.facilities
    .filter((facility) => facility.oilCapacityTonnesPerDay !== null || facility.liquidCapacityM3PerDay !== null)
    .sort((a, b) => routeFrom(scenario, b.id).length - routeFrom(scenario, a.id).length)
    .map((facility) => ({
      groups: [...groups.keys()].filter((index) => routeFrom(scenario, groups[index].facilityId).includes(facility)),
      oilPerDay: (facility.oilCapacityTonnesPerDay ?? Infinity) * cubicMetresPerTonne(economics),
      liquidPerDay: facility.liquidCapacityM3PerDay ?? Infinity,
    }))
}

/** The first well's own date, unless the oil starts in another year, as a pasted series may. */
function firstOilOf(producers: Producers[], oilBarrels: number[], firstYear: number): number {
  const index = oilBarrels.findIndex((barrels) => barrels > 0)
  if (index < 0) return Infinity
  let day = Infinity
  for (const { initialRatePerDay, starts } of producers) if (initialRatePerDay > 0) day = Math.min(day, ...starts)
  return yearOf(day) === firstYear + index ? day : yearStart(firstYear + index)
}

export function productionOf(
  scenario: Scenario,
  economics: Economics,
  conditions: Conditions,
  schedule: Schedule,
): Production {
  const groups = scenario.wells.filter(({ role }) => role === 'producer')
  const producers = groups.map((group): Producers => {
    const hostReady = flowDay(scenario, group.facilityId)
    const starts: number[] = []
    for (const well of schedule.wells) if (well.group === group) starts.push(Math.max(well.finished, hostReady))
    const { declinePerYear, declineExponent: exponent, terminalDeclinePerYear } = group
    return {
      starts,
      initialRatePerDay: initialRateM3PerDay(group, economics) * uptimeOf(scenario, group, conditions),
      decline: {
        nominal: nominalDecline(declinePerYear, exponent),
        exponent,
        terminal: nominalDecline(terminalDeclinePerYear),
      },
      waterCut: {
        initial: group.initialWaterCut,
        final: Math.max(group.initialWaterCut, group.finalWaterCut),
        years: group.waterCutYears,
      },
    }
  })
  const profile = fieldProfile(
    producers,
    bottlenecksOf(scenario, groups, economics),
    schedule.firstYear,
    schedule.years - 1,
  )

  const pasted = scenario.overrides.oilBarrels && onTimeline(scenario.overrides.oilBarrels, schedule)
  const [oilBarrels, waterM3] = [zeros(schedule.years), zeros(schedule.years)]
  const barrelsByGroup = groups.map(() => zeros(schedule.years))
  const wellCount = groups.reduce((total, { count }) => total + count, 0)
  let reservesLeft = (scenario.reservesTonnes ?? Infinity) * economics.barrelsPerTonne
  for (let year = 0; year < schedule.years - 1; year++) {
    let possible = 0
    for (const oil of profile.oil) possible += oil[year] / CUBIC_METRES_PER_BARREL
    oilBarrels[year] = pasted ? pasted[year] : Math.min(possible, reservesLeft)
    if (!pasted) reservesLeft -= oilBarrels[year]
    const share = possible > 0 ? oilBarrels[year] / possible : 0
    for (let group = 0; group < groups.length; group++) {
      // Oil pasted into a year in which no well flows must still pay its tariffs, so it is shared by well count.
      barrelsByGroup[group][year] =
        possible > 0
          ? (share * profile.oil[group][year]) / CUBIC_METRES_PER_BARREL
          : (oilBarrels[year] * groups[group].count) / Math.max(1, wellCount)
      waterM3[year] += share * profile.water[group][year]
    }
  }
  return {
    groups,
    barrelsByGroup,
    oilBarrels,
    waterM3: scenario.overrides.waterM3 ? onTimeline(scenario.overrides.waterM3, schedule).fill(0, -1) : waterM3,
    isChoked: pasted ? [] : profile.isChoked.map((choked, year) => choked && oilBarrels[year] > 0),
    reachesReserves: reservesLeft <= 0,
    firstOil: firstOilOf(producers, oilBarrels, schedule.firstYear),
  }
}

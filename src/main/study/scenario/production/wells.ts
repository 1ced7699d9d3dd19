import type { FilledReservoir } from '@shared/results/field'
import type { BuiltScenario, BuiltWells } from '@shared/study/built'
import { CUBIC_METRES_PER_BARREL, type Economics } from '@shared/study/economics'
import { platformRigsAt } from '@shared/study/routes'
import type { WellGroup } from '@shared/study/wells'
import { zeros } from '../../../models/numerics/zeros'
import { horizontalInflow } from '../../../models/production/inflow'
import { availability } from '../../../models/production/uptime'
import type { GroupWork } from '../campaign'
import type { Conditions } from '../conditions'
import { flowDay, type Schedule } from '../schedule'

export const cubicMetresPerTonne = ({ barrelsPerTonne }: Economics): number => barrelsPerTonne * CUBIC_METRES_PER_BARREL

/** Whether a group's wells start at their reservoir's rate, and not at one of their own. */
export const hasRateOf = ({ fluid }: FilledReservoir, group: WellGroup): boolean =>
  fluid === 'gas' || (!group.inflow && group.initialRateTonnesPerDay === 0)

/** Standard m³ a day, of gas from a gas reservoir and otherwise of oil. */
export function initialRateOf(group: WellGroup, economics: Economics, reservoir?: FilledReservoir): number {
  const { inflow, initialRateTonnesPerDay: typed } = group
  if (reservoir && hasRateOf(reservoir, group)) return reservoir.wellRatePerDay
  if (!inflow) return typed * cubicMetresPerTonne(economics)
  return horizontalInflow.compute(inflow).productivityM3PerDayBar * inflow.drawdownBar
}

/** A platform's own rig can mend its wells at any time. */
export const daysWithoutRepair = (
  scenario: BuiltScenario,
  group: BuiltWells,
  { iceDays }: Pick<Conditions, 'iceDays'>,
): number => (platformRigsAt(scenario, group.facilityId).length > 0 ? 0 : iceDays)

/** The share of the time that failures leave. */
export const availabilityOf = (
  scenario: BuiltScenario,
  group: BuiltWells,
  conditions: Pick<Conditions, 'iceDays'>,
): number =>
  group.failuresPerYear === 0
    ? 1
    : availability(group.failuresPerYear, group.repairDays, daysWithoutRepair(scenario, group, conditions))

export function workOn(group: BuiltWells, { campaigns }: Schedule): GroupWork | undefined {
  for (const { groups } of campaigns) for (const work of groups) if (work.group === group) return work
  return undefined
}

/** The day on which each well of a group starts to flow. */
export function startsOf(scenario: BuiltScenario, group: BuiltWells, schedule: Schedule): number[] {
  const hostReady = flowDay(scenario, group.facilityId)
  const finishes = workOn(group, schedule)?.finishes ?? []
  const starts = zeros(finishes.length)
  for (let i = 0; i < starts.length; i++) starts[i] = Math.max(finishes[i], hostReady)
  return starts
}

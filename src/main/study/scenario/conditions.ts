import { winterStart } from '@shared/calendar'
import type { Rig } from '@shared/study/scenario'
import type { Spell } from '../../models/schedule/drilling'
import { iceDaysAfter, type SeasonPlan, WHOLE_YEAR } from '../operations/seasonPlan'

/** What the site means for a scenario, in a plan or in one trial of a Monte Carlo run. */
export interface Conditions {
  seasonOf(rig: Rig, year: number): Spell
  /** From first ice to clearance. */
  iceDays: number
}

/** A scenario that has no result, and why. */
export interface Stop {
  status: 'infeasible' | 'incomplete'
  reason: string
}

export function seasonFrom(year: number, clearance: number, days: number): Spell {
  const start = winterStart(year) + clearance
  return [start, start + Math.max(0, Math.min(WHOLE_YEAR, days))]
}

/** Every year has the planned season, lengthened or shortened by `shiftDays`. */
export function plannedConditions({ clearance, rigs, openWaterDays }: SeasonPlan, shiftDays = 0): Conditions {
  return {
    iceDays: iceDaysAfter(openWaterDays + shiftDays),
    seasonOf: (rig, year) => seasonFrom(year, clearance, rigs[rig.id].days + shiftDays),
  }
}

import { DAYS_PER_YEAR, winterStart } from '@shared/calendar'
import type { Rig } from '@shared/study/scenario'
import type { Spell } from '../../models/schedule/drilling'

export const WHOLE_YEAR = 365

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

/** A scenario's seasons as plain numbers. Lists run by winter of the record, and are empty where a value is typed. */
export interface SeasonPlan {
  /** Days from 1 August; negative in July. */
  clearance: number
  clearances: number[]
  openWaterDays: number
  rigs: Record<string, { days: number; byWinter: (number | null)[] }>
}

export const iceDaysAfter = (openWaterDays: number): number =>
  openWaterDays >= WHOLE_YEAR ? 0 : Math.min(DAYS_PER_YEAR, DAYS_PER_YEAR - openWaterDays)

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

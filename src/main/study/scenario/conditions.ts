import { winterStart } from '@shared/calendar'
import type { Finding } from '@shared/findings'
import type { FilledReservoir } from '@shared/results/field'
import type { GanttRow } from '@shared/results/scenario'
import type { BuiltFacility, BuiltScenario } from '@shared/study/built'
import type { Economics } from '@shared/study/economics'
import type { Rig } from '@shared/study/scenario'
import type { Spell } from '../../models/schedule/drilling'
import { iceDaysAfter, type SeasonPlan, WHOLE_YEAR } from '../operations/seasonPlan'

/** What the site means for a scenario, in a plan or in one trial of a Monte Carlo run. */
export interface Conditions {
  seasonOf(rig: Rig, year: number): Spell
  /** From first ice to clearance. */
  iceDays: number
  /** The place in the site's record of the winter that a year has, or null for the planned winter. */
  winterIn(year: number): number | null
  /** Where no record is drawn from: by how many standard deviations that winter is harder than planned. */
  severityIn(year: number): number
}

/** What all scenarios of a study share. */
export interface Surroundings {
  economics: Economics
  reservoirs: FilledReservoir[]
  conditions: Conditions
}

/** A scenario that has no result, and why. */
export interface Stop {
  status: 'infeasible' | 'incomplete'
  reason: string
}

/** What the steps of a design gather on their way. A step that meets something impossible sets `stop`. */
export interface DesignNotes {
  findings: Finding[]
  gantt: GanttRow[]
  stop: Stop | null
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
    winterIn: () => null,
    severityIn: () => 0,
  }
}

export const isLifted = ({ facilities }: BuiltScenario): boolean =>
  facilities.some(({ throughput }) => throughput?.lifted)

/** The share of a year's oil that a facility's tankers can lift. */
export function liftedIn({ throughput }: BuiltFacility, year: number, conditions: Conditions): number {
  if (!throughput?.lifted) return 1
  const { planned, byWinter, bySeverity } = throughput.lifted
  const winter = conditions.winterIn(year)
  if (winter !== null) return byWinter[winter] ?? planned
  const last = bySeverity.length - 1
  const place = Math.max(0, Math.min(last, last / 2 + conditions.severityIn(year)))
  const below = Math.min(last - 1, Math.floor(place))
  return bySeverity[below] + (place - below) * (bySeverity[below + 1] - bySeverity[below])
}

import type { Rig } from '@shared/study/scenario'
import type { Spell } from '../../models/schedule/drilling'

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

import { InputError } from '@shared/errors'
import { isFeasible } from '@shared/results/scenario'
import type { Economics } from '@shared/study/economics'
import type { Scenario } from '@shared/study/scenario'
import type { Study } from '@shared/study/study'
import type { Uncertainty } from '@shared/study/uncertainty'
import type { SeasonPlan } from '../operations/seasonPlan'
import type { Records } from '../records'
import { cashFlowOf, planOf } from '../scenario/cashFlow'
import { type Conditions, plannedConditions } from '../scenario/conditions'
import { evaluateScenario } from '../scenario/evaluate'
import { jackUpWells, platformWellsOf, type ScheduledWell, scheduleOf } from '../scenario/schedule'
import { type Setting, settingOf } from '../setting'
import { type Driver, driversOf, type Knobs } from './drivers'

/** The feasible scenarios with all that the site gives them, as JSON that a worker can take. */
export interface Case {
  economics: Economics
  scenarios: Scenario[]
  seasons: SeasonPlan[]
  uncertainty: Uncertainty
}

export const caseOf = (study: Study, records: Records): Case => caseIn(settingOf(study, records))

export function caseIn(setting: Setting): Case {
  const { study } = setting
  const feasible = study.scenarios
    .map((scenario) => evaluateScenario(setting, scenario))
    .filter(({ result }) => isFeasible(result))
  if (feasible.length === 0) throw new InputError('No scenario can be evaluated yet.')
  return {
    economics: study.economics,
    scenarios: feasible.map(({ scenario }) => scenario),
    seasons: feasible.map(({ seasons }) => seasons),
    uncertainty: study.uncertainty,
  }
}

/** The only inputs among the drivers' targets that move the wells of a platform rig. */
const TIMING_KEYS = ['daysPerWell', 'delayDays']

/** A working copy of a case, whose drivers can be moved and its NPVs read again. */
export class WhatIf {
  readonly drivers: Driver[]
  readonly knobs: Knobs
  private readonly seasons: SeasonPlan[]
  private readonly platformWells: ScheduledWell[][]
  private isRetimed = false
  private readonly moved: { holder: Record<string, number>; key: string; value: number }[] = []

  constructor({ economics, scenarios, seasons }: Case) {
    // Through JSON, so that no two inputs share an object.
    this.knobs = JSON.parse(JSON.stringify({ economics, scenarios, site: { seasonShiftDays: 0 } }))
    this.seasons = seasons
    this.drivers = driversOf(this.knobs)
    this.platformWells = this.knobs.scenarios.map((scenario) => platformWellsOf(scenario, economics))
  }

  driver(id: string): Driver {
    const driver = this.drivers.find((candidate) => candidate.id === id)
    if (!driver) throw new InputError(`"${id}" is not an input of any feasible scenario.`)
    return driver
  }

  /** The drivers that can move the NPV of any of these scenarios. */
  driversIn(indices: number[]): Driver[] {
    const { scenarios } = this.knobs
    const chosen = indices.map((i) => scenarios[i])
    // Told apart by the numbers that they move, since an id can depend on the other scenarios.
    const moved = driversOf({ ...this.knobs, scenarios: chosen }).flatMap(({ targets }) => targets)
    const keys = Map.groupBy(moved, ({ holder }) => holder)
    return this.drivers.filter(({ targets }) =>
      targets.some(({ holder, key }) => keys.get(holder)?.some((target) => target.key === key)),
    )
  }

  /** Adds to what other drivers have done since the last reset. Returns whether a limit held the input back. */
  move({ targets, shifts, base }: Driver, value: number): boolean {
    let isHeld = false
    this.isRetimed ||= targets.some(({ key }) => TIMING_KEYS.includes(key))
    for (const { holder, key, most } of targets) {
      const before = holder[key]
      this.moved.push({ holder, key, value: before })
      const wanted = shifts ? before + value : before * (value / base)
      const after = shifts ? wanted : Math.min(most, Math.max(1e-3 * before, wanted))
      holder[key] = after
      isHeld ||= after !== wanted
    }
    return isHeld
  }

  reset(): void {
    this.isRetimed = false
    for (let last = this.moved.pop(); last; last = this.moved.pop()) last.holder[last.key] = last.value
  }

  /** The NPV, and whether the jack-ups could drill at all. */
  evaluate(
    index: number,
    conditions: Conditions = plannedConditions(this.seasons[index], this.knobs.site.seasonShiftDays),
  ): { npv: number; isFeasible: boolean } {
    const { economics, scenarios } = this.knobs
    const scenario = scenarios[index]
    const kept = this.isRetimed ? undefined : this.platformWells[index]
    const plan = planOf(scenario, economics, conditions, scheduleOf(scenario, economics, conditions, kept))
    const isFeasible =
      plan.schedule.wells.some(({ rig }) => rig.kind !== 'platform') || jackUpWells(scenario).length === 0
    return { npv: cashFlowOf(scenario, economics, plan).npv, isFeasible }
  }

  /** With some drivers moved; null for a scenario that this makes infeasible. */
  npvsAt(indices: number[], ...moves: [Driver, number][]): (number | null)[] {
    for (const move of moves) this.move(...move)
    const npvs = indices.map((index) => this.evaluate(index)).map(({ npv, isFeasible }) => (isFeasible ? npv : null))
    this.reset()
    return npvs
  }
}

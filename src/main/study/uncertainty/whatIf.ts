import { InputError } from '@shared/errors'
import type { FilledReservoir } from '@shared/results/field'
import type { BuiltScenario } from '@shared/study/built'
import type { Economics } from '@shared/study/economics'
import { opexRateOf } from '@shared/study/prices'
import { jackUpWells } from '@shared/study/routes'
import type { Study } from '@shared/study/study'
import type { Uncertainty } from '@shared/study/uncertainty'
import { STAGES } from '@shared/study/varying'
import type { SeasonPlan } from '../operations/seasonPlan'
import type { Records } from '../records'
import type { Campaign } from '../scenario/campaign'
import { blankCashFlow, type CashFlow, cashFlowOf } from '../scenario/cashFlow'
import { type Conditions, isLifted, plannedConditions } from '../scenario/conditions'
import { type Outcome, outcomeOf } from '../scenario/outcome'
import { type Plan, planOf } from '../scenario/plan'
import { platformCampaignsOf, scheduleOf } from '../scenario/schedule'
import { type Setting, settingOf } from '../setting'
import { defaultInputsOf } from './defaults'
import { type Driver, driversOf, type Knobs } from './drivers'
import type { Target } from './targets'

/** The feasible scenarios as built, with all that the site gives them, as JSON that a worker can take. */
export interface Case {
  economics: Economics
  reservoirs: FilledReservoir[]
  scenarios: BuiltScenario[]
  seasons: SeasonPlan[]
  uncertainty: Uncertainty
}

export const caseOf = (study: Study, records: Records): Case => caseIn(settingOf(study, records))

export function caseIn(
  setting: Setting,
  outcomes = setting.study.scenarios.map((each) => outcomeOf(setting, each)),
): Case {
  const { economics, uncertainty } = setting.study
  const feasible = outcomes.filter((outcome): outcome is Outcome => outcome.stop === null)
  if (feasible.length === 0) throw new InputError('No scenario can be evaluated yet.')
  const scenarios = feasible.map(({ scenario }) => scenario)
  // Typical running costs are written in, so that they can vary as typed ones do.
  const typical = feasible.some(({ plan }) => plan.production.fromReservoirs) && {
    opexPerGas: opexRateOf('opexPerGas', economics),
    opexPerWater: opexRateOf('opexPerWater', economics),
  }
  return {
    economics: { ...economics, ...typical },
    reservoirs: setting.reservoirs,
    scenarios,
    seasons: feasible.map(({ seasons }) => seasons.plan),
    uncertainty: {
      ...uncertainty,
      inputs: [...uncertainty.inputs, ...defaultInputsOf(uncertainty.inputs, setting.reservoirs, scenarios)],
    },
  }
}

const [SCHEDULE, PRODUCTION, COSTS] = STAGES.keys()

/** A scenario as planned. An evaluation starts from the first stage that has been moved, and keeps those before it. */
interface Kept {
  scenario: BuiltScenario
  plan: Plan
  onPlatforms: Campaign[]
  flow: CashFlow
  needsJackUp: boolean
  /** The first stage that a drawn winter moves. */
  wintersMove: number
  firstMoved: number
}

/** A working copy of a case, whose drivers can be moved and its NPVs read again. */
export class WhatIf {
  readonly drivers: Driver[]
  readonly knobs: Knobs
  private readonly seasons: SeasonPlan[]
  private readonly kept: Kept[]
  /** By driver, then by scenario. */
  private readonly stages = new Map<Driver, number[]>()
  private readonly moved: Target[] = []
  /** What each moved number was before. */
  private readonly before: number[] = []

  constructor({ economics, reservoirs, scenarios, seasons, uncertainty }: Case) {
    // Through JSON, so that no two inputs share an object.
    this.knobs = JSON.parse(JSON.stringify({ economics, reservoirs, scenarios, site: { seasonShiftDays: 0 } }))
    this.seasons = seasons
    this.drivers = driversOf(this.knobs)
    for (const driver of this.drivers) driver.drawn = uncertainty.inputs.find(({ id }) => id === driver.id)
    this.kept = this.knobs.scenarios.map((scenario, i) => {
      const conditions = plannedConditions(seasons[i])
      const onPlatforms = platformCampaignsOf(scenario, economics)
      const schedule = scheduleOf(scenario, economics, conditions, onPlatforms)
      const plan = planOf(scenario, { ...this.knobs, conditions }, schedule)
      const needsJackUp = jackUpWells(scenario).length > 0
      const meetsIce = scenario.iceManagementPerDay.amount > 0 ? COSTS : STAGES.length
      const wintersMove = needsJackUp ? SCHEDULE : isLifted(scenario) ? PRODUCTION : meetsIce
      return {
        scenario,
        plan,
        onPlatforms,
        needsJackUp,
        wintersMove,
        flow: blankCashFlow(schedule.years),
        firstMoved: STAGES.length,
      }
    })
    for (const driver of this.drivers) {
      const firstIn = ({ scenario }: Kept): number =>
        driver.targets.reduce(
          (first, { owner = scenario, moves }) => (owner === scenario ? Math.min(first, STAGES.indexOf(moves)) : first),
          STAGES.length as number,
        )
      this.stages.set(driver, this.kept.map(firstIn))
    }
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
  move(driver: Driver, value: number): boolean {
    const { targets, shifts, base } = driver
    let isHeld = false
    this.stages.get(driver)?.forEach((stage, i) => {
      this.kept[i].firstMoved = Math.min(this.kept[i].firstMoved, stage)
    })
    for (const target of targets) {
      const { holder, key, most } = target
      const before = holder[key]
      this.before[this.moved.length] = before
      this.moved.push(target)
      const wanted = shifts ? before + value : before * (value / base)
      const after = shifts ? wanted : Math.min(most, Math.max(1e-3 * before, wanted))
      holder[key] = after
      isHeld ||= after !== wanted
    }
    return isHeld
  }

  reset(): void {
    for (const kept of this.kept) kept.firstMoved = STAGES.length
    for (let last = this.moved.pop(); last; last = this.moved.pop())
      last.holder[last.key] = this.before[this.moved.length]
  }

  /** The NPV, and whether the jack-ups could drill at all. `drawn` are the conditions of a trial. */
  evaluate(index: number, drawn?: Conditions): { npv: number; isFeasible: boolean } {
    const { economics, reservoirs, site } = this.knobs
    const kept = this.kept[index]
    const { scenario, firstMoved } = kept
    const first = drawn ? Math.min(firstMoved, kept.wintersMove) : firstMoved
    let { plan } = kept
    if (first <= COSTS) {
      const conditions = drawn ?? plannedConditions(this.seasons[index], site.seasonShiftDays)
      const onPlatforms = firstMoved > SCHEDULE ? kept.onPlatforms : undefined
      const schedule = first > SCHEDULE ? plan.schedule : scheduleOf(scenario, economics, conditions, onPlatforms)
      const production = first > PRODUCTION ? plan.production : undefined
      plan = planOf(scenario, { economics, reservoirs, conditions }, schedule, production)
    }
    if (kept.flow.capex.length !== plan.schedule.years) kept.flow = blankCashFlow(plan.schedule.years)
    return {
      npv: cashFlowOf(scenario, economics, plan, kept.flow).npv,
      isFeasible:
        !kept.needsJackUp || (plan.schedule.wells.at(-1)?.rig.kind !== 'platform' && plan.schedule.wells.length > 0),
    }
  }

  /** With some drivers moved; null for a scenario that this makes infeasible. */
  npvsAt(indices: number[], ...moves: [Driver, number][]): (number | null)[] {
    for (const move of moves) this.move(...move)
    const npvs = indices.map((index) => this.evaluate(index)).map(({ npv, isFeasible }) => (isFeasible ? npv : null))
    this.reset()
    return npvs
  }
}

import type { BuiltScenario } from '@shared/study/built'
import type { Scenario } from '@shared/study/scenario'
import type { ScenarioSeasons } from '../operations/seasons'
import type { Setting } from '../setting'
import { type CashFlow, cashFlowOf } from './cashFlow'
import { plannedConditions, type Stop, type Surroundings } from './conditions'
import { type Design, designOf } from './design'
import { stopAfterDesign } from './findings/stops'
import { type Plan, planOf } from './plan'

interface Designed {
  design: Design
  seasons: ScenarioSeasons
}

/** A scenario's numbers, before anything is put into words. A search needs no more than this. */
export interface Outcome extends Designed, Surroundings {
  stop: null
  scenario: BuiltScenario
  plan: Plan
  flow: CashFlow
}

export interface Stopped extends Designed {
  stop: Stop
}

/** The one evaluation: design, schedule, production, costs and cash flow. */
export function outcomeOf(setting: Setting, typed: Scenario): Outcome | Stopped {
  const { economics } = setting.study
  const design = designOf(setting, typed)
  const seasons = setting.seasons.of(typed)
  const { built: scenario } = design
  const stop = design.stop ?? (scenario && stopAfterDesign(scenario, economics, seasons))
  if (stop) return { design, seasons, stop }
  if (!scenario) throw new Error('A design must end with a scenario or a reason')
  const surroundings = { economics, reservoirs: setting.reservoirs, conditions: plannedConditions(seasons.plan) }
  const plan = planOf(scenario, surroundings)
  return { design, seasons, stop: null, scenario, ...surroundings, plan, flow: cashFlowOf(scenario, economics, plan) }
}

import type { BuiltScenario } from '@shared/study/built'
import type { Surroundings } from './conditions'
import { type Costs, costsOf } from './costs'
import { type Production, productionOf } from './production/production'
import { type Schedule, scheduleOf } from './schedule'

/** Everything about a scenario that does not depend on prices and tax. */
export interface Plan {
  schedule: Schedule
  production: Production
  costs: Costs
}

/** The links that an earlier evaluation has left as they were can be handed in. */
export function planOf(
  scenario: BuiltScenario,
  surroundings: Surroundings,
  schedule = scheduleOf(scenario, surroundings.economics, surroundings.conditions),
  production = productionOf(scenario, surroundings, schedule),
): Plan {
  const { economics, conditions } = surroundings
  return { schedule, production, costs: costsOf(scenario, economics, conditions, schedule, production) }
}

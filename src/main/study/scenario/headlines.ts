import type { Figure } from '@shared/figure'
import type { Headline, YearRow } from '@shared/results/scenario'
import type { Scenario } from '@shared/study/scenario'
import type { Study } from '@shared/study/study'
import type { CashFlow, Plan } from './cashFlow'
import { milestoneFigures } from './headlines/milestones'
import { perBarrelFigures } from './headlines/perBarrel'
import { returnFigures } from './headlines/returns'
import { totalFigures } from './headlines/totals'

export function headlinesOf(
  study: Study,
  scenario: Scenario,
  plan: Plan,
  flow: CashFlow,
  rows: YearRow[],
): Record<Headline, Figure> {
  const evaluated = { study, scenario, plan, flow, rows }
  const { deepestExposure, ...returns } = returnFigures(evaluated)
  // In the order of HEADLINES, which the command line's JSON keeps.
  return {
    ...returns,
    ...perBarrelFigures(evaluated),
    deepestExposure,
    ...totalFigures(evaluated),
    ...milestoneFigures(evaluated),
  }
}

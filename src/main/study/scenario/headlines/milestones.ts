import type { Figure } from '@shared/figure'
import { defined, type Evaluated, economicInput, headline, NO_OIL, noHeadline, scenarioInput, tex } from './context'

const SCHEDULE = defined(
  'The drilling schedule',
  tex`t_{\text{flow}} = \max(t_{\text{well finished}},\ t_{\text{hosts ready}})`,
  'Each well goes to the rig that would finish it first',
)
const ECONOMIC_LIMIT = defined(
  'Economic limit',
  tex`\arg\max_t \sum_{y \le t} (\text{revenue} - \text{OPEX} - \text{royalty, extraction and payroll tax})`,
)
const LAST_OIL = defined('Last year with oil', tex`\max\{y : Q_y > 0\}`, 'The economic limit is not applied')

function firstOilOf(of: Evaluated): Figure {
  if (of.flow.lastProducing < 0) return noHeadline('firstOil', 'date', NO_OIL)
  const inputs = of.scenario.facilities.map(({ id, name }) =>
    scenarioInput(of, `facilities.${id}.readyDate`, `${name}: ready`),
  )
  return headline('firstOil', 'date', of.plan.production.firstOil, SCHEDULE, inputs)
}

function lastWellOf(of: Evaluated): Figure {
  const { wells } = of.plan.schedule
  if (wells.length === 0) return noHeadline('lastWell', 'date', 'No well is drilled.')
  const inputs = of.scenario.rigs.map(({ id, name }) =>
    scenarioInput(of, `rigs.${id}.daysPerWell`, `${name}: time for a well`),
  )
  return headline('lastWell', 'date', Math.max(...wells.map(({ finished }) => finished)), SCHEDULE, inputs)
}

function lastProductionOf(of: Evaluated): Figure {
  const { scenario, plan, flow } = of
  if (flow.lastProducing < 0) return noHeadline('lastProduction', 'year', NO_OIL)
  const method = scenario.stopsAtEconomicLimit ? ECONOMIC_LIMIT : LAST_OIL
  const inputs = [scenarioInput(of, 'stopsAtEconomicLimit'), economicInput(of, 'lastYear')]
  return headline('lastProduction', 'year', plan.schedule.firstYear + flow.lastProducing, method, inputs)
}

export const milestoneFigures = (of: Evaluated) => ({
  firstOil: firstOilOf(of),
  lastWell: lastWellOf(of),
  lastProduction: lastProductionOf(of),
})

import { attempt } from '@shared/errors'
import { asFindings, rankFindings } from '@shared/findings'
import type { RigResult, ScenarioResult } from '@shared/results/scenario'
import type { Scenario } from '@shared/study/scenario'
import { internalRates } from '../../models/economics/indicators'
import { breakdownOf } from '../estimate/breakdown'
import { estimateResult } from '../estimate/result'
import { layoutResultOf } from '../layout/result'
import type { Setting } from '../setting'
import { findingsOf } from './findings/all'
import { headlinesOf } from './headlines'
import { type Outcome, outcomeOf, type Stopped } from './outcome'
import { ganttOf, presentValuesOf, yearRows } from './tables'
import { wellFigures } from './wellFigures'

function rigResults(typed: Scenario, { design, seasons }: Outcome | Stopped): RigResult[] {
  return (design.built ?? typed).rigs.map(({ id, daysPerWell }) => {
    const season = seasons.rigs.get(id)?.planned ?? null
    const wellsPerSeason = season?.value == null || daysPerWell === null ? null : Math.floor(season.value / daysPerWell)
    return { id, season, wellsPerSeason }
  })
}

/** A scenario's outcome, put into figures that explain themselves, tables and findings. */
export function evaluateScenario(
  setting: Setting,
  typed: Scenario,
  outcome = outcomeOf(setting, typed),
): ScenarioResult {
  const { study } = setting
  const { id, name, colour, isInRunning } = typed
  const findings = findingsOf(setting, typed, outcome)
  const layout = layoutResultOf(setting, typed, outcome.design)
  const basics = { layout, id, name, colour, isInRunning, rigs: rigResults(typed, outcome), warnings: findings }
  if (outcome.stop) return { ...basics, ...outcome.stop }
  const wells = attempt(() => wellFigures(study, outcome))
  if (!wells.ok) return { ...basics, status: 'incomplete', reason: wells.reason }

  const warnings = rankFindings([
    ...findings,
    ...wells.value.flatMap((group) =>
      asFindings(group.initialRate.warnings, 'serious', `scenarios.${id}.wells.${group.id}.inflow`),
    ),
  ])
  const { estimate } = outcome.design
  const years = yearRows(outcome)
  const figures = headlinesOf(study, outcome, years)
  return {
    ...basics,
    warnings,
    years,
    status: 'feasible',
    figures: { ...figures, npv: { ...figures.npv, warnings: warnings.filter(({ severity }) => severity !== 'note') } },
    irrs: internalRates(outcome.flow.netCashFlow),
    irrsBeforeTax: internalRates(years.map(({ netCashFlow, taxes }) => netCashFlow + taxes)),
    wells: wells.value,
    gantt: [...ganttOf(outcome), ...outcome.design.gantt],
    presentValues: presentValuesOf(years),
    breakdown: breakdownOf(outcome),
    estimate: estimate && estimateResult(estimate, typed, outcome.scenario, outcome.plan.costs, figures.capex),
  }
}

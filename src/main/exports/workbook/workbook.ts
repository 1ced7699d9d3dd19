import { isFeasible, type ScenarioResult } from '@shared/results/scenario'
import type { Study } from '@shared/study/study'
import { outcomesOf, resultsIn } from '../../study/evaluate'
import type { Records } from '../../study/records'
import type { Outcome, Stopped } from '../../study/scenario/outcome'
import { settingOf } from '../../study/setting'
import { MILLION, SHEETS, type Streams, withDecimals } from './layout'
import { designBasisSheet, warningsSheet } from './sheets/asExported'
import { EstimateSheet } from './sheets/estimate'
import { inputsSheet } from './sheets/inputs'
import { irrSheet } from './sheets/irr'
import { cashFlowSheet, hasCashFlow, type ScenarioSheet, stoppedSheet } from './sheets/scenario'
import { scoresSheet } from './sheets/scores'
import { summarySheet } from './sheets/summary'
import { sheetNamesFor } from './xlsx/sheetNames'
import { toXlsx } from './xlsx/write'

/** One format for all money, with about five digits in the largest yearly sum. */
function moneyFormatFor(results: ScenarioResult[]): string {
  const years = results.filter(isFeasible).flatMap((result) => result.years)
  const largest = years.reduce((most, { revenue, capex }) => Math.max(most, revenue, capex), 0) / MILLION
  return withDecimals(largest >= 1e4 ? 0 : largest >= 100 ? 1 : 3)
}

function streamsOf(outcomes: (Outcome | Stopped)[]): Streams {
  const planned = outcomes.filter((outcome) => outcome.stop === null)
  const reservoirs = planned.some(({ plan }) => plan.production.fromReservoirs)
  return { reservoirs, gas: reservoirs || planned.some(({ scenario }) => scenario.overrides.gasM3) }
}

function scenarioSheets(
  study: Study,
  outcomes: (Outcome | Stopped)[],
  results: ScenarioResult[],
  estimates: EstimateSheet,
): ScenarioSheet[] {
  const names = sheetNamesFor(
    results.map(({ name }) => name),
    Object.values(SHEETS),
  )
  const money = { unit: `million ${study.economics.currency}`, format: moneyFormatFor(results) }
  const streams = streamsOf(outcomes)
  const feasible = results.filter(isFeasible)
  return results.map((result, i) => {
    if (!isFeasible(result)) return stoppedSheet(names[i], result)
    // A result stops at the economic limit, but a higher price needs the years beyond it, which only the plan has.
    const outcome = outcomes[i]
    if (outcome.stop) throw new Error('A feasible scenario has no plan')
    const sums = outcome.design.estimate ? estimates.add(outcome.design.estimate) : []
    return cashFlowSheet(names[i], feasible.indexOf(result), { ...outcome, study, money, streams, sums }, result)
  })
}

/** The study as an XLSX file whose formulas rebuild its cash flows and scores. */
export async function writeWorkbook(study: Study, records: Records): Promise<Uint8Array> {
  const setting = settingOf(study, records)
  const outcomes = outcomesOf(setting)
  const results = resultsIn(setting, outcomes)
  const estimates = new EstimateSheet(study.economics)
  const scenarios = scenarioSheets(study, outcomes, results.scenarios, estimates)
  const cashFlows = scenarios.filter(hasCashFlow)
  const inputs = inputsSheet(study, streamsOf(outcomes))
  const isScored = study.concepts.length > 0 && study.criteria.length > 0
  return toXlsx({
    names: inputs.names,
    sheets: [
      summarySheet(study, scenarios),
      ...inputs.sheets,
      ...(estimates.isUsed ? [estimates.sheet] : []),
      ...scenarios.map(({ sheet }) => sheet),
      ...(cashFlows.length > 0 ? [irrSheet(cashFlows)] : []),
      ...(isScored ? [scoresSheet(study, results.screening, scenarios)] : []),
      designBasisSheet(study, results),
      warningsSheet(results),
    ],
  })
}

import { DAYS_PER_YEAR, formatDate, yearOf, yearStart } from '@shared/calendar'
import { keysOf } from '@shared/fields'
import type { Figure } from '@shared/figure'
import { blockerOf } from '@shared/findings'
import { formatMoney } from '@shared/format'
import type { FeasibleConcept, RuledOutConcept } from '@shared/results/concepts'
import { type FeasibleScenario, isFeasible } from '@shared/results/scenario'
import { CUBIC_METRES_PER_BARREL } from '@shared/study/economics'
import { CAPEX_LINES } from '@shared/study/scenario'
import { sum } from '../../models/statistics/descriptive'
import { evaluateScenario } from '../scenario/evaluate'
import type { Outcome } from '../scenario/outcome'
import type { Ground } from './ground'
import type { Candidate } from './optimise'
import { expectedOf, npvsOf } from './robustness'
import { exportOf, type Way } from './ways'
import { descriptionOf, nameOf, shapeOf, wellsIn } from './wording'

/** What is known of a concept before it is set beside the others. */
export type Proposal = (Omit<FeasibleConcept, 'regret' | 'isOnFront'> & { outcome: Outcome }) | RuledOutConcept

/** A proposed concept is in no window's results, so its inputs cannot be opened until it is kept. */
const closed = ({ label, unit, value, reason, instead, origin, method, warnings, inputs }: Figure): Figure => ({
  label,
  unit,
  value,
  reason,
  instead,
  origin,
  method,
  warnings,
  inputs: inputs.map((input) => ({ label: input.label, unit: input.unit, value: input.value, origin: input.origin })),
})

function beyondCaps({ setting: { study } }: Ground, { flow, plan }: Outcome): string {
  const { latestFirstProduction: latest } = study.search
  const { firstOil } = plan.production
  return latest !== null && yearOf(firstOil) > latest
    ? `It cannot produce by the end of ${latest}: the earliest found is ${formatDate(firstOil)}.`
    : `It cannot be built within the cap on CAPEX: the cheapest found costs ${formatMoney(sum(flow.capex), study.economics.currency)}.`
}

/** In barrels of oil equivalent. A small field is at its best in its first twelve months, which two calendar years share. */
function bestTwelveMonths(years: FeasibleScenario['years'], firstOil: number): number {
  const volumes = years.map(({ oilEquivalentBarrels }) => oilEquivalentBarrels)
  const first = years.findIndex(({ year }) => year === yearOf(firstOil))
  const yearGone = (firstOil - yearStart(yearOf(firstOil))) / DAYS_PER_YEAR
  return Math.max(...volumes, (volumes[first] ?? 0) + yearGone * (volumes[first + 1] ?? 0))
}

function numbersOf({ figures, years }: FeasibleScenario, outcome: Outcome, { mainFluid }: Ground) {
  const { flow, design, economics, plan } = outcome
  const capex = sum(flow.capex)
  const [low, high] = design.estimate?.range ?? [1, 1]
  const byLine = keysOf(CAPEX_LINES).map(
    (line) => [line, sum(years.map(({ capexByLine }) => capexByLine[line] ?? 0))] as const,
  )
  return {
    npv: flow.npv,
    capex,
    capexRange: [low * capex, high * capex] as [number, number],
    capexByLine: Object.fromEntries(byLine.filter(([, cost]) => cost > 0)),
    yearsToFirstProduction: (plan.production.firstOil - yearStart(economics.valuationYear)) / DAYS_PER_YEAR,
    lastYear: plan.schedule.firstYear + flow.lastProducing,
    oilM3: sum(flow.oilBarrels) * CUBIC_METRES_PER_BARREL,
    gasM3: sum(flow.gasM3),
    peakOeM3PerYear: bestTwelveMonths(years, plan.production.firstOil) * CUBIC_METRES_PER_BARREL,
    figures: {
      npv: closed(figures.npv),
      capex: closed(figures.capex),
      breakEven: closed(mainFluid === 'gas' ? figures.breakEvenGasPrice : figures.breakEvenPrice),
      firstProduction: closed(figures.firstOil),
      recovery: closed(figures.recovery),
      co2: closed(figures.co2),
    },
  }
}

/** The best that was found of one way, evaluated in full, or the reason why that way is out. */
export function proposalOf(ground: Ground, way: Way, best: Candidate | null): Proposal {
  const shape = shapeOf(way, best?.scenario ?? null)
  const basics = { id: way.id, name: nameOf(way, shape), export: exportOf(way), ...shape }
  const out = (reason: string): RuledOutConcept => ({ ...basics, status: 'infeasible', reason })
  if (!best) return out(way.obstacle ?? 'So many wells do not fit on its drilling centres.')
  const { outcome } = best
  if (outcome.stop) return out(outcome.stop.reason)
  if (outcome.flow.lastProducing < 0) return out('It produces nothing within the years of the study.')
  if (best.excess > 0) return out(beyondCaps(ground, outcome))

  const description = descriptionOf(best.scenario)
  const scenario = { ...best.scenario, name: basics.name, description }
  // Figures name the origin of each input by its path, so the search's own copy of the study must hold the scenario.
  ground.setting.study.scenarios = [scenario]
  const result = evaluateScenario(ground.setting, scenario, outcome)
  if (!isFeasible(result)) return out(result.reason)
  const blocker = blockerOf(result)
  if (blocker) return out(blocker.message)
  const npvs = npvsOf(outcome)
  return {
    ...basics,
    status: 'feasible',
    reason: null,
    description,
    producers: wellsIn(scenario, 'producer'),
    injectors: wellsIn(scenario, 'injector'),
    ...numbersOf(result, outcome, ground),
    warnings: result.warnings,
    npvs,
    expectedNpv: expectedOf(npvs),
    scenario,
    outcome,
  }
}

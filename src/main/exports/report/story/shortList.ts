import { blockerOf } from '@shared/findings'
import { type FeasibleScenario, rankByNpv, type ScenarioResult } from '@shared/results/scenario'

/** The scenarios in the running: first the one to recommend, and then its rival. One that cannot be built comes last. */
export const shortListOf = (results: ScenarioResult[]): FeasibleScenario[] =>
  rankByNpv(results).sort((a, b) => Number(!!blockerOf(a)) - Number(!!blockerOf(b)))

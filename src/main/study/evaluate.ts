import { type Attempt, attempt } from '@shared/errors'
import type { ScenarioResult } from '@shared/results/scenario'
import type { DesignBasis, IceClimate } from '@shared/results/site'
import type { Study } from '@shared/study/study'
import type { Records } from './records'
import { nominalDiscountRate } from './scenario/cashFlow'
import { evaluateScenario } from './scenario/evaluate'
import { seasonsOf } from './seasons'
import { designBasisOf } from './site/designBasis'
import { iceClimateOf } from './site/iceClimate'
import { verdictOf } from './verdict'

/** Everything that is cheap enough to follow each edit. */
export interface StudyResults {
  iceClimate: Attempt<IceClimate>
  designBasis: DesignBasis
  scenarios: ScenarioResult[]
  /** The nominal rate at which the cash flows are discounted. */
  discountRate: number
  verdict: string
}

export function evaluateStudy(study: Study, records: Records): StudyResults {
  const iceClimate = attempt(() => iceClimateOf(study, records))
  const designBasis = designBasisOf(study, records, iceClimate)
  const seasons = seasonsOf(study, records)
  const scenarios = study.scenarios.map((scenario) => evaluateScenario(study, scenario, seasons))
  return {
    iceClimate,
    designBasis,
    scenarios,
    discountRate: nominalDiscountRate(study.economics),
    verdict: verdictOf(scenarios, study.economics.currency),
  }
}

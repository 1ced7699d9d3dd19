import { type Attempt, attempt } from '@shared/errors'
import type { ScenarioResult } from '@shared/results/scenario'
import type { DesignBasis, IceClimate } from '@shared/results/site'
import type { StructureResult } from '@shared/results/structure'
import type { Study } from '@shared/study/study'
import type { Records } from './records'
import { nominalDiscountRate } from './scenario/cashFlow'
import { evaluateScenario } from './scenario/evaluate'
import { seasonsOf } from './seasons'
import { designBasisOf } from './site/designBasis'
import { iceClimateOf } from './site/iceClimate'
import { evaluateStructure } from './structures/evaluate'
import { verdictOf } from './verdict'

/** Everything that is cheap enough to follow each edit. */
export interface StudyResults {
  iceClimate: Attempt<IceClimate>
  designBasis: DesignBasis
  structures: StructureResult[]
  scenarios: ScenarioResult[]
  /** The nominal rate at which the cash flows are discounted. */
  discountRate: number
  verdict: string
}

export function evaluateSite(study: Study, records: Records): Pick<StudyResults, 'iceClimate' | 'designBasis'> {
  const iceClimate = attempt(() => iceClimateOf(study, records))
  return { iceClimate, designBasis: designBasisOf(study, records, iceClimate) }
}

export function evaluateStudy(study: Study, records: Records): StudyResults {
  const { iceClimate, designBasis } = evaluateSite(study, records)
  const structures = study.structures.map((structure) => evaluateStructure(structure, study, designBasis, records))
  const seasons = seasonsOf(study, records, structures)
  const scenarios = study.scenarios.map((scenario) => evaluateScenario(study, scenario, seasons))
  return {
    iceClimate,
    designBasis,
    structures,
    scenarios,
    discountRate: nominalDiscountRate(study.economics),
    verdict: verdictOf(scenarios, study.economics.currency),
  }
}

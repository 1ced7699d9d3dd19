import type { ScenarioResult } from '@shared/results/scenario'
import type { Screening } from '@shared/results/screening'
import type { StructureResult } from '@shared/results/structure'
import type { Study } from '@shared/study/study'
import type { Records } from './records'
import { nominalDiscountRate } from './scenario/cashFlow'
import { evaluateScenario } from './scenario/evaluate'
import { screeningOf } from './screening/evaluate'
import { type SiteResults, settingOf } from './setting'
import { verdictOf } from './verdict'

/** Everything that is cheap enough to follow each edit. */
export interface StudyResults extends SiteResults {
  structures: StructureResult[]
  scenarios: ScenarioResult[]
  screening: Screening
  /** The nominal rate at which the cash flows are discounted. */
  discountRate: number
  verdict: string
}

export function evaluateStudy(study: Study, records: Records): StudyResults {
  const setting = settingOf(study, records)
  const { iceClimate, designBasis, structures } = setting
  const scenarios = study.scenarios.map((scenario) => evaluateScenario(setting, scenario).result)
  const familyOf = (id: string): string => {
    const baseId = study.scenarios.find((scenario) => scenario.id === id)?.baseId
    return baseId ? familyOf(baseId) : id
  }
  return {
    iceClimate,
    designBasis,
    structures,
    scenarios,
    screening: screeningOf(setting, scenarios),
    discountRate: nominalDiscountRate(study.economics),
    verdict: verdictOf(scenarios, study.economics.currency, familyOf),
  }
}

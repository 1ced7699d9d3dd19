import type { ScenarioResult } from '@shared/results/scenario'
import type { Screening } from '@shared/results/screening'
import type { StructureResult } from '@shared/results/structure'
import type { Study } from '@shared/study/study'
import type { Records } from './records'
import { nominalDiscountRate } from './scenario/cashFlow'
import { evaluateScenario } from './scenario/evaluate'
import { screeningOf } from './screening/evaluate'
import { type Setting, settingOf, structuresOf } from './setting'
import type { SiteResults } from './site/evaluate'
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

export function allScenariosOf(setting: Setting): Pick<StudyResults, 'scenarios' | 'verdict'> {
  const { study } = setting
  const scenarios = study.scenarios.map((scenario) => evaluateScenario(setting, scenario).result)
  const familyOf = (id: string): string => {
    const baseId = study.scenarios.find((scenario) => scenario.id === id)?.baseId
    return baseId ? familyOf(baseId) : id
  }
  return { scenarios, verdict: verdictOf(scenarios, study.economics.currency, familyOf) }
}

export function resultsIn(setting: Setting): StudyResults {
  const { scenarios, verdict } = allScenariosOf(setting)
  return {
    iceClimate: setting.iceClimate,
    designBasis: setting.designBasis,
    structures: structuresOf(setting),
    scenarios,
    screening: screeningOf(setting, scenarios),
    discountRate: nominalDiscountRate(setting.study.economics),
    verdict,
  }
}

export const evaluateStudy = (study: Study, records: Records): StudyResults => resultsIn(settingOf(study, records))

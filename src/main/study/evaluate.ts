import type { DeckVerdict, ScenarioResult } from '@shared/results/scenario'
import type { Screening } from '@shared/results/screening'
import type { StructureResult } from '@shared/results/structure'
import type { Study } from '@shared/study/study'
import { deckVerdictsOf } from './decks'
import type { Records } from './records'
import { nominalDiscountRate } from './scenario/cashFlow'
import { designOf } from './scenario/design'
import { evaluateScenario } from './scenario/evaluate'
import { type Outcome, outcomeOf, type Stopped } from './scenario/outcome'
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
  decks: DeckVerdict[]
}

export const outcomesOf = (setting: Setting): (Outcome | Stopped)[] =>
  setting.study.scenarios.map((scenario) => outcomeOf(setting, scenario))

/** For Operations, which comes before the estimate in the chain but plans for the estimated rigs and slots. */
export function withBuiltScenarios(setting: Setting): Setting {
  const scenarios = setting.study.scenarios.map((typed) => designOf(setting, typed).built ?? typed)
  return { ...setting, study: { ...setting.study, scenarios } }
}

export function allScenariosOf(
  setting: Setting,
  outcomes = outcomesOf(setting),
): Pick<StudyResults, 'scenarios' | 'verdict' | 'decks'> {
  const { study } = setting
  const scenarios = study.scenarios.map((scenario, i) => evaluateScenario(setting, scenario, outcomes[i]))
  const familyOf = (id: string): string => {
    const baseId = study.scenarios.find((scenario) => scenario.id === id)?.baseId
    return baseId ? familyOf(baseId) : id
  }
  const inWords = (results: ScenarioResult[]): string => verdictOf(results, study.economics.currency, familyOf)
  return { scenarios, verdict: inWords(scenarios), decks: deckVerdictsOf(scenarios, outcomes, inWords) }
}

export function resultsIn(setting: Setting, outcomes = outcomesOf(setting)): StudyResults {
  const { scenarios, verdict, decks } = allScenariosOf(setting, outcomes)
  return {
    iceClimate: setting.iceClimate,
    designBasis: setting.designBasis,
    structures: structuresOf(setting),
    scenarios,
    screening: screeningOf(setting, scenarios),
    discountRate: nominalDiscountRate(setting.study.economics),
    verdict,
    decks,
  }
}

export const evaluateStudy = (study: Study, records: Records): StudyResults => resultsIn(settingOf(study, records))

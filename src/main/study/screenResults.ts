import { z } from 'zod'
import { allScenariosOf } from './evaluate'
import { evaluateScenario } from './scenario/evaluate'
import { screeningOf } from './screening/evaluate'
import { type Setting, structuresOf } from './setting'

export const focusSchema = z.object({ screen: z.string(), scenarioId: z.string().optional() })

/** What a window is showing. */
export type Focus = z.output<typeof focusSchema>

const BY_SCREEN = {
  site: ({ iceClimate, designBasis }: Setting) => ({ iceClimate, designBasis }),
  structures: (setting: Setting) => ({ designBasis: setting.designBasis, structures: structuresOf(setting) }),
  screening: (setting: Setting) => screeningOf(setting),
  scenarios(setting: Setting, { scenarioId }: Focus) {
    const { scenarios } = setting.study
    const scenario = scenarios.find(({ id }) => id === scenarioId) ?? scenarios.at(0)
    return { shown: scenario ? evaluateScenario(setting, scenario).result : null }
  },
  compare: (setting: Setting) => allScenariosOf(setting),
}

export type ScreenResults = { [Screen in keyof typeof BY_SCREEN]?: ReturnType<(typeof BY_SCREEN)[Screen]> }

/** Only what one screen shows, so that the time of an edit does not grow with the rest of the project. */
export function resultsFor(focus: Focus, setting: () => Setting): ScreenResults {
  const found = Object.entries(BY_SCREEN).find(([screen]) => screen === focus.screen)
  return found ? { [focus.screen]: found[1](setting(), focus) } : {}
}

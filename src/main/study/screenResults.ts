import { keysOf } from '@shared/fields'
import { z } from 'zod'
import { allScenariosOf, withBuiltScenarios } from './evaluate'
import { filledReservoir } from './field/reservoirs'
import { fieldPlanOf } from './layout/plane'
import { OPERATIONS_PAGES } from './operations/view'
import { standingOf } from './overview/standing'
import { evaluateScenario } from './scenario/evaluate'
import { screeningOf } from './screening/evaluate'
import { type Setting, structuresOf } from './setting'

export const focusSchema = z.object({ screen: z.string(), place: z.string().optional() })

/** What a window is showing: a screen, and a scenario or a page within it. */
export type Focus = z.output<typeof focusSchema>

/** The results of whichever one of these was asked for. */
type OneOf<Makers extends Record<string, (...given: never[]) => unknown>> = {
  [Key in keyof Makers]?: ReturnType<Makers[Key]>
}

const BY_SCREEN = {
  overview: (setting: Setting) => standingOf(setting),
  field: ({ study: { field } }: Setting) => {
    const reservoirs = field.reservoirs.map(filledReservoir)
    return { reservoirs, plan: fieldPlanOf(field, reservoirs) }
  },
  site: ({ iceClimate, designBasis }: Setting) => ({ iceClimate, designBasis }),
  structures: (setting: Setting) => ({ designBasis: setting.designBasis, structures: structuresOf(setting) }),
  operations(setting: Setting, { place }: Focus): OneOf<typeof OPERATIONS_PAGES> {
    const page = keysOf(OPERATIONS_PAGES).find((key) => key === place) ?? 'calendar'
    return { [page]: OPERATIONS_PAGES[page](withBuiltScenarios(setting)) }
  },
  screening: (setting: Setting) => screeningOf(setting),
  scenarios(setting: Setting, { place }: Focus) {
    const { scenarios } = setting.study
    const scenario = scenarios.find(({ id }) => id === place) ?? scenarios.at(0)
    return { shown: scenario ? evaluateScenario(setting, scenario) : null }
  },
  economics: (setting: Setting) => allScenariosOf(setting),
  compare: (setting: Setting) => allScenariosOf(setting),
}

export type ScreenResults = OneOf<typeof BY_SCREEN>

/** Only what one screen shows, so that the time of an edit does not grow with the rest of the project. */
export function resultsFor(focus: Focus, setting: () => Setting): ScreenResults {
  const found = Object.entries(BY_SCREEN).find(([screen]) => screen === focus.screen)
  return found ? { [focus.screen]: found[1](setting(), focus) } : {}
}

import { attempt } from '@shared/errors'
import type { OperationsView } from '@shared/results/operations'
import { type Facility, templatesOf } from '@shared/study/scenario'
import type { Setting } from '../setting'
import { iceClimateOf } from '../site/iceClimate'
import { icingOf } from './icing'
import { protectionOf } from './protection'
import { rigSeasonsOf } from './rigSeasons'
import { vesselChoice } from './vessels'
import { windowsOf } from './windows'

const isSubsea = ({ costs, isProtected, installedBy }: Facility): boolean =>
  isProtected || installedBy !== null || costs.some(({ line }) => line === 'subsea')

/** The ice dates that each temperature record would give, were it the site's. */
function stationsOf({ study, records }: Setting): OperationsView['stations'] {
  return study.datasets
    .filter((dataset) => records.series(dataset, 'airTemperature'))
    .flatMap(({ id, name }) => {
      const climate = attempt(() =>
        iceClimateOf({ ...study, site: { ...study.site, sources: { airTemperature: id } } }, records),
      )
      if (!climate.ok) return []
      const { firstIce, chosenThickness } = climate.value.spreads
      return { name, firstIce: firstIce.median, chosenThickness: chosenThickness.median }
    })
}

const subseaIn = ({ study }: Setting): Facility[] =>
  study.scenarios.flatMap(({ facilities }) => facilities.filter(isSubsea))

const allWindows = (setting: Setting): OperationsView['windows'] =>
  setting.study.operations.plans.map((operation) => ({
    id: operation.id,
    name: operation.name,
    result: attempt(() => windowsOf(operation, setting)),
  }))

/** What each page of the screen shows. */
export const OPERATIONS_PAGES = {
  calendar(setting: Setting) {
    const clearance = setting.seasons.clearance.usual.value
    return {
      iceDates: { clearance: clearance ?? 0, firstIce: clearance === null ? null : setting.designBasis.firstIce.value },
      ...rigSeasonsOf(setting),
      stations: stationsOf(setting),
      windows: allWindows(setting),
    }
  },
  windows: (setting: Setting) => ({ windows: allWindows(setting) }),
  vessels(setting: Setting) {
    const subsea = subseaIn(setting)
    const installed = subsea.find(({ installedBy }) => installedBy !== null) ?? subsea[0]
    return { vessels: vesselChoice(setting, installed ? Math.max(1, templatesOf(installed)) : 1) }
  },
  protection(setting: Setting) {
    const places = new Map<string, Pick<Facility, 'name' | 'waterDepth'>>(
      subseaIn(setting).map((facility) => [`${facility.name} ${facility.waterDepth}`, facility]),
    )
    if (places.size === 0) places.set('', { name: "A template at the site's depth", waterDepth: null })
    return {
      protection: [...places.values()].map(({ name, waterDepth }) => ({
        name,
        result: attempt(() => protectionOf(setting, name, waterDepth)),
      })),
    }
  },
  icing: (setting: Setting) => ({ icing: attempt(() => icingOf(setting)) }),
}

export function operationsView(setting: Setting): OperationsView {
  const { calendar, vessels, protection, icing } = OPERATIONS_PAGES
  return { ...calendar(setting), ...vessels(setting), ...protection(setting), ...icing(setting) }
}

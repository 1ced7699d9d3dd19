import { attempt } from '@shared/errors'
import type { OperationsView } from '@shared/results/operations'
import { type Facility, templatesOf, withSlots } from '@shared/study/scenario'
import { iceClimateOf } from '../site/iceClimate'
import { icingOf } from './icing'
import { protectionOf } from './protection'
import { rigSeasonsOf } from './rigSeasons'
import { vesselChoice } from './vessels'
import { windowsOf } from './windows'
import type { WorkSite } from './workSite'

const isSubsea = ({ kind, costs, isProtected, installedBy }: Facility): boolean =>
  kind === 'template' || isProtected || installedBy !== null || costs.some(({ line }) => line === 'subsea')

/** The ice dates that each temperature record would give, were it the site's. */
function stationsOf({ study, records }: WorkSite): OperationsView['stations'] {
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

const subseaIn = ({ study }: WorkSite) =>
  study.scenarios.flatMap((scenario) => scenario.facilities.filter(isSubsea).map((each) => withSlots(each, scenario)))

const allWindows = (workSite: WorkSite): OperationsView['windows'] =>
  workSite.study.operations.plans.map((operation) => ({
    id: operation.id,
    name: operation.name,
    result: attempt(() => windowsOf(operation, workSite)),
  }))

/** What each page of the screen shows. */
export const OPERATIONS_PAGES = {
  calendar(workSite: WorkSite) {
    const clearance = workSite.seasons.clearance.usual.value
    return {
      iceDates: {
        clearance: clearance ?? 0,
        firstIce: clearance === null ? null : workSite.designBasis.firstIce.value,
      },
      ...rigSeasonsOf(workSite),
      stations: stationsOf(workSite),
      windows: allWindows(workSite),
    }
  },
  windows: (workSite: WorkSite) => ({ windows: allWindows(workSite) }),
  vessels(workSite: WorkSite) {
    const subsea = subseaIn(workSite)
    const installed = subsea.find(({ installedBy }) => installedBy !== null) ?? subsea[0]
    return { vessels: vesselChoice(workSite, installed ? Math.max(1, templatesOf(installed)) : 1) }
  },
  protection(workSite: WorkSite) {
    const places = new Map<string, Pick<Facility, 'name' | 'waterDepth'>>(
      subseaIn(workSite).map((facility) => [`${facility.name} ${facility.waterDepth}`, facility]),
    )
    if (places.size === 0) places.set('', { name: "A template at the site's depth", waterDepth: null })
    return {
      protection: [...places.values()].map(({ name, waterDepth }) => ({
        name,
        result: attempt(() => protectionOf(workSite, name, waterDepth)),
      })),
    }
  },
  icing: (workSite: WorkSite) => ({ icing: attempt(() => icingOf(workSite)) }),
}

export function operationsView(workSite: WorkSite): OperationsView {
  const { calendar, vessels, protection, icing } = OPERATIONS_PAGES
  return { ...calendar(workSite), ...vessels(workSite), ...protection(workSite), ...icing(workSite) }
}

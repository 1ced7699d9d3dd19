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

export function operationsView(setting: Setting): OperationsView {
  const { study, seasons, designBasis } = setting
  const subsea = study.scenarios.flatMap(({ facilities }) => facilities.filter(isSubsea))
  const places = new Map<string, Pick<Facility, 'name' | 'waterDepth'>>(
    subsea.map((facility) => [`${facility.name} ${facility.waterDepth}`, facility]),
  )
  if (places.size === 0) places.set('', { name: "A template at the site's depth", waterDepth: null })
  const installed = subsea.find(({ installedBy }) => installedBy !== null) ?? subsea[0]
  return {
    iceDates: {
      clearance: seasons.clearance.usual.value ?? 0,
      firstIce: seasons.clearance.usual.value === null ? null : designBasis.firstIce.value,
    },
    ...rigSeasonsOf(setting),
    stations: stationsOf(setting),
    windows: study.operations.plans.map((operation) => ({
      id: operation.id,
      name: operation.name,
      result: attempt(() => windowsOf(operation, setting)),
    })),
    vessels: vesselChoice(setting, installed ? Math.max(1, templatesOf(installed)) : 1),
    protection: [...places.values()].map(({ name, waterDepth }) => ({
      name,
      result: attempt(() => protectionOf(setting, name, waterDepth)),
    })),
    icing: attempt(() => icingOf(setting)),
  }
}

import { InputError } from '@shared/errors'
import { formatQuantity } from '@shared/format'
import { ICING_CLASSES, type Icing } from '@shared/results/operations'
import type { Variable } from '@shared/variables'
import { icingClass, icingPredictor } from '../../models/ice/sprayIcing'
import { warningsOf } from '../../models/model'
import { monthSpans } from '../../models/operations/windows'
import { sum } from '../../models/statistics/descriptive'
import { seriesSourceOf, weatherGrid, weatherKey } from './weatherGrid'
import type { WorkSite } from './workSite'

/** With this much ice cover there is no spray. */
const ICE_THAT_STOPS_SPRAY = 0.4

export function icingOf(workSite: WorkSite): Icing {
  const { salinityPsu, seaTemperature } = workSite.study.operations
  const optional = (['seaTemperature', 'iceConcentration'] as const).filter((variable) =>
    seriesSourceOf(workSite, variable),
  )
  const variables: Variable[] = ['windSpeed', 'airTemperature', ...optional]
  return workSite.records.remember(['icing', weatherKey(workSite, variables), salinityPsu, seaTemperature], () => {
    const grid = weatherGrid(workSite, variables)
    const { windSpeed = [], airTemperature = [], seaTemperature: sea, iceConcentration: cover } = grid.columns
    if (!sea && seaTemperature === null)
      throw new InputError('The site has no series of sea temperature. Type a typical value.')
    const counts = Array.from({ length: 12 }, () => ICING_CLASSES.map(() => 0))
    for (const { month, from, to } of monthSpans(grid)) {
      for (let i = from; i < to; i++) {
        if (!grid.hasData[i]) continue
        const isSheltered = cover !== undefined && cover[i] >= ICE_THAT_STOPS_SPRAY
        counts[month - 1][
          isSheltered
            ? 0
            : icingClass(icingPredictor(windSpeed[i], airTemperature[i], sea?.[i] ?? seaTemperature ?? 0, salinityPsu))
        ]++
      }
    }
    return {
      datasets: grid.datasets,
      months: counts
        .map((classes, i) => ({
          month: i + 1,
          readings: sum(classes),
          shares: classes.map((count) => count / sum(classes)),
        }))
        .filter(({ readings }) => readings > 0),
      warnings: warningsOf([
        !sea && {
          code: 'typed-sea-temperature',
          message: `The sea is taken as ${formatQuantity(seaTemperature ?? 0, '°C')} all year.`,
        },
        !cover && {
          code: 'no-ice-cover',
          message: 'With no record of ice cover, the sea is taken as open all year. Under ice there is no spray.',
        },
      ]),
    }
  })
}

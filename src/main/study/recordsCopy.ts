import { type Attempt, attempt, InputError } from '@shared/errors'
import { keysOf } from '@shared/fields'
import type { TimeResolution } from '@shared/importing'
import { memoryOf } from '@shared/memory'
import { BASIS_KEYS, GROWN_ICE } from '@shared/study/designBasis'
import type { Study } from '@shared/study/study'
import type { Variable } from '@shared/variables'
import type { Series } from '../models/statistics/series'
import { datasetById, type Records } from './records'

const REMEMBERED = 200

/** The series that stand for a study's site, in a form that can be handed to a thread. */
export interface RecordsCopy {
  series: Map<string, Attempt<Series | null>>
  resolutions: Map<string, TimeResolution>
}

export const NO_RECORDS: RecordsCopy = { series: new Map(), resolutions: new Map() }

const keyOf = (datasetId: string, variable: Variable, also = ''): string => [datasetId, variable, also].join()

export function copyOfRecords(study: Study, records: Records): RecordsCopy {
  const { sources, designBasis } = study.site
  const fitted = BASIS_KEYS.flatMap((key): [string, Variable][] => {
    const { fit } = designBasis[key]
    if (!fit) return []
    // A fitted wave height takes its period from the same record.
    const variables: Variable[] = fit.variable === GROWN_ICE ? ['airTemperature'] : [fit.variable, 'peakPeriod']
    return variables.map((variable) => [fit.datasetId, variable])
  })
  const standing = keysOf(sources).flatMap((variable): [string, Variable][] => {
    const id = sources[variable] ?? ''
    return variable === 'peakPeriod'
      ? [
          [id, variable],
          [id, 'significantWaveHeight'],
        ]
      : [[id, variable]]
  })
  const copy: RecordsCopy = { series: new Map(), resolutions: new Map() }
  for (const [id, variable] of [...standing, ...fitted]) {
    const dataset = datasetById(study, id)
    if (!dataset) continue
    const resolution = attempt(() => records.resolution(dataset))
    if (resolution.ok) copy.resolutions.set(id, resolution.value)
    for (const also of variable === 'airTemperature' ? ([undefined, 'estimates'] as const) : [undefined])
      copy.series.set(
        keyOf(id, variable, also),
        attempt(() => records.series(dataset, variable, also)),
      )
  }
  return copy
}

export function recordsFrom({ series, resolutions }: RecordsCopy): Records {
  return {
    series({ id }, variable, also) {
      const read = series.get(keyOf(id, variable, also))
      if (read && !read.ok) throw new InputError(read.reason)
      return read?.value ?? null
    },
    resolution: ({ id }) => resolutions.get(id) ?? 'day',
    remember: memoryOf(REMEMBERED),
    freshRun: () => null,
  }
}

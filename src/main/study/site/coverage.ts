import type { Warning } from '@shared/errors'
import { keysOf } from '@shared/fields'
import type { ImportReport } from '@shared/importing'
import { GROWN_ICE } from '@shared/study/designBasis'
import type { Dataset } from '@shared/study/site'
import type { Study } from '@shared/study/study'
import type { Variable } from '@shared/variables'
import { type Series, usualStep } from '../../models/statistics/series'
import { type Records, seriesKey } from '../records'

export interface DatasetCoverage {
  name: string
  credit: string
  warnings: Warning[]
  variables: {
    variable: Variable
    first: number
    last: number
    count: number
    suspect: number
    /** The usable readings, as a share of those that the usual step would give between the first and the last. */
    coverage: number
    isUsed: boolean
  }[]
}

function coverageOf({ times }: Series): number {
  if (times.length < 2) return 1
  const step = usualStep(times)
  let covered = step
  for (let i = 1; i < times.length; i++) {
    const interval = times[i] - times[i - 1]
    // Months and years differ in length, so an interval a little over the step is no gap.
    covered += interval < 1.5 * step ? interval : step
  }
  return covered / (times[times.length - 1] - times[0] + step)
}

export function datasetCoverage(
  dataset: Dataset,
  report: ImportReport,
  study: Study,
  records: Records,
): DatasetCoverage {
  const fits = Object.values(study.site.designBasis).flatMap((row) => (row && typeof row === 'object' && row.fit) || [])
  const variables = keysOf(report.variables).flatMap((variable) => {
    const series = records.series(dataset, variable)
    if (!series) return []
    return {
      variable,
      first: series.times[0],
      last: series.times[series.times.length - 1],
      count: series.times.length,
      suspect: dataset.keepSuspect.includes(variable) ? 0 : (report.variables[variable]?.suspect ?? 0),
      coverage: records.remember(['coverage', seriesKey(dataset, variable)], () => coverageOf(series)),
      isUsed:
        study.site.sources[variable] === dataset.id ||
        fits.some(
          (fit) =>
            fit.datasetId === dataset.id && (fit.variable === GROWN_ICE ? 'airTemperature' : fit.variable) === variable,
        ),
    }
  })
  return { name: dataset.name, credit: dataset.credit, warnings: report.warnings, variables }
}

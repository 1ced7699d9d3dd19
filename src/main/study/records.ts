import type { TimeResolution } from '@shared/importing'
import type { Remember } from '@shared/memory'
import type { RunKind, RunResults } from '@shared/results/runs'
import type { Dataset } from '@shared/study/site'
import type { Study } from '@shared/study/study'
import type { Variable } from '@shared/variables'
import type { Series } from '../models/statistics/series'

/** How the chain gets at a project's data without knowing where it is kept. */
export interface Records {
  /** The usable values, or null if the dataset lacks the variable. A sum can also use the publisher's flagged estimates. */
  series(dataset: Dataset, variable: Variable, also?: 'estimates'): Series | null
  resolution(dataset: Dataset): TimeResolution
  /** The files that a reading was imported from, where they are kept. */
  info?(reading: string): { fileNames: string[] }
  remember: Remember
  /** The stored result of a long run, if it was made from just these inputs. */
  freshRun<Kind extends RunKind>(kind: Kind, id: string, spec: unknown): RunResults[Kind] | null
}

export const datasetById = (study: Study, id: string | undefined): Dataset | undefined =>
  study.datasets.find((dataset) => dataset.id === id)

/** The dataset that stands for the site. */
export const sourceOf = (study: Study, variable: Variable): Dataset | undefined =>
  datasetById(study, study.site.sources[variable])

/** What a series depends on, for use in a key. */
export const seriesKey = ({ reading, keepSuspect }: Dataset, variable: Variable): unknown => [
  reading,
  variable,
  keepSuspect.includes(variable),
]

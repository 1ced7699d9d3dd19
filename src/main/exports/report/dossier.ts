import type { Attempt, Warning } from '@shared/errors'
import type { FieldInfo } from '@shared/fields'
import type { BergyResult } from '@shared/results/bergy'
import type { ConceptSearch } from '@shared/results/concepts'
import type { WellCounts } from '@shared/results/field'
import type { OperationsView } from '@shared/results/operations'
import type { Robustness } from '@shared/results/screening'
import type { UnevenConditions } from '@shared/results/structure'
import type { DriverInfo, Sensitivity, Trials, WinnerMap } from '@shared/results/uncertainty'
import type { BuiltScenario } from '@shared/study/built'
import type { Study } from '@shared/study/study'
import type { UncertainInput } from '@shared/study/uncertainty'
import type { SimulationOutputs } from '@shared/views/simulation'
import type { StudyResults } from '../../study/evaluate'
import type { DatasetCoverage } from '../../study/site/coverage'
import type { ExtremesView } from '../../study/site/extremeViews'

/** Null where it has never been run. */
export type Run<Result> = { result: Result; isStale: boolean } | null

/** Everything that a report tells of, as plain data that a worker thread can take. */
export interface Dossier {
  today: string
  study: Study
  results: StudyResults
  datasets: DatasetCoverage[]
  fits: { label: string; view: ExtremesView }[]
  unevenConditions: UnevenConditions | null
  operations: OperationsView
  robustness: Attempt<Robustness>
  drivers: DriverInfo[]
  /** The distributions that are typed, and then those that follow from the study. */
  uncertainInputs: UncertainInput[]
  /** Of the two best scenarios, where they draw on reservoirs. */
  wellCounts: WellCounts[]
  /** The scenarios that have a result, with every size and date filled in. */
  built: BuiltScenario[]
  /** Null where the study's own scenarios are all typed, and so cannot be set beside estimated ones. */
  search: ConceptSearch | null
  /** Of the recommended scenario and its rival. */
  sensitivity: Attempt<Sensitivity>
  winnerMap: Attempt<WinnerMap>
  /** The long run while it is fresh, and else a quick one. */
  trials: Attempt<Trials>
  /** By the floating rig's id. */
  bergyBits: Record<string, Run<BergyResult>>
  /** By the simulation's id. */
  simulations: Record<string, Run<{ outputs: SimulationOutputs; warnings: Warning[]; subject: FieldInfo }>>
}

import type { Attempt, Warning } from '../errors'
import type { Figure } from '../figure'
import type { BaseShape } from '../study/baseSizing'
import type { GravityBase } from '../study/structure'
import type { ChartSpec } from '../views/chart'
import type { Xy } from '../views/drawing'
import type { TableSpec } from '../views/table'

export interface LoadCase {
  name: string
  shear: Figure
  moment: Figure
}

export interface Check {
  name: string
  /** By the structure's own design method. It passes at 1 or less. */
  utilisation: Figure
  /** By the other method, where the check has factors. */
  otherUtilisation: number | null
}

/** One run of a model on the way to the result, which a Monte Carlo run can start from. */
export interface Calculation {
  model: string
  title: string
  inputs: Record<string, unknown>
}

/** In metres, with elevations from mean sea level. */
export interface Sketch {
  depth: number
  solids: Xy[][]
  struts: [Xy, Xy][]
  levels: { label: string; elevation: number }[]
  /** The surface through a cycle, from the crest, with its wavelength. */
  wave: { elevations: number[]; length: number } | null
  ice: { thickness: number; keel: number } | null
}

export interface StructureResult {
  id: string
  name: string
  /** `incomplete` where nothing fails but a check cannot be made. */
  verdict: 'passes' | 'fails' | 'incomplete'
  /** What governs, in a sentence. */
  summary: string
  /** The highest of the checks. */
  utilisation: Figure
  cases: LoadCase[]
  checks: Check[]
  /** By a key that is the same for every structure of a kind. */
  figures: Record<string, Figure>
  sketch: Sketch | null
  tables: TableSpec[]
  charts: ChartSpec[]
  calculations: Calculation[]
  /** What the models gave on the way to the loads. */
  steps: Figure[]
  warnings: Warning[]
}

/** Structures that were not checked under the same conditions, and how they fare when they are. */
export interface UnevenConditions {
  /** The conditions that differ, with a value for each of the study's structures; null where it does not read one. */
  rows: { label: string; unit: string; values: (number | null)[] }[]
  /** Each structure under the most severe of them, in its own depth. Null for one that floats. */
  underSevere: (Pick<StructureResult, 'verdict' | 'utilisation'> | null)[]
  /** What differs, and what it does to each structure, in sentences. */
  summary: string
}

/** A gravity base sized for a duty, beside the other shapes. */
export interface BaseProposal extends Pick<StructureResult, 'sketch' | 'summary' | 'warnings'> {
  shape: BaseShape
  structure: GravityBase
  options: { shape: BaseShape; figures: Attempt<Record<string, Figure>> }[]
}

/** Every number of a result, by a name that a sweep can show. */
export function outputsOf({ utilisation, cases, checks, figures }: StructureResult): Figure[] {
  return [
    utilisation,
    ...cases.flatMap(({ name, shear, moment }) => [
      { ...shear, label: `${name}: base shear` },
      { ...moment, label: `${name}: overturning moment` },
    ]),
    ...checks.map(({ name, utilisation: used }) => ({ ...used, label: `${name}: utilisation` })),
    ...Object.values(figures),
  ]
}

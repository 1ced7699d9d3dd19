import type { FieldInfo } from '@shared/fields'
import type { Method } from '@shared/figure'
import type { InputShape } from '@shared/results/methods'
import type { AnyModel } from '../models/model'
import { MODELS } from '../models/registry'
import { CASES } from './cases/all'
import { shapesOf } from './inputShapes'
import { UNCHECKED } from './unchecked'

/** In the order of the work. A model belongs to the first subject that matches its id. */
const SUBJECTS: [title: string, ids: RegExp][] = [
  ['Extremes', /^extremes\./],
  ['Waves and wind', /^(waves|loads)\./],
  ['Sea ice', /^ice\.(?!bergy|addedMass|impactEnergy)/],
  ['Bergy bits', /^ice\./],
  ['Jack-ups', /^jackUp\./],
  ['Operations', /^(operations|vessels)\./],
  ['Fluids and lines', /^(fluids|flow|power|pipe)\./],
  ['Ships and distance', /^(ships|geo)\./],
  ['Screening', /^screening\./],
  ['Production and economics', /^(production|economics)\./],
  ['Sizes and costs', /^(sizing|costs)\./],
  ['Uncertainty', /./],
]

export interface MethodSheet extends Method {
  id: string
  subject: string
  range: string
  shapes: Record<string, InputShape>
  outputs: Record<string, FieldInfo>
  /** Where the calculator starts, with every default filled in. */
  worked: { name: string; inputs: Record<string, unknown> }
  /** Why no outside value confirms it, if none does. */
  unchecked: string | null
}

const subjectIndex = ({ id }: AnyModel): number => SUBJECTS.findIndex(([, ids]) => ids.test(id))

function sheetOf(model: AnyModel): MethodSheet {
  const { id, title, formula, source, range, outputs } = model
  const { name, inputs } = CASES.find((each) => each.model === id) ?? UNCHECKED[id]
  return {
    id,
    title,
    formula,
    source,
    range,
    outputs,
    subject: SUBJECTS[subjectIndex(model)][0],
    shapes: shapesOf(model.inputs),
    worked: { name, inputs: model.schema.parse(inputs) as Record<string, unknown> },
    unchecked: UNCHECKED[id]?.why ?? null,
  }
}

/** What the Methods screen and docs/methods.md say of each model. */
export const methodSheets = (): MethodSheet[] =>
  MODELS.toSorted((a, b) => subjectIndex(a) - subjectIndex(b)).map(sheetOf)

import type { FieldInfo } from '../fields'

export const VERDICTS = {
  agrees: 'Agrees',
  disagrees: 'Disagrees',
  sourceAtFault: 'Source at fault',
  unlike: 'Not like for like',
  notReproducible: 'Not reproducible',
}
export type Verdict = keyof typeof VERDICTS

/** A published or outside value beside ours. */
export interface CheckRow {
  /** Null for a figure of a whole study, which no one model gives. */
  model: string | null
  quantity: string
  unit: string
  theirs: number
  ours: number | null
  /** Who gave `theirs`. */
  by: string
  /** As a share of `theirs`. Null where the two are not expected to agree. */
  tolerance: number | null
  verdict: Verdict
  reason: string
}

/** What a form needs to know of an input's schema. */
export type InputShape = FieldInfo & {
  /** What an empty field stands for, if it may be empty. */
  whenEmpty?: 'absent' | 'null'
} & (
    | { kind: 'number'; isWhole: boolean }
    | { kind: 'choice'; options: Record<string, string> }
    | { kind: 'toggle' }
    | { kind: 'text' }
    | { kind: 'list'; of: InputShape }
    | { kind: 'group'; fields: Record<string, InputShape> }
  )

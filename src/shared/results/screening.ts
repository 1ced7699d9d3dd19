import type { Warning } from '../errors'
import type { Figure } from '../figure'
import type { RANKING_METHODS } from '../study/screening'

export interface GateResult {
  name: string
  /** `open` where something that it needs is not known. */
  status: 'passes' | 'fails' | 'open'
  reason: string
}

export interface Standing {
  score: number
  rank: number
}

export interface ConceptResult {
  id: string
  name: string
  gates: GateResult[]
  /** The scores that follow a result, by criterion. Sums of money are in millions. */
  linked: Record<string, Figure>
  /** Null for a concept that fails a gate or lacks a score; `note` then says which. */
  standing: (Standing & { contributions: number[] }) | null
  note: string
  dominatedBy: string | null
  /** Under each of the named weight sets. */
  bySet: (Standing | null)[]
}

export interface Screening {
  concepts: ConceptResult[]
  summary: string
  warnings: Warning[]
}

export interface Robustness {
  concepts: string[]
  /** By concept, then rank. */
  rankShares: number[][]
  samples: number
  method: keyof typeof RANKING_METHODS
  sentences: string[]
}

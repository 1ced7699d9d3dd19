import type { CheckRow, Verdict } from '@shared/results/methods'

/** What is expected of a comparison: agreement within a share of their value, or a difference with its reason. */
export type Claim =
  { tolerance: number; reason?: string } | { verdict: Exclude<Verdict, 'agrees' | 'disagrees'>; reason: string }

export const within = (tolerance: number, reason?: string): Claim => ({ tolerance, reason })
export const atFault = (reason: string): Claim => ({ verdict: 'sourceAtFault', reason })
export const unlike = (reason: string): Claim => ({ verdict: 'unlike', reason })
export const notReproducible = (reason: string): Claim => ({ verdict: 'notReproducible', reason })

/** One run of a model, and what somebody else got for it. A model's first case is also its calculator's worked input. */
export interface Case {
  model: string
  name: string
  inputs: object
  by: string
  claim: Claim
  /** By output. An entry of a list is given by its dotted path, with a label. */
  theirs: Record<string, number | [label: string, value: number]>
}

/** A model that no outside value confirms. */
export interface Unchecked {
  why: string
  /** For the calculator to start from, since no case gives it a start. */
  name: string
  inputs: object
}

export type Comparison = Omit<CheckRow, 'tolerance' | 'verdict' | 'reason'>

export function judge(comparison: Comparison, claim: Claim): CheckRow {
  if ('verdict' in claim) return { ...comparison, ...claim, tolerance: null }
  const { ours, theirs } = comparison
  const isClose = ours !== null && Math.abs(ours - theirs) <= claim.tolerance * Math.abs(theirs)
  return {
    ...comparison,
    tolerance: claim.tolerance,
    verdict: isClose ? 'agrees' : 'disagrees',
    reason: claim.reason ?? '',
  }
}

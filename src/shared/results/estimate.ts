import type { Figure } from '../figure'
import type { RateId } from '../study/costLibrary'
import type { CapexLine } from '../study/scenario'

/** Where a cost is booked. */
export type Account = CapexLine | 'opex' | 'abandonment'

/** A size that has no price of its own. */
export interface SizeResult {
  key: string
  /** Typed or estimated. */
  size: Figure
  estimatedSize: number
}

/** Money is in US dollars of 2024, and sizes are in SI. */
export interface RowResult {
  key: string
  label: string
  account: Account
  rateId: RateId
  unit: string
  size: number
  estimatedSize: number
  rate: number
  estimatedRate: number
  cost: Figure
  /** A cost that is typed on its line stands in its place. */
  isReplaced: boolean
}

/** The quantities of one facility, or of one well of a group. */
export interface BillResult {
  name: string
  /** Of the facility or the well group in the study. */
  path: string
  isPerWell: boolean
  sizes: SizeResult[]
  rows: RowResult[]
}

export interface CostColumn {
  name: string
  byLine: Partial<Record<CapexLine, number>>
}

export interface EstimateResult {
  bills: BillResult[]
  /** The ends of the CAPEX's 80% range. */
  low: Figure
  high: Figure
  /** The regression's cost, beside ours for the same scope. Null without reservoirs, or for a part of a development. */
  crossCheck: { ours: Figure; regression: Figure } | null
  /** By the path of the facility. */
  readyDates: Record<string, Figure>
  /** What stands in each input that is left empty, by its path. */
  filled: Record<string, unknown>
}

/** A cost that is known from outside, beside ours. Both are dollars of 2024. */
export interface CostComparison {
  name: string
  theirs: number | null
  /** Null where we get none, and the note then says why. */
  ours: number | null
  /** The ends of our 80% range, where ours is a whole development. */
  range: [low: number, high: number] | null
  note: string
}

/** What the estimate has been tried on. */
export interface CostEvidence {
  /** Medians of |ln(ours / real)| and shares of the fields, each field left out of the fit that it is judged by. */
  errors: Record<
    'cost' | 'withinFactorOfTwo' | 'withinRange' | 'laterFromEarlier' | 'regression' | 'time' | 'peak',
    number
  >
  /** Ours over the real cost, by the concept that was built. */
  ratios: Record<string, number[]>
  factors: { label: string; value: number }[]
  iceProjects: CostComparison[]
  egorov: CostComparison[]
}

export interface OwnBacktest {
  projects: CostComparison[]
  /** Null until a project can be estimated. */
  bias: {
    count: number
    /** It takes the mean of ln(ours / real) to zero. */
    factor: number
    error: number
    /** With each project left out of the factor that it is judged by. Null for a single project. */
    errorAfter: number | null
  } | null
}

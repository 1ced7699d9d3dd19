import type { Warning } from '../errors'
import type { Figure } from '../figure'
import type { BasisKey } from '../study/designBasis'
import type { GrowthMethod } from '../study/site'

export interface WinterDate {
  /** Days from 1 August; null if the ice never gets that thick in the record. */
  day: number | null
  /** Why it is left out of averages, or null. */
  shortfall: string | null
}

export interface WinterSummary {
  startYear: number
  freezingDegreeDays: number
  maxThickness: number
  maxThicknessBy: Record<GrowthMethod, number>
  /** The share of the winter's days that have a reading or lie in a filled gap. */
  coverage: number
  filledDays: number
  /** Whether the totals rest on enough data. If not they are lower bounds, and `shortfall` says why. */
  complete: boolean
  shortfall: string | null
  firstIce: WinterDate
  chosenThickness: WinterDate
}

export interface IceSpread {
  label: string
  median: Figure
  unit: string
  winters: number
  least: number | null
  p10: number | null
  p90: number | null
  most: number | null
  /** Change in ten years with its 95% margin, where there are enough winters. */
  trend: { perDecade: number; margin: number } | null
}

export interface IceClimate {
  datasetName: string
  winters: WinterSummary[]
  spreads: Record<'firstIce' | 'chosenThickness' | 'degreeDays' | 'maxThickness', IceSpread>
  warnings: Warning[]
}

export type DesignBasis = Record<BasisKey | 'iceClearance' | 'firstIce', Figure>

import { DAYS_PER_YEAR } from '@shared/calendar'

export const WHOLE_YEAR = 365

/** A scenario's seasons as plain numbers. Lists run by winter of the record, and are empty where a value is typed. */
export interface SeasonPlan {
  /** Days from 1 August; negative in July. */
  clearance: number
  clearances: number[]
  openWaterDays: number
  openWaterByWinter: (number | null)[]
  rigs: Record<string, { days: number; byWinter: (number | null)[] }>
}

export const iceDaysAfter = (openWaterDays: number): number =>
  openWaterDays >= WHOLE_YEAR ? 0 : Math.min(DAYS_PER_YEAR, DAYS_PER_YEAR - openWaterDays)

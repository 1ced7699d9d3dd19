import type { Attempt, Warning } from '../errors'
import type { Figure } from '../figure'

/** Dates are days from 1 August; null where the ice never gets there or the record cannot tell. */
export interface RigWinter {
  startYear: number
  clearance: number
  firstIce: number | null
  stop: number | null
  gone: number | null
  design: number | null
  /** The record cannot tell, as against ice that never gets so thick. */
  isDesignUnknown: boolean
  days: number | null
  /** Over a conventional jack-up. */
  gainedDays: number | null
}

export interface RigSeasons {
  name: string
  isArctic: boolean
  daysPerWell: number
  planned: Figure
  clearance: number
  demobilisationDays: number
  /** Typed for the rig, or else what its structure can take. */
  designThickness: number | null
  winters: RigWinter[]
  /** Of finishing one, two and three wells, without and with time kept for a relief well. Null with no winters. */
  chances: { plain: number[]; withRelief: number[] } | null
  gainedWeeks: { least: number; p10: number; median: number; p90: number; most: number } | null
}

export interface Durations {
  starts: number
  meanDays: number
  p50Days: number
  p90Days: number
}

export interface MonthWindows {
  month: number
  /** The share of the month's readings that are within every limit; null with no readings. */
  workability: number | null
  /** The share of them that is lost to the ice season, by an operation that has no limit on ice of its own. */
  icedShare: number
  /** Null where no start in the month finishes. */
  durations: Durations | null
  /** Starts that run off the end of the record or into a long gap. */
  unfinished: number
  beforeIce: number | null
}

export interface Windows {
  from: 'record' | 'typed'
  netDays: number
  overall: Durations
  unfinished: number
  months: MonthWindows[]
  /** What it rests on, in words. */
  basis: string
  warnings: Warning[]
}

export interface VesselResult {
  id: string
  name: string
  rank: number | null
  /** Why it cannot do the job; empty if it can. */
  faults: string[]
  heavePeriod: Figure
  resonanceMargin: Figure
  heave: Figure
  compensatedHeave: Figure
  craneUtilisation: Figure
  days: Figure
  cost: Figure
  /** Heave over wave amplitude, by wave period. */
  response: [period: number, ratio: number][]
}

export interface VesselChoice {
  templates: number
  periods: [number, number] | null
  vessels: VesselResult[]
}

export interface Protection {
  name: string
  need: 'none' | 'cover' | 'hole'
  isPossible: boolean
  depth: Figure
  keel: Figure
  holeDepth: Figure
  volume: Figure
  /** For one template. */
  cost: Figure
}

export const ICING_CLASSES = ['None', 'Light', 'Moderate', 'Heavy', 'Extreme']

export interface Icing {
  /** The records behind it, in quotes. */
  datasets: string[]
  months: { month: number; readings: number; shares: number[] }[]
  warnings: Warning[]
}

export interface OperationsView {
  iceDates: { clearance: number; firstIce: number | null }
  rigs: RigSeasons[]
  /** Whether the rigs are stand-ins, since no scenario has a jack-up. */
  areTypical: boolean
  stations: { name: string; firstIce: Figure; chosenThickness: Figure }[]
  windows: { id: string; name: string; result: Attempt<Windows> }[]
  vessels: VesselChoice
  protection: { name: string; result: Attempt<Protection> }[]
  icing: Attempt<Icing>
}

import type { Warning } from '../errors'
import type { UncertainInput } from '../study/uncertainty'

/** An input, or a family of inputs moved together, that the analyses can vary. */
export interface DriverInfo {
  id: string
  /** How the trials draw it, whether that is typed or follows from the study. */
  drawn?: UncertainInput
  label: string
  unit: string
  base: number
  /** Its inputs differ, so it is measured as a share of each one's plan. */
  isShare: boolean
  /** How far a search for a switching value goes. */
  min: number
  max: number
  /** A typical step, for a driver that is a shift from zero. */
  step?: number
}

export interface NamedScenario {
  id: string
  name: string
  colour: number
}

/** NPVs come in the order of the pair; null where a scenario becomes infeasible. */
export interface Swing {
  driver: DriverInfo
  /** From the low end through the base to the high end. */
  points: { value: number; npvs: (number | null)[] }[]
}

export interface SwitchingValue {
  driver: DriverInfo
  value: number
  /** What follows the "if" of the sentence. */
  condition: string
  sentence: string
}

/** From the plan to the flip, as a share of the plan. For a shift from zero, five typical steps stand for the plan. */
export const distanceOf = ({ driver, value }: SwitchingValue): number =>
  (value - driver.base) / (driver.step ? 5 * driver.step : driver.base)

export interface Sensitivity {
  pair: NamedScenario[]
  npvs: number[]
  swings: Swing[]
  /** The nearest first. */
  switching: SwitchingValue[]
  warnings: Warning[]
}

export interface WinnerMap {
  scenarios: NamedScenario[]
  x: DriverInfo
  y: DriverInfo
  xs: number[]
  ys: number[]
  /** By y, then x: the best scenario's place in the list, and its NPV. Null where none is feasible. */
  cells: ({ winner: number; npv: number } | null)[][]
}

export interface Spread {
  mean: number
  /** P90 is the low case: nine trials in ten are above it. */
  p90: number
  p50: number
  p10: number
  /** Values at every 2% from 1% to 99%. */
  curve: number[]
  /**
   * The strongest effect first. An effect is a standardised regression coefficient: unlike a correlation, it does not
   * credit an input with the work of another that moves with it.
   */
  drivers: { label: string; correlation: number; effect: number }[]
}

export interface Trials {
  trials: number
  seed: number
  /** The project's when the run was made. */
  currency: string
  scenarios: (NamedScenario & Spread & { chanceOfLoss: number; chanceOfBest: number })[]
  /** Of the first's NPV less the second's, for each pair in the project's order. */
  pairs: (Spread & { first: string; second: string; firstWins: number; secondWins: number })[]
  winters: string
  warnings: Warning[]
}

/** The code of the warning that a run drew nothing but winters. */
export const NOTHING_UNCERTAIN = 'nothing-uncertain'

/** Factors that scale the estimate to what Norwegian fields cost, and how long they took. */
export const CALIBRATION = {
  cost: { facilities: 1, subsea: 1, wells: 1 },
  marketExponent: 0.7,
  time: { platform: 1, subsea: 1 },
  /** The standard deviation of ln(estimate / outturn). */
  scatter: 0.32,
}

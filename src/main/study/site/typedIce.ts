/** The share of its season over which typed ice grows, as the root of time. It is an assumption. */
export const GROWING_SHARE = 0.8

/** A winter known only by its greatest thickness and its two dates, in days from 1 August. */
export interface TypedIce {
  thickness: number
  firstIce: number
  /** The next one, which ends this winter. */
  clearance: number
}

const growingDays = ({ firstIce, clearance }: TypedIce): number => GROWING_SHARE * (clearance - firstIce)

export const typedThicknessOn = (ice: TypedIce, day: number): number =>
  day <= ice.firstIce || day >= ice.clearance
    ? 0
    : ice.thickness * Math.sqrt(Math.min(1, (day - ice.firstIce) / growingDays(ice)))

/** Infinity if the ice never gets so thick. */
export const typedDayOfThickness = (ice: TypedIce, thickness: number): number =>
  thickness > ice.thickness ? Infinity : ice.firstIce + growingDays(ice) * (thickness / ice.thickness) ** 2

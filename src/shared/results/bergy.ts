import type { Warning } from '../errors'
import type { Axes, Vector } from '../geometry/vector'
import type { BergySpec, FrequencyLimit, Limits, MemberKind } from '../study/floatingRig'

export interface Impact {
  kind: MemberKind
  member: string
  /** In the rig's own axes, so that its third component is the height over the rig's still waterline. */
  point: Vector
  /** Out of the member, in the rig's axes. */
  normal: Vector
  /** Of the two touching points toward each other, along the normal. */
  speed: number
  addedMass: number
  energy: number
}

export const MISSES = { missed: 'Drifts clear', neverArrived: 'Never arrives', unstable: 'Goes unstable' }

export interface Trial {
  /** Index of the starting position. */
  start: number
  seed: number
  outcome: MemberKind | keyof typeof MISSES
  /** Simulated seconds. */
  time: number
  impact: Impact | null
}

/** With its 95% interval. */
export interface Estimate {
  value: number
  low: number
  high: number
}

export const GUMBEL_MEASURES = { mode: 'Mode', median: 'Median', mean: 'Mean', p90: '90th percentile' }

export interface Spread {
  min: number
  max: number
  mean: number
  /** Null where there are too few hits to fit. */
  gumbel: (Record<keyof typeof GUMBEL_MEASURES, Estimate> & { scale: number }) | null
}

export interface MemberStatistics {
  kind: MemberKind
  hits: number
  meanAddedMass: number
  speed: Spread
  height: Spread
  energy: Spread
}

/** Of the ice, in kilograms, along its length, across it and upward. */
export interface AddedMasses {
  alone: Record<FrequencyLimit, Vector>
  /** About the same three axes, at zero frequency. */
  inertia: Vector
  gaps: number[]
  /** What a member adds at each gap: end-on to a column, broadside to it, and over a pontoon. */
  gains: Record<FrequencyLimit, Vector[][]>
}

export interface Frame {
  time: number
  ice: { centre: Vector; axes: Axes }
  rig: { shift: Vector; turn: Vector }
  /** Elevations at even steps along the side view. */
  surface: number[]
}

export interface Replay {
  trial: Trial
  /** The side view runs along this direction, from −reach to reach. */
  view: Vector
  reach: number
  path: [x: number, y: number, z: number, time: number][]
  frames: Frame[]
}

export interface BergyResult {
  spec: BergySpec
  mass: number
  /** The step that was used, which small ice or short waves make shorter than the one asked for. */
  timeStep: number
  addedMasses: AddedMasses
  trials: Trial[]
  members: MemberStatistics[]
  /** The impact with the most energy, with its last frame only. */
  hardest: Replay | null
  warnings: Warning[]
}

export const MEGAJOULE = 1e6

export const impactsOf = (trials: Trial[]): Impact[] => trials.flatMap(({ impact }) => impact ?? [])

/** With Wilson's interval, which stays honest at none and at all. */
export function shareOf(part: number, whole: number): Estimate {
  const [value, spread] = [part / whole, 1.959964 ** 2 / whole]
  const centre = (value + spread / 2) / (1 + spread)
  const margin = Math.sqrt(spread * value * (1 - value) + spread ** 2 / 4) / (1 + spread)
  return { value, low: part === 0 ? 0 : centre - margin, high: part === whole ? 1 : centre + margin }
}

/** Only columns carry the strengthened band. */
export const isOutsideBand = ({ kind, point }: Impact, { bandBottom, bandTop }: Limits): boolean =>
  kind !== 'column' || point[2] < bandBottom || point[2] > bandTop

/** The 90th-percentile energy, or the largest where there are too few hits to fit. */
export const designEnergyOf = ({ energy }: MemberStatistics): number => energy.gumbel?.p90.value ?? energy.max

import { minimise } from '../numerics/minimise'
import { findRoot } from '../numerics/roots'
import { mean, standardDeviation } from './descriptive'
import { NORMAL_MARGIN } from './normal'

export const EULER_GAMMA = 0.5772156649015329
/** The drop in log-likelihood at the ends of a 95% interval. */
const PROFILE_DROP = NORMAL_MARGIN ** 2 / 2
/** Below this shape the likelihood has no maximum. */
const LOWEST_SHAPE = -1
/** From here the mean is infinite. A small sample gets there by running up a spike of the likelihood, not a maximum. */
const HIGHEST_SHAPE = 1

const isSound = (shape: number): boolean => shape > LOWEST_SHAPE + 0.01 && shape < HIGHEST_SHAPE

/** Shape is as in Coles (2001): negative is bounded. */
export interface ExtremeDistribution {
  location: number
  scale: number
  shape: number
  converged: boolean
  /** The value with a given reduced variate: −ln(−ln F) for maxima, −ln(1 − F) for excesses. */
  level(variate: number): number
  /** 95%, by profile likelihood. An end that the data do not bound is null. */
  interval(variate: number): [number | null, number | null]
}

/** How many scales a level lies above the location. */
export const growth = (shape: number, variate: number): number =>
  Math.abs(shape) < 1e-10 ? variate : Math.expm1(shape * variate) / shape

function negativeLogLikelihood(
  values: number[],
  location: number,
  scale: number,
  shape: number,
  areMaxima: boolean,
): number {
  if (!(scale > 0) || shape <= LOWEST_SHAPE) return Infinity
  let total = values.length * Math.log(scale)
  for (const value of values) {
    const z = (value - location) / scale
    if (shape * z <= -1) return Infinity
    const variate = Math.abs(shape) < 1e-10 ? z : Math.log1p(shape * z) / shape
    total += (1 + shape) * variate + (areMaxima ? Math.exp(-variate) : 0)
  }
  return total
}

/** Walks out from the estimate, each search starting where the last ended, until the likelihood has dropped enough. */
function profileEnd(
  cost: (level: number, free: number[]) => number,
  best: number,
  estimate: number,
  free: number[],
  direction: number,
): number | null {
  let warm = free
  const excess = (level: number): number => {
    const starts = [warm, free, free.map((x, i) => (i === free.length - 1 ? x / 4 : x + 1)), free.map(() => 0)]
    const start = starts.find((point) => Number.isFinite(cost(level, point)))
    if (!start) return 1e3
    const found = minimise((point) => cost(level, point), start)
    if (found.value - best < 2 * PROFILE_DROP) warm = found.at
    return Math.min(1e3, found.value - best - PROFILE_DROP)
  }
  for (let inside = estimate, below = -PROFILE_DROP, step = 0.1; step < 100; step *= 1.5) {
    const next = inside + direction * step
    const above = excess(next)
    // A search from another start may end a little differently, so the bracket keeps the values that it was found with.
    if (above > 0)
      return findRoot(
        (level) => (level === inside ? below : level === next ? above : excess(level)),
        inside,
        next,
        1e-5,
      )
    inside = next
    below = above
  }
  return null
}

/** By maximum likelihood, on values scaled to order one. */
export function fitMaxima(maxima: number[], family: 'gev' | 'gumbel'): ExtremeDistribution {
  const [centre, spread] = [mean(maxima), standardDeviation(maxima)]
  const values = maxima.map((value) => (value - centre) / spread)
  const startScale = Math.sqrt(6) / Math.PI
  const start = [-EULER_GAMMA * startScale, Math.log(startScale), ...(family === 'gev' ? [0] : [])]
  const fit = minimise(
    ([location, logScale, shape = 0]) => negativeLogLikelihood(values, location, Math.exp(logScale), shape, true),
    start,
  )
  const [location, logScale, shape = 0] = fit.at
  const standardLevel = (variate: number): number => location + Math.exp(logScale) * growth(shape, variate)
  return {
    location: centre + spread * location,
    scale: spread * Math.exp(logScale),
    shape,
    converged: fit.converged && isSound(shape),
    level: (variate) => centre + spread * standardLevel(variate),
    interval(variate) {
      const cost = (level: number, [log, trialShape = 0]: number[]): number =>
        negativeLogLikelihood(
          values,
          level - Math.exp(log) * growth(trialShape, variate),
          Math.exp(log),
          trialShape,
          true,
        )
      const [low, high] = [-1, 1].map((direction) =>
        profileEnd(cost, fit.value, standardLevel(variate), fit.at.slice(1), direction),
      )
      return [low === null ? null : centre + spread * low, high === null ? null : centre + spread * high]
    },
  }
}

/** The generalised Pareto distribution of the peaks above a threshold, by maximum likelihood. */
export function fitExcesses(peaks: number[], threshold: number): ExtremeDistribution {
  const spread = mean(peaks) - threshold
  const values = peaks.map((peak) => (peak - threshold) / spread)
  const fit = minimise(
    ([logScale, shape]) => negativeLogLikelihood(values, 0, Math.exp(logScale), shape, false),
    [0, 0],
  )
  const [logScale, shape] = fit.at
  const standardLevel = (variate: number): number => Math.exp(logScale) * growth(shape, variate)
  return {
    location: threshold,
    scale: spread * Math.exp(logScale),
    shape,
    converged: fit.converged && isSound(shape),
    level: (variate) => threshold + spread * standardLevel(variate),
    interval(variate) {
      if (variate === 0) return [threshold, threshold]
      const cost = (level: number, [trialShape]: number[]): number =>
        negativeLogLikelihood(values, 0, level / growth(trialShape, variate), trialShape, false)
      const [low, high] = [-1, 1].map((direction) =>
        profileEnd(cost, fit.value, standardLevel(variate), [shape], direction),
      )
      return [low === null ? null : threshold + spread * low, high === null ? null : threshold + spread * high]
    },
  }
}

import { DAYS_PER_YEAR } from '@shared/calendar'
import { InputError } from '@shared/errors'
import { count, numbers, positive, quantity } from '@shared/fields'
import { roundStep } from '@shared/views/scales'
import gamma from '@stdlib/math-base-special-gamma'
import { defineModel, output } from '../model'
import { minimise } from '../numerics/minimise'
import { findRoot } from '../numerics/roots'
import { extent, fitLine, mean, standardDeviation, sum } from './descriptive'
import { standardNormalCdf, standardNormalQuantile } from './normal'
import type { Pairs } from './series'

const FEWEST_IN_A_CLASS = 20
const FEWEST_CLASSES = 4

/** ln T given H is normal, with mean a + b·H^c and standard deviation a + b·exp(c·H). */
export interface ConditionalPeriod {
  logMean: number[]
  logSpread: number[]
}

const logMeanAt = ([a, b, c]: number[], height: number): number => a + b * Math.max(0, height) ** c
const logSpreadAt = ([a, b, c]: number[], height: number): number => a + b * Math.exp(c * height)

export const medianPeriod = ({ logMean }: ConditionalPeriod, height: number): number =>
  Math.exp(logMeanAt(logMean, height))

/** Least squares on the classes of height, each counting alike, so that the many calm seas do not drown the few storms. */
export function fitConditionalPeriod({
  first: heights,
  second: periods,
}: Pairs): ConditionalPeriod & { highestClass: number } {
  const step = roundStep(extent(heights)[1], 30)
  const rows = Array.from(heights.keys()).filter((i) => heights[i] > 0 && periods[i] > 0)
  const classes = [...Map.groupBy(rows, (i) => Math.floor(heights[i] / step)).values()]
    .filter(({ length }) => length >= FEWEST_IN_A_CLASS)
    .map((members) => {
      const logs = members.map((i) => Math.log(periods[i]))
      return { height: mean(members.map((i) => heights[i])), centre: mean(logs), spread: standardDeviation(logs) }
    })
  if (classes.length < FEWEST_CLASSES) {
    throw new InputError(
      `There are too few sea states to relate period to height: it takes ${FEWEST_CLASSES} classes of height with ${FEWEST_IN_A_CLASS} each.`,
    )
  }
  const misfit = (error: (entry: (typeof classes)[number]) => number): number =>
    sum(classes.map((entry) => error(entry) ** 2))
  const centresFor = (power: number): number[] => {
    const { intercept, slope } = fitLine(
      classes.map(({ height }) => height ** power),
      classes.map(({ centre }) => centre),
    )
    return [intercept, slope, power]
  }
  // A power above one would make the period run away beyond the data.
  const bounded = (free: number): number => 0.55 + 0.45 * Math.sin(free)
  const [power] = minimise(
    ([free]) => misfit(({ height, centre }) => logMeanAt(centresFor(bounded(free)), height) - centre),
    [0],
  ).at
  const spreadsFor = ([a, b, c]: number[]): number[] => [a ** 2, b ** 2, -(c ** 2)]
  const spreads = minimise(
    (free) => misfit(({ height, spread }) => logSpreadAt(spreadsFor(free), height) - spread),
    [0.2, 0.5, 0.5],
  ).at
  return {
    logMean: centresFor(bounded(power)),
    logSpread: spreadsFor(spreads),
    highestClass: Math.max(...classes.map(({ height }) => height)),
  }
}

/** The three-parameter Weibull distribution with the sample's mean, variance and skewness. */
export function fitWeibull(values: ArrayLike<number>): {
  weibullScale: number
  weibullShape: number
  weibullLocation: number
} {
  const [centre, spread] = [mean(values), standardDeviation(values)]
  const skewness = mean(Float64Array.from(values, (value) => ((value - centre) / spread) ** 3))
  const moments = (shape: number): number[] => [1, 2, 3].map((order) => gamma(1 + order / shape))
  const excess = (shape: number): number => {
    const [g1, g2, g3] = moments(shape)
    return (g3 - 3 * g1 * g2 + 2 * g1 ** 3) / (g2 - g1 ** 2) ** 1.5 - skewness
  }
  if (!(excess(0.3) > 0 && excess(50) < 0))
    throw new InputError('No Weibull distribution has the skewness of these values.')
  const weibullShape = findRoot(excess, 0.3, 50)
  const [g1, g2] = moments(weibullShape)
  const weibullScale = spread / Math.sqrt(g2 - g1 ** 2)
  return { weibullScale, weibullShape, weibullLocation: centre - weibullScale * g1 }
}

export const iformContour = defineModel({
  id: 'extremes.contour',
  title: 'Environmental contour of wave height and period (IFORM)',
  source: 'Winterstein et al. (1993): Weibull heights, and lognormal periods given the height',
  range:
    'Independent sea states of up to 24 hours that follow the given laws. Its highest seas lie beyond the data behind those laws, and it can understate a response that has several ways to fail.',
  formula: String.raw`\beta = \Phi^{-1}\!\left(1 - \tfrac{\tau}{T}\right),\quad H_s = F^{-1}(\Phi(\beta\cos t)),\quad \ln T_p = \mu(H_s) + \sigma(H_s)\,\beta\sin t`,
  inputs: {
    weibullScale: positive('Weibull scale', 'm'),
    weibullShape: positive('Weibull shape'),
    weibullLocation: quantity('Weibull location', 'm'),
    logMean: numbers('a, b, c of the mean of ln T', '', 3, 3),
    logSpread: numbers('a, b, c of the spread of ln T', '', 3, 3),
    returnPeriodYears: quantity('Return period', 'years', { min: 0.1 }),
    durationHours: positive('Duration of a sea state', 'h', 24).default(3),
    points: count('Points', 720, 4).default(72),
  },
  outputs: { reliabilityIndex: output('β'), heights: output('Heights', 'm'), periods: output('Periods', 's') },
  compute({
    weibullScale,
    weibullShape,
    weibullLocation,
    logMean,
    logSpread,
    returnPeriodYears,
    durationHours,
    points,
  }) {
    const beta = -standardNormalQuantile(durationHours / (returnPeriodYears * DAYS_PER_YEAR * 24))
    const angles = Array.from({ length: points }, (_, i) => (2 * Math.PI * i) / points)
    const heights = angles.map((angle) =>
      Math.max(
        0,
        weibullLocation + weibullScale * (-Math.log(standardNormalCdf(-beta * Math.cos(angle)))) ** (1 / weibullShape),
      ),
    )
    const periods = heights.map((height, i) =>
      Math.exp(logMeanAt(logMean, height) + logSpreadAt(logSpread, height) * beta * Math.sin(angles[i])),
    )
    return { reliabilityIndex: beta, heights, periods }
  },
})

import { InputError } from '@shared/errors'
import {
  type Correlation,
  correlationFactor,
  type Distribution,
  IMPOSSIBLE_CORRELATION,
} from '@shared/study/distributions'
import { growth } from '../statistics/extremeFit'
import { standardNormalCdf, standardNormalQuantile } from '../statistics/normal'
import type { Random } from './random'

const logSpread = ({ mean, sd }: { mean: number; sd: number }): number => Math.sqrt(Math.log1p((sd / mean) ** 2))

/** Turns a standard normal variable into one with the distribution, keeping its rank. */
export function fromNormal(given: Distribution): (z: number) => number {
  switch (given.distribution) {
    case 'normal':
      return (z) => given.mean + given.sd * z
    case 'lognormal': {
      const spread = logSpread(given)
      return (z) => given.mean * Math.exp(spread * (z - spread / 2))
    }
    case 'truncatedNormal': {
      const [low, high] = [given.min ?? -Infinity, given.max ?? Infinity].map((end) =>
        standardNormalCdf((end - given.mean) / given.sd),
      )
      if (high - low < 1e-9) throw new InputError('The limits of a truncated normal leave almost nothing of it.')
      return (z) => given.mean + given.sd * standardNormalQuantile(low + (high - low) * standardNormalCdf(z))
    }
    case 'uniform':
      return (z) => given.min + (given.max - given.min) * standardNormalCdf(z)
    case 'triangular': {
      const { min, mode, max } = given
      return (z) => {
        const reach = standardNormalCdf(z) * (max - min)
        return reach < mode - min
          ? min + Math.sqrt(reach * (mode - min))
          : max - Math.sqrt((max - min - reach) * (max - mode))
      }
    }
    case 'lowMiddleHigh': {
      // Half of one lognormal below the middle, and half of another above it.
      const [below, above] = [given.middle / given.low, given.high / given.middle].map(
        (ratio) => Math.log(ratio) / standardNormalQuantile(0.9),
      )
      return (z) => given.middle * Math.exp(z * (z < 0 ? below : above))
    }
    case 'weibull':
      return (z) => given.location + given.scale * (-Math.log(standardNormalCdf(-z))) ** (1 / given.shape)
    default: {
      const shape = given.distribution === 'gev' ? given.shape : 0
      return (z) => given.location + given.scale * growth(shape, -Math.log(-Math.log1p(-standardNormalCdf(-z))))
    }
  }
}

function checkedFactor(names: string[], correlations: Correlation[]): number[][] {
  const stranger = correlations.flatMap(({ between }) => between).find((name) => !names.includes(name))
  if (stranger !== undefined)
    throw new InputError(`"${stranger}" is correlated, but has no distribution.`, 'correlations')
  if (correlations.some(({ between }) => between[0] === between[1]))
    throw new InputError('An input cannot be correlated with itself.', 'correlations')
  const factor = correlationFactor(names, correlations)
  if (!factor) throw new InputError(IMPOSSIBLE_CORRELATION, 'correlations')
  return factor
}

/** `fromNormal` on a column, in place. The two commonest families get loops of their own, which halves their time. */
function columnFromNormal(given: Distribution): (column: Float64Array, count: number) => void {
  if (given.distribution === 'normal') {
    const { mean, sd } = given
    return (column, count) => {
      for (let row = 0; row < count; row++) column[row] = mean + sd * column[row]
    }
  }
  if (given.distribution === 'lognormal') {
    const [{ mean }, spread] = [given, logSpread(given)]
    return (column, count) => {
      for (let row = 0; row < count; row++) column[row] = mean * Math.exp(spread * (column[row] - spread / 2))
    }
  }
  const transform = fromNormal(given)
  return (column, count) => {
    for (let row = 0; row < count; row++) column[row] = transform(column[row])
  }
}

/** From the last column back, so that each is mixed from columns that are still independent. */
function correlate(columns: Float64Array[], count: number, factor: number[][]): void {
  for (let i = columns.length - 1; i > 0; i--) {
    const column = columns[i]
    for (let row = 0, own = factor[i][i]; row < count; row++) column[row] *= own
    for (let j = 0; j < i; j++) {
      const [other, share] = [columns[j], factor[i][j]]
      if (share !== 0) for (let row = 0; row < count; row++) column[row] += share * other[row]
    }
  }
}

/** Fills the first `count` rows of one column for each name. Correlations are those of a Gaussian copula. */
export function columnSampler(
  names: string[],
  distributions: Distribution[],
  correlations: Correlation[],
): (random: Random, columns: Float64Array[], count: number) => void {
  const factor = checkedFactor(names, correlations)
  const transforms = distributions.map(columnFromNormal)
  return (random, columns, count) => {
    for (const column of columns) random.fillNormal(column, count)
    if (correlations.length > 0) correlate(columns, count, factor)
    for (const [i, transform] of transforms.entries()) transform(columns[i], count)
  }
}

/** As `columnSampler`, one joint draw at a time. */
export function jointSampler(
  names: string[],
  distributions: Distribution[],
  correlations: Correlation[],
): (random: Random, values: Float64Array) => void {
  const draw = columnSampler(names, distributions, correlations)
  const columns = names.map(() => new Float64Array(1))
  return (random, values) => {
    draw(random, columns, 1)
    for (let i = 0; i < columns.length; i++) values[i] = columns[i][0]
  }
}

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

/** Turns a standard normal variable into one with the distribution, keeping its rank. */
export function fromNormal(given: Distribution): (z: number) => number {
  switch (given.distribution) {
    case 'normal':
      return (z) => given.mean + given.sd * z
    case 'lognormal': {
      const spread = Math.sqrt(Math.log1p((given.sd / given.mean) ** 2))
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
    case 'weibull':
      return (z) => given.location + given.scale * (-Math.log(standardNormalCdf(-z))) ** (1 / given.shape)
    default: {
      const shape = given.distribution === 'gev' ? given.shape : 0
      return (z) => given.location + given.scale * growth(shape, -Math.log(-Math.log1p(-standardNormalCdf(-z))))
    }
  }
}

/** Returns a function that fills `values` with one joint draw. Correlations are those of a Gaussian copula. */
export function jointSampler(
  names: string[],
  distributions: Distribution[],
  correlations: Correlation[],
): (random: Random, values: Float64Array) => void {
  const stranger = correlations.flatMap(({ between }) => between).find((name) => !names.includes(name))
  if (stranger !== undefined)
    throw new InputError(`"${stranger}" is correlated, but has no distribution.`, 'correlations')
  if (correlations.some(({ between }) => between[0] === between[1]))
    throw new InputError('An input cannot be correlated with itself.', 'correlations')
  const factor = correlationFactor(names, correlations)
  if (!factor) throw new InputError(IMPOSSIBLE_CORRELATION, 'correlations')
  const transforms = distributions.map(fromNormal)
  const independent = new Float64Array(names.length)
  const areCorrelated = correlations.length > 0
  return (random, values) => {
    for (let i = 0; i < transforms.length; i++) {
      let z = random.normal()
      if (areCorrelated) {
        independent[i] = z
        z = 0
        for (let j = 0; j <= i; j++) z += factor[i][j] * independent[j]
      }
      values[i] = transforms[i](z)
    }
  }
}

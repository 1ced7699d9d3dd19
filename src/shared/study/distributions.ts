import { z } from 'zod'
import { positive, quantity } from '../fields'

export const DISTRIBUTIONS = {
  normal: 'Normal',
  truncatedNormal: 'Truncated normal',
  lognormal: 'Lognormal',
  uniform: 'Uniform',
  triangular: 'Triangular',
  lowMiddleHigh: 'Low, middle and high',
  weibull: 'Weibull',
  gumbel: 'Gumbel',
  gev: 'GEV',
}
export type Family = keyof typeof DISTRIBUTIONS

const [mean, sd] = [quantity('Mean'), positive('Standard deviation')]
const [min, max] = [quantity('Least'), quantity('Most')]
const [location, scale] = [quantity('Location'), positive('Scale')]
const family = <Name extends Family, Shape extends z.ZodRawShape>(name: Name, shape: Shape) =>
  z.strictObject({ distribution: z.literal(name), ...shape })

/** A lognormal's mean and standard deviation are those of the value, not of its logarithm. One draw in ten is below a low, and one above a high. */
export const distributionSchema = z
  .discriminatedUnion(
    'distribution',
    [
      family('normal', { mean, sd }),
      family('truncatedNormal', { mean, sd, min: min.optional(), max: max.optional() }),
      family('lognormal', { mean: positive('Mean'), sd }),
      family('uniform', { min, max }),
      family('triangular', { min, mode: quantity('Likeliest'), max }),
      family('lowMiddleHigh', { low: positive('Low'), middle: positive('Middle'), high: positive('High') }),
      family('weibull', { scale, shape: positive('Shape'), location: location.default(0) }),
      family('gumbel', { location, scale }),
      family('gev', { location, scale, shape: quantity('Shape', '', { min: -1, max: 1 }) }),
    ],
    `The distribution must be one of: ${Object.keys(DISTRIBUTIONS).join(', ')}.`,
  )
  .refine((given) => !('min' in given) || (given.min ?? -Infinity) < (given.max ?? Infinity), {
    message: 'The least value must be below the most.',
    path: ['max'],
  })
  .refine((given) => given.distribution !== 'triangular' || (given.min <= given.mode && given.mode <= given.max), {
    message: 'The likeliest value must lie between the least and the most.',
    path: ['mode'],
  })
  .refine((given) => !('middle' in given) || (given.low <= given.middle && given.middle <= given.high), {
    message: 'The middle value must lie between the low and the high.',
    path: ['middle'],
  })
export type Distribution = z.output<typeof distributionSchema>

export const correlationSchema = z.strictObject({
  between: z.tuple([z.string(), z.string()], 'A correlation is between two inputs.'),
  coefficient: quantity('Correlation', '', { min: -1, max: 1 }),
})
export type Correlation = z.output<typeof correlationSchema>

/** A first guess for a family: centred on a value, with a spread of about `sd`. */
export function distributionAround(name: Family, centre: number, spread = Math.abs(centre) / 10 || 0.1): Distribution {
  const round = (value: number): number => Number(value.toPrecision(4))
  const [low, high, width] = [round(centre - 2 * spread), round(centre + 2 * spread), round(spread)]
  const middle = Math.abs(centre) || 1
  const ratio = 1 + (1.3 * spread) / middle
  const guesses: { [Name in Family]: Extract<Distribution, { distribution: Name }> } = {
    normal: { distribution: 'normal', mean: round(centre), sd: width },
    truncatedNormal: { distribution: 'truncatedNormal', mean: round(centre), sd: width, min: low, max: high },
    lognormal: { distribution: 'lognormal', mean: round(Math.abs(centre)) || 1, sd: width },
    uniform: { distribution: 'uniform', min: low, max: high },
    triangular: { distribution: 'triangular', min: low, mode: round(centre), max: high },
    lowMiddleHigh: {
      distribution: 'lowMiddleHigh',
      low: round(middle / ratio),
      middle: round(middle),
      high: round(middle * ratio),
    },
    weibull: { distribution: 'weibull', scale: round(2.2 * spread), shape: 2, location: low },
    gumbel: { distribution: 'gumbel', location: round(centre), scale: width },
    gev: { distribution: 'gev', location: round(centre), scale: width, shape: 0 },
  }
  return guesses[name]
}

/** The lower triangle L with L·Lᵀ the correlation matrix, or null if no variables can be so correlated. */
export function correlationFactor(names: string[], correlations: Correlation[]): number[][] | null {
  const between = (a: string, b: string): number =>
    a === b
      ? 1
      : (correlations.findLast((pair) => pair.between.includes(a) && pair.between.includes(b))?.coefficient ?? 0)
  const factor = names.map((_, row) => new Array<number>(row + 1).fill(0))
  for (const [row, entries] of factor.entries()) {
    for (let column = 0; column <= row; column++) {
      const left = entries
        .slice(0, column)
        .reduce((rest, value, k) => rest - value * factor[column][k], between(names[row], names[column]))
      const pivot = factor[column][column]
      if (column === row ? left < -1e-9 : pivot === 0 && Math.abs(left) > 1e-6) return null
      entries[column] = column === row ? Math.sqrt(left < 1e-12 ? 0 : left) : pivot && left / pivot
    }
  }
  return factor
}

export const IMPOSSIBLE_CORRELATION =
  'These correlations are impossible together: no inputs can move with one another in that way.'

import { InputError } from '@shared/errors'
import { choice, numbers, positive, quantity } from '@shared/fields'
import { countOf, formatNumber } from '@shared/format'
import { type Caution, defineModel, output } from '../model'
import { extent } from './descriptive'
import { type ExtremeDistribution, fitExcesses, fitMaxima } from './extremeFit'

const FEWEST_EXTREMES = 5
const SHORT_RECORD_YEARS = 20
const FEW_PEAKS = 30
const LONGEST_EXTRAPOLATION = 4

export function checkSample(values: number[], what: string, field: string): void {
  if (values.length < FEWEST_EXTREMES)
    throw new InputError(
      `A fit needs at least ${FEWEST_EXTREMES} ${what}, and there ${values.length === 1 ? 'is' : 'are'} ${values.length}.`,
      field,
    )
  const [least, most] = extent(values)
  if (least === most) throw new InputError(`The ${what} are all the same, so nothing can be fitted.`, field)
}

export function variateOfMaxima(returnPeriodYears: number): number {
  if (returnPeriodYears <= 1)
    throw new InputError(
      'Annual extremes give no level at one year or less. Use peaks over threshold.',
      'returnPeriodsYears',
    )
  return -Math.log(-Math.log1p(-1 / returnPeriodYears))
}

export function variateOfPeaks(returnPeriodYears: number, peaksPerYear: number): number {
  if (peaksPerYear * returnPeriodYears < 1) {
    throw new InputError(
      `The ${formatNumber(returnPeriodYears)}-year level lies below the threshold. Lower the threshold.`,
      'returnPeriodsYears',
    )
  }
  return Math.log(peaksPerYear * returnPeriodYears)
}

export function fitCautions(
  fit: Pick<ExtremeDistribution, 'shape' | 'converged'>,
  recordYears: number,
  longestPeriod: number,
  peaks?: number,
): Caution[] {
  const record = countOf(Math.round(recordYears * 10) / 10, 'year')
  return [
    !fit.converged && {
      code: 'not-converged',
      message: 'The fit did not converge, so its levels cannot be trusted. Try Gumbel, or another threshold.',
    },
    fit.converged &&
      Math.abs(fit.shape) > 0.5 && {
        code: 'extreme-shape',
        message: `The fitted shape, ${formatNumber(fit.shape, 2)}, is outside ±0.5, where the fit and its intervals are unreliable.`,
      },
    recordYears < SHORT_RECORD_YEARS && {
      code: 'short-record',
      message: `The record is short: ${record}, where ${SHORT_RECORD_YEARS} are wanted.`,
    },
    peaks !== undefined &&
      peaks < FEW_PEAKS && {
        code: 'few-peaks',
        message: `Only ${peaks} peaks pass the threshold; ${FEW_PEAKS} are wanted.`,
      },
    recordYears >= SHORT_RECORD_YEARS &&
      longestPeriod > LONGEST_EXTRAPOLATION * recordYears && {
        code: 'far-extrapolation',
        message: `${formatNumber(longestPeriod)} years is more than ${LONGEST_EXTRAPOLATION} times the record of ${record}.`,
      },
  ]
}

function resultOf(fit: ExtremeDistribution, variates: number[]) {
  const { location, scale, shape, converged } = fit
  return {
    location,
    scale,
    shape,
    converged,
    returnLevels: variates.map(fit.level),
    intervals: variates.map(
      (variate): ReturnType<typeof fit.interval> => (converged ? fit.interval(variate) : [null, null]),
    ),
  }
}

const outputs = {
  location: output('Location'),
  scale: output('Scale'),
  shape: output('Shape'),
  converged: output('Converged'),
  returnLevels: output('Return levels'),
  intervals: output('95% intervals'),
}
const returnPeriodsYears = numbers('Return periods', 'years', 1, 100, { above: 0, max: 1e6 }).default([10, 100])

export const annualMaxima = defineModel({
  id: 'extremes.annualMaxima',
  title: 'Return levels from annual maxima',
  source: 'Coles (2001), chapter 3: maximum likelihood, with profile-likelihood intervals',
  range:
    'Independent yearly maxima from a steady climate: at least 5, and 20 or more for comfort. Return periods above one year and up to four times the record; a fitted shape beyond ±0.5 is unreliable.',
  formula: String.raw`x_T = \mu + \frac{\sigma}{\xi}\left[\left(-\ln(1 - 1/T)\right)^{-\xi} - 1\right], \qquad \xi \to 0 \text{ for Gumbel}`,
  inputs: {
    distribution: choice('Distribution', ['gev', 'gumbel']),
    values: numbers('Annual maxima', '', 0, 100_000),
    returnPeriodsYears,
  },
  outputs,
  compute({ distribution, values, returnPeriodsYears }) {
    checkSample(values, 'annual maxima', 'values')
    return resultOf(fitMaxima(values, distribution), returnPeriodsYears.map(variateOfMaxima))
  },
  cautions: ({ values, returnPeriodsYears }, fit) => fitCautions(fit, values.length, Math.max(...returnPeriodsYears)),
})

export const peaksOverThreshold = defineModel({
  id: 'extremes.peaksOverThreshold',
  title: 'Return levels from peaks over a threshold',
  source: 'Coles (2001), chapter 4: maximum likelihood; the profile-likelihood intervals take the storm rate as known',
  range:
    'Independent storm peaks from a steady climate: at least 5 above the threshold, and for comfort 30 from 20 years. Return periods up to four times the record; a fitted shape beyond ±0.5 is unreliable.',
  formula: String.raw`x_T = u + \frac{\sigma}{\xi}\left[(\lambda T)^{\xi} - 1\right]`,
  inputs: {
    peaks: numbers('Storm peaks', '', 0, 100_000),
    threshold: quantity('Threshold'),
    recordYears: positive('Length of the record', 'years'),
    returnPeriodsYears,
  },
  outputs,
  compute({ peaks, threshold, recordYears, returnPeriodsYears }) {
    const above = peaks.filter((peak) => peak > threshold)
    checkSample(above, 'peaks above the threshold', 'peaks')
    return resultOf(
      fitExcesses(above, threshold),
      returnPeriodsYears.map((period) => variateOfPeaks(period, above.length / recordYears)),
    )
  },
  cautions({ peaks, threshold, recordYears, returnPeriodsYears }, fit) {
    const above = peaks.filter((peak) => peak > threshold).length
    return [
      above < peaks.length && {
        code: 'below-threshold',
        message: `${countOf(peaks.length - above, 'peak')} not above the threshold left out.`,
      },
      ...fitCautions(fit, recordYears, Math.max(...returnPeriodsYears), above),
    ]
  },
})

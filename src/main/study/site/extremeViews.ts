import { MS_PER_HOUR } from '@shared/calendar'
import { attempt, InputError, type Warning } from '@shared/errors'
import { formatQuantity } from '@shared/format'
import type { ExtremeFit } from '@shared/study/designBasis'
import type { Dataset } from '@shared/study/site'
import type { Study } from '@shared/study/study'
import type { Variable } from '@shared/variables'
import { warningsOf } from '../../models/model'
import { stormPeaks } from '../../models/statistics/blocks'
import { fitConditionalPeriod, fitWeibull, iformContour, medianPeriod } from '../../models/statistics/contour'
import { extent, linspace, mean, quantile } from '../../models/statistics/descriptive'
import { fitExcesses } from '../../models/statistics/extremeFit'
import { type Pairs, pairUp } from '../../models/statistics/series'
import type { Records } from '../records'
import {
  type Extreme,
  type FittedExtremes,
  fitExtremes,
  fitWarnings,
  orientedSeries,
  type ReturnLevel,
  returnLevel,
} from './extremes'

const RETURN_PERIODS = [1, 2, 5, 10, 20, 50, 100, 1000, 10_000]
const CONTOUR_PERIODS = [1, 10, 100]
const MOST_POINTS_DRAWN = 1500

export interface ExtremesView {
  unit: string
  parameters: { location: number; scale: number; shape: number; recordYears: number }
  levels: ReturnLevel[]
  extremes: Extreme[]
  /** Each extreme at its Weibull plotting position, beside the fit's value there. */
  observed: { returnPeriodYears: number; value: number; fitted: number }[]
  thresholds: { threshold: number; peaks: number; meanExcess: number; shape: number; level: number }[]
  warnings: Warning[]
}

/** How the fit moves with the threshold. A good one lies where the shape and the 100-year level are steady. */
function thresholdScan(fit: FittedExtremes, records: Records): ExtremesView['thresholds'] {
  const series = orientedSeries(fit.spec, fit.dataset, records)
  const ascending = series.values.toSorted()
  return linspace(quantile(ascending, 0.93), quantile(ascending, 0.9995), 16).flatMap((threshold) => {
    const peaks = stormPeaks(series, threshold, fit.spec.separationHours * MS_PER_HOUR).map(({ value }) => value)
    const trial = peaks.length >= 10 ? fitExcesses(peaks, threshold) : null
    if (!trial?.converged) return []
    const level = fit.sign * trial.level(Math.log((100 * peaks.length) / fit.recordYears))
    return {
      threshold: fit.sign * threshold,
      peaks: peaks.length,
      meanExcess: mean(peaks) - threshold,
      shape: trial.shape,
      level,
    }
  })
}

export function extremesView(spec: ExtremeFit, study: Study, records: Records): ExtremesView {
  const fit = fitExtremes(spec, study, records)
  const { distribution, sign, used, recordYears } = fit
  const observed = used
    .toSorted((a, b) => b - a)
    .map((value, rank) => {
      const returnPeriodYears = ((used.length + 1) / (rank + 1)) * (recordYears / used.length)
      return {
        returnPeriodYears,
        value: sign * value,
        fitted: sign * distribution.level(fit.variateOf(returnPeriodYears)),
      }
    })
  return {
    unit: fit.unit,
    parameters: {
      location: sign * distribution.location,
      scale: distribution.scale,
      shape: distribution.shape,
      recordYears,
    },
    levels: distribution.converged
      ? RETURN_PERIODS.map((years) => attempt(() => returnLevel(fit, years))).flatMap((level) =>
          level.ok ? level.value : [],
        )
      : [],
    extremes: fit.extremes.map((extreme) => ({ ...extreme, value: sign * extreme.value })),
    observed,
    thresholds: spec.method === 'gpd' ? thresholdScan(fit, records) : [],
    warnings: fitWarnings(fit, 100),
  }
}

/** Heights with their peak periods, or failing those their zero-crossing periods. */
export function seaStates(dataset: Dataset, records: Records): { period: Variable; pairs: Pairs } {
  const heights = records.series(dataset, 'significantWaveHeight')
  for (const period of ['peakPeriod', 'zeroCrossingPeriod'] as const) {
    const periods = records.series(dataset, period)
    const pairs = heights && periods && pairUp(heights, periods)
    if (pairs && pairs.times.length > 0) return { period, pairs }
  }
  throw new InputError(`"${dataset.name}" has no wave heights with periods.`)
}

export interface ContourView {
  period: Variable
  contours: {
    returnPeriodYears: number
    heights: number[]
    periods: number[]
    highest: number
    associatedPeriod: number
  }[]
  points: { height: number; period: number }[]
  warnings: Warning[]
}

export function contourView(dataset: Dataset, records: Records): ContourView {
  const { period, pairs } = seaStates(dataset, records)
  const { highestClass: _, ...conditional } = fitConditionalPeriod(pairs)
  const marginal = fitWeibull(pairs.first)
  const contours = CONTOUR_PERIODS.map((returnPeriodYears) => {
    const { heights, periods } = iformContour.run({ ...marginal, ...conditional, returnPeriodYears }).outputs
    return {
      returnPeriodYears,
      heights,
      periods,
      highest: heights[0],
      associatedPeriod: medianPeriod(conditional, heights[0]),
    }
  })
  const high = quantile(pairs.first.toSorted(), Math.max(0, 1 - MOST_POINTS_DRAWN / 3 / pairs.first.length))
  const stride = Math.ceil(pairs.first.length / MOST_POINTS_DRAWN)
  const [, highest] = extent(pairs.first)
  const months = new Set(
    Array.from(
      pairs.times.filter((_, i) => i % stride === 0),
      (time) => new Date(time).getUTCMonth(),
    ),
  )
  return {
    period,
    contours,
    points: Array.from(pairs.first.keys())
      .filter((i) => i % stride === 0 || pairs.first[i] > high)
      .map((i) => ({ height: pairs.first[i], period: pairs.second[i] })),
    warnings: warningsOf([
      months.size < 12 && {
        code: 'uneven-seasons',
        message: 'The record does not cover every month, so the contours describe only its own season.',
      },
      highest > contours[2].highest && {
        code: 'poor-tail',
        message: `A measured ${formatQuantity(highest, 'm')} lies above the 100-year contour, so the fit's tail may be too thin.`,
      },
    ]),
  }
}

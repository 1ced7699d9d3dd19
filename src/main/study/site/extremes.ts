import { DAYS_PER_YEAR, dayOfTime, isoDate, MS_PER_DAY, MS_PER_HOUR, winterName, yearOf } from '@shared/calendar'
import { InputError, type Warning } from '@shared/errors'
import { type Figure, figure, opening, withSymbol } from '@shared/figure'
import { countOf, formatNumber, formatQuantity, listOf, lowerFirst } from '@shared/format'
import { type ExtremeFit, FIT_METHODS, GROWN_ICE } from '@shared/study/designBasis'
import { type Dataset, GROWTH_METHODS } from '@shared/study/site'
import type { Study } from '@shared/study/study'
import { isDirection, VARIABLES } from '@shared/variables'
import { type Caution, methodOf, warningsOf } from '../../models/model'
import { monthBlocks, stormPeaks, yearMaxima } from '../../models/statistics/blocks'
import { extent, quantile, sum } from '../../models/statistics/descriptive'
import { type ExtremeDistribution, fitExcesses, fitMaxima } from '../../models/statistics/extremeFit'
import {
  annualMaxima,
  checkSample,
  fitCautions,
  peaksOverThreshold,
  variateOfMaxima,
  variateOfPeaks,
} from '../../models/statistics/extremes'
import { durationsOf, type Series, usualStep } from '../../models/statistics/series'
import { datasetById, type Records, seriesKey } from '../records'
import { growthCautions, summariseWinter, wintersIn } from './iceClimate'

export interface Extreme {
  when: string
  /** Minima are negated, so that the largest is always the most extreme. */
  value: number
  coverage: number | null
  used: boolean
}

interface Sample {
  extremes: Extreme[]
  recordYears: number
  threshold: number | null
  cautions: Caution[]
}

export interface FittedExtremes extends Sample {
  spec: ExtremeFit
  dataset: Dataset
  sign: 1 | -1
  unit: string
  used: number[]
  distribution: ExtremeDistribution
  variateOf(returnPeriodYears: number): number
}

const signOf = ({ tail }: ExtremeFit): 1 | -1 => (tail === 'minima' ? -1 : 1)

/** The record with the wanted extremes uppermost. */
export function orientedSeries(spec: ExtremeFit, dataset: Dataset, records: Records): Series {
  const series = spec.variable === GROWN_ICE ? null : records.series(dataset, spec.variable)
  if (!series || spec.variable === GROWN_ICE)
    throw new InputError(`"${dataset.name}" has no usable values of that kind.`)
  if (isDirection(spec.variable)) throw new InputError('A direction has no extremes.')
  return spec.tail === 'minima' ? { times: series.times, values: series.values.map((value) => -value) } : series
}

function yearlySample(extremes: Extreme[], cautions: Caution[]): Sample {
  const left = extremes.filter(({ used }) => !used)
  const [, highestUsed] = extent(extremes.filter(({ used }) => used).map(({ value }) => value))
  const higher = left.find(({ value }) => value > highestUsed)
  return {
    extremes,
    recordYears: extremes.length - left.length,
    threshold: null,
    cautions: [
      ...cautions,
      left.length > 0 && {
        code: 'years-left-out',
        message: `${countOf(left.length, 'year')} with too little coverage left out.`,
      },
      higher && {
        code: 'record-left-out',
        message: `${higher.when} is left out, yet is more extreme than any year that is used.`,
      },
    ],
  }
}

function peakSample(spec: ExtremeFit, series: Series): Sample {
  const threshold =
    spec.threshold === null
      ? Number(quantile(series.values.toSorted(), 0.99).toPrecision(3))
      : signOf(spec) * spec.threshold
  const peaks = stormPeaks(series, threshold, spec.separationHours * MS_PER_HOUR)
  const byMonth = [...Map.groupBy(monthBlocks(series), ({ month }) => month).values()].map((blocks) =>
    sum(blocks.map(({ coverage }) => coverage)),
  )
  const [thinnest, fullest] = extent(byMonth)
  return {
    threshold,
    extremes: peaks.map(({ time, value }) => ({ when: isoDate(dayOfTime(time)), value, coverage: null, used: true })),
    recordYears: sum(durationsOf(series.times)) / (DAYS_PER_YEAR * MS_PER_DAY),
    cautions: [
      (byMonth.length < 12 || thinnest < fullest / 2) && {
        code: 'uneven-seasons',
        message: 'Some months have far less data than others, so the number of storms in a year may be biased.',
      },
    ],
  }
}

function sampleOf(spec: ExtremeFit, dataset: Dataset, study: Study, records: Records): Sample {
  const isYearly = spec.variable === GROWN_ICE || records.resolution(dataset) === 'year'
  if (isYearly && spec.method === 'gpd') throw new InputError('There is one value a year, so use annual extremes.')
  if (spec.variable === GROWN_ICE) {
    const { ice } = study.site
    const winters = wintersIn(dataset, ice, records).map((winter) => summariseWinter(winter, ice))
    const grown = {
      code: 'grown-ice',
      message: `The thickness is grown from air temperature by ${GROWTH_METHODS[ice.growthMethod]}, not measured; rafting is not included.`,
    }
    const extremes = winters.map(({ startYear, maxThickness, coverage, complete }) => ({
      when: winterName(startYear),
      value: signOf(spec) * maxThickness,
      coverage,
      used: complete,
    }))
    return yearlySample(extremes, [grown, ...growthCautions(ice)])
  }
  const series = orientedSeries(spec, dataset, records)
  if (isYearly) {
    return yearlySample(
      Array.from(series.values, (value, i) => ({
        when: String(yearOf(dayOfTime(series.times[i]))),
        value,
        coverage: null,
        used: true,
      })),
      [],
    )
  }
  const stepHours = usualStep(series.times) / MS_PER_HOUR
  const coarse = stepHours > 6 &&
    spec.variable !== 'iceThickness' && {
      code: 'coarse-record',
      message: `The readings are ${formatNumber(stepHours)} hours apart or means over that time, so short extremes are missed.`,
    }
  if (spec.method === 'gpd') {
    const sample = peakSample(spec, series)
    return { ...sample, cautions: [...sample.cautions, coarse] }
  }
  const years = yearMaxima(series, spec.years === 'winter' ? 8 : 1)
  // Ice is measured only while there is some, so its winters are judged against the best-covered one.
  const full = spec.variable === 'iceThickness' ? Math.max(...years.map(({ coverage }) => coverage)) : 1
  return yearlySample(
    years.map(({ year, value, coverage }) => ({
      when: spec.years === 'winter' ? winterName(year) : String(year),
      value,
      coverage: coverage / full,
      used: coverage / full >= spec.minCoverage,
    })),
    [coarse],
  )
}

function fitKey(spec: ExtremeFit, dataset: Dataset, study: Study): unknown {
  return [
    spec,
    dataset.name,
    spec.variable === GROWN_ICE
      ? [seriesKey(dataset, 'airTemperature'), study.site.ice]
      : seriesKey(dataset, spec.variable),
  ]
}

export function fitExtremes(spec: ExtremeFit, study: Study, records: Records): FittedExtremes {
  const dataset = datasetById(study, spec.datasetId)
  if (!dataset) throw new InputError('That dataset is no longer in the project.')
  return records.remember(['fit', fitKey(spec, dataset, study)], () => {
    const sample = sampleOf(spec, dataset, study, records)
    const used = sample.extremes.filter((extreme) => extreme.used).map(({ value }) => value)
    checkSample(used, spec.method === 'gpd' ? 'storm peaks' : 'years with enough coverage', '')
    return {
      ...sample,
      spec,
      dataset,
      used,
      sign: signOf(spec),
      unit: spec.variable === GROWN_ICE ? 'm' : VARIABLES[spec.variable].unit,
      distribution: spec.method === 'gpd' ? fitExcesses(used, sample.threshold ?? 0) : fitMaxima(used, spec.method),
      variateOf: (years) =>
        spec.method === 'gpd' ? variateOfPeaks(years, used.length / sample.recordYears) : variateOfMaxima(years),
    }
  })
}

export interface ReturnLevel {
  returnPeriodYears: number
  level: number
  low: number | null
  high: number | null
}

export function returnLevel({ distribution, sign, variateOf }: FittedExtremes, returnPeriodYears: number): ReturnLevel {
  const variate = variateOf(returnPeriodYears)
  const ends = distribution.interval(variate).map((end) => (end === null ? null : sign * end))
  const [low, high] = sign > 0 ? ends : ends.reverse()
  return { returnPeriodYears, level: sign * distribution.level(variate), low, high }
}

export function fitWarnings(fit: FittedExtremes, returnPeriodYears: number): Warning[] {
  const peaks = fit.spec.method === 'gpd' ? fit.used.length : undefined
  return warningsOf([...fitCautions(fit.distribution, fit.recordYears, returnPeriodYears, peaks), ...fit.cautions])
}

/** A level that is rarer than the record is long should not have been passed within it. */
function recordCaution(fit: FittedExtremes, level: number, returnPeriodYears: number): Caution {
  const { extremes, sign, unit, recordYears } = fit
  const worst = extremes.reduce((a, b) => (b.value > a.value ? b : a))
  if (worst.value <= sign * level || returnPeriodYears < recordYears) return null
  return {
    code: 'passed-in-record',
    message: `The design value of ${formatQuantity(level, unit)} is ${sign > 0 ? 'below' : 'above'} the ${formatQuantity(sign * worst.value, unit)} that its own record reached in ${worst.when}. Check that reading, or try another fit.`,
  }
}

/** The formula of this fit alone: Gumbel's has no shape to divide by, and minima fall below their location. */
function levelFormula({ spec, sign }: FittedExtremes): string {
  const [plus, minus] = sign > 0 ? '+-' : '-+'
  if (spec.method === 'gpd') return String.raw`x_T = u ${plus} \frac{\sigma}{\xi}\left[(\lambda T)^{\xi} - 1\right]`
  if (spec.method === 'gumbel') return String.raw`x_T = \mu ${minus} \sigma\ln\left(-\ln(1 - 1/T)\right)`
  return String.raw`x_T = \mu ${plus} \frac{\sigma}{\xi}\left[\left(-\ln(1 - 1/T)\right)^{-\xi} - 1\right]`
}

/** The end of a trace: the file, and the extremes that were taken from it. */
function recordFigure({ dataset, spec, extremes, recordYears, sign, unit }: FittedExtremes, records: Records): Figure {
  const files = records.info?.(dataset.reading).fileNames ?? []
  const origin = spec.variable === GROWN_ICE ? "Grown from that winter's air temperatures" : 'Read from the record'
  return figure('Record used', 'years', recordYears, {
    origin:
      `Dataset "${dataset.name}"${files.length > 0 ? `, imported from ${listOf(files)}` : ''}. ${dataset.credit}`.trim(),
    inputs: extremes
      .filter(({ used }) => used)
      .map(({ when, value }) => ({ label: when, value: sign * value, unit, origin })),
  })
}

export function returnLevelFigure(
  label: string,
  spec: ExtremeFit,
  returnPeriodYears: number,
  study: Study,
  records: Records,
): Figure {
  const fit = fitExtremes(spec, study, records)
  const { dataset, distribution, unit, sign } = fit
  if (!distribution.converged) throw new InputError(fitWarnings(fit, returnPeriodYears)[0].message)
  const { level, low, high } = records.remember(['level', fitKey(spec, dataset, study), returnPeriodYears], () =>
    returnLevel(fit, returnPeriodYears),
  )
  const origin = `Dataset "${dataset.name}": ${lowerFirst(FIT_METHODS[spec.method])}`
  const fitted = (name: string, value: number | string, inUnit = unit) => ({ label: name, value, unit: inUnit, origin })
  const end = (value: number | null): string => (value === null ? 'unbounded' : formatQuantity(value, unit))
  return figure(label, unit, level, {
    origin,
    method: { ...methodOf(spec.method === 'gpd' ? peaksOverThreshold : annualMaxima), reduced: levelFormula(fit) },
    inputs: [
      { label: 'Return period T', symbol: 'T', unit: 'years', value: returnPeriodYears, origin: 'Design basis' },
      withSymbol('u, \\mu', fitted(spec.method === 'gpd' ? 'Threshold u' : 'Location μ', sign * distribution.location)),
      withSymbol('\\sigma', fitted(sign > 0 ? 'Scale σ' : 'Scale σ, of the negated values', distribution.scale)),
      withSymbol('\\xi', fitted('Shape ξ', distribution.shape, '')),
      ...(spec.method === 'gpd'
        ? [withSymbol('\\lambda', fitted('Storms a year λ', fit.used.length / fit.recordYears, ''))]
        : []),
      opening(fitted('Record used', fit.recordYears, 'years'), () => recordFigure(fit, records)),
      fitted('95% interval', `${end(low)} to ${end(high)}`, ''),
    ],
    warnings: warningsOf([recordCaution(fit, level, returnPeriodYears), ...fitWarnings(fit, returnPeriodYears)]),
  })
}

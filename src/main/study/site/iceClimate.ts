import { formatDate, winterName, winterStart } from '@shared/calendar'
import { InputError, type Warning } from '@shared/errors'
import { keysOf } from '@shared/fields'
import { type FigureInput, figure, noFigure } from '@shared/figure'
import { countOf, formatNumber, formatQuantity, lowerFirst } from '@shared/format'
import type { IceClimate, IceSpread, WinterDate, WinterSummary } from '@shared/results/site'
import { inputAt } from '@shared/study/provenance'
import { type Dataset, GROWTH_METHODS, type GrowthMethod, type IceSettings } from '@shared/study/site'
import type { Study } from '@shared/study/study'
import { degreeDaysFor, FREEZING_POINT, grownThickness, iceGrowth } from '../../models/ice/growth'
import {
  dateOfDegreeDays,
  monthlyMeansWarning,
  shortfallOfTotal,
  type Winter,
  wintersOf,
} from '../../models/ice/winters'
import { methodOf, warningsOf } from '../../models/model'
import { fitLine, quantile, sorted, sum } from '../../models/statistics/descriptive'
import { studentMargin } from '../../models/statistics/student'
import { type Records, seriesKey, sourceOf } from '../records'

const FEW_WINTERS = 5
const WINTERS_FOR_A_TREND = 10
export const NO_TEMPERATURES = 'The site has no air temperatures. Import a station file on the Site screen.'

export function wintersIn(dataset: Dataset, { longestFilledGapDays }: IceSettings, records: Records): Winter[] {
  return records.remember(['winters', seriesKey(dataset, 'airTemperature'), longestFilledGapDays], () => {
    const series = records.series(dataset, 'airTemperature', 'estimates')
    return series ? wintersOf(series, longestFilledGapDays) : []
  })
}

export const dateOfThickness = (winter: Winter, method: GrowthMethod, thickness: number): WinterDate =>
  dateOfDegreeDays(winter, degreeDaysFor(method, thickness))

export function summariseWinter(winter: Winter, settings: IceSettings): WinterSummary {
  const { startYear, degreeDays, measuredDays, filledDays } = winter
  const total = degreeDays[degreeDays.length - 1]
  const shortfall = shortfallOfTotal(winter)
  const byMethod = Object.fromEntries(keysOf(GROWTH_METHODS).map((method) => [method, grownThickness(method, total)]))
  return {
    startYear,
    freezingDegreeDays: total,
    maxThickness: byMethod[settings.growthMethod],
    maxThicknessBy: byMethod as Record<GrowthMethod, number>,
    coverage: (measuredDays + filledDays) / degreeDays.length,
    filledDays,
    complete: shortfall === null,
    shortfall,
    firstIce: dateOfThickness(winter, settings.growthMethod, settings.firstIceThickness),
    chosenThickness: dateOfThickness(winter, settings.growthMethod, settings.thicknessOfInterest),
  }
}

/** A winter in which the ice never gets so thick counts as later than any date. Null if it has too little data. */
export const usableDay = ({ day, shortfall }: WinterDate): number | null =>
  shortfall === null ? (day ?? Infinity) : null

/** What to know of a statistic that rests on some of a record's winters. */
export function recordWarnings(used: Winter[], all: number): Warning[] {
  const filled = sum(used.map(({ filledDays }) => filledDays))
  const late = used.length === 1 ? used[0].temperature.findIndex((value) => !Number.isNaN(value)) : 0
  return warningsOf([
    ...monthlyMeansWarning(used),
    used.length < FEW_WINTERS && {
      code: 'short-record',
      message: `The ice rests on ${used.length === 1 ? `one winter (${winterName(used[0].startYear)})` : countOf(used.length, 'winter')}, too few to show how the years vary.`,
    },
    late > 0 && {
      code: 'late-start',
      message: `The record starts on ${formatDate(winterStart(used[0].startYear) + late)}; no frost is assumed before that.`,
    },
    filled > 0 && {
      code: 'filled-gaps',
      message: `${countOf(filled, 'day')} in short gaps of the temperature record ${filled === 1 ? 'is' : 'are'} interpolated.`,
    },
    used.length < all && {
      code: 'winters-left-out',
      message: `${countOf(all - used.length, 'winter')} with too little data ${all - used.length === 1 ? 'is' : 'are'} left out.`,
    },
  ])
}

export function growthInputs(study: Study, dataset: Dataset, winters: number): FigureInput[] {
  return [
    { label: 'Winters', unit: '', value: winters, origin: `Dataset "${dataset.name}"` },
    { ...inputAt(study, 'site.ice.growthMethod'), value: GROWTH_METHODS[study.site.ice.growthMethod] },
    { label: 'Freezing point', unit: '°C', value: FREEZING_POINT, origin: 'Sea water' },
  ]
}

export const growthCautions = ({ growthMethod }: IceSettings): Warning[] =>
  iceGrowth.run({ method: growthMethod, freezingDegreeDays: 0 }).warnings

export function iceClimateOf(study: Study, records: Records): IceClimate {
  const dataset = sourceOf(study, 'airTemperature')
  if (!dataset) throw new InputError(NO_TEMPERATURES)
  const settings = study.site.ice
  const winters = wintersIn(dataset, settings, records)
  const summaries = winters.map((winter) => summariseWinter(winter, settings))

  const spread = (
    label: string,
    unit: string,
    pick: (summary: WinterSummary) => number | null,
    inputs: FigureInput[] = [],
  ): IceSpread => {
    const used = summaries.flatMap((summary, i) =>
      pick(summary) === null ? [] : { winter: winters[i], value: pick(summary) ?? 0 },
    )
    const ascending = sorted(used.map(({ value }) => value))
    const [least, p10, middle, p90, most] = [0, 0.1, 0.5, 0.9, 1]
      .map((p) => quantile(ascending, p))
      .map((value) => (Number.isFinite(value) ? value : null))
    const line =
      used.length >= WINTERS_FOR_A_TREND &&
      most !== null &&
      fitLine(
        used.map(({ winter }) => winter.startYear),
        used.map(({ value }) => value),
      )
    const name = `Median ${lowerFirst(label)}`
    const details = {
      method: methodOf(iceGrowth),
      inputs: [...growthInputs(study, dataset, used.length), ...inputs],
      warnings: [
        ...recordWarnings(
          used.map(({ winter }) => winter),
          winters.length,
        ),
        ...growthCautions(settings),
      ],
    }
    const reason =
      used.length === 0 ? 'No winter has enough data for it.' : 'In most winters the ice never gets so thick.'
    return {
      label,
      unit,
      least,
      p10,
      p90,
      most,
      winters: used.length,
      median: middle === null ? noFigure(name, unit, reason) : figure(name, unit, middle, details),
      trend: line
        ? { perDecade: 10 * line.slope, margin: 10 * line.slopeError * studentMargin(used.length - 2) }
        : null,
    }
  }
  const thickness = formatQuantity(settings.thicknessOfInterest, 'm')
  const spreads = {
    firstIce: spread('First ice', 'winterDay', ({ firstIce }) => usableDay(firstIce), [
      inputAt(study, 'site.ice.firstIceThickness'),
    ]),
    chosenThickness: spread(`Date of ${thickness}`, 'winterDay', ({ chosenThickness }) => usableDay(chosenThickness), [
      inputAt(study, 'site.ice.thicknessOfInterest'),
    ]),
    degreeDays: spread('Freezing degree-days', '°C·days', (winter) =>
      winter.complete ? winter.freezingDegreeDays : null,
    ),
    maxThickness: spread('Maximum thickness', 'm', (winter) => (winter.complete ? winter.maxThickness : null)),
  }
  const { trend } = spreads.firstIce
  const drifts = trend &&
    Math.abs(trend.perDecade) > trend.margin && {
      code: 'trend',
      message: `First ice comes ${formatNumber(Math.abs(trend.perDecade), 2)} days ${trend.perDecade > 0 ? 'later' : 'earlier'} each decade, so the whole record's median may not describe the years to come.`,
    }
  return {
    datasetName: dataset.name,
    winters: summaries,
    spreads,
    warnings: warningsOf([...spreads.firstIce.median.warnings, drifts]),
  }
}

import { InputError } from '@shared/errors'
import { lowerFirst } from '@shared/format'
import type { TimeResolution } from '@shared/importing'
import type { Dataset } from '@shared/study/site'
import { VARIABLES, type Variable } from '@shared/variables'
import { monthBlocks } from '../../models/statistics/blocks'
import { type Gap, gapsIn, monthlyStatistics, type Rose, rose } from '../../models/statistics/climate'
import { pairUp, type Series, usualStep } from '../../models/statistics/series'
import type { Records } from '../records'

const MOST_GAPS_LISTED = 200

export function seriesIn(dataset: Dataset, variable: Variable, records: Records): Series {
  const series = records.series(dataset, variable)
  if (!series) throw new InputError(`"${dataset.name}" has no usable ${lowerFirst(VARIABLES[variable].label)}.`)
  return series
}

const DIRECTION_OF: Partial<Record<Variable, Variable>> = {
  windSpeed: 'windDirection',
  significantWaveHeight: 'waveDirection',
  currentSpeed: 'currentDirection',
}

export function roseView(dataset: Dataset, variable: Variable, records: Records): Rose {
  const direction = DIRECTION_OF[variable]
  if (!direction) throw new InputError('A rose is drawn for wind speed, significant wave height or current speed.')
  const sizes = seriesIn(dataset, variable, records)
  const pairs = pairUp(sizes, seriesIn(dataset, direction, records))
  if (pairs.times.length === 0) throw new InputError('No reading has both a size and a direction.')
  // Where part of the record has no directions, its calms are thinned alike, or they would swell their share.
  const moving = (values: Float64Array): number => values.filter((size) => size > 0).length
  const [all, directed] = [moving(sizes.values), moving(pairs.first)]
  const calms = sizes.values.filter((size) => size === 0).length
  return rose(pairs, directed > 0 ? Math.round((calms * directed) / all) : calms)
}

/** Yearly values belong to no month. */
export const monthlyView = (series: Series, resolution: TimeResolution): ReturnType<typeof monthlyStatistics> =>
  resolution === 'year' ? [] : monthlyStatistics(series)

export interface CoverageView {
  stepMs: number
  years: { year: number; months: number[] }[]
  gapCount: number
  gaps: Gap[]
}

export function coverageView(series: Series, resolution: TimeResolution): CoverageView {
  const gaps = gapsIn(series)
  const years = [...Map.groupBy(monthBlocks(series), ({ year }) => year)].map(([year, blocks]) => ({
    year,
    months: Array.from({ length: 12 }, (_, i) =>
      // A yearly value is dated 1 January, and stands for all of its year.
      resolution === 'year'
        ? Number(blocks.some(({ values }) => values.length > 0))
        : (blocks.find(({ month }) => month === i + 1)?.coverage ?? 0),
    ),
  }))
  return { stepMs: usualStep(series.times), years, gapCount: gaps.length, gaps: gaps.slice(0, MOST_GAPS_LISTED) }
}

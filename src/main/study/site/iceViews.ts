import { dayOfTime, winterOf, winterStart } from '@shared/calendar'
import { InputError } from '@shared/errors'
import { keysOf } from '@shared/fields'
import { GROWTH_METHODS, type GrowthMethod } from '@shared/study/site'
import type { Study } from '@shared/study/study'
import { grownThickness } from '../../models/ice/growth'
import { shortfallUpTo, type Winter } from '../../models/ice/winters'
import { extent, fitLine, linspace, sum } from '../../models/statistics/descriptive'
import { type Records, sourceOf } from '../records'
import { NO_TEMPERATURES, wintersIn } from './iceClimate'

const METHODS = keysOf(GROWTH_METHODS)
const FEWEST_MEASUREMENTS = 5
/** Under less frost than this a week, the ice has stopped growing and the growth formulas no longer describe it. */
const GROWING_DEGREE_DAYS = 7

const byMethod = (of: (method: GrowthMethod) => number): Record<GrowthMethod, number> =>
  Object.fromEntries(METHODS.map((method) => [method, of(method)])) as Record<GrowthMethod, number>

function siteWinters(study: Study, records: Records): Winter[] {
  const dataset = sourceOf(study, 'airTemperature')
  if (!dataset) throw new InputError(NO_TEMPERATURES)
  return wintersIn(dataset, study.site.ice, records)
}

export interface WinterDay extends Partial<Record<GrowthMethod, number>> {
  day: number
  temperature: number | null
  degreeDays: number | null
}

export function winterView(startYear: number, study: Study, records: Records): WinterDay[] {
  const winter = siteWinters(study, records).find((candidate) => candidate.startYear === startYear)
  if (!winter) throw new InputError('The record has no such winter.')
  return Array.from(winter.temperature, (temperature, day) => {
    if (Number.isNaN(temperature)) return { day, temperature: null, degreeDays: null }
    return {
      day,
      temperature,
      degreeDays: winter.degreeDays[day],
      ...byMethod((method) => grownThickness(method, winter.degreeDays[day])),
    }
  })
}

export interface MeasuredIceView {
  /** h = coefficient × θ^exponent, in metres. */
  fit: { coefficient: number; exponent: number; rmsError: number }
  points: { startYear: number; degreeDays: number; thickness: number }[]
  curves: ({ degreeDays: number; fitted: number } & Record<GrowthMethod, number>)[]
  /** Each formula's thickness on the day of the greatest measured, over that, less one. */
  winters: { startYear: number; measured: number; gaps: Record<GrowthMethod, number> }[]
}

export function measuredIceView(study: Study, records: Records): MeasuredIceView {
  const dataset = sourceOf(study, 'iceThickness')
  const measured = dataset && records.series(dataset, 'iceThickness')
  if (!measured)
    throw new InputError('The site has no measured ice thickness. Import a record of it to check the growth formulas.')
  const winters = siteWinters(study, records)
  const all = Array.from(measured.times).flatMap((time, i) => {
    const startYear = winterOf(dayOfTime(time))
    const winter = winters.find((candidate) => candidate.startYear === startYear)
    const day = dayOfTime(time) - winterStart(startYear)
    if (!winter || shortfallUpTo(winter, day) !== null || winter.degreeDays[day] <= 0 || measured.values[i] <= 0)
      return []
    const isGrowing = winter.degreeDays[day] - winter.degreeDays[Math.max(0, day - 7)] >= GROWING_DEGREE_DAYS
    return { startYear, degreeDays: winter.degreeDays[day], thickness: measured.values[i], isGrowing }
  })
  const points = all.filter(({ isGrowing }) => isGrowing).map(({ isGrowing: _, ...point }) => point)
  if (points.length < FEWEST_MEASUREMENTS)
    throw new InputError('Too few measurements of growing ice fall in winters that the temperature record covers.')
  const line = fitLine(
    points.map(({ degreeDays }) => Math.log(degreeDays)),
    points.map(({ thickness }) => Math.log(thickness)),
  )
  const fitted = (degreeDays: number): number => Math.exp(line.intercept) * degreeDays ** line.slope
  const rmsError = Math.sqrt(
    sum(points.map(({ degreeDays, thickness }) => (fitted(degreeDays) - thickness) ** 2)) / points.length,
  )
  const [least, most] = extent(points.map(({ degreeDays }) => degreeDays))
  return {
    fit: { coefficient: Math.exp(line.intercept), exponent: line.slope, rmsError },
    points,
    curves: linspace(least, most, 40).map((degreeDays) => ({
      degreeDays,
      fitted: fitted(degreeDays),
      ...byMethod((method) => grownThickness(method, degreeDays)),
    })),
    winters: [...Map.groupBy(all, ({ startYear }) => startYear)].map(([startYear, readings]) => {
      // Frost after that day is left out, or the formula would get weeks of growth that the measurement did not.
      const { thickness, degreeDays } = readings.reduce((most, next) => (next.thickness > most.thickness ? next : most))
      return {
        startYear,
        measured: thickness,
        gaps: byMethod((method) => grownThickness(method, degreeDays) / thickness - 1),
      }
    }),
  }
}

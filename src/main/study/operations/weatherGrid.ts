import { MS_PER_DAY, MS_PER_HOUR, winterStart } from '@shared/calendar'
import { InputError } from '@shared/errors'
import { listOf, lowerFirst } from '@shared/format'
import type { Dataset } from '@shared/study/site'
import { VARIABLES, type Variable } from '@shared/variables'
import { grownThickness } from '../../models/ice/growth'
import { shortfallUpTo } from '../../models/ice/winters'
import type { TimeGrid } from '../../models/operations/windows'
import { type Series, usualStep } from '../../models/statistics/series'
import { seriesKey, sourceOf } from '../records'
import type { WorkSite } from './workSite'

const FINEST_STEP_HOURS = 0.5
const NEIGHBOURS = 20

/** The site's records of some variables on one grid of times, NaN in gaps. */
export interface WeatherGrid extends TimeGrid {
  columns: Partial<Record<Variable, Float64Array>>
  hasData: Uint8Array
  datasets: string[]
}

/** The dataset behind a variable, if it is a series and not a list of yearly values. Ice is grown from air temperature. */
export function seriesSourceOf(
  { study, records }: Pick<WorkSite, 'study' | 'records'>,
  variable: Variable,
): Dataset | undefined {
  const dataset = sourceOf(study, variable === 'iceThickness' ? 'airTemperature' : variable)
  return dataset && !['year', 'month'].includes(records.resolution(dataset)) ? dataset : undefined
}

/** Each winter's ice keeps its thickness until the next clearance. */
function grownIce({ study, seasons }: WorkSite): Series {
  const { value, reason = '' } = seasons.clearance.usual
  if (value === null) throw new InputError(reason)
  const days = seasons.winters.flatMap((winter) => {
    const next =
      seasons.clearanceBefore({ ...winter, startYear: winter.startYear + 1 }) + winterStart(winter.startYear + 1)
    return Array.from(winter.degreeDays).flatMap((frost, day) => {
      const date = winterStart(winter.startYear) + day
      if (date >= next) return [[date, 0]]
      if (day < seasons.clearanceBefore(winter)) return [[date, Infinity]]
      return shortfallUpTo(winter, day) === null ? [[date, grownThickness(study.site.ice.growthMethod, frost)]] : []
    })
  })
  return {
    times: Float64Array.from(days, ([date]) => date * MS_PER_DAY),
    values: Float64Array.from(days, ([, thickness]) => thickness),
  }
}

/**
 * How long a reading holds: until the next, unless that is a gap. A long step is judged by many around it, so that a
 * coarser part of the record counts, and stray readings in an outage do not bridge it.
 */
function heldFor(times: Float64Array, i: number, usual: number): number {
  if (i + 1 === times.length) return usual
  const step = times[i + 1] - times[i]
  if (step <= 1.5 * usual) return step
  if (step > MS_PER_DAY) return usual
  const around = usualStep(times.subarray(Math.max(0, i - NEIGHBOURS), i + NEIGHBOURS + 2))
  return step <= 1.5 * around ? step : usual
}

/** Where several readings share a sample, the worst counts. */
function onGrid({ times, values }: Series, { start, stepHours, length }: TimeGrid, isLowWorse: boolean): Float64Array {
  const column = new Float64Array(length).fill(Number.NaN)
  const [usual, step] = [usualStep(times), stepHours * MS_PER_HOUR]
  for (let i = 0; i < times.length; i++) {
    const value = values[i]
    const from = Math.floor((times[i] - start) / step + 0.5)
    const until = Math.floor((times[i] + heldFor(times, i, usual) - start) / step + 0.5)
    const to = Math.min(length, Math.max(from + 1, until))
    for (let at = Math.max(0, from); at < to; at++)
      if (!(isLowWorse ? column[at] <= value : column[at] >= value)) column[at] = value
  }
  return column
}

export function weatherKey(workSite: WorkSite, variables: Variable[]): unknown {
  const keys = variables.map((variable) => {
    const dataset = seriesSourceOf(workSite, variable)
    return dataset && [dataset.name, seriesKey(dataset, variable === 'iceThickness' ? 'airTemperature' : variable)]
  })
  return [
    keys,
    variables.includes('iceThickness') && [
      workSite.study.site.ice,
      workSite.seasons.clearance.usual.value,
      [...workSite.seasons.clearance.byYear],
    ],
  ]
}

export function weatherGrid(workSite: WorkSite, variables: Variable[]): WeatherGrid {
  const names = (some: Variable[]): string =>
    listOf(
      some.map((variable) =>
        variable === 'iceThickness' ? 'air temperature (for the ice)' : lowerFirst(VARIABLES[variable].label),
      ),
    )
  return workSite.records.remember(['weather', weatherKey(workSite, variables)], () => {
    const found = variables.map((variable) => {
      const dataset = seriesSourceOf(workSite, variable)
      return dataset && (variable === 'iceThickness' ? grownIce(workSite) : workSite.records.series(dataset, variable))
    })
    const lacking = variables.filter((_, i) => !found[i]?.times.length)
    if (lacking.length > 0) throw new InputError(`The site has no series of ${names(lacking)}.`)
    const all = found as Series[]
    const stepHours = Math.max(FINEST_STEP_HOURS, Math.min(...all.map(({ times }) => usualStep(times))) / MS_PER_HOUR)
    const start = Math.max(...all.map(({ times }) => times[0]))
    const end = Math.min(...all.map(({ times }) => times[times.length - 1] + usualStep(times)))
    if (end <= start) throw new InputError(`The site's records of ${names(variables)} have no time in common.`)
    const grid = { start, stepHours, length: Math.max(1, Math.round((end - start) / (stepHours * MS_PER_HOUR))) }
    const columns = all.map((series, i) => onGrid(series, grid, variables[i] === 'airTemperature'))
    const hasData = new Uint8Array(grid.length).fill(1)
    for (const column of columns) for (let i = 0; i < column.length; i++) if (Number.isNaN(column[i])) hasData[i] = 0
    const datasets = [...new Set(variables.map((variable) => `"${seriesSourceOf(workSite, variable)?.name}"`))]
    return {
      ...grid,
      hasData,
      datasets,
      columns: Object.fromEntries(variables.map((variable, i) => [variable, columns[i]])),
    }
  })
}

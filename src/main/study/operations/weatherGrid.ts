import { MS_PER_DAY, MS_PER_HOUR, winterStart } from '@shared/calendar'
import { InputError } from '@shared/errors'
import { listOf, lowerFirst } from '@shared/format'
import type { Dataset } from '@shared/study/site'
import { VARIABLES, type Variable } from '@shared/variables'
import { grownThickness } from '../../models/ice/growth'
import { shortfallUpTo } from '../../models/ice/winters'
import type { TimeGrid } from '../../models/operations/windows'
import { durationsOf, type Series, usualStep } from '../../models/statistics/series'
import { seriesKey, sourceOf } from '../records'
import type { Setting } from '../setting'

const FINEST_STEP_HOURS = 0.5

/** The site's records of some variables on one grid of times, NaN in gaps. */
export interface WeatherGrid extends TimeGrid {
  columns: Partial<Record<Variable, Float64Array>>
  hasData: Uint8Array
  datasets: string[]
}

/** The dataset behind a variable, if it is a series and not a list of yearly values. Ice is grown from air temperature. */
export function seriesSourceOf(
  { study, records }: Pick<Setting, 'study' | 'records'>,
  variable: Variable,
): Dataset | undefined {
  const dataset = sourceOf(study, variable === 'iceThickness' ? 'airTemperature' : variable)
  return dataset && !['year', 'month'].includes(records.resolution(dataset)) ? dataset : undefined
}

/** Each winter's ice keeps its thickness until the next clearance. */
function grownIce({ study, seasons }: Setting): Series {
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

/** A reading holds for as long as it stands for. Where several share a sample, the worst counts. */
function onGrid(
  { times, values }: Series,
  { start, stepHours, length }: TimeGrid,
  worst: typeof Math.max,
): Float64Array {
  const [column, durations, step] = [
    new Float64Array(length).fill(Number.NaN),
    durationsOf(times),
    stepHours * MS_PER_HOUR,
  ]
  for (let i = 0; i < times.length; i++) {
    const from = Math.round((times[i] - start) / step)
    const to = Math.min(length, Math.max(from + 1, Math.round((times[i] + durations[i] - start) / step)))
    for (let at = Math.max(0, from); at < to; at++)
      column[at] = Number.isNaN(column[at]) ? values[i] : worst(column[at], values[i])
  }
  return column
}

export function weatherKey(setting: Setting, variables: Variable[]): unknown {
  const keys = variables.map((variable) => {
    const dataset = seriesSourceOf(setting, variable)
    return dataset && [dataset.name, seriesKey(dataset, variable === 'iceThickness' ? 'airTemperature' : variable)]
  })
  return [
    keys,
    variables.includes('iceThickness') && [
      setting.study.site.ice,
      setting.seasons.clearance.usual.value,
      [...setting.seasons.clearance.byYear],
    ],
  ]
}

export function weatherGrid(setting: Setting, variables: Variable[]): WeatherGrid {
  const names = (some: Variable[]): string =>
    listOf(
      some.map((variable) =>
        variable === 'iceThickness' ? 'air temperature (for the ice)' : lowerFirst(VARIABLES[variable].label),
      ),
    )
  return setting.records.remember(['weather', weatherKey(setting, variables)], () => {
    const found = variables.map((variable) => {
      const dataset = seriesSourceOf(setting, variable)
      return dataset && (variable === 'iceThickness' ? grownIce(setting) : setting.records.series(dataset, variable))
    })
    const lacking = variables.filter((_, i) => !found[i]?.times.length)
    if (lacking.length > 0) throw new InputError(`The site has no series of ${names(lacking)}.`)
    const all = found as Series[]
    const stepHours = Math.max(FINEST_STEP_HOURS, Math.min(...all.map(({ times }) => usualStep(times))) / MS_PER_HOUR)
    const start = Math.max(...all.map(({ times }) => times[0]))
    const end = Math.min(...all.map(({ times }) => times[times.length - 1] + usualStep(times)))
    if (end <= start) throw new InputError(`The site's records of ${names(variables)} have no time in common.`)
    const grid = { start, stepHours, length: Math.max(1, Math.round((end - start) / (stepHours * MS_PER_HOUR))) }
    const columns = all.map((series, i) =>
      onGrid(series, grid, variables[i] === 'airTemperature' ? Math.min : Math.max),
    )
    const hasData = new Uint8Array(grid.length).fill(1)
    for (const column of columns) for (let i = 0; i < column.length; i++) if (Number.isNaN(column[i])) hasData[i] = 0
    const datasets = [...new Set(variables.map((variable) => `"${seriesSourceOf(setting, variable)?.name}"`))]
    return {
      ...grid,
      hasData,
      datasets,
      columns: Object.fromEntries(variables.map((variable, i) => [variable, columns[i]])),
    }
  })
}

import { dayOfTime, formatDate, winterDayOf, winterOf, winterStart } from '@shared/calendar'
import type { Warning } from '@shared/errors'
import { countOf } from '@shared/format'
import { countBelow } from '../statistics/descriptive'
import { daysFromMonthlyMeans, isMonthly } from '../statistics/monthly'
import type { Series } from '../statistics/series'
import { FREEZING_POINT } from './growth'

/** Beside a gap, a day this mild shows that the frost had not set in, or was over. */
const MILD_TEMPERATURE = -3
const LATEST_AUTUMN_START = winterDayOf('11-15')
const EARLIEST_SPRING_END = winterDayOf('05-15')
/** The frost that gaps may hide, as a share of the frost that a figure rests on, and at the least. */
const HIDDEN_SHARE = { date: 0.05, total: 0.02 }
const HIDDEN_DEGREE_DAYS = 3

/** Arrays run by day from 1 August. */
export interface Winter {
  startYear: number
  /** Daily means, short gaps filled; NaN in the others. */
  temperature: Float64Array
  /** Summed to the end of each day. */
  degreeDays: Float64Array
  /** Frost that the unfilled days up to each day are likely to hide; Infinity where there is no telling. */
  hiddenDegreeDays: Float64Array
  measuredDays: number
  filledDays: number
  /** Its days are drawn from monthly means, and none was measured by itself. */
  isFromMonthlyMeans: boolean
}

const frostOf = (temperature: number): number => Math.max(0, FREEZING_POINT - temperature)

function dailyMeans({ times, values }: Series, firstDay: number, days: number): Float64Array {
  const sums = new Float64Array(days)
  const counts = new Uint32Array(days)
  for (let i = 0; i < times.length; i++) {
    const day = dayOfTime(times[i]) - firstDay
    sums[day] += values[i]
    counts[day]++
  }
  return sums.map((total, day) => total / counts[day])
}

function fillShortGaps(measured: Float64Array, longestGapDays: number): Float64Array {
  const filled = measured.slice()
  let last = -Infinity
  measured.forEach((value, day) => {
    if (Number.isNaN(value)) return
    if (day - last - 1 <= longestGapDays) {
      for (let gap = last + 1; gap < day; gap++) {
        filled[gap] = measured[last] + ((value - measured[last]) * (gap - last)) / (day - last)
      }
    }
    last = day
  })
  return filled
}

/** The mean frost of each day of the winter, over the winters that have that day; NaN where none has. */
function usualFrost(winters: Float64Array[]): number[] {
  return Array.from({ length: 366 }, (_, day) => {
    const known = winters.map((winter) => winter[Math.min(day, 364)]).filter((value) => !Number.isNaN(value))
    return known.reduce((total, value) => total + frostOf(value), 0) / known.length
  })
}

function hiddenFrost(temperature: Float64Array, usual: number[]): Float64Array {
  const first = temperature.findIndex((value) => !Number.isNaN(value))
  const last = temperature.findLastIndex((value) => !Number.isNaN(value))
  const startsMild = first <= LATEST_AUTUMN_START && temperature[first] > MILD_TEMPERATURE
  const endsMild = last >= EARLIEST_SPRING_END && temperature[last] > MILD_TEMPERATURE
  let hidden = 0
  return temperature.map((value, day) => {
    if (!Number.isNaN(value)) return hidden
    const isMildEnd = (day < first && startsMild) || (day > last && endsMild)
    hidden += Number.isNaN(usual[day]) ? (isMildEnd ? 0 : Infinity) : usual[day]
    return hidden
  })
}

/** Splits a temperature record into the winters in which it has a reading. */
export function wintersOf(record: Series, longestFilledGapDays: number): Winter[] {
  if (record.times.length === 0) return []
  const isFromMonthlyMeans = isMonthly(record.times)
  const series = isFromMonthlyMeans ? daysFromMonthlyMeans(record) : record
  const firstYear = winterOf(dayOfTime(series.times[0]))
  const lastYear = winterOf(dayOfTime(series.times[series.times.length - 1]))
  const origin = winterStart(firstYear)
  const measured = dailyMeans(series, origin, winterStart(lastYear + 1) - origin)
  const filled = fillShortGaps(measured, longestFilledGapDays)
  const slice = (days: Float64Array, year: number): Float64Array =>
    days.subarray(winterStart(year) - origin, winterStart(year + 1) - origin)
  const known = (days: Float64Array): number => days.filter((value) => !Number.isNaN(value)).length
  const years = Array.from({ length: lastYear - firstYear + 1 }, (_, i) => firstYear + i).filter(
    (year) => known(slice(measured, year)) > 0,
  )
  const usual = usualFrost(years.map((year) => slice(filled, year)))
  return years.map((startYear) => {
    const temperature = slice(filled, startYear)
    const measuredDays = known(slice(measured, startYear))
    let total = 0
    const degreeDays = temperature.map((value) => {
      if (!Number.isNaN(value)) total += frostOf(value)
      return total
    })
    const hiddenDegreeDays = hiddenFrost(temperature, usual)
    return {
      startYear,
      temperature,
      degreeDays,
      hiddenDegreeDays,
      measuredDays,
      filledDays: known(temperature) - measuredDays,
      isFromMonthlyMeans,
    }
  })
}

export function monthlyMeansWarning(winters: Winter[]): Warning[] {
  const message =
    'The record has one temperature a month, taken as its mean. Means hide the cold spells of months near freezing, so the degree-days and the ice are likely too low, most of all in mild winters, and dates can be weeks out.'
  return winters.some(({ isFromMonthlyMeans }) => isFromMonthlyMeans) ? [{ code: 'monthly-means', message }] : []
}

function describeGaps({ startYear, temperature }: Winter, lastDay: number): string {
  let [missing, from, to] = [0, -1, -1]
  for (let day = 0; day <= lastDay; day++) {
    if (!Number.isNaN(temperature[day])) continue
    if (missing++ === 0) from = day
    to = day
  }
  const dateOf = (day: number): string => formatDate(winterStart(startYear) + day)
  return `no data for ${countOf(missing, 'day')} between ${dateOf(from)} and ${dateOf(to)}`
}

function hidesTooMuch(winter: Winter, day: number, share: number): boolean {
  return winter.hiddenDegreeDays[day] > Math.max(HIDDEN_DEGREE_DAYS, share * winter.degreeDays[day])
}

/** Why the degree-days up to a day cannot be trusted, or null if they can. */
export function shortfallUpTo(winter: Winter, day: number): string | null {
  return hidesTooMuch(winter, day, HIDDEN_SHARE.date) ? describeGaps(winter, day) : null
}

/** Why the winter's total cannot be trusted, or null if it can. */
export function shortfallOfTotal(winter: Winter): string | null {
  const lastDay = winter.degreeDays.length - 1
  return hidesTooMuch(winter, lastDay, HIDDEN_SHARE.total) ? describeGaps(winter, lastDay) : null
}

export interface IceDate {
  /** Days from 1 August; null if the record of that winter never gets there. */
  day: number | null
  /** Why it cannot be trusted, or null if it can. */
  shortfall: string | null
}

/** The day on which the frost adds up to a sum. Only the days before it need to be covered. */
export function dateOfDegreeDays(winter: Winter, degreeDays: number): IceDate {
  const day = countBelow(winter.degreeDays, degreeDays)
  return day === winter.degreeDays.length
    ? { day: null, shortfall: shortfallOfTotal(winter) }
    : { day, shortfall: shortfallUpTo(winter, day) }
}

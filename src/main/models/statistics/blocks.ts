import { dateParts, dayOf, dayOfTime, MS_PER_DAY } from '@shared/calendar'
import { countBelow, extent, sum } from './descriptive'
import { durationsOf, type Series } from './series'

export interface MonthBlock {
  year: number
  month: number
  values: Float64Array
  /** The share of the month for which there are readings. */
  coverage: number
}

/** Every month from the first reading's to the last one's. */
export function monthBlocks({ times, values }: Series): MonthBlock[] {
  if (times.length === 0) return []
  const durations = durationsOf(times)
  const [first, last] = [times[0], times[times.length - 1]]
    .map((time) => dateParts(dayOfTime(time)))
    .map(({ year, month }) => year * 12 + month - 1)
  const startOf = (index: number): number => dayOf(Math.floor(index / 12), (index % 12) + 1, 1) * MS_PER_DAY
  return Array.from({ length: last - first + 1 }, (_, i) => {
    const [start, end] = [startOf(first + i), startOf(first + i + 1)]
    const [from, to] = [countBelow(times, start), countBelow(times, end)]
    const coverage = Math.min(1, sum(durations.subarray(from, to)) / (end - start))
    return {
      year: Math.floor((first + i) / 12),
      month: ((first + i) % 12) + 1,
      values: values.subarray(from, to),
      coverage,
    }
  })
}

export interface YearMaximum {
  year: number
  value: number
  coverage: number
}

/**
 * A year's coverage is the lower of that of all its months and that of its stormy ones, those in which the record's
 * other years peak: a year that lacks only its winter would otherwise pass with a summer storm as its maximum.
 */
export function yearMaxima(series: Series, firstMonth: number): YearMaximum[] {
  const years = [...Map.groupBy(monthBlocks(series), ({ year, month }) => year - (month < firstMonth ? 1 : 0))].flatMap(
    ([year, months]) => {
      const [peak] = months
        .map(({ month, values }) => ({ month, value: extent(values)[1] }))
        .sort((a, b) => b.value - a.value || 0)
      return Number.isFinite(peak.value)
        ? { year, months, peak, plain: sum(months.map(({ coverage }) => coverage)) / 12 }
        : []
    },
  )
  const full = years.filter(({ plain }) => plain >= 0.9)
  return years.map(({ year, months, peak, plain }) => {
    const peakMonths = full.filter((other) => other.year !== year).map((other) => other.peak.month)
    const stormy =
      sum(peakMonths.map((month) => months.find((block) => block.month === month)?.coverage ?? 0)) / peakMonths.length
    return { year, value: peak.value, coverage: peakMonths.length >= 4 ? Math.min(plain, stormy) : plain }
  })
}

export interface Peak {
  time: number
  value: number
}

/** The highest value of each storm. A storm ends when the threshold has not been passed for longer than `separation`. */
export function stormPeaks({ times, values }: Series, threshold: number, separation: number): Peak[] {
  const peaks: Peak[] = []
  let lastAbove = -Infinity
  for (let i = 0; i < values.length; i++) {
    if (values[i] <= threshold) continue
    if (times[i] - lastAbove > separation) peaks.push({ time: times[i], value: values[i] })
    else if (values[i] > peaks[peaks.length - 1].value) peaks[peaks.length - 1] = { time: times[i], value: values[i] }
    lastAbove = times[i]
  }
  return peaks
}

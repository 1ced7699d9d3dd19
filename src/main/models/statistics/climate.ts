import { MS_PER_DAY } from '@shared/calendar'
import { roundStep, tidy } from '@shared/views/scales'
import { monthBlocks } from './blocks'
import { countBelow, extent, linspace, mean, quantile, standardDeviation } from './descriptive'
import { durationsOf, type Pairs, type Series, usualStep } from './series'

export interface TimePoint {
  time: number
  /** Null breaks the line at a gap. */
  value: number | null
}

/** Few enough points to draw, keeping the lowest and highest of each stretch so that no peak is lost. */
export function thin({ times, values }: Series, from: number, to: number, stretches: number): TimePoint[] {
  const width = Math.max(1, (to - from) / stretches)
  const gap = Math.max(2 * width, 4.5 * usualStep(times))
  const end = countBelow(times, to + 1)
  const points: TimePoint[] = []
  for (let i = countBelow(times, from); i < end; ) {
    if (points.length > 0 && times[i] - times[i - 1] > gap)
      points.push({ time: (times[i - 1] + times[i]) / 2, value: null })
    const stretchEnd = from + (Math.floor((times[i] - from) / width) + 1) * width
    let [lowest, highest] = [i, i]
    for (i++; i < end && times[i] < stretchEnd; i++) {
      if (values[i] < values[lowest]) lowest = i
      if (values[i] > values[highest]) highest = i
    }
    for (const index of new Set([Math.min(lowest, highest), Math.max(lowest, highest)]))
      points.push({ time: times[index], value: values[index] })
  }
  return points
}

export interface MonthStatistics {
  month: number
  count: number
  min: number
  p10: number
  mean: number
  p90: number
  max: number
  standardDeviation: number | null
}

/** Only the months that have readings. */
export function monthlyStatistics(series: Series): MonthStatistics[] {
  return [...Map.groupBy(monthBlocks(series), ({ month }) => month)]
    .flatMap(([month, blocks]) => {
      const values = new Float64Array(blocks.reduce((count, block) => count + block.values.length, 0))
      let offset = 0
      for (const block of blocks) {
        values.set(block.values, offset)
        offset += block.values.length
      }
      if (values.length === 0) return []
      const [min, p10, p90, max] = [0, 0.1, 0.9, 1].map(quantile.bind(null, values.sort()))
      return {
        month,
        count: values.length,
        min,
        p10,
        mean: mean(values),
        p90,
        max,
        standardDeviation: values.length > 1 ? standardDeviation(values) : null,
      }
    })
    .sort((a, b) => a.month - b.month)
}

/** Decimal class edges such as 0.3 are not exact in binary, and a value on one belongs to the class above. */
const classOf = (value: number, step: number): number => Math.floor(value / step + 1e-9)

/** The share of the readings that are above each of a range of round levels. */
export function exceedance(values: Float64Array): { level: number; share: number }[] {
  const ascending = values.toSorted()
  const [least, most] = extent(values)
  const step = roundStep(most - least, 40)
  const first = classOf(least, step)
  return Array.from({ length: classOf(most, step) - first + 1 }, (_, i) => tidy((first + i) * step)).map((level) => ({
    level,
    share: 1 - countBelow(ascending, level + 1e-9 * step) / ascending.length,
  }))
}

const ROSE_SECTORS = [
  'N',
  'NNE',
  'NE',
  'ENE',
  'E',
  'ESE',
  'SE',
  'SSE',
  'S',
  'SSW',
  'SW',
  'WSW',
  'W',
  'WNW',
  'NW',
  'NNW',
]

export interface Rose {
  /** The lower edge of each class; the last is open. */
  edges: number[]
  sectors: { name: string; shares: number[] }[]
  /** Readings of zero, which have no direction. */
  calm: number
  count: number
}

/** `calms` counts readings of zero, with or without a direction. Twelve sectors hold three steps of 10° each, as sixteen would not. */
export function rose({ first: sizes, second: directions }: Pairs, calms: number): Rose {
  const inTens = directions.every((direction) => direction % 10 === 0)
  const names = inTens ? linspace(0, 330, 12).map((degrees) => `${degrees}°`) : ROSE_SECTORS
  const step = roundStep(quantile(sizes.toSorted(), 0.995), 6)
  const edges = Array.from({ length: Math.min(7, classOf(extent(sizes)[1], step) + 1) }, (_, i) => tidy(i * step))
  const counts = names.map(() => edges.map(() => 0))
  let count = calms
  sizes.forEach((size, i) => {
    if (size <= 0) return
    const sector = Math.round((directions[i] * names.length) / 360) % names.length
    counts[(sector + names.length) % names.length][Math.min(edges.length - 1, classOf(size, step))]++
    count++
  })
  return {
    edges,
    count,
    calm: calms / count,
    sectors: names.map((name, i) => ({ name, shares: counts[i].map((inClass) => inClass / count) })),
  }
}

export interface ScatterTable {
  heightEdges: number[]
  periodEdges: number[]
  /** By height class, then period class. Each class runs from its edge up to the next. */
  counts: number[][]
}

export function scatterTable({ first: heights, second: periods }: Pairs): ScatterTable {
  const axis = (values: Float64Array, classes: number): { edges: number[]; indexOf(value: number): number } => {
    const [least, most] = extent(values)
    const step = roundStep(most - least, classes)
    const first = classOf(least, step)
    return {
      edges: Array.from({ length: classOf(most, step) - first + 2 }, (_, i) => tidy((first + i) * step)),
      indexOf: (value) => classOf(value, step) - first,
    }
  }
  const [rows, columns] = [axis(heights, 20), axis(periods, 25)]
  const counts = rows.edges.slice(1).map(() => columns.edges.slice(1).map(() => 0))
  heights.forEach((height, i) => {
    counts[rows.indexOf(height)][columns.indexOf(periods[i])]++
  })
  return { heightEdges: rows.edges, periodEdges: columns.edges, counts }
}

export interface Gap {
  /** The readings on either side. */
  after: number
  before: number
  days: number
}

/** Longest first. */
export function gapsIn({ times }: Series): Gap[] {
  const durations = durationsOf(times)
  const gaps: Gap[] = []
  for (let i = 1; i < times.length; i++) {
    const missing = times[i] - times[i - 1] - durations[i - 1]
    if (missing > 0) gaps.push({ after: times[i - 1], before: times[i], days: missing / MS_PER_DAY })
  }
  return gaps.sort((a, b) => b.days - a.days)
}

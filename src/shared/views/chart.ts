import { textWidth } from './drawing'
import { type AxisKind, type Scale, scaleFor } from './scales'

export type Point = [x: number, y: number | null]

export interface ChartSeries {
  name: string
  colour: string
  /** A `path` joins its points in their order, whatever their x. Bars stack. */
  mark: 'line' | 'path' | 'points' | 'bar'
  dashed?: boolean
  points: Point[]
}

export interface Axis {
  /** With its unit. */
  label: string
  kind?: AxisKind
  /** Names for the whole numbers from 0. */
  names?: string[]
  /** Values that the axis must reach, such as zero. */
  include?: number[]
}

/** A chart as data, which the app and the report each draw. Values are in the units that the axes name. */
export interface ChartSpec {
  title: string
  x: Axis
  y: Axis
  series: ChartSeries[]
  guides?: { axis: 'x' | 'y'; at: number; label: string }[]
}

export function seriesOf<T>(
  name: string,
  colour: string,
  mark: ChartSeries['mark'],
  rows: readonly T[],
  point: (row: T, index: number) => Point,
): ChartSeries {
  return { name, colour, mark, points: rows.map(point) }
}

export const dashed = (series: ChartSeries): ChartSeries => ({ ...series, dashed: true })

/** Each bar's two ends: positive values pile upward and negative ones downward. */
export function stackedBars({ series }: ChartSpec): { x: number; from: number; to: number; colour: string }[] {
  const piles = new Map<string, number>()
  return series
    .filter(({ mark }) => mark === 'bar')
    .flatMap(({ points, colour }) =>
      points.map(([x, y]) => {
        const pile = `${x} ${(y ?? 0) < 0}`
        const from = piles.get(pile) ?? 0
        piles.set(pile, from + (y ?? 0))
        return { x, from, to: from + (y ?? 0), colour }
      }),
    )
}

function barSpacing(chart: ChartSpec): number {
  const xs = [...new Set(stackedBars(chart).map(({ x }) => x))].sort((a, b) => a - b)
  return xs.length < 2 ? xs.length : Math.min(...xs.slice(1).map((x, i) => x - xs[i]))
}

export const halfBarWidth = (chart: ChartSpec): number => 0.42 * barSpacing(chart)

export function scalesOf(chart: ChartSpec, width: number): { x: Scale; y: Scale } {
  const points = chart.series.flatMap((series) => series.points)
  const guides = (axis: 'x' | 'y'): number[] => [
    ...(chart[axis].include ?? []),
    ...(chart.guides ?? []).filter((guide) => guide.axis === axis).map(({ at }) => at),
  ]
  const half = barSpacing(chart) / 2
  const xs = points.flatMap(([x]) => (half > 0 ? [x - half, x + half] : x))
  const ys = [...points.map(([, y]) => y ?? Number.NaN), ...stackedBars(chart).flatMap(({ from, to }) => [from, to])]
  const isScatter = chart.series.some(({ mark }) => mark === 'points' || mark === 'path')
  const x = scaleFor(
    chart.x.kind ?? 'number',
    [...xs, ...guides('x')],
    Math.max(3, Math.round(width / (chart.x.kind === 'time' ? 120 : 75))),
    !isScatter,
  )
  const { names } = chart.x
  return {
    x: names ? { ...x, ticks: [...names.keys()], label: (index) => names[index] ?? '' } : x,
    y: scaleFor(chart.y.kind ?? 'number', [...ys, ...guides('y')], 6),
  }
}

/** How far the last tick's label can reach past the end of its axis. */
export const overhangOf = ({ ticks, label }: Scale): number => textWidth(label(ticks.at(-1) ?? 0)) / 2

import type { FieldInfo } from '../fields'
import { countOf, formatNumber, formatQuantity, labelWithUnit, shownUnit } from '../format'
import { type ChartSpec, seriesOf } from './chart'
import { COLOURS } from './palette'
import { num, type TableSpec } from './table'

export interface SimulationOutputs {
  accepted: number
  refused: number
  mean: number
  standardDeviation: number
  levels: number[]
  intervals: number[][]
  histogram: { value: number; share: number }[]
  exceedanceCurve: { value: number; share: number }[]
  convergence: { samples: number; levels: (number | null)[] }[]
}

const LEVEL_NAMES = ['10⁻¹', '10⁻²', '10⁻⁴']

export function simulationTable(result: SimulationOutputs, { label, unit }: FieldInfo): TableSpec {
  return {
    title: labelWithUnit(label, unit),
    headers: ['Passed a year', 'Level', '95% from', 'to'],
    rows: result.levels.map((level, i) => [
      LEVEL_NAMES[i],
      ...[level, ...result.intervals[i]].map((value) =>
        num(value, unit, shownUnit(unit).scale * Math.abs(level) < 100 ? 2 : 0),
      ),
    ]),
    note: `Each draw stands for one year's extreme. Mean ${formatQuantity(result.mean, unit)}, standard deviation ${formatQuantity(result.standardDeviation, unit)}; ${countOf(result.accepted, 'draw')} used and ${formatNumber(result.refused)} refused.`,
  }
}

export function simulationCharts(
  { histogram, exceedanceCurve, convergence }: SimulationOutputs,
  { label, unit }: FieldInfo,
): ChartSpec[] {
  const [axis, { scale }] = [{ label: labelWithUnit(label, unit) }, shownUnit(unit)]
  const colours = [COLOURS.green, COLOURS.orange, COLOURS.red]
  return [
    {
      title: 'Histogram',
      x: axis,
      y: { label: 'Share of the draws (%)' },
      series: [seriesOf('Draws', COLOURS.blue, 'bar', histogram, ({ value, share }) => [value * scale, 100 * share])],
    },
    {
      title: 'Exceedance',
      x: axis,
      y: { label: 'Probability a year', kind: 'log' },
      series: [seriesOf('Sample', COLOURS.blue, 'line', exceedanceCurve, ({ value, share }) => [value * scale, share])],
    },
    {
      title: 'Convergence',
      x: { label: 'Draws', kind: 'log' },
      y: axis,
      series: LEVEL_NAMES.map((name, i) =>
        seriesOf(name, colours[i], 'line', convergence, ({ samples, levels }) => [
          samples,
          levels[i] === null ? null : levels[i] * scale,
        ]),
      ),
    },
  ]
}

import { labelWithUnit, shownUnit } from '../format'
import { type ChartSpec, dashed, seriesOf } from './chart'
import { COLOURS } from './palette'

export interface ReturnLevels {
  unit: string
  levels: { returnPeriodYears: number; level: number; low: number | null; high: number | null }[]
  observed: { returnPeriodYears: number; value: number }[]
}

const LONGEST_DRAWN_YEARS = 1000

export function returnLevelChart({ unit, levels, observed }: ReturnLevels, name: string): ChartSpec {
  const { scale } = shownUnit(unit)
  const drawn = levels.filter(({ returnPeriodYears }) => returnPeriodYears <= LONGEST_DRAWN_YEARS)
  const curve = (title: string, key: 'level' | 'low' | 'high') =>
    seriesOf(title, COLOURS.blue, 'line', drawn, (row) => [
      row.returnPeriodYears,
      row[key] === null ? null : row[key] * scale,
    ])
  return {
    title: 'Return levels',
    x: { label: 'Return period (years)', kind: 'log' },
    y: { label: labelWithUnit(name, unit) },
    series: [
      curve('Fit, with 95% interval', 'level'),
      dashed(curve('', 'low')),
      dashed(curve('', 'high')),
      seriesOf('Observed', COLOURS.orange, 'points', observed, (row) => [row.returnPeriodYears, row.value * scale]),
    ],
  }
}

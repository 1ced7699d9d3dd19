import { winterName } from '../calendar'
import { keysOf } from '../fields'
import { formatNumber, formatQuantity, labelWithUnit } from '../format'
import type { DesignBasis, IceClimate, WinterDate, WinterSummary } from '../results/site'
import { BASIS_KEYS, BASIS_ROWS, type BasisKey } from '../study/designBasis'
import { GROWTH_METHODS, type IceSettings } from '../study/site'
import type { Study } from '../study/study'
import { type ChartSpec, seriesOf } from './chart'
import { COLOURS } from './palette'
import { type Cell, muted, num, type TableSpec } from './table'

export const GROWTH_COLOURS = { lebedev: COLOURS.blue, zubov: COLOURS.green, stefan: COLOURS.pink }

/** The row from which each of the others is derived, unless it is typed or fitted. */
const DERIVED_FROM: Partial<Record<keyof DesignBasis, BasisKey>> = {
  peakPeriod: 'significantWaveHeight',
  designWaveHeight: 'significantWaveHeight',
  designWavePeriod: 'significantWaveHeight',
}

/** Whether a row has no value though the study asks for one, as against a row that was never set. */
function hasFailed(key: keyof DesignBasis, study: Study, basis: DesignBasis): boolean {
  const { designBasis: entries, sources } = study.site
  if (basis[key].value !== null) return false
  if (key === 'iceClearance') return true
  if (key === 'firstIce') return sources.airTemperature !== undefined
  const source = DERIVED_FROM[key]
  return entries[key].fit !== null || (source !== undefined && (entries[source].fit ?? entries[source].value) !== null)
}

export function designBasisTable(study: Study, basis: DesignBasis): TableSpec {
  const periodOf = (key: keyof DesignBasis): number | null => {
    const row = BASIS_KEYS.find((known) => known === key)
    if (!row || !BASIS_ROWS[row].hasReturnPeriod) return null
    const { value, fit } = study.site.designBasis[row]
    return study.site.designBasis[row === 'designWaveHeight' && value === null && !fit ? 'significantWaveHeight' : row]
      .returnPeriodYears
  }
  return {
    title: 'Design basis',
    headers: ['Quantity', 'Value', 'Return period (years)', 'From'],
    rows: keysOf(basis)
      .filter((key) => basis[key].value !== null || hasFailed(key, study, basis))
      .map((key) => [
        labelWithUnit(basis[key].label, basis[key].unit),
        { figure: basis[key] },
        num(periodOf(key)),
        basis[key].value === null ? `No value. ${basis[key].reason}` : (basis[key].origin ?? ''),
      ]),
  }
}

export function iceSpreadTable({ spreads }: IceClimate): TableSpec {
  return {
    title: 'Ice climate over the winters',
    headers: ['', 'Winters', 'Least', '10%', 'Median', '90%', 'Most', 'Trend a decade (95%)'],
    rows: Object.values(spreads).map(({ label, unit, winters, least, p10, median, p90, most, trend }) => [
      labelWithUnit(label, unit),
      num(winters),
      num(least, unit),
      num(p10, unit),
      { figure: median },
      num(p90, unit),
      num(most, unit),
      trend
        ? `${trend.perDecade > 0 ? '+' : ''}${formatNumber(trend.perDecade, 2)} ± ${formatNumber(trend.margin, 2)}${unit === 'winterDay' ? ' days' : ''}`
        : null,
    ]),
  }
}

const dateCell = ({ day, shortfall }: WinterDate): Cell =>
  shortfall ? muted('too little data', shortfall) : day === null ? muted('never') : num(day, 'winterDay')

export function wintersTable({ winters }: IceClimate, { thicknessOfInterest }: IceSettings): TableSpec {
  const methods = keysOf(GROWTH_METHODS)
  const total = (winter: WinterSummary, number: number, decimals: number): Cell => ({
    number,
    unit: '',
    decimals,
    prefix: winter.complete ? '' : '≥ ',
  })
  return {
    title: 'Each winter',
    headers: [
      'Winter',
      'Coverage (%)',
      'Days filled',
      'First ice',
      formatQuantity(thicknessOfInterest, 'm'),
      'Degree-days',
      ...methods.map((method) => `${GROWTH_METHODS[method]} (m)`),
    ],
    rows: winters.map((winter) => [
      winterName(winter.startYear),
      num(winter.coverage, 'fraction', 0),
      num(winter.filledDays),
      dateCell(winter.firstIce),
      dateCell(winter.chosenThickness),
      total(winter, winter.freezingDegreeDays, 0),
      ...methods.map((method) => total(winter, winter.maxThicknessBy[method], 2)),
    ]),
    note: winters.every(({ complete }) => complete)
      ? undefined
      : '≥ marks a winter with too little data for a total; it is left out of the statistics.',
  }
}

export function iceTrendCharts(
  { winters }: IceClimate,
  { thicknessOfInterest, growthMethod }: IceSettings,
): ChartSpec[] {
  const x = { label: 'Winter, by the year it starts', kind: 'year' } as const
  const dates = (name: string, colour: string, pick: (winter: WinterSummary) => WinterDate) =>
    seriesOf(name, colour, 'line', winters, (winter) => [
      winter.startYear,
      pick(winter).shortfall ? null : pick(winter).day,
    ])
  return [
    {
      title: 'Freeze-up dates',
      x,
      y: { label: 'Date', kind: 'winterDay' },
      series: [
        dates('First ice', COLOURS.sky, (winter) => winter.firstIce),
        dates(formatQuantity(thicknessOfInterest, 'm'), COLOURS.red, (winter) => winter.chosenThickness),
      ],
    },
    {
      title: 'Maximum thickness',
      x,
      y: { label: 'Thickness (m)' },
      series: [
        seriesOf(GROWTH_METHODS[growthMethod], GROWTH_COLOURS[growthMethod], 'bar', winters, (winter) => [
          winter.startYear,
          winter.complete ? winter.maxThickness : null,
        ]),
      ],
    },
  ]
}

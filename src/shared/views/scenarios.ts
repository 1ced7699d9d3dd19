import { MS_PER_DAY } from '../calendar'
import { keysOf } from '../fields'
import { formatNumber, formatQuantity, labelWithUnit, moneyUnit, shownUnit } from '../format'
import {
  bridgeBetween,
  type FeasibleScenario,
  HEADLINES,
  type Headline,
  headlinesFor,
  isFeasible,
  isMostlyGas,
  type ScenarioResult,
  type YearRow,
} from '../results/scenario'
import type { Economics } from '../study/economics'
import { CAPEX_LINES, TAX_KEYS, YEARLY_SERIES } from '../study/scenario'
import { type ChartSpec, seriesOf } from './chart'
import type { SpanChart } from './drawing'
import { COLOURS, seriesColour } from './palette'
import { type Cell, muted, num, signed, type TableSpec } from './table'
import { millionsPerBarrel, VOLUME_UNITS, type VolumeUnit } from './volumes'

const DAYS_IN_A_MONTH = 365.25 / 12
const YEARS = { label: 'Year', kind: 'year' } as const
const billions = (currency: string): string => `billion ${currency}`

export function conventionsOf(economics: Economics): string {
  const { discountRate, discountTerms, discounting, valuationYear, inflation, lastYear, tax } = economics
  const prices =
    inflation === 0
      ? 'There is no inflation'
      : `Flows are in money of the day, at ${formatQuantity(inflation, 'fraction')} inflation, and IRRs are nominal`
  return `Discounted at ${formatQuantity(discountRate, 'fraction')}${inflation === 0 ? '' : ` ${discountTerms}`} to the end of ${valuationYear}, with each year's flow at its ${discounting === 'end' ? 'end' : 'middle'}. ${prices}. Production ends by ${lastYear}. Tax: ${tax.name}. Payback is undiscounted, from the first year of spending.`
}

export function ganttChart({ gantt }: FeasibleScenario): SpanChart {
  const colours = { building: COLOURS.grey, producer: COLOURS.green, injector: COLOURS.pink, season: COLOURS.sky }
  const names = { building: 'Building', producer: 'Producer', injector: 'Injector', season: 'Drilling season' }
  return {
    title: 'Schedule',
    axis: { label: 'Year', kind: 'time' },
    rows: gantt.map(({ label, bars }) => ({
      label,
      spans: bars.map(({ from, to, kind, label }) => ({
        from: from * MS_PER_DAY,
        to: to * MS_PER_DAY,
        colour: colours[kind],
        hint: label,
        isBackdrop: kind === 'season',
      })),
    })),
    legend: keysOf(names)
      .filter((kind) => gantt.some(({ bars }) => bars.some((bar) => bar.kind === kind)))
      .map((kind) => ({ name: names[kind], colour: colours[kind] })),
  }
}

export function cashFlowChart({ years }: FeasibleScenario, currency: string): ChartSpec {
  const bars = (name: string, colour: string, pick: (row: YearRow) => number) =>
    seriesOf(name, colour, 'bar', years, (row) => [row.year, pick(row) / 1e9])
  return {
    title: 'Cash flow',
    x: YEARS,
    y: { label: `Billion ${currency} a year` },
    series: [
      bars('Revenue', COLOURS.green, (row) => row.revenue),
      bars('CAPEX and abandonment', COLOURS.red, (row) => -row.capex - row.abandonment),
      bars('OPEX', COLOURS.grey, (row) => -row.opex),
      bars('Taxes', COLOURS.pink, (row) => -row.taxes),
      seriesOf('Net', COLOURS.ink, 'line', years, (row) => [row.year, row.netCashFlow / 1e9]),
    ],
  }
}

export function yearlyTable(
  result: FeasibleScenario,
  economics: Economics,
  unit: VolumeUnit,
  detailed: boolean,
): TableSpec {
  const { years } = result
  const money = moneyUnit(economics.currency)
  type Column = [header: string, pick: (row: YearRow) => number, unit: string, decimals: number]
  const sum = (header: string, pick: Column[1]): Column => [header, pick, money, 0]
  const gas = (header: string, pick: Column[1]): Column => [`${header} (billion Sm³)`, pick, 'Sm³ gas', 2]
  const products: Column[] = [
    [`Oil (million ${VOLUME_UNITS[unit]})`, (row) => row.oilBarrels * millionsPerBarrel(unit, economics), '', 2],
    gas('Gas sold', (row) => row.gasM3),
  ]
  const equivalent: Column = ['Oil equivalent (million boe)', (row) => row.oilEquivalentBarrels, 'boe', 2]
  const details: Column[] = [
    gas('Fuel', (row) => row.fuelM3),
    gas('Flared', (row) => row.flaredM3),
    gas('Reinjected', (row) => row.reinjectedM3),
    sum('Revenue from gas', (row) => row.gasRevenue),
    ['CO₂ (thousand t)', (row) => row.co2Tonnes / 1e3, '', 0],
    ...keysOf(CAPEX_LINES).map((line) => sum(CAPEX_LINES[line], (row) => row.capexByLine[line] ?? 0)),
    ...TAX_KEYS.map((key) => sum(YEARLY_SERIES[key], (row) => row[key])),
  ]
  const all: Column[] = [
    ...(isMostlyGas([result]) ? products.toReversed() : products),
    ...(result.figures.gas.value ? [equivalent] : []),
    ['Water (million m³)', (row) => row.waterM3 / 1e6, '', 2],
    ...(['revenue', 'opex', 'capex', 'abandonment'] as const).map((key) => sum(YEARLY_SERIES[key], (row) => row[key])),
    sum('Taxes', (row) => row.taxes),
    sum('Net', (row) => row.netCashFlow),
    sum('Discounted', (row) => row.netCashFlow * row.discountFactor),
    ...(detailed ? details : []),
  ]
  const columns = all.filter(([, pick]) => years.some((row) => pick(row) !== 0))
  return {
    title: `Year by year, in million ${economics.currency}`,
    headers: ['Year', ...columns.map(([header]) => header)],
    rows: [
      ...years.map((row) => [
        String(row.year),
        ...columns.map(([, pick, inUnit, decimals]) => num(pick(row), inUnit, decimals)),
      ]),
      [
        'Total',
        ...columns.map(([, pick, inUnit, decimals]) =>
          num(
            years.reduce((total, row) => total + pick(row), 0),
            inUnit,
            decimals,
          ),
        ),
      ],
    ],
  }
}

export function differenceIn(key: Headline, from: ScenarioResult, to: ScenarioResult): Cell {
  if (!isFeasible(from) || !isFeasible(to)) return null
  const [before, after] = [from.figures[key], to.figures[key]]
  if (before.value === null || after.value === null) return null
  const change = after.value - before.value
  if (after.unit === 'date') {
    const months = Math.round(change / DAYS_IN_A_MONTH)
    const span = Math.abs(months) > 1 ? `${formatNumber(months)} months` : `${formatNumber(Math.round(change))} days`
    return (change > 0 ? '+' : '') + span
  }
  if (after.unit === 'year') return signed(change)
  // No finer than the two that it stands beside.
  const size = Math.max(Math.abs(before.value), Math.abs(after.value)) * shownUnit(after.unit).scale
  return signed(change, after.unit, size > 0 ? Math.min(6, Math.max(0, 2 - Math.floor(Math.log10(size)))) : 0)
}

/** With a pair, a column holds the first of them less the second: beside the two, which then lead, or else last. */
export function comparisonTable(
  results: ScenarioResult[],
  pair?: [ScenarioResult, ScenarioResult],
  differenceAt: 'beside' | 'last' = 'beside',
): TableSpec {
  const feasible = results.filter(isFeasible)
  const leading = pair && differenceAt === 'beside' ? pair : results
  const rest = results.filter(({ id }) => !leading.some((each) => each.id === id))
  const header = ({ name, colour }: ScenarioResult) => ({ text: name, colour: seriesColour(colour) })
  return {
    title: 'Scenarios side by side',
    headers: ['', ...leading.map(header), ...(pair ? ['Difference'] : []), ...rest.map(header)],
    rows: headlinesFor(feasible).map((key) => {
      const cell = (result: ScenarioResult): Cell =>
        isFeasible(result) ? { figure: result.figures[key] } : muted(result.status, result.reason)
      return [
        labelWithUnit(HEADLINES[key], feasible[0]?.figures[key].unit ?? ''),
        ...leading.map(cell),
        ...(pair ? [differenceIn(key, pair[1], pair[0])] : []),
        ...rest.map(cell),
      ]
    }),
    note: pair && `The difference is “${pair[0].name}” less “${pair[1].name}”.`,
  }
}

export function bridgeChart(from: FeasibleScenario, to: FeasibleScenario, currency: string): SpanChart {
  const total = ({ name, colour, figures }: FeasibleScenario): SpanChart['rows'][number] => {
    const npv = (figures.npv.value ?? 0) / 1e9
    return { label: name, note: formatNumber(npv), spans: [{ from: 0, to: npv, colour: seriesColour(colour) }] }
  }
  let running = (from.figures.npv.value ?? 0) / 1e9
  const steps = bridgeBetween(from, to).map(({ label, change }) => {
    running += change / 1e9
    return {
      label,
      note: (change > 0 ? '+' : '') + formatNumber(change / 1e9),
      spans: [{ from: running - change / 1e9, to: running, colour: change > 0 ? COLOURS.green : COLOURS.red }],
    }
  })
  return {
    title: 'From one NPV to the other',
    axis: { label: `Present value (${billions(currency)})` },
    rows: [total(from), ...steps, total(to)],
  }
}

export function overlayCharts(results: FeasibleScenario[], economics: Economics, unit: VolumeUnit): ChartSpec[] {
  const lines = (pick: (row: YearRow) => number) =>
    results.map(({ name, colour, years }) =>
      seriesOf(name, seriesColour(colour), 'line', years, (row) => [row.year, pick(row)]),
    )
  const oil: ChartSpec = {
    title: 'Oil production',
    x: YEARS,
    y: { label: `Million ${VOLUME_UNITS[unit]} a year`, include: [0] },
    series: lines((row) => row.oilBarrels * millionsPerBarrel(unit, economics)),
  }
  const gas: ChartSpec = {
    title: 'Gas sold',
    x: YEARS,
    y: { label: 'Billion Sm³ a year', include: [0] },
    series: lines((row) => row.gasM3 / 1e9),
  }
  const sells = (key: Headline): boolean => results.some(({ figures }) => figures[key].value)
  return [
    ...(isMostlyGas(results) ? [gas, ...(sells('oil') ? [oil] : [])] : [oil, ...(sells('gas') ? [gas] : [])]),
    {
      title: 'Cumulative cash flow',
      x: YEARS,
      y: { label: `Billion ${economics.currency}`, include: [0] },
      series: lines((row) => row.cumulativeCashFlow / 1e9),
    },
  ]
}

import { countOf, formatMoney } from '../format'
import type { WellCounts } from '../results/field'
import { type FeasibleScenario, isMostlyGas, type YearRow } from '../results/scenario'
import { CUBIC_METRES_PER_BARREL, type Economics } from '../study/economics'
import { type ChartSpec, dashed, seriesOf } from './chart'
import { COLOURS } from './palette'
import { millionsPerBarrel, VOLUME_UNITS, type VolumeUnit } from './volumes'

const YEARS = { label: 'Year', kind: 'year' } as const
const PART_COLOURS = [COLOURS.green, COLOURS.olive, COLOURS.pink, COLOURS.sky, COLOURS.grey, COLOURS.red]
const GAS_USES = [
  ['gasM3', 'Sold', COLOURS.red],
  ['reinjectedM3', 'Reinjected', COLOURS.sky],
  ['fuelM3', 'Fuel', COLOURS.grey],
  ['flaredM3', 'Flared', COLOURS.orange],
] as const

function oilChart(result: FeasibleScenario, economics: Economics, unit: VolumeUnit): ChartSpec {
  const { years } = result
  const scale = millionsPerBarrel(unit, economics)
  const liquid = (row: YearRow): number =>
    unit === 't' ? (row.oilTonnes + row.waterM3) / 1e6 : (row.liquidM3 / CUBIC_METRES_PER_BARREL) * scale
  const product = isMostlyGas([result]) ? 'Oil and condensate' : 'Oil'
  return {
    title: `${product} production`,
    x: YEARS,
    y: { label: `Million ${VOLUME_UNITS[unit]} a year` },
    series: [
      ...Object.keys(years[0]?.oilByPart ?? {}).map((part, i) =>
        seriesOf(part, PART_COLOURS[i % PART_COLOURS.length], 'bar', years, (row) => [
          row.year,
          row.oilByPart[part] * scale,
        ]),
      ),
      ...(years.some(({ waterM3 }) => waterM3 > 0)
        ? [dashed(seriesOf('Oil and water', COLOURS.ink, 'line', years, (row) => [row.year, liquid(row)]))]
        : []),
    ],
  }
}

const gasChart = ({ years }: FeasibleScenario): ChartSpec => ({
  title: 'Gas production',
  x: YEARS,
  y: { label: 'Billion Sm³ a year' },
  series: GAS_USES.filter(([key]) => years.some((row) => row[key] > 0)).map(([key, name, colour]) =>
    seriesOf(name, colour, 'bar', years, (row) => [row.year, row[key] / 1e9]),
  ),
})

/** The main product first. One that is not produced has no chart. */
export function productionCharts(result: FeasibleScenario, economics: Economics, unit: VolumeUnit): ChartSpec[] {
  const [oil, gas] = [oilChart(result, economics, unit), gasChart(result)]
  if (isMostlyGas([result])) return result.figures.oil.value ? [gas, oil] : [gas]
  return gas.series.length > 0 ? [oil, gas] : [oil]
}

export function wellCountChart({ points, planned, best }: WellCounts, currency: string): ChartSpec {
  const marks = (name: string, colour: string, mark: 'line' | 'points', only?: number) =>
    seriesOf(
      name,
      colour,
      mark,
      points.filter(({ producers }) => producers === (only ?? producers)),
      ({ producers, npv }) => [producers, npv === null ? null : npv / 1e9],
    )
  return {
    title: 'NPV against the number of producers',
    x: { label: 'Producers', include: [0] },
    y: { label: `Billion ${currency}` },
    series: [
      marks('NPV', COLOURS.blue, 'line'),
      ...(planned === best ? [] : [marks(`As planned, ${planned}`, COLOURS.orange, 'points', planned)]),
      marks(`Best, ${best}`, COLOURS.green, 'points', best),
    ],
    guides: [{ axis: 'x', at: best, label: '' }],
  }
}

export function wellCountSentence({ points, planned, best }: WellCounts, currency: string): string {
  const [top, plan] = [best, planned].map((count) => points.find(({ producers }) => producers === count)?.npv ?? null)
  const gain =
    top !== null && plan !== null ? `: ${formatMoney(top - plan, currency)} more than with the planned ${planned}` : ''
  const finding =
    best === planned
      ? `The planned count, ${planned}, gives the highest NPV.`
      : `The NPV is highest with ${countOf(best, 'producer')}${gain}.`
  return `${finding} Injectors keep their ratio, slots are added to fit, and what is estimated is sized again.`
}

import { parseIsoDate } from '@shared/calendar'
import { keysOf } from '@shared/fields'
import { countOf, formatNumber, formatQuantity, labelWithUnit, listOf } from '@shared/format'
import {
  bridgeBetween,
  byMainProduct,
  type FeasibleScenario,
  HEADLINES,
  type Headline,
  npvOf,
} from '@shared/results/scenario'
import type { Trials } from '@shared/results/uncertainty'
import type { BuiltFacility } from '@shared/study/built'
import { shapeOfScenario } from '@shared/study/conceptShape'
import { FACILITY_KINDS } from '@shared/study/layout'
import { CAPEX_LINES, type CapexLine } from '@shared/study/scenario'
import { drawConcept } from '@shared/views/conceptSketch'
import { DECIDING } from '@shared/views/deciding'
import type { SpanChart } from '@shared/views/drawing'
import { breakdownTable, isCapex, shownSize } from '@shared/views/estimate'
import { type MapScene, scenarioScene } from '@shared/views/map/scene'
import { COLOURS, seriesColour } from '@shared/views/palette'
import { bridgeChart } from '@shared/views/scenarios'
import { type Cell, muted, num, type TableSpec } from '@shared/views/table'
import { mapPicture } from '../../../study/map/backdrop'
import type { Fact, Picture } from '../blocks'
import type { Dossier } from '../dossier'
import { capexOf, moneyIn, monthOf, nameCell } from './words'

// The tables and pictures that the report and the slides share.

const MOST_QUANTITIES = 3
const MOST_STEPS = 5
const BILLION = 1e9

export const COAST_CREDIT = 'The coast is from Natural Earth, and may be a kilometre or more out.'

export const mapOf = (scene: MapScene, width: number, height: number): Picture =>
  mapPicture(scene, { width, height: scene.isToScale ? height : Math.min(height, 170) })

export function sceneOf({ study }: Dossier, { id, layout }: FeasibleScenario): MapScene | null {
  const scenario = study.scenarios.find((each) => each.id === id)
  return scenario?.facilities.length ? scenarioScene(scenario, layout) : null
}

export function sketchOf(
  { built, results }: Dossier,
  { id, name }: FeasibleScenario,
): ((width: number) => Picture) | null {
  const scenario = built.find((each) => each.id === id)
  const shape = scenario && shapeOfScenario(scenario)
  const hasIce = (results.designBasis.iceThickness.value ?? 0) > 0
  return shape ? (width) => drawConcept(shape, `Sketch, not to scale: ${name}`, hasIce, width) : null
}

export function decidingTable(shortList: FeasibleScenario[]): TableSpec {
  const keys = byMainProduct(DECIDING, shortList)
  return {
    title: 'The deciding figures',
    headers: ['Scenario', ...keys.map((key) => labelWithUnit(HEADLINES[key], shortList[0]?.figures[key].unit ?? ''))],
    rows: shortList.map((result) => [nameCell(result), ...keys.map((key) => ({ figure: result.figures[key] }))]),
  }
}

export function factsOf(dossier: Dossier, result: FeasibleScenario): Fact[] {
  const { figures, estimate } = result
  const money = moneyIn(dossier)
  const inWords = (key: Headline): string => {
    const { value, unit, instead } = figures[key]
    return value === null
      ? (instead ?? 'none')
      : unit === 'date'
        ? monthOf(value)
        : formatQuantity(unit === 'year' ? value : Number(value.toPrecision(key === 'payback' ? 2 : 3)), unit)
  }
  const [breakEven, volume] = byMainProduct(['breakEvenPrice', 'oil'], [result])
  const ends = [estimate?.low.value, estimate?.high.value].map((end) => (end ?? 0) / capexOf(result) - 1)
  const range = `${formatNumber(Math.round(100 * ends[0]))}% to +${Math.round(100 * ends[1])}%`
  return [
    { label: HEADLINES.npv, value: money(npvOf(result)), remark: `IRR ${inWords('irr')}` },
    { label: HEADLINES.capex, value: money(capexOf(result)), remark: ends[1] > 0 ? range : 'As typed' },
    {
      label: HEADLINES[breakEven],
      value: inWords(breakEven),
      remark: figures.payback.value === null ? 'No payback' : `Payback in ${inWords('payback')}`,
    },
    {
      label: HEADLINES[volume],
      value: inWords(volume),
      remark: figures.recovery.value === null ? '' : `${inWords('recovery')} of the reserves`,
    },
    { label: HEADLINES.firstOil, value: inWords('firstOil'), remark: `Until ${inWords('lastProduction')}` },
  ]
}

/** The steps from the rival's NPV to the leader's, with the small ones taken together. */
export function mainBridge(rival: FeasibleScenario, best: FeasibleScenario, currency: string): SpanChart {
  const steps = bridgeBetween(rival, best).sort((a, b) => Math.abs(b.change) - Math.abs(a.change))
  const main = steps.slice(0, MOST_STEPS).map(({ label }) => label)
  const lumped = (result: FeasibleScenario): FeasibleScenario => {
    const rest = Object.entries(result.presentValues).reduce(
      (sum, [label, value]) => sum + (main.includes(label) ? 0 : value),
      0,
    )
    const kept = main.map((label) => [label, result.presentValues[label] ?? 0])
    return { ...result, presentValues: Object.fromEntries([...kept, ['All the rest', rest]]) }
  }
  return bridgeChart(lumped(rival), lumped(best), currency)
}

/** Eight trials in ten fall within a bar. */
export function npvRangeChart({ scenarios, currency }: Trials, shortList: FeasibleScenario[]): SpanChart {
  return {
    title: 'NPV: low case, median and high case',
    axis: { label: `Billion ${currency}`, include: [0] },
    guide: 0,
    rows: shortList.flatMap(({ id, name, colour }) => {
      const own = scenarios.find((each) => each.id === id)
      const span = (from: number, to: number) => ({
        from: from / BILLION,
        to: to / BILLION,
        colour: seriesColour(colour),
      })
      return own
        ? { label: name, spans: [{ ...span(own.p90, own.p50), isBackdrop: true }, span(own.p50, own.p10)] }
        : []
    }),
  }
}

const LINE_COLOURS = [
  ...Object.values(COLOURS).filter((colour) => colour !== COLOURS.ink),
  '#5b4b9e',
  '#7a4a1e',
  '#1b2630',
]

export function capexChart(shortList: FeasibleScenario[], currency: string): SpanChart {
  const spent = ({ years }: FeasibleScenario, line: CapexLine): number =>
    years.reduce((total, { capexByLine }) => total + (capexByLine[line] ?? 0), 0) / BILLION
  const lines = keysOf(CAPEX_LINES).filter((line) => shortList.some((result) => spent(result, line) > 0))
  const colourOf = (i: number): string => LINE_COLOURS[i % LINE_COLOURS.length]
  return {
    title: 'CAPEX by line',
    axis: { label: `Billion ${currency}`, include: [0] },
    rows: shortList.map((result) => {
      let reached = 0
      const spans = lines.map((line, i) => {
        const from = reached
        reached += spent(result, line)
        return { from, to: reached, colour: colourOf(i) }
      })
      return { label: result.name, spans: spans.filter(({ from, to }) => to > from) }
    }),
    legend: lines.map((line, i) => ({ name: CAPEX_LINES[line], colour: colourOf(i) })),
  }
}

/** The estimate has one range, that of its total. */
export function costTable(result: FeasibleScenario, currency: string): TableSpec {
  const spec = breakdownTable(result, currency)
  const { low, high } = result.estimate ?? {}
  const title = `${spec.title}: ${result.name}`
  if (!low || !high || low.value === high.value)
    return { ...spec, title, note: 'These costs are typed, and are taken as they stand.' }
  const end = (label: string, { value, unit }: typeof low): Cell[] => [
    muted(label),
    ...spec.headers.slice(3).map(() => ''),
    num(value, unit, 0),
    num((value ?? 0) / capexOf(result), 'fraction', 0),
  ]
  return {
    ...spec,
    title,
    rows: [...spec.rows, end('Low end of the 80% range', low), end('High end of the 80% range', high)],
  }
}

function dutyOf({
  oilCapacityTonnesPerDay: oil,
  gasCapacityM3PerDay: gas,
  storageM3,
  compressionYear,
}: BuiltFacility): string {
  const rough = (value: number, unit: string): string => formatQuantity(Number(value.toPrecision(3)), unit)
  return [
    oil && `${rough(oil, 't/day')} of oil`,
    gas && `${rough(gas / 1e6, 'million Sm³/day')} of gas`,
    storageM3 && `${rough(storageM3, 'm³')} of storage`,
    compressionYear && `compression from ${compressionYear}`,
  ]
    .filter(Boolean)
    .join('; ')
}

/** Its costliest quantities that are a weight or a volume. */
function quantitiesOf({ id, estimate }: FeasibleScenario, facility: BuiltFacility): string {
  const rows = estimate?.bills.find(({ path }) => path === `scenarios.${id}.facilities.${facility.id}`)?.rows ?? []
  return rows
    .filter(({ account, unit, isReplaced }) => !isReplaced && isCapex(account) && ['kg', 'm³'].includes(unit))
    .sort((a, b) => (b.cost.value ?? 0) - (a.cost.value ?? 0))
    .slice(0, MOST_QUANTITIES)
    .map(
      (row) =>
        `${row.label}: ${formatNumber(Number((row.size * shownSize(row).scale).toPrecision(2)))}\u00a0${shownSize(row).symbol}`,
    )
    .join('; ')
}

export function sizesTable({ built }: Dossier, result: FeasibleScenario): TableSpec {
  const { facilities = [], wells = [] } = built.find(({ id }) => id === result.id) ?? {}
  const wellsAt = (facility: BuiltFacility): string =>
    listOf(
      (['producer', 'injector'] as const).flatMap((role) => {
        const count = wells.reduce(
          (sum, group) => sum + (group.role === role && group.facilityId === facility.id ? group.count : 0),
          0,
        )
        return count > 0 ? countOf(count, role) : []
      }),
    )
  const columns: [string, (facility: BuiltFacility) => string][] = [
    ['Facility', ({ name }) => name],
    ['Kind', ({ kind, name }) => (kind && !name.startsWith(FACILITY_KINDS[kind]) ? FACILITY_KINDS[kind] : '')],
    ['Ready', ({ readyDate }) => monthOf(parseIsoDate(readyDate))],
    ['Wells', wellsAt],
    ['Capacity', dutyOf],
    ['Main quantities', (facility) => quantitiesOf(result, facility)],
  ]
  const filled = columns.filter(([, pick]) => facilities.some((facility) => pick(facility) !== ''))
  return {
    title: `What is built: ${result.name}`,
    headers: filled.map(([header]) => header),
    rows: facilities.map((facility) => filled.map(([, pick]) => pick(facility) || null)),
  }
}

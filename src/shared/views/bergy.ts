import type { Warning } from '../errors'
import { keysOf } from '../fields'
import { type BergyResult, type Impact, impactsOf, type MemberStatistics } from '../results/bergy'
import { capacityOf, type FloatingRig, type Limits, MEMBER_KINDS } from '../study/floatingRig'
import { drawFrame, drawPlan, drawSide, MEMBER_COLOURS } from './bergyDrawings'
import { addedMassTable, outcomesTable, QUANTITIES, type Quantity, startsTable, statisticsTable } from './bergyTables'
import { type ChartSeries, type ChartSpec, dashed, seriesOf } from './chart'
import type { Drawing } from './drawing'
import { seriesColour } from './palette'
import type { TableSpec } from './table'

const CURVE_POINTS = 40

const measured = (impact: Impact, quantity: Quantity): number =>
  quantity === 'height' ? impact.point[2] : impact[quantity]

/** The hits in order, and the fitted curve through them. */
function distributionSeries(impacts: Impact[], member: MemberStatistics, quantity: Quantity): ChartSeries[] {
  const [name, colour, { scale }] = [MEMBER_KINDS[member.kind], MEMBER_COLOURS[member.kind], QUANTITIES[quantity]]
  const values = impacts.filter(({ kind }) => kind === member.kind).map((impact) => measured(impact, quantity))
  const ranked = values.toSorted((a, b) => a - b)
  const hits = seriesOf(name, colour, 'points', ranked, (value, i) => [
    value * scale,
    (100 * (i + 1)) / (ranked.length + 1),
  ])
  const { gumbel, min, max } = member[quantity]
  // Hits on a pontoon's deck all have one height, and no curve.
  if (!gumbel || (max - min) * scale < 1e-3) return [hits]
  const levels = Array.from({ length: CURVE_POINTS + 1 }, (_, i) => min + ((max - min) * i) / CURVE_POINTS)
  const below = (level: number): number => 100 * Math.exp(-Math.exp((gumbel.mode.value - level) / gumbel.scale))
  return [hits, dashed(seriesOf(`${name}, Gumbel`, colour, 'line', levels, (level) => [level * scale, below(level)]))]
}

function distributionChart({ trials, members }: BergyResult, limits: Limits, quantity: Quantity): ChartSpec {
  const capacities = [...new Set(members.map(({ kind }) => capacityOf(limits, kind).megajoules))]
  const guides: Record<Quantity, [number, string][]> = {
    speed: [],
    height: [
      [limits.bandBottom, 'Band from'],
      [limits.bandTop, 'to'],
    ],
    energy: capacities.map((at) => [at, 'Capacity']),
  }
  return {
    title: `Distribution of ${QUANTITIES[quantity].title.toLowerCase()}`,
    // The axis runs past the guides, to leave room for their labels.
    x: { label: QUANTITIES[quantity].label, include: [0, ...guides[quantity].map(([at]) => 1.25 * at)] },
    y: { label: 'Hits below (%)', include: [0, 100] },
    series: members.flatMap((member) => distributionSeries(impactsOf(trials), member, quantity)),
    guides: guides[quantity].map(([at, label]) => ({ axis: 'x', at, label })),
  }
}

function addedMassChart({ addedMasses: { alone, gains, gaps }, spec }: BergyResult): ChartSpec {
  const limit = spec.run.impactAddedMass
  return {
    title: `Added mass near the rig, at ${limit} frequency`,
    x: { label: 'Gap (m)', include: [0] },
    y: { label: 'Added mass (t)', include: [0] },
    series: ['Surge to a column', 'Sway to a column', 'Heave over a pontoon'].map((name, mode) =>
      seriesOf(name, seriesColour(mode), 'line', gaps, (gap, i) => [
        gap,
        (alone[limit][mode] + gains[limit][mode][i][mode]) / 1000,
      ]),
    ),
  }
}

export interface BergyViews {
  tables: TableSpec[]
  charts: ChartSpec[]
  /** The impact points from the side and in plan, then the hardest impact in the same two views. */
  drawings: ((width: number) => Drawing)[]
  warnings: Warning[]
}

/** The rig is drawn as it was when the run was made; only the limits are the present ones. */
export function bergyViews(result: BergyResult, { limits }: FloatingRig): BergyViews {
  const { spec, trials, hardest, members } = result
  const quantities = members.length > 0 ? keysOf(QUANTITIES) : []
  const stills = hardest
    ? (['side', 'plan'] as const).map((from) => (width: number) => {
        const drawing = drawFrame(spec, hardest, hardest.frames[0], from, width)
        return { ...drawing, title: `Hardest impact. ${drawing.title}` }
      })
    : []
  return {
    tables: [
      ...quantities.map((quantity) => statisticsTable(result, quantity)),
      outcomesTable(result, limits),
      ...(spec.starts.length > 1 ? [startsTable(result)] : []),
      addedMassTable(result),
    ],
    charts: [...quantities.map((quantity) => distributionChart(result, limits, quantity)), addedMassChart(result)],
    drawings: [(width) => drawSide(spec, limits, trials, width), (width) => drawPlan(spec, trials, width), ...stills],
    warnings: result.warnings,
  }
}

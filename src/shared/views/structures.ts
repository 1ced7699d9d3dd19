import type { Figure } from '../figure'
import { formatFixed, formatQuantity, labelWithUnit, listOf } from '../format'
import type { BaseProposal, Sketch, StructureResult, UnevenConditions } from '../results/structure'
import { BASE_SHAPES } from '../study/baseSizing'
import { BASIS_KEYS, BASIS_ROWS, type BasisKey } from '../study/designBasis'
import { DESIGN_METHODS } from '../study/structure'
import type { Structure } from '../study/structures'
import { clipped, type Drawing, line, polygon, polyline, rect, text, type Xy } from './drawing'
import { COLOURS } from './palette'
import { roundStep } from './scales'
import { type Cell, muted, num, type TableSpec } from './table'

const LABEL_ROOM = 118

export function drawSketch(
  { depth, solids, struts, levels, wave, ice }: Sketch,
  name: string,
  width: number,
  height = 300,
): Drawing {
  const points = [...solids.flat(), ...struts.flat()]
  const reach = Math.max(...points.map(([x]) => Math.abs(x))) * 1.25
  const top = Math.max(...points.map(([, z]) => z), ...levels.map(({ elevation }) => elevation))
  const right = width - LABEL_ROOM
  const scale = Math.min(right / (2 * reach), (height - 34) / (top + depth))
  const at = ([x, z]: Xy): Xy => [right / 2 + x * scale, height - 26 - (z + depth) * scale]
  const [edge, seabed] = [right / 2 / scale, at([0, -depth])[1]]
  const elevationAt = (x: number): number =>
    wave
      ? wave.elevations[Math.round((Math.abs(x) / wave.length) * wave.elevations.length) % wave.elevations.length]
      : 0
  const surface = Array.from({ length: 81 }, (_, i) => edge * (i / 40 - 1)).map((x) => at([x, elevationAt(x)]))
  const keel = Math.min(ice?.keel ?? 0, depth)
  const floe: Xy[] = ice
    ? [
        [-edge, 0.1 * ice.thickness],
        [0, 0.1 * ice.thickness],
        [0, -0.9 * ice.thickness],
        [-edge + 2 * keel, -0.9 * ice.thickness],
        [-edge + keel, -Math.max(keel, 0.9 * ice.thickness)],
        [-edge, -0.9 * ice.thickness],
      ]
    : []
  let lastLabel = -Infinity
  const labels = [...levels, { label: 'Seabed', elevation: -depth }]
    .sort((a, b) => b.elevation - a.elevation)
    .flatMap(({ label, elevation }) => {
      const y = at([0, elevation])[1]
      lastLabel = Math.max(y, lastLabel + 12, 6)
      return [
        polyline(
          [
            [0, y],
            [right, y],
            [right + 8, lastLabel],
          ],
          'currentColor',
          { strokeOpacity: 0.4, strokeDasharray: '3 3' },
        ),
        text([right + 11, lastLabel], `${clipped(label, 70)} ${elevation > 0 ? '+' : ''}${formatFixed(elevation, 1)}`),
      ]
    })
  const bar = roundStep(right / scale, 6)
  return {
    title: `${name}, to scale`,
    width,
    height,
    shapes: [
      polygon([...surface, [right, seabed], [0, seabed]], COLOURS.sky, { fillOpacity: 0.22 }),
      polyline(surface, COLOURS.blue),
      rect(0, seabed, right, 7, COLOURS.olive, { fillOpacity: 0.5 }),
      ...(ice ? [polygon(floe.map(at), '#eef7fd', { stroke: COLOURS.blue, strokeWidth: 0.7 })] : []),
      ...struts.map(([from, to]) => line(at(from), at(to), { strokeWidth: 0.6 })),
      ...solids.map((solid) => polygon(solid.map(at), '#aab3bb', { stroke: 'currentColor', strokeWidth: 0.8 })),
      ...labels,
      line([0, height - 8], [bar * scale, height - 8], { strokeWidth: 2 }),
      text([bar * scale + 6, height - 8], `${formatQuantity(bar, 'm')}; levels in m from mean sea level`),
    ],
  }
}

const VERDICT_TONES = { passes: 'good', fails: 'bad', incomplete: 'muted' } as const
const verdictCell = (verdict: StructureResult['verdict']): Cell => ({
  text: verdict,
  tone: VERDICT_TONES[verdict],
})

/** The rows of the design basis in which a warning on a load can start. No load uses the air temperature. */
const LOAD_SOURCES = BASIS_KEYS.filter((key) => !BASIS_ROWS[key].derived && key !== 'lowestAirTemperature')

/** A warning handed on from the design basis names its row, since "7 years left out" says nothing beside a load. */
export function structureWarnings(
  { warnings }: StructureResult,
  basis: Record<BasisKey, Figure>,
): { message: string }[] {
  return warnings.map(({ message }) => {
    const rows = LOAD_SOURCES.map((key) => basis[key]).filter((row) =>
      row.warnings.some((own) => own.message === message),
    )
    return { message: rows.length > 0 ? `${listOf(rows.map(({ label }) => label))}: ${message}` : message }
  })
}

/** Why some of these rows have no number, each reason once. */
function gapsIn(rows: [name: string, figure: Figure][]): string | undefined {
  const gaps = Map.groupBy(
    rows.filter(([, { value, reason }]) => value === null && reason),
    ([, { reason }]) => reason,
  )
  if (gaps.size === 1) return `Not computed: ${[...gaps.keys()][0]}`
  return (
    [...gaps].map(([reason, named]) => `${named.map(([name]) => name).join('; ')}: ${reason}`).join(' ') || undefined
  )
}

export function loadsTable({ cases }: StructureResult): TableSpec {
  return {
    title: 'Loads, unfactored',
    headers: ['Case', 'Shear (MN)', 'Moment (MN·m)'],
    rows: cases.map(({ name, shear, moment }) => [name, { figure: shear }, { figure: moment }]),
    note: gapsIn(cases.map(({ name, shear }) => [name, shear])),
  }
}

export function checksTable({ checks }: StructureResult, structure: Structure): TableSpec {
  const otherMethod = DESIGN_METHODS['designMethod' in structure && structure.designMethod === 'wsd' ? 'lrfd' : 'wsd']
  const verdictOf = (value: number | null): StructureResult['verdict'] =>
    value === null ? 'incomplete' : value <= 1 ? 'passes' : 'fails'
  const hasOther = checks.some(({ otherUtilisation }) => otherUtilisation !== null)
  return {
    title: 'Checks',
    headers: ['Check', 'Utilisation', '', ...(hasOther ? [`By ${otherMethod.toLowerCase()}`] : [])],
    rows: checks.map(({ name, utilisation, otherUtilisation }) => [
      name,
      { figure: utilisation },
      verdictCell(verdictOf(utilisation.value)),
      ...(hasOther ? [otherUtilisation === null ? '' : num(otherUtilisation)] : []),
    ]),
    note: [
      'A check passes at a utilisation of 1 or less.',
      gapsIn(checks.map(({ name, utilisation }) => [name, utilisation])),
    ]
      .join(' ')
      .trim(),
  }
}

const unevenRows = ({ rows, underSevere }: UnevenConditions): Cell[][] => [
  ['Verdict under the most severe conditions', ...underSevere.map((result) => result && verdictCell(result.verdict))],
  ['Highest utilisation under them', ...underSevere.map((result) => result && { figure: result.utilisation })],
  ...rows.map(({ label, unit, values }) => [labelWithUnit(label, unit), ...values.map((value) => num(value, unit, 2))]),
]

export function structuresTable(results: StructureResult[], uneven: UnevenConditions | null): TableSpec {
  const names = [...new Set(results.flatMap(({ cases }) => cases.map(({ name }) => name)))]
  const row = (label: string, cell: (result: StructureResult) => Cell): Cell[] => [label, ...results.map(cell)]
  const load =
    (name: string, key: 'shear' | 'moment') =>
    (result: StructureResult): Cell => {
      const found = result.cases.find((loadCase) => loadCase.name === name)
      return found ? { figure: found[key] } : null
    }
  return {
    title: 'Structures side by side',
    headers: ['', ...results.map(({ name }) => name)],
    rows: [
      row('Verdict', ({ verdict }) => verdictCell(verdict)),
      row('Highest utilisation', ({ utilisation }) => ({ figure: utilisation })),
      row(
        'In',
        ({ checks, utilisation }) =>
          checks.find((check) => check.utilisation.value !== null && check.utilisation.value === utilisation.value)
            ?.name ?? muted('–'),
      ),
      ...(uneven ? unevenRows(uneven) : []),
      ...names.map((name) => row(`${name}: shear (MN)`, load(name, 'shear'))),
      ...names.map((name) => row(`${name}: moment (MN·m)`, load(name, 'moment'))),
    ],
    note: uneven
      ? "Each structure's loads are those of its own conditions. The most severe are the sea that goes with the highest wave, and the worst ice, in its own depth."
      : undefined,
  }
}

const SIZED_FIGURES = [
  'cost',
  'concreteVolume',
  'solidBallast',
  'towOutMass',
  'baseDiameter',
  'deckHeight',
  'stormLoad',
  'iceLoad',
  'utilisation',
]

/** The figures share their warnings, which are shown once beside the table. */
export function proposalTable({ options, shape: chosen }: BaseProposal): TableSpec {
  const sized = options.map(({ figures }) => (figures.ok ? figures.value : null))
  const some = sized.find((figures) => figures !== null) ?? {}
  return {
    title: 'The three shapes',
    headers: ['', ...options.map(({ shape }) => `${BASE_SHAPES[shape]}${shape === chosen ? ' ✓' : ''}`)],
    rows: SIZED_FIGURES.map((key) => [
      labelWithUnit(some[key].label, some[key].unit),
      ...sized.map((figures) => figures && { figure: { ...figures[key], warnings: [] } }),
    ]),
    note:
      options
        .flatMap(({ shape, figures }) =>
          figures.ok
            ? []
            : figures.reason.includes(shape)
              ? figures.reason
              : `${BASE_SHAPES[shape]}: ${figures.reason}`,
        )
        .join(' ') || undefined,
  }
}

import { InputError } from '@shared/errors'
import { keysOf } from '@shared/fields'
import { formatNumber } from '@shared/format'
import { BENDING_METHODS, CRUSHING_METHODS, type GravityBase } from '@shared/study/structure'
import type { TableSpec } from '@shared/views/table'
import { degrees } from '../../models/constants'
import { iceCrushing } from '../../models/ice/crushing'
import { iceRidge } from '../../models/ice/ridge'
import { crushingShare, STEEPEST_BENDING_SLOPE, SURELY_BENDING_SLOPE } from '../../models/ice/sloping'
import { diameterOn, type Face, faceAt, overWidth } from '../../models/loads/profile'
import { derive, type Known, once, orReason, type Source, statics, whatever } from '../figures'
import type { Analysis } from './analysis'
import { bendingLoads, type Cone, componentsTable } from './bending'
import { ABOUT_SEABED, depthAt, type Push } from './sea'

type Base = Analysis<GravityBase>

export interface IcePush extends Push {
  /** Of ice that breaks downward. The help of ice that breaks upward is not counted. */
  uplift: number
}

/** `faces` have heights above the seabed. */
function waterlineOf(faces: Face[], depth: number): Cone {
  const face = faceAt(faces, depth)
  if (!face) throw new InputError('The structure does not reach the surface.')
  const flare = (face.bottomDiameter - face.topDiameter) / 2
  return {
    slopeDeg: degrees(Math.atan2(face.top - face.bottom, Math.abs(flare))),
    direction: flare >= 0 ? 'up' : 'down',
    width: diameterOn(face, depth),
    topDiameter: Math.min(face.bottomDiameter, face.topDiameter),
  }
}

function crushingInputs(analysis: Base, method: GravityBase['crushingMethod'], width: number, thickness: Known) {
  const strength = analysis.site(method === 'iso19906-2010' ? 'iceStrengthCoefficient' : 'iceCompressiveStrength')
  return { method, width, thickness, strength, indentationFactor: analysis.structure.indentationFactor ?? undefined }
}

const crushing = (analysis: Base, method: GravityBase['crushingMethod'], width: number, thickness: Known) =>
  analysis.run(iceCrushing, crushingInputs(analysis, method, width, thickness))

/** The most that a sheet can push with. Endless where the site has no strength to tell it by. */
function crushingLimit(analysis: Base, width: number, thickness: Known): number {
  const limits = whatever(() => {
    const { strength, ...inputs } = crushingInputs(analysis, analysis.structure.crushingMethod, width, thickness)
    return [iceCrushing.run({ ...inputs, thickness: thickness.value, strength: strength.value }).outputs.horizontal]
  })
  return limits[0] ?? Infinity
}

const BENT_OR_CRUSHED = statics(
  'Between bending and crushing',
  String.raw`F = (1 - s)\min(F_b,\ F_c) + s\,F_c`,
  `A sheet cannot push harder than it crushes, and passes from bending to crushing between ${SURELY_BENDING_SLOPE}° and ${STEEPEST_BENDING_SLOPE}°. The passage is our own`,
)

/** The horizontal load of a sheet, and any lift from breaking it downward. */
function sheetForces(analysis: Base, cone: Cone, thickness: Known, label: string): { shear: Known; lifts: Known[] } {
  const { crushingMethod, bendingMethod } = analysis.structure
  const crushed = (name: string): Known =>
    crushing(analysis, crushingMethod, cone.width, thickness).figure('horizontal', name)
  const share = crushingShare(cone.slopeDeg)
  if (share === 1) return { shear: crushed(label), lifts: [] }
  const bending = bendingLoads(analysis, cone, thickness)[bendingMethod]()
  const lifts = cone.direction === 'down' ? [bending.figure('vertical', 'Uplift, at the edge of the cone')] : []
  if (share === 0 && bending.outputs.horizontal <= crushingLimit(analysis, cone.width, thickness))
    return { shear: bending.figure('horizontal', label), lifts }
  const [bent, limit] = [bending.figure('horizontal', `${label}, bending`), crushed(`${label}, crushing`)]
  const steepness: Source = [
    's',
    { label: 'Share of crushing', unit: '', value: share, origin: `A slope of ${formatNumber(cone.slopeDeg)}°` },
  ]
  const bentPart = (1 - share) * Math.min(bent.value, limit.value)
  const liftMethod = statics('The lift of the part that bends', String.raw`F_V\,(1 - s)\min(1,\ F_c/F_b)`)
  const from: Source[] = [['F_b', bent], ['F_c', limit], steepness]
  return {
    shear: derive(label, 'N', bentPart + share * limit.value, BENT_OR_CRUSHED, from),
    lifts: lifts.map((lift) =>
      derive(lift.label, 'N', (lift.value * bentPart) / bent.value, liftMethod, [['F_V', lift], ...from]),
    ),
  }
}

function sheetLoad(analysis: Base, faces: Face[], depth: Known, thickness: Known, label: string): IcePush {
  const cone = waterlineOf(faces, depth.value)
  const { shear, lifts } =
    thickness.value > 0
      ? sheetForces(analysis, cone, thickness, label)
      : { shear: derive(label, 'N', 0, statics('No sheet of ice', 'F = 0'), [thickness]), lifts: [] }
  const uplift = lifts[0]?.value ?? 0
  return {
    shear,
    uplift,
    moment: derive(label, 'N·m', shear.value * depth.value + (uplift * cone.width) / 2, ABOUT_SEABED, [
      shear,
      depth,
      ...lifts,
    ]),
  }
}

/** The greatest shear and the greatest moment, which may come at different tides. */
function worstOf<Load extends Push>(loads: Load[]): Load {
  const highest = (key: keyof Push): Load => loads.reduce((a, b) => (b[key].value > a[key].value ? b : a))
  return { ...highest('shear'), moment: highest('moment').moment }
}

/** Keeps the calculations of every level, those of the greatest shear first, for a Monte Carlo run to start from. */
export function worstOver<Load extends Push>(
  analysis: Base,
  depths: Known[],
  loadAt: (depth: Known) => Load,
): Load & { all: Load[] } {
  const earlier = analysis.calculations.length
  const tried = depths.map((depth) => ({ load: loadAt(depth), calculations: analysis.calculations.splice(earlier) }))
  const all = tried.map(({ load }) => load)
  const worst = tried.reduce((a, b) => (b.load.shear.value > a.load.shear.value ? b : a))
  analysis.calculations.push(...[...new Set([worst, ...tried])].flatMap(({ calculations }) => calculations))
  return { ...worstOf(all), all }
}

/** High and low tide, and each side of any break in the profile between them, since the worst face may lie there. */
function iceLevels(analysis: Base, faces: Face[]): Known[] {
  const [high, low] = [depthAt(analysis, 'high'), depthAt(analysis, 'low')]
  const method = statics(
    'Within the tide, beside a break in the profile',
    String.raw`d_{\text{low}} < d < d_{\text{high}}`,
  )
  const between = faces
    .slice(1)
    .flatMap(({ bottom }) => [bottom, bottom + 1e-3])
    .filter((level) => level > low.value && level < high.value)
  return [high, low, ...between.map((level) => derive('Depth', 'm', level, method, [low, high]))]
}

function atWorstLevel(analysis: Base, faces: Face[], loadAt: (depth: Known) => IcePush): IcePush {
  const { shear, moment, all } = worstOver(analysis, iceLevels(analysis, faces), loadAt)
  return { shear, moment, uplift: Math.max(...all.map(({ uplift }) => uplift)) }
}

function levelIce(analysis: Base, faces: Face[]): IcePush {
  return atWorstLevel(analysis, faces, (depth) =>
    sheetLoad(analysis, faces, depth, analysis.site('iceThickness'), 'Level ice'),
  )
}

function ridge(analysis: Base, faces: Face[]): IcePush {
  const [refrozen, level, keelDepth] = (['consolidatedLayer', 'iceThickness', 'keelDepth'] as const).map((key) =>
    analysis.site(key),
  )
  // A ridge is frozen into the level ice, so its layer is no thinner than that.
  const layer = refrozen.value >= level.value ? refrozen : level
  return atWorstLevel(analysis, faces, (depth) => {
    const sheet = sheetLoad(analysis, faces, depth, layer, 'Consolidated layer')
    const reach = Math.min(keelDepth.value, depth.value)
    const keelThickness = derive(
      'Keel',
      'm',
      Math.max(0, reach - layer.value),
      statics('Keel below the layer, down to the seabed at most', String.raw`h_k = \min(H_k, d) - h_c`),
      [
        ['H_k', keelDepth],
        ['h_c', layer],
      ],
    )
    const [bottom, top] = [depth.value - reach, depth.value - layer.value]
    const width =
      top > bottom ? overWidth(faces, bottom, top, () => 1) / (top - bottom) : waterlineOf(faces, depth.value).width
    const load = analysis.run(iceRidge, {
      ...analysis.structure.ice,
      consolidatedLoad: sheet.shear,
      keelThickness,
      width,
    })
    const keelArm = {
      label: 'Arm of the keel load',
      unit: 'm',
      value: top - keelThickness.value / 3,
      origin: 'A third of the way down the keel',
    }
    const moment = derive('Ridge', 'N·m', sheet.moment.value + load.outputs.keel * keelArm.value, ABOUT_SEABED, [
      sheet.moment,
      load.figure('keel'),
      keelArm,
    ])
    return { shear: load.figure('horizontal', 'Ridge'), moment, uplift: sheet.uplift }
  })
}

/** A case is left out only where the site is known to be without it. One that lacks an input stays, with the reason. */
export function iceCasesOf(analysis: Base, faces: Face[]): [name: string, load: () => IcePush][] {
  const [level, layer, keel] = (['iceThickness', 'consolidatedLayer', 'keelDepth'] as const).map((key) =>
    whatever(() => [analysis.site(key).value]).at(0),
  )
  const cases: [string, () => IcePush][] = []
  if (level !== 0) cases.push(['Level ice', once(() => levelIce(analysis, faces))])
  if (layer || keel || (level !== 0 && keel === undefined)) cases.push(['Ridge', once(() => ridge(analysis, faces))])
  return cases
}

/** Ice that breaks downward piles up under water, and leaves the deck alone. */
export function pilesRubble(analysis: Base, faces: Face[]): boolean {
  const [cone] = whatever(() => [waterlineOf(faces, depthAt(analysis, 'high').value)])
  return !cone || cone.direction === 'up' || cone.slopeDeg > SURELY_BENDING_SLOPE
}

/** The level-ice load by every method that applies, at mean sea level. */
export function iceTables(analysis: Base, faces: Face[]): TableSpec[] {
  const [cone, thickness] = [waterlineOf(faces, analysis.site('waterDepth').value), analysis.site('iceThickness')]
  const bends = cone.slopeDeg <= STEEPEST_BENDING_SLOPE
  const row = (name: string, work: () => Known) => [name, { figure: orReason(name, 'N', work) }]
  const rows = bends
    ? keysOf(BENDING_METHODS).map((method) =>
        row(BENDING_METHODS[method], () => bendingLoads(analysis, cone, thickness)[method]().figure('horizontal')),
      )
    : keysOf(CRUSHING_METHODS).map((method) =>
        row(CRUSHING_METHODS[method], () => crushing(analysis, method, cone.width, thickness).figure('horizontal')),
      )
  const note = `At mean sea level the face is ${formatNumber(cone.width)} m wide and ${bends ? `slopes at ${formatNumber(cone.slopeDeg)}°, so the ice bends ${cone.direction}` : `steeper than ${STEEPEST_BENDING_SLOPE}°, so the ice crushes`}.`
  return [
    { title: 'Level ice by each method', headers: ['Method', 'Horizontal (MN)'], rows, note },
    ...whatever(() =>
      bends
        ? [componentsTable('Elastic beam, by component', bendingLoads(analysis, cone, thickness).elasticBeam())]
        : [],
    ),
  ]
}

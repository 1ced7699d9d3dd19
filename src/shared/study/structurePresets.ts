import type { BasisKey } from './designBasis'
import type { StructureInput } from './structures'

export interface StructurePreset {
  name: string
  source: string
  /** The inputs that the source gives, and those that are ours because it does not. */
  published: object
  assumed: object
  /** The conditions that the source designs for. */
  conditions: Partial<Record<BasisKey, number>>
}

const profile = (...points: [height: number, diameter: number][]) =>
  points.map(([height, diameter], i) => ({ id: `point-${i + 1}`, height, diameter }))

function egorovBase(name: string, points: ReturnType<typeof profile>): StructurePreset {
  return {
    name,
    source: 'Egorov (2018), chapter 2 and appendix A',
    published: {
      kind: 'gravityBase',
      profile: points,
      dragCoefficient: 1.05,
      indentationFactor: 1.1,
      ice: {
        elasticModulus: 8.7e9,
        poissonRatio: 0.3,
        structureFriction: 0.3,
        iceFriction: 0.3,
        rubbleHeight: 5,
        rubbleFrictionAngleDeg: 45,
        rubbleCohesion: 4000,
        rubblePorosity: 0.4,
      },
    },
    assumed: { onBottomMass: 150e6, windArea: 4000, windCentre: 20 },
    conditions: {
      waterDepth: 50,
      tidalRange: 0,
      stormSurge: 0,
      currentSpeed: 0,
      designWaveHeight: 4.7,
      designWavePeriod: 10.2,
      windSpeed: 26,
      iceThickness: 1.2,
      iceCompressiveStrength: 1.415e6,
      iceFlexuralStrength: 0.5e6,
    },
  }
}

export const STRUCTURE_PRESETS = {
  monocone: egorovBase('Monocone', profile([0, 105], [5, 105], [5, 90], [35, 90], [70.2, 35], [80, 35])),
  monopod: egorovBase('Monopod', profile([0, 110], [5, 110], [5, 90], [35, 90], [35, 35], [80, 35])),
  caisson: {
    name: 'Caisson',
    source: 'No source',
    published: {},
    assumed: {
      kind: 'gravityBase',
      profile: profile([0, 110], [40, 110]),
      onBottomMass: 250e6,
      windArea: 4000,
      windCentre: 20,
    },
    conditions: {},
  },
  arcticJackUp: {
    name: 'Arctic jack-up',
    source: 'Urycheva (2013), chapters 3 to 6',
    published: {
      kind: 'arcticJackUp',
      legs: 4,
      legDiameter: 4,
      rackHeight: 0.2,
      slopeDeg: 60,
      collarHeight: 4,
      collarWall: 0.05,
      collarDragCoefficient: 1.2,
      collarInertiaCoefficient: 1.86,
      operatingThickness: 0.3,
      outerLegLength: 28,
      surgeInWaveLoad: false,
    },
    assumed: {
      lengthSpacing: 70,
      widthSpacing: 50,
      hullMass: 14e6,
      hullDepth: 10,
      windArea: 2200,
      windCentre: 12,
      innerLegLength: 65,
      legOverlap: 5,
      penetration: 3,
    },
    conditions: {
      waterDepth: 50,
      tidalRange: 2.5,
      stormSurge: 3.35,
      currentSpeed: 0,
      designWaveHeight: 14.25,
      designWavePeriod: 11.5,
      iceFlexuralStrength: 0.4e6,
    },
  },
  latticeJackUp: {
    name: 'Lattice jack-up',
    source: 'Jusoh, tables 1 and 2',
    published: {
      kind: 'latticeJackUp',
      legs: 3,
      lengthSpacing: 39,
      widthSpacing: 43.3,
      legLength: 104.632,
      hullDepth: 7.9,
      bayHeight: 3.4,
      spudcanHeight: 6.032,
      chordDiameter: 0.324,
      chordWall: 0.0191,
      braceDiameter: 0.224,
      braceWall: 0.0095,
      dragCoefficient: 1,
      inertiaCoefficient: 1.8,
    },
    assumed: {
      legShape: 'square',
      bracing: 'K',
      legWidth: 7,
      yieldStrength: 690e6,
      hullMass: 4e6,
      windArea: 1000,
      windCentre: 8,
    },
    conditions: { waterDepth: 70, tidalRange: 0, stormSurge: 0, designWaveHeight: 13, designWavePeriod: 14.05 },
  },
} satisfies Record<string, StructurePreset>
export type PresetKey = keyof typeof STRUCTURE_PRESETS

export function structureFrom(key: PresetKey, id: string, name: string = STRUCTURE_PRESETS[key].name): StructureInput {
  const { published, assumed } = STRUCTURE_PRESETS[key]
  return structuredClone({ id, name, preset: key, ...published, ...assumed }) as StructureInput
}

/** The water for which each base is drawn, and the height above which it is lifted to stand in more. */
const DRAWN_FOR: Partial<Record<PresetKey, { depth: number; foot: number }>> = {
  monocone: { depth: 50, foot: 5 },
  monopod: { depth: 50, foot: 5 },
  caisson: { depth: 20, foot: 0 },
}
const DEEPEST_LIFTED = 400

/** A base that is added in deeper water than it was drawn for is made taller, so that its deck is as far above the sea. */
export function structureInDepth(key: PresetKey, id: string, name: string, depth: number | null): StructureInput {
  const [structure, drawn] = [structureFrom(key, id, name), DRAWN_FOR[key]]
  if (structure.kind !== 'gravityBase' || !drawn || depth === null || depth <= drawn.depth) return structure
  const lift = Math.ceil(Math.min(depth, DEEPEST_LIFTED) - drawn.depth)
  const lifted = structure.profile.map((point) =>
    point.height > drawn.foot ? { ...point, height: point.height + lift } : point,
  )
  return { ...structure, profile: lifted }
}

export function presetOf({ preset }: { preset: string | null }): StructurePreset | undefined {
  return preset !== null && Object.hasOwn(STRUCTURE_PRESETS, preset)
    ? STRUCTURE_PRESETS[preset as PresetKey]
    : undefined
}

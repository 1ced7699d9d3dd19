import { z } from 'zod'
import { choice, count, identifier, keysOf, nonNegative, positive, quantity, toggle } from '../fields'
import { structureBasics } from './structure'

export const ICE_SHAPES = { cuboid: 'Cuboid', spheroid: 'Spheroid' }
export const TUBE_KINDS = { brace: 'Brace', riser: 'Riser' }
export const MEMBER_KINDS = { column: 'Column', pontoon: 'Pontoon', ...TUBE_KINDS }
export type MemberKind = keyof typeof MEMBER_KINDS
export const RIG_MOTIONS = {
  slenderBody: 'Slender-body theory',
  table: 'RAO table',
  fixed: 'Fixed',
}
export const MODES = { surge: 'Surge', sway: 'Sway', heave: 'Heave', roll: 'Roll', pitch: 'Pitch', yaw: 'Yaw' }
export const PRESSURE_METHODS = { nonlinear: 'On the instantaneous wetted surface', linear: 'Linear, for comparison' }
export const FREQUENCY_LIMITS = { zero: 'Zero frequency: a slow stop', infinite: 'Infinite frequency: an abrupt stop' }
export type FrequencyLimit = keyof typeof FREQUENCY_LIMITS

/** Ommani et al., table 3. */
export const PUBLISHED_SEAS = {
  ommani1: { significantWaveHeight: 9.8, peakPeriod: 14.8, gamma: 1.4 },
  ommani2: { significantWaveHeight: 8.6, peakPeriod: 12, gamma: 2.9 },
  ommani3: { significantWaveHeight: 4.9, peakPeriod: 6.5, gamma: 5 },
}
export const SEA_STATES = {
  basis: 'From the design basis',
  ommani1: 'Ommani 1: Hs 9.8 m, Tp 14.8 s, γ 1.4',
  ommani2: 'Ommani 2: Hs 8.6 m, Tp 12 s, γ 2.9',
  ommani3: 'Ommani 3: Hs 4.9 m, Tp 6.5 s, γ 5',
}

const direction = (label: string): z.ZodNumber => quantity(label, '°', { min: -360, max: 360 })
const coordinate = (label: string): z.ZodNumber => quantity(label, 'm', { min: -1000, max: 1000 })
const size = (label: string, max: number): z.ZodNumber => quantity(label, 'm', { min: 1, max })
const group = <Shape extends z.ZodRawShape>(label: string, shape: Shape) =>
  z.strictObject(shape, `${label} must be a JSON object.`).meta({ label, unit: '' })
const list = <Row extends z.ZodType>(label: string, row: Row, most: number) =>
  z.array(row, `${label} must be a list.`).max(most, `${label}: give at most ${most}.`).meta({ label, unit: '' })

export const peakEnhancement = quantity('Peak enhancement γ', '', { min: 1, max: 7 })

/** Defaults down to the draft are those of Ommani et al., table 1; the rest are assumed. */
const hullSchema = group('Hull', {
  pontoonLength: size('Pontoon length', 300).default(107.5),
  pontoonWidth: size('Pontoon width', 50).default(14.26),
  pontoonHeight: size('Pontoon height', 30).default(9.5),
  columnLength: size('Column side, along', 50).default(12.5),
  columnWidth: size('Column side, across', 50).default(12.5),
  lengthSpacing: size('Spacing, along', 250).default(68),
  widthSpacing: size('Spacing, across', 250).default(67),
  draft: size('Draft', 60).default(23),
  freeboard: size('Columns above water', 60).default(18),
  gravityHeight: positive('Centre of gravity (KG)', 'm', 80).default(23),
  gyrationRadius: size('Radius of gyration', 150).default(35),
  dampingRatio: quantity('Damping ratio', 'fraction', { min: 0.01, max: 1 }).default(0.05),
  motion: choice('Motion of the rig', keysOf(RIG_MOTIONS)).default('slenderBody'),
})

const tubeSchema = z.strictObject({
  id: identifier,
  kind: choice('Kind', keysOf(TUBE_KINDS)),
  diameter: positive('Diameter', 'm', 10),
  x1: coordinate('From x'),
  y1: coordinate('From y'),
  z1: coordinate('From z'),
  x2: coordinate('To x'),
  y2: coordinate('To y'),
  z2: coordinate('To z'),
})

/** Ours: the source draws braces and risers, and gives no sizes. */
const assumedTubes = (): z.output<typeof tubeSchema>[] => [
  { id: 'brace-1', kind: 'brace', diameter: 2, x1: 34, y1: -27, z1: -10, x2: 34, y2: 27, z2: -10 },
  { id: 'brace-2', kind: 'brace', diameter: 2, x1: -34, y1: -27, z1: -10, x2: -34, y2: 27, z2: -10 },
  { id: 'riser-1', kind: 'riser', diameter: 1.2, x1: 0, y1: 3, z1: -35, x2: 0, y2: 3, z2: 18 },
  { id: 'riser-2', kind: 'riser', diameter: 1.2, x1: 0, y1: -3, z1: -35, x2: 0, y2: -3, z2: 18 },
]

const responseSchema = z.strictObject({
  id: identifier,
  mode: choice('Mode', keysOf(MODES)),
  period: positive('Period', 's', 300),
  /** Metres or degrees for each metre of wave amplitude. */
  amplitude: nonNegative('Amplitude', '', 20),
  /** Ahead of the crest at the rig's centre. */
  phaseDeg: direction('Phase lead'),
})

export const bergInputs = {
  shape: choice('Shape', keysOf(ICE_SHAPES)).default('cuboid'),
  length: size('Length', 60).default(15),
  /** Left empty, it follows from the length. */
  breadth: quantity('Breadth and height', 'm', { min: 0.5, max: 60 }).nullable().default(null),
  density: quantity('Ice density', 'kg/m³', { min: 800, max: 950 }).default(900),
}

const bergSchema = group('Ice', {
  ...bergInputs,
  /** Left empty, it follows from the shape. */
  dragCoefficient: nonNegative('Drag coefficient', '', 3).nullable().default(null),
})

const startSchema = z.strictObject({
  id: identifier,
  x: coordinate('x'),
  y: coordinate('y'),
  headingDeg: direction('Heading').default(0),
})

const runSchema = group('Simulation', {
  seeds: count('Seeds for each start', 2000, 1).default(40),
  firstSeed: count('First seed', 1e9).default(1),
  pressure: choice('Buoyancy and wave pressure', keysOf(PRESSURE_METHODS)).default('nonlinear'),
  hasDrift: toggle('Mean wave drift').default(true),
  hasRepulsion: toggle('Repelling force of the changing added mass').default(false),
  impactAddedMass: choice('Added mass at impact', keysOf(FREQUENCY_LIMITS)).default('zero'),
  leastGap: quantity('Minimum gap, as a share of ice length', 'fraction', { min: 0.05, max: 0.5 }).default(0.1),
  duration: quantity('Longest run', 's', { min: 10, max: 10_800 }).default(1800),
  timeStep: quantity('Time step', 's', { min: 0.01, max: 0.5 }).default(0.2),
  meshDivisions: count('Mesh cells across the ice', 16, 2)
    .multipleOf(2, 'Mesh cells must be an even number.')
    .default(4),
})

/** Left empty, the rig's capacity holds. */
const ownCapacity = (label: string) => positive(label, 'MJ', 10_000).nullable().default(null)

export const limitsSchema = group('Limits', {
  capacityMj: positive('Impact energy capacity', 'MJ', 10_000).default(14),
  pontoonCapacityMj: ownCapacity('Capacity of a pontoon'),
  braceCapacityMj: ownCapacity('Capacity of a brace'),
  riserCapacityMj: ownCapacity('Capacity of a riser'),
  bandBottom: quantity('Strengthened from', 'm', { min: -60, max: 60 }).default(-3),
  bandTop: quantity('Strengthened up to', 'm', { min: -60, max: 60 }).default(5),
})
export type Limits = z.output<typeof limitsSchema>

/** The capacity that a kind of member is checked against, and which of the limits states it. */
export function capacityOf(limits: Limits, kind: MemberKind): { key: keyof Limits; megajoules: number } {
  const key = kind === 'column' ? 'capacityMj' : (`${kind}CapacityMj` as const)
  const own = limits[key]
  return own === null ? { key: 'capacityMj', megajoules: limits.capacityMj } : { key, megajoules: own }
}

const waveDirection = direction('Waves travel toward').default(180)
const currentDirection = direction('Current flows toward').default(180)

const layoutInputs = {
  hull: hullSchema.prefault({}),
  tubes: list('Braces and risers', tubeSchema, 60).default(assumedTubes),
  responses: list('Response operators', responseSchema, 1200).default([]),
  berg: bergSchema.prefault({}),
  starts: list('Starting positions', startSchema, 20)
    .min(1, 'The ice needs a starting position.')
    .default(() => [{ id: 'start-1', x: 70, y: 34, headingDeg: 0 }]),
  run: runSchema.prefault({}),
}
export type Layout = z.output<z.ZodObject<typeof layoutInputs>>
export type Hull = Layout['hull']
export type Berg = Layout['berg']
export type Start = Layout['starts'][number]

/** Everything that the simulated impacts depend on. */
export const bergySpecInputs = {
  significantWaveHeight: positive('Significant wave height', 'm', 30),
  peakPeriod: quantity('Peak period', 's', { min: 2, max: 35 }),
  gamma: peakEnhancement.default(3.3),
  waveDirectionDeg: waveDirection,
  currentSpeed: nonNegative('Current', 'm/s', 3).default(0),
  currentDirectionDeg: currentDirection,
  waterDepth: positive('Water depth', 'm', 11_000).nullable().default(null),
  ...layoutInputs,
}
export const bergySpecSchema = z.strictObject(bergySpecInputs)
export type BergySpec = z.output<typeof bergySpecSchema>

export const floatingRigSchema = z.strictObject({
  ...structureBasics,
  kind: z.literal('floatingRig'),
  sea: group('Sea', {
    state: choice('Sea state', keysOf(SEA_STATES)).default('ommani1'),
    gamma: peakEnhancement.default(3.3),
    waveDirectionDeg: waveDirection,
    hasCurrent: toggle('With a current').default(false),
    currentDirectionDeg: currentDirection,
  }).prefault({}),
  ...layoutInputs,
  limits: limitsSchema.prefault({}),
})
export type FloatingRig = z.output<typeof floatingRigSchema>

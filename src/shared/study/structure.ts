import { z } from 'zod'
import { choice, count, identifier, keysOf, name, nonNegative, positive, prose, quantity, toggle } from '../fields'
import { formatNumber } from '../format'
import { BASIS_KEYS, BASIS_ROWS, type BasisKey } from './designBasis'

export const WAVE_THEORIES = {
  auto: 'Automatic',
  airy: 'Airy',
  airyWheeler: 'Airy with Wheeler stretching',
  stokes3: 'Stokes 3',
  stokes5: 'Stokes 5',
  streamFunction: 'Stream function',
}
export type WaveTheory = keyof typeof WAVE_THEORIES

export const CRUSHING_METHODS = {
  'iso19906-2010': 'ISO 19906:2010',
  korzhavin: 'Korzhavin',
  uniform: 'Uniform pressure',
}
export const BENDING_METHODS = { elasticBeam: 'Elastic beam', plasticCone: 'Plastic' }
export const DESIGN_METHODS = { lrfd: 'Load and resistance factors', wsd: 'Working stress' }
export const EXPOSURE_LEVELS = { L1: 'L1, action factor 1.35', L2: 'L2, action factor 1.10' }
export const LEG_SHAPES = { triangular: 'Triangular', square: 'Square' }
export const BRACINGS = { K: 'K', X: 'X', Z: 'Zigzag' }

const angle = (label: string): z.ZodNumber => quantity(label, '°', { min: 0, below: 90 })
const porosity = (label: string): z.ZodNumber => quantity(label, 'fraction', { min: 0, below: 1 })

/** Defaults are those of Urycheva (2013), table 8; the keel's are assumed. */
export const relativeIceInputs = {
  rubbleAngleBelowSlopeDeg: angle('Slope angle less rubble angle'),
  rideUpRatio: nonNegative('Ride-up to ice thickness ratio', '', 10),
}

export const iceInputs = {
  iceDensity: quantity('Ice density', 'kg/m³', { min: 600, max: 990 }).default(910),
  elasticModulus: quantity('Elastic modulus of ice', 'Pa', { min: 1e8, max: 2e10 }).default(5e9),
  poissonRatio: quantity("Poisson's ratio", '', { min: 0, max: 0.5 }).default(0.33),
  structureFriction: nonNegative('Ice–structure friction', '', 2).default(0.15),
  iceFriction: nonNegative('Ice–ice friction', '', 2).default(0.03),
  rubbleHeight: nonNegative('Rubble height', 'm', 50).default(7),
  rubbleFrictionAngleDeg: angle('Rubble friction angle').default(20),
  rubbleCohesion: nonNegative('Rubble cohesion', 'Pa', 1e6).default(6000),
  rubblePorosity: porosity('Rubble porosity').default(0.3),
  keelFrictionAngleDeg: angle('Keel friction angle').default(30),
  keelCohesion: nonNegative('Keel cohesion', 'Pa', 1e6).default(5000),
  keelPorosity: porosity('Keel porosity').default(0.3),
}

export const iceSchema = z.strictObject({
  ...iceInputs,
  rubbleAngleBelowSlopeDeg: relativeIceInputs.rubbleAngleBelowSlopeDeg.default(10),
  rideUpRatio: relativeIceInputs.rideUpRatio.default(2),
})

/** On a steeper face the ice is taken to crush. */
export const STEEPEST_BENDING_SLOPE = 70

/** Why ice cannot slide on a slope, if it cannot. */
export function slopeFault(slopeDeg: number, friction: number): string | null {
  const tan = Math.tan((slopeDeg * Math.PI) / 180)
  const limit = Math.min(tan, 1 / tan)
  if (friction < limit) return null
  return `At a slope of ${formatNumber(slopeDeg)}° the friction must be below ${formatNumber(limit)}, its ${tan > 1 ? 'cotangent' : 'tangent'}, or the formula gives a negative load.`
}

export const legLayoutInputs = {
  legs: count('Legs', 4, 3),
  lengthSpacing: positive('Leg spacing, fore and aft', 'm', 300),
  widthSpacing: positive('Leg spacing, across', 'm', 300),
}

export const latticeInputs = {
  ...legLayoutInputs,
  legShape: choice('Leg section', keysOf(LEG_SHAPES)),
  bracing: choice('Bracing', keysOf(BRACINGS)),
  legLength: positive('Leg length', 'm', 300),
  legWidth: positive('Leg width', 'm', 30),
  bayHeight: quantity('Bay height', 'm', { min: 1.5, max: 20 }),
  spudcanHeight: positive('Spudcan height', 'm', 20),
  chordDiameter: positive('Chord diameter', 'm', 3),
  chordWall: positive('Chord wall', 'm', 1),
  braceDiameter: positive('Brace diameter', 'm', 3),
  braceWall: positive('Brace wall', 'm', 1),
  yieldStrength: quantity('Yield strength', 'Pa', { min: 1e8, max: 1.5e9 }).default(355e6),
  dragCoefficient: nonNegative('Drag coefficient', '', 10).default(1),
  inertiaCoefficient: nonNegative('Inertia coefficient', '', 10).default(1.8),
}
export type LatticeLegs = z.output<z.ZodObject<typeof latticeInputs>>

export function latticeFault(legs: LatticeLegs): [message: string, field: string] | null {
  if (legs.chordWall > legs.chordDiameter / 2) return ["A chord's wall cannot be thicker than its radius.", 'chordWall']
  if (legs.braceWall > legs.braceDiameter / 2) return ["A brace's wall cannot be thicker than its radius.", 'braceWall']
  if (legs.legLength < legs.spudcanHeight + legs.bayHeight)
    return ['The leg must be at least a bay longer than its spudcan.', 'legLength']
  if (legs.legWidth < 2 * legs.chordDiameter) return ['The leg is too narrow for its chords.', 'legWidth']
  if (Math.min(legs.lengthSpacing, legs.widthSpacing) < 1.5 * legs.legWidth)
    return ['The legs are so wide that they would touch.', 'legWidth']
  return null
}

const ownValue = (key: BasisKey) =>
  quantity(BASIS_ROWS[key].label, BASIS_ROWS[key].unit, BASIS_ROWS[key].bounds).nullable().default(null)
const ownBasis = Object.fromEntries(BASIS_KEYS.map((key) => [key, ownValue(key)])) as Record<
  BasisKey,
  ReturnType<typeof ownValue>
>

export const structureBasics = {
  id: identifier,
  name,
  description: prose,
  /** The preset that it started from, which tells which values are published. */
  preset: z.string().max(40).nullable().default(null),
  /** Values that hold for this structure in place of the design basis's. */
  basis: z.strictObject(ownBasis).prefault({}),
}

const bottomFounded = {
  ...structureBasics,
  waveTheory: choice('Wave theory', keysOf(WAVE_THEORIES)).default('auto'),
  surgeInWaveLoad: toggle('The wave load is taken with the storm surge').default(true),
  limitsWaveHeight: toggle('Limit the wave to what the depth can carry').default(false),
  capsClearance: toggle('Cap the air gap at 1.2 m').default(false),
  designMethod: choice('Design method', keysOf(DESIGN_METHODS)).default('lrfd'),
  exposureLevel: choice('Exposure level', keysOf(EXPOSURE_LEVELS)).default('L1'),
  resistanceFactor: quantity('Resistance factor', '', { min: 1, max: 5 }).default(1.25),
  safetyFactor: quantity('Safety factor', '', { min: 1, max: 5 }).default(1.5),
  seabedFriction: positive('Seabed friction', '', 2).default(0.5),
  windArea: nonNegative('Wind area of hull and topside', 'm²', 1e5),
  windCentre: nonNegative('Centre of wind area above the underside', 'm', 200),
}

const coefficient = (label: string) => nonNegative(label, '', 10).nullable().default(null)
const wetSurface = {
  /** Left empty, they follow from the KC number, the roughness and any rack teeth. */
  dragCoefficient: coefficient('Drag coefficient'),
  inertiaCoefficient: coefficient('Inertia coefficient'),
  relativeRoughness: nonNegative('Relative roughness (k/D)', '', 0.1).default(0.001),
}

export const gravityBaseSchema = z.strictObject({
  ...bottomFounded,
  ...wetSurface,
  kind: z.literal('gravityBase'),
  profile: z
    .array(
      z.strictObject({
        id: identifier,
        height: nonNegative('Height above seabed', 'm', 500),
        diameter: positive('Diameter', 'm', 500),
      }),
    )
    .min(2, 'A profile has at least two points.')
    .max(40),
  onBottomMass: positive('Submerged on-bottom weight', 'kg'),
  crushingMethod: choice('On a vertical face', keysOf(CRUSHING_METHODS)).default('iso19906-2010'),
  bendingMethod: choice('On a sloping face', keysOf(BENDING_METHODS)).default('elasticBeam'),
  indentationFactor: positive("Korzhavin's indentation factor", '', 10).nullable().default(null),
  ice: iceSchema.prefault({}),
})
export type GravityBase = z.output<typeof gravityBaseSchema>

const hull = { hullMass: positive('Elevated weight', 'kg'), hullDepth: positive('Hull depth', 'm', 40) }

const arcticJackUpSchema = z.strictObject({
  ...bottomFounded,
  ...wetSurface,
  ...legLayoutInputs,
  ...hull,
  kind: z.literal('arcticJackUp'),
  legDiameter: positive('Leg diameter', 'm', 20),
  rackHeight: nonNegative('Width added by rack teeth', 'm', 2).default(0),
  slopeDeg: quantity('Cone angle', '°', { min: 15, max: 85 }),
  direction: choice('The collar breaks ice', ['up', 'down']).default('up'),
  collarHeight: positive('Collar height', 'm', 20),
  collarWall: positive('Collar wall', 'm', 0.5),
  collarDragCoefficient: coefficient('Collar drag coefficient'),
  collarInertiaCoefficient: coefficient('Collar inertia coefficient'),
  operatingThickness: positive('Operating ice thickness', 'm', 5),
  /** Left empty, it is the wave load on a leg. */
  designLoad: positive('Design load of a leg', 'N').nullable().default(null),
  innerLegLength: positive('Inner leg section', 'm', 200),
  outerLegLength: positive('Outer leg section', 'm', 200),
  legOverlap: nonNegative('Minimum overlap', 'm', 50),
  penetration: nonNegative('Penetration', 'm', 30),
  ice: iceSchema.prefault({}),
})
export type ArcticJackUp = z.output<typeof arcticJackUpSchema>

const latticeJackUpSchema = z.strictObject({
  ...bottomFounded,
  ...latticeInputs,
  ...hull,
  kind: z.literal('latticeJackUp'),
})
export type LatticeJackUp = z.output<typeof latticeJackUpSchema>

export type BottomFounded = GravityBase | ArcticJackUp | LatticeJackUp
export const bottomFoundedSchemas = [gravityBaseSchema, arcticJackUpSchema, latticeJackUpSchema] as const

export const collarWidthAt = ({ legDiameter, collarWall, slopeDeg }: ArcticJackUp, fromNarrowEnd: number): number =>
  legDiameter + 2 * collarWall + (2 * fromNarrowEnd) / Math.tan((slopeDeg * Math.PI) / 180)

function baseFault({ profile, ice }: GravityBase): [message: string, field: string] | null {
  const low = profile.find((point, i) => (i === 0 ? point.height > 0 : point.height < profile[i - 1].height))
  if (low) return ['The profile must start at the seabed and run upward.', `profile.${low.id}.height`]
  const top = profile[profile.length - 1]
  if (top.height === 0) return ['The profile must rise above the seabed.', `profile.${top.id}.height`]
  const slopes = profile.slice(1).flatMap(({ height, diameter }, i) => {
    const slope =
      (Math.atan2(2 * (height - profile[i].height), Math.abs(diameter - profile[i].diameter)) * 180) / Math.PI
    return slope > 0 && slope <= STEEPEST_BENDING_SLOPE ? [slope] : []
  })
  // Which face meets the ice depends on the site, so the friction is refused only if even the flattest is too steep for it.
  const flattest = Math.min(...slopes)
  const isStuck = slopes.length > 0 && ice.structureFriction * Math.tan((flattest * Math.PI) / 180) >= 1
  const sticks = isStuck ? slopeFault(flattest, ice.structureFriction) : null
  return sticks ? [sticks, 'ice.structureFriction'] : null
}

/** What makes a structure's geometry impossible, if anything does. */
export function geometryFault(structure: BottomFounded): [message: string, field: string] | null {
  if (structure.kind === 'latticeJackUp') return latticeFault(structure)
  if (structure.kind === 'gravityBase') return baseFault(structure)
  const sticks = slopeFault(structure.slopeDeg, structure.ice.structureFriction)
  if (sticks) return [sticks, 'slopeDeg']
  if (structure.ice.rubbleAngleBelowSlopeDeg >= structure.slopeDeg)
    return ['The rubble would lie flat or lower.', 'ice.rubbleAngleBelowSlopeDeg']
  if (structure.rackHeight > 2 * structure.legDiameter)
    return ['The rack teeth are too large for the leg.', 'rackHeight']
  if (collarWidthAt(structure, structure.collarHeight) >= Math.min(structure.lengthSpacing, structure.widthSpacing))
    return ['The collars are so wide that they would touch.', 'slopeDeg']
  if (structure.legOverlap >= Math.min(structure.innerLegLength, structure.outerLegLength))
    return ['The overlap must be shorter than both leg sections.', 'legOverlap']
  return null
}

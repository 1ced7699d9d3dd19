import { memoryOf } from '@shared/memory'
import { iceSchema } from '@shared/study/structure'
import { GRAVITY, SEA_WATER_DENSITY } from '../../constants'
import { iceCrushing } from '../../ice/crushing'
import { iceRidge } from '../../ice/ridge'
import { elasticBeam } from '../../ice/sloping'
import { morisonLoad } from '../../loads/morison'
import { ROUGH_CYLINDER_DRAG } from '../../loads/roundBody'
import { hankel } from '../../loads/scattering'
import { windPressure } from '../../loads/wind'
import { elevationAt, linearWavenumber } from '../../waves/kinematics'
import { highestUnbroken, regularWave } from '../../waves/regular'
import { type Body, CONE_SLOPE_DEG, type Levels, meanWidth, shaftWidthAt } from './body'

// Closed forms that lie a little above the loads of the Structures screen, and take microseconds where those take
// tens of milliseconds. A seeded sweep against the full checks holds them there.

/** Covers what a stack of separate cylinders misses: mostly the wave's growth over the roof of the cells. */
const WAVE_MARGIN = 1.15
/** In wavelengths. The load of a steep crest counts for less on a wider column, and is greatest at about this width. */
const WIDEST_SLENDER = 0.14
const ICE = { ...iceSchema.parse({}), waterDensity: SEA_WATER_DENSITY }
const ON_CONE = {
  ...ICE,
  slopeDeg: CONE_SLOPE_DEG,
  direction: 'up',
  thickness: 0,
  width: 0,
  flexuralStrength: 0,
  rubbleHeight: 0,
} as const

export interface BaseSite {
  waterDepth: number
  tidalRange: number
  stormSurge: number
  currentSpeed: number
  designWaveHeight: number
  designWavePeriod: number
  windSpeed: number
  iceThickness: number
  consolidatedLayer: number
  keelDepth: number
  iceFlexuralStrength: number
  iceStrengthCoefficient: number
}

export interface Load {
  shear: number
  moment: number
}

/** The design wave in one depth of water. */
interface Sea {
  depth: number
  wavenumber: number
  height: number
  crest: number
  /** On a column 1 m wide: the drag, and the inertia beyond that of a linear wave. */
  drag: number
  steepInertia: number
}

const rememberSea = memoryOf(64)

function seaIn(depth: number, { designWaveHeight, designWavePeriod: period, currentSpeed }: BaseSite): Sea {
  const height = Math.min(designWaveHeight, highestUnbroken(period, depth))
  return rememberSea([depth, height, period, currentSpeed], () => {
    // One theory throughout, so that no size steps where another would be chosen.
    const wave = { theory: 'streamFunction', height, period, depth } as const
    const column = {
      bottom: -depth,
      top: height,
      bottomDiameter: 1,
      topDiameter: 1,
      relativeRoughness: 0,
      rackWidthRatio: 1,
    }
    const { largestDrag, largestInertia } = morisonLoad.compute({
      ...wave,
      waterDensity: SEA_WATER_DENSITY,
      surfaceCurrent: currentSpeed,
      segments: [{ ...column, dragCoefficient: ROUGH_CYLINDER_DRAG, inertiaCoefficient: 2 }],
    })
    const wavenumber = linearWavenumber(period, depth)
    const linear = (Math.PI / 4) * SEA_WATER_DENSITY * GRAVITY * height * Math.tanh(wavenumber * depth)
    const crest = elevationAt(regularWave(wave), 0)
    return { depth, wavenumber, height, crest, drag: largestDrag, steepInertia: Math.max(0, largestInertia - linear) }
  })
}

/** All of a site that does not depend on the base. */
export interface Exposure extends Levels {
  site: BaseSite
  /** At the storm's level, and at low tide. */
  seas: Sea[]
}

/** After Mayne and Brown's piles on the cones of the Confederation Bridge, as recalled. */
const rubbleHeightIn = (thickness: number): number => 7.6 * thickness ** 0.64

export function exposureOf(site: BaseSite): Exposure {
  const { waterDepth, tidalRange, stormSurge, iceThickness, consolidatedLayer, keelDepth } = site
  const [low, high] = [waterDepth - tidalRange / 2, waterDepth + tidalRange / 2]
  const seas = [high + stormSurge, low].map((depth) => seaIn(depth, site))
  const [sheet, rubble] = [
    Math.max(iceThickness, consolidatedLayer),
    rubbleHeightIn(Math.max(iceThickness, consolidatedLayer / 2)),
  ]
  // The air gap is a tenth, and the rest is room for another wave theory.
  const deck = waterDepth + 1.13 * (tidalRange / 2 + Math.max(stormSurge + seas[0].crest, rubble))
  return { site, seas, depth: waterDepth, low, high, wave: seas[0].height, sheet, rubble, keel: keelDepth, deck }
}

/** The inertia coefficient with which Morison's equation gives MacCamy and Fuchs's load. */
const inertiaCoefficientAt = (ka: number): number => {
  const [real, imaginary] = hankel(ka).slope
  return 4 / (Math.PI * ka * ka * Math.sqrt(real * real + imaginary * imaginary))
}

function waveLoadIn(
  { depth, wavenumber: k, height, crest, drag, steepInertia }: Sea,
  body: Body,
): Load & { roofMoment: number } {
  const { baseDiameter, baseHeight } = body
  const [roof, decay] = [Math.min(baseHeight, depth), Math.exp(-k * depth)]
  // Their difference is sinh kz / cosh kd at the roof, and their sum the same with cosh.
  const rising = Math.exp(k * (roof - depth)) / (1 + decay * decay)
  const falling = (decay * Math.exp(-k * roof)) / (1 + decay * decay)
  const pressure = (WAVE_MARGIN * SEA_WATER_DENSITY * GRAVITY * height) / 2
  const perSinh = (diameter: number): number =>
    ((pressure * Math.PI * diameter ** 2) / 4) * inertiaCoefficientAt((k * diameter) / 2)
  const onBase = perSinh(baseDiameter)
  const base = onBase * (rising - falling)
  const shaft = roof < depth ? perSinh(body.columnDiameter) * (Math.tanh(k * depth) - (rising - falling)) : 0
  const slender = Math.min(body.columnDiameter, (WIDEST_SLENDER * 2 * Math.PI) / k)
  const steep = slender * (drag + slender * steepInertia)
  return {
    shear: base + shaft + steep,
    moment: 0.7 * base * roof + shaft * depth + steep * (depth + crest),
    // Twice that of the undisturbed wave, which is bent towards the middle of a wide roof.
    roofMoment: (onBase * k * (rising + falling) * (baseDiameter ** 2 - body.columnDiameter ** 2)) / 8,
  }
}

/** The load of the ice sheet at low tide, where a cone is widest. */
export function sheetLoadOn({ site, low, sheet, rubble }: Exposure, body: Body): number {
  if (sheet === 0) return 0
  const width = shaftWidthAt(body, low)
  const crushing = iceCrushing.compute({
    method: 'iso19906-2010',
    thickness: sheet,
    width,
    strength: site.iceStrengthCoefficient,
    shapeFactor: 1,
    contactFactor: 1,
  }).horizontal
  if (body.shape !== 'monocone') return crushing
  const bending = elasticBeam.compute({
    ...ON_CONE,
    thickness: sheet,
    width,
    flexuralStrength: site.iceFlexuralStrength,
    rubbleHeight: rubble,
  }).horizontal
  return Math.min(bending, crushing)
}

function keelLoadIn(depth: number, { keel, sheet }: Exposure, body: Body): number {
  const keelThickness = Math.min(keel, depth) - sheet
  if (keelThickness <= 0) return 0
  const { keelFrictionAngleDeg, keelCohesion, keelPorosity, iceDensity, waterDensity } = ICE
  const width = meanWidth(body, depth - sheet - keelThickness, depth - sheet)
  return iceRidge.compute({
    consolidatedLoad: 0,
    keelThickness,
    width,
    keelFrictionAngleDeg,
    keelCohesion,
    keelPorosity,
    iceDensity,
    waterDensity,
  }).keel
}

/** The topside's area in the wind, and the height of its centre, scaled from 4,000 m² and 20 m for 25,000 t. */
export function windageOf(topsideMass: number): { windArea: number; windCentre: number } {
  const scale = Math.cbrt(topsideMass / 25e6)
  return { windArea: 4000 * scale * scale, windCentre: 20 * scale }
}

/** The storm and the ice, each with current and wind. `sheetLoad` is that of `sheetLoadOn`. */
export function loadsOn(
  exposure: Exposure,
  body: Body,
  sheetLoad: number,
  topsideMass: number,
): { storm: Load; ice: Load; roofMoment: number } {
  const { site, seas, low, high } = exposure
  const { windArea, windCentre } = windageOf(topsideMass)
  const centre = body.deck + windCentre
  const wind = windPressure(site.windSpeed, centre - low) * (windArea + body.columnDiameter * (body.deck - low))
  const flooded = seas[0].depth
  const current =
    0.5 * SEA_WATER_DENSITY * ROUGH_CYLINDER_DRAG * site.currentSpeed ** 2 * meanWidth(body, 0, flooded) * flooded
  const [storm, ebb] = [waveLoadIn(seas[0], body), waveLoadIn(seas[1], body)]
  const ice = sheetLoad + Math.max(keelLoadIn(high, exposure, body), keelLoadIn(low, exposure, body))
  const withSteady = (shear: number, moment: number): Load => ({
    shear: shear + current + wind,
    moment: moment + current * flooded + wind * centre,
  })
  return {
    storm: withSteady(Math.max(storm.shear, ebb.shear), Math.max(storm.moment, ebb.moment)),
    ice: withSteady(ice, ice * high),
    roofMoment: Math.max(storm.roofMoment, ebb.roofMoment),
  }
}

import { InputError } from '@shared/errors'
import { choice, nonNegative, positive, quantity } from '@shared/fields'
import { iceInputs, relativeIceInputs, STEEPEST_BENDING_SLOPE, slopeFault } from '@shared/study/structure'
import ellipticE from '@stdlib/math-base-special-ellipe'
import ellipticK from '@stdlib/math-base-special-ellipk'
import { GRAVITY, radians } from '../constants'
import { waterDensity } from '../loads/morison'
import { defineModel, output, outside, symbol } from '../model'
import { iceThickness, strengthCaution, waterlineWidth } from './crushing'

const TRESCA_YIELD = 2.711

export { STEEPEST_BENDING_SLOPE }
export const SURELY_BENDING_SLOPE = 65

/** How far a sheet fails by crushing on a slope, as against bending. */
export const crushingShare = (slopeDeg: number): number =>
  Math.min(1, Math.max(0, (slopeDeg - SURELY_BENDING_SLOPE) / (STEEPEST_BENDING_SLOPE - SURELY_BENDING_SLOPE)))

/** Remembers its last answer, since a Monte Carlo run seldom varies the angles and they are most of the work. */
function ofAngle<T>(compute: (angle: number) => T): (degrees: number) => T {
  let last = 0
  let answer = compute(0)
  return (degrees) => {
    if (degrees !== last) answer = compute(radians(degrees))
    last = degrees
    return answer
  }
}

const ratiosOf = (angle: number) => ({
  sin: Math.sin(angle),
  cos: Math.cos(angle),
  tan: Math.tan(angle),
  cot: 1 / Math.tan(angle),
})
const [slopeOf, rubbleSlopeOf, rubbleFrictionOf] = [ofAngle(ratiosOf), ofAngle(ratiosOf), ofAngle(ratiosOf)]
const ellipticOf = ofAngle((angle) => ({
  first: ellipticK(Math.sin(angle) ** 2),
  second: ellipticE(Math.sin(angle) ** 2),
}))

const common = {
  thickness: symbol('h', iceThickness),
  width: waterlineWidth,
  slopeDeg: symbol('\\alpha', quantity('Slope from the horizontal', '°', { above: 0, below: 90 })),
  direction: choice('The ice breaks', ['up', 'down']).default('up'),
  flexuralStrength: symbol('\\sigma_f', positive('Flexural strength', 'Pa')),
  iceDensity: iceInputs.iceDensity,
  waterDensity: symbol('\\rho_w', waterDensity),
  structureFriction: symbol('\\mu', iceInputs.structureFriction),
}
const totals = {
  horizontal: output('Horizontal load', 'N', 'F_H'),
  vertical: output('Vertical load', 'N'),
  resultant: output('Resultant load', 'N'),
}

/** Ice pushed down weighs only its buoyancy. */
function unitWeight({
  direction,
  iceDensity,
  waterDensity,
}: {
  direction: string
  iceDensity: number
  waterDensity: number
}): number {
  if (iceDensity >= waterDensity) throw new InputError('The ice must be lighter than the water.', 'iceDensity')
  return GRAVITY * (direction === 'up' ? iceDensity : waterDensity - iceDensity)
}

// A structure gives these two relative to the slope and the thickness, so that they follow when those are drawn.
function rubbleAngleOf(inputs: {
  slopeDeg: number
  rubbleAngleDeg?: number
  rubbleAngleBelowSlopeDeg?: number
}): number {
  const { slopeDeg, rubbleAngleDeg, rubbleAngleBelowSlopeDeg } = inputs
  if (rubbleAngleDeg !== undefined) {
    if (rubbleAngleDeg <= slopeDeg) return rubbleAngleDeg
    throw new InputError('The rubble cannot lie steeper than the slope.', 'rubbleAngleDeg')
  }
  if (rubbleAngleBelowSlopeDeg === undefined)
    throw new InputError(
      'Rubble angle is missing. Give it, or how much flatter than the slope it is.',
      'rubbleAngleDeg',
    )
  if (rubbleAngleBelowSlopeDeg < slopeDeg) return slopeDeg - rubbleAngleBelowSlopeDeg
  throw new InputError('The rubble would lie flat or lower.', 'rubbleAngleBelowSlopeDeg')
}

function rideUpThicknessOf(inputs: { thickness: number; rideUpThickness?: number; rideUpRatio?: number }): number {
  if (inputs.rideUpThickness !== undefined) return inputs.rideUpThickness
  if (inputs.rideUpRatio !== undefined) return inputs.rideUpRatio * inputs.thickness
  throw new InputError("Ride-up thickness is missing. Give it, or its ratio to the ice's.", 'rideUpThickness')
}

const slopeCautions = ({ slopeDeg, flexuralStrength }: { slopeDeg: number; flexuralStrength: number }) => [
  outside('The slope', slopeDeg, [20, STEEPEST_BENDING_SLOPE], '°'),
  strengthCaution('The flexural strength', flexuralStrength),
]

export const elasticBeam = defineModel({
  id: 'ice.elasticBeam',
  title: 'Ice on a sloping face, by elastic-beam bending',
  source: 'Croasdale, in ISO 19906:2010, as given by Urycheva (2013), section 4.2.1',
  range:
    'Level ice on a slope of 20° to 70°, with friction below both the tangent and the cotangent of the slope, and rubble no steeper than it. Ridges and ice frozen to the face are not covered. A rubble angle, if given, counts before its difference from the slope.',
  formula: String.raw`F_H = \frac{H_B + H_P + H_R + H_L + H_T}{1 - H_B/(\sigma_f l_c h)},\quad H_B = 0.68\,\xi\sigma_f\Big(\frac{\rho_w g h^5}{E}\Big)^{1/4} l_c,\quad F_V = \frac{F_H}{\xi}`,
  inputs: {
    ...common,
    elasticModulus: symbol('E', iceInputs.elasticModulus),
    poissonRatio: iceInputs.poissonRatio,
    iceFriction: iceInputs.iceFriction,
    rubbleHeight: iceInputs.rubbleHeight,
    rubbleAngleDeg: quantity('Rubble angle', '°', { above: 0, below: 90 }).optional(),
    rubbleAngleBelowSlopeDeg: relativeIceInputs.rubbleAngleBelowSlopeDeg.optional(),
    rubbleFrictionAngleDeg: iceInputs.rubbleFrictionAngleDeg,
    rubbleCohesion: iceInputs.rubbleCohesion,
    rubblePorosity: iceInputs.rubblePorosity,
  },
  outputs: {
    breaking: output('Breaking', 'N'),
    pushThrough: output('Pushing through the rubble', 'N'),
    rideUp: output('Ride-up', 'N'),
    lift: output('Lifting the rubble', 'N'),
    turn: output('Turning the blocks', 'N'),
    ...totals,
  },
  compute(inputs) {
    const {
      thickness: h,
      width,
      flexuralStrength,
      structureFriction: mu,
      iceFriction,
      rubbleHeight,
      elasticModulus,
      poissonRatio,
    } = inputs
    const { sin, cos, tan, cot } = slopeOf(inputs.slopeDeg)
    if (mu >= tan || mu * tan >= 1) throw new InputError(slopeFault(inputs.slopeDeg, mu) ?? '', 'structureFriction')
    const rubbleSlope = rubbleSlopeOf(rubbleAngleOf(inputs))
    const weight = unitWeight(inputs)
    const rubbleWeight = weight * (1 - inputs.rubblePorosity)
    const waterWeight = inputs.waterDensity * GRAVITY
    const perNormal = 1 / (cos - mu * sin)
    const ratio = (sin + mu * cos) * perNormal
    const reach = rubbleSlope.cot - cot
    const wedge = reach * rubbleSlope.tan

    const characteristicLength = Math.sqrt(
      Math.sqrt((elasticModulus * h * h * h) / (12 * waterWeight * (1 - poissonRatio * poissonRatio))),
    )
    const crack = width + ((Math.PI * Math.PI) / 4) * characteristicLength
    const inPlaneShare = 0.68 * ratio * Math.sqrt(Math.sqrt((waterWeight * h) / elasticModulus))
    if (inPlaneShare >= 1)
      throw new InputError('At this slope and friction the ice crushes before it bends.', 'slopeDeg')
    const breaking = inPlaneShare * flexuralStrength * h * crack
    const pile = rubbleWeight * rubbleHeight * rubbleHeight * wedge
    const pushThrough = (width * iceFriction * pile * reach) / 2
    const upSlope =
      ((iceFriction + mu) * pile * (iceFriction * reach * sin + cos * cot)) / 2 +
      rubbleHeight * h * weight * (1 + mu * cot)
    const rideUp = width * upSlope * perNormal
    const lift =
      ratio *
      width *
      ((pile * (reach + wedge * rubbleFrictionOf(inputs.rubbleFrictionAngleDeg).tan)) / 2 +
        inputs.rubbleCohesion * rubbleHeight * wedge)
    const turn = (1.5 * width * h * h * weight * cos) / (sin - mu * cos)
    const horizontal = (breaking + pushThrough + rideUp + lift + turn) / (1 - inPlaneShare)
    const vertical = horizontal / ratio
    return {
      breaking,
      pushThrough,
      rideUp,
      lift,
      turn,
      horizontal,
      vertical,
      resultant: Math.sqrt(horizontal * horizontal + vertical * vertical),
    }
  },
  cautions: slopeCautions,
})

export const plasticCone = defineModel({
  id: 'ice.plasticCone',
  title: 'Ice on a cone, by the plastic method',
  source:
    'Ralston, in ISO 19906:2010, as given by Urycheva (2013), section 4.2.2, with the exponent of x corrected to −0.5',
  range:
    'Level ice on a cone of 20° to 70°, with too little friction for the ice to stick. Rubble counts only through the ride-up thickness, which is given itself or else as a ratio.',
  formula: String.raw`F_H = \frac{\sigma_f h^2}{3}\frac{\tan\alpha}{1 - \mu g_r}\Big[\frac{1 + Yx\ln x}{x - 1} + G(x - 1)(x + 2)\Big] + W\frac{\tan\alpha + \mu E_2 - \mu f g_r\cos\alpha}{1 - \mu g_r}`,
  inputs: {
    ...common,
    topDiameter: nonNegative('Diameter at the narrow end', 'm'),
    rideUpThickness: nonNegative('Ride-up thickness', 'm', 100).optional(),
    rideUpRatio: relativeIceInputs.rideUpRatio.optional(),
  },
  outputs: { breaking: output('Breaking', 'N'), rideUp: output('Ride-up', 'N'), ...totals },
  compute(inputs) {
    const { thickness: h, width, topDiameter, flexuralStrength, structureFriction: mu } = inputs
    if (topDiameter > width)
      throw new InputError("The cone's narrow end cannot be wider than it is at the ice.", 'topDiameter')
    const angle = radians(inputs.slopeDeg)
    const { sin, cos, tan } = slopeOf(inputs.slopeDeg)
    const { first, second } = ellipticOf(inputs.slopeDeg)
    const f = sin + mu * first * cos
    const gr = (sin + angle / cos) / ((Math.PI / 2) * sin * sin + 2 * mu * angle * cos)
    if (mu * gr >= 1)
      throw new InputError(
        'At this slope and friction the ice sticks to the cone and crushes, so the formula would give a negative load.',
        'structureFriction',
      )
    const weight = unitWeight(inputs)
    const G = (weight * width * width) / (4 * flexuralStrength * h)
    const x = 1 + 1 / Math.sqrt(3 * G + TRESCA_YIELD / 2)
    const breaking =
      ((flexuralStrength * h * h * tan) / (3 * (1 - mu * gr))) *
      ((1 + TRESCA_YIELD * x * Math.log(x)) / (x - 1) + G * (x - 1) * (x + 2))
    const riding = (weight * rideUpThicknessOf(inputs) * (width * width - topDiameter * topDiameter)) / (4 * cos)
    const rideUp = (riding * (tan + mu * second - mu * f * gr * cos)) / (1 - mu * gr)
    const hv = (f * cos - mu * second) / ((Math.PI / 4) * sin * sin + mu * angle * cos)
    const horizontal = breaking + rideUp
    const vertical = hv * horizontal + riding * cos * ((Math.PI / 2) * cos - mu * angle - f * hv)
    return {
      breaking,
      rideUp,
      horizontal,
      vertical,
      resultant: Math.sqrt(horizontal * horizontal + vertical * vertical),
    }
  },
  cautions: slopeCautions,
})

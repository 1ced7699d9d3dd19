import { InputError } from '@shared/errors'
import { positive, quantity } from '@shared/fields'
import { formatNumber } from '@shared/format'
import { memoryOf } from '@shared/memory'
import { z } from 'zod'
import { GRAVITY } from '../constants'
import { defineModel, output } from '../model'
import { linearWavelength, linearWavenumber, type WaveSize } from '../waves/kinematics'
import { refuseBreaking, waveSizeInputs } from '../waves/regular'
import { nonlinearity } from '../waves/stokes'
import { waterDensity } from './morison'
import { cutAt, type Profile, waterOver } from './profile'
import { hankel, scatteringLoads } from './scattering'

/** The solution is slow, and the same for any height of wave and for most edits to a structure. */
const remember = memoryOf(32)

const WIDEST_IN_WAVELENGTHS = 12
/** Height over depth at which a wave breaks in shallow water. */
const BREAKER_INDEX = 0.78

/** MacCamy and Fuchs (1954), for a wave whose pressure at still water is one. */
function cylinderLoads(radius: number, k: number, depth: number): { force: number; moment: number } {
  const force = (4 * Math.tanh(k * depth)) / k ** 2 / Math.hypot(...hankel(k * radius).slope)
  return { force, moment: force * (depth - Math.tanh((k * depth) / 2) / k) }
}

function wettedProfile(profile: Profile, depth: number): Profile {
  const falls = profile.findIndex((point, i) => i > 0 && point.elevation < profile[i - 1].elevation)
  if (falls > 0) throw new InputError('The profile must run upward, from the seabed.', `profile.${falls}.elevation`)
  if (Math.abs(profile[0].elevation + depth) > 1e-3)
    throw new InputError(`The profile must start at the seabed, at elevation ${-depth}.`, 'profile.0.elevation')
  if (profile[profile.length - 1].elevation < 0)
    throw new InputError('The profile must reach still water, at elevation 0.', 'profile')
  const wetted = cutAt(profile, 0)
  return wetted.slice(wetted.findLastIndex(({ elevation }) => elevation === wetted[0].elevation))
}

/** Whether a ledge or a flat cone, a twentieth of a wavelength wide, lies too shallow for the wave to pass unbroken. */
function hasShoal(wetted: Profile, height: number, wavelength: number): boolean {
  const radius = wetted[wetted.length - 1].diameter / 2 + wavelength / 20
  return waterOver(wetted, radius) < Math.max(height / BREAKER_INDEX, wavelength / 100)
}

/** The moment is negative where it acts against the force. */
export function diffractionAmplitudes(inputs: WaveSize & { waterDensity: number; profile: Profile }): {
  force: number
  moment: number
} {
  const { height, period, depth } = inputs
  refuseBreaking(inputs)
  const profile = wettedProfile(inputs.profile, depth)
  const [k, wavelength] = [linearWavenumber(period, depth), linearWavelength(period, depth)]
  const isCylinder = profile.every(({ diameter }) => diameter === profile[0].diameter)
  if (!isCylinder && profile.some(({ diameter }) => diameter > WIDEST_IN_WAVELENGTHS * wavelength)) {
    throw new InputError(
      `The body is more than ${WIDEST_IN_WAVELENGTHS} wavelengths wide, which the mesh cannot resolve.`,
      'period',
    )
  }
  const { force, moment, isOpposed } = isCylinder
    ? { ...cylinderLoads(profile[0].diameter / 2, k, depth), isOpposed: false }
    : remember([profile, k, depth], () => scatteringLoads(profile, k, depth))
  const pressure = (inputs.waterDensity * GRAVITY * height) / 2
  return { force: pressure * force, moment: (isOpposed ? -pressure : pressure) * moment }
}

export const diffractionLoad = defineModel({
  id: 'loads.diffraction',
  title: 'Wave load on a large base, by linear diffraction',
  source:
    'MacCamy and Fuchs (1954) for a cylinder; otherwise finite elements matched to the outer eigenfunctions. The moment includes pressure on ledges and slopes, but none under the base',
  range:
    'A fixed, round body that stands on the seabed and pierces the surface, wider than the wave is high. The wave must not be steep, or break over a ledge.',
  formula: String.raw`F = \pi\!\int p_1 R\,dz,\quad M = \pi\!\int p_1 R\,[(z + d)\,dz + R\,dR];\qquad F_{\text{cyl}} = \frac{2\rho g H \tanh kd}{k^2\,|H_1'(ka)|}`,
  inputs: {
    ...waveSizeInputs,
    waterDensity,
    profile: z
      .array(
        z.strictObject({ elevation: quantity('Elevation', 'm'), diameter: positive('Diameter', 'm', 2000) }),
        'The profile must be a list.',
      )
      .min(2, 'A profile has at least two points.')
      .max(60, 'A profile has at most 60 points.')
      .meta({ label: 'Profile', unit: '' }),
  },
  outputs: {
    baseShear: output('Base shear', 'N'),
    overturningMoment: output('Overturning moment', 'N·m'),
    wavelength: output('Wavelength', 'm'),
  },
  compute(inputs) {
    const { force, moment } = diffractionAmplitudes(inputs)
    return {
      baseShear: force,
      overturningMoment: Math.abs(moment),
      wavelength: linearWavelength(inputs.period, inputs.depth),
    }
  },
  cautions(inputs, { wavelength }) {
    const ratio = inputs.height / (cutAt(inputs.profile, 0).at(-1)?.diameter ?? 1)
    return [
      ratio > 1 && {
        code: 'drag-matters',
        message: `The wave is ${formatNumber(ratio, 2)} times as high as the body is wide, so drag matters, which diffraction theory leaves out.`,
      },
      hasShoal(wettedProfile(inputs.profile, inputs.depth), inputs.height, wavelength) && {
        code: 'shoal',
        message:
          'The wave would break over a shallow ledge or slope of the body, where linear diffraction does not hold. The load is a rough guide only.',
      },
      nonlinearity(inputs) > 0.15 && {
        code: 'outside-range',
        message: 'The wave is steep for linear diffraction, which leaves out the load of the crest above still water.',
      },
    ]
  },
})

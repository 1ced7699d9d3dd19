import { InputError } from '@shared/errors'
import { choice, keysOf, positive } from '@shared/fields'
import { formatNumber, formatQuantity } from '@shared/format'
import { WAVE_THEORIES, type WaveTheory } from '@shared/study/structure'
import { type Caution, defineModel, output, symbol } from '../model'
import { airyWave, elevationAt, flowField, linearWavelength, stillFlow, type Wave, type WaveSize } from './kinematics'
import { nonlinearity, stokesWave } from './stokes'
import { streamFunctionWave } from './streamFunction'

export type ChosenTheory = Exclude<WaveTheory, 'auto'>

/** At a given period, the highest wave is about this much longer than a small one, at any depth. */
const LENGTHENING_AT_BREAKING = 1.19

/** Fenton's (1990) fit to Williams' highest waves. */
export function breakingHeight(period: number, depth: number): number {
  const x = (LENGTHENING_AT_BREAKING * linearWavelength(period, depth)) / depth
  return (
    (depth * (0.141063 * x + 0.0095721 * x ** 2 + 0.0077829 * x ** 3)) /
    (1 + 0.078834 * x + 0.0317567 * x ** 2 + 0.0093407 * x ** 3)
  )
}

/** Nearer to breaking than this, a regular wave cannot always be solved. */
export const UNBROKEN_SHARE = 0.9

export const highestUnbroken = (period: number, depth: number): number => UNBROKEN_SHARE * breakingHeight(period, depth)

const shareOfBreaking = ({ height, period, depth }: WaveSize): number => height / breakingHeight(period, depth)
const ursellNumber = ({ height, period, depth }: WaveSize): number =>
  (height * linearWavelength(period, depth) ** 2) / depth ** 3

/** Up to these, a series' loads stay within about 2% of the stream function's. */
const STOKES_LIMITS = { stokes3: { ursell: 4, breaking: 0.35 }, stokes5: { ursell: 12, breaking: 0.7 } }
const AIRY_LIMITS = { chosen: 0.015, warned: 0.1 }

function isWithin(theory: keyof typeof STOKES_LIMITS, size: WaveSize, slack = 1): boolean {
  return (
    ursellNumber(size) <= slack * STOKES_LIMITS[theory].ursell &&
    shareOfBreaking(size) <= slack * STOKES_LIMITS[theory].breaking
  )
}

/** The simplest theory that holds. */
export function theoryFor(size: WaveSize): ChosenTheory {
  if (nonlinearity(size) < AIRY_LIMITS.chosen) return 'airy'
  return keysOf(STOKES_LIMITS).find((theory) => isWithin(theory, size)) ?? 'streamFunction'
}

export function refuseBreaking(size: WaveSize): void {
  if (shareOfBreaking(size) <= 1) return
  const [height, limit, depth] = [size.height, breakingHeight(size.period, size.depth), size.depth].map((length) =>
    formatQuantity(length, 'm'),
  )
  throw new InputError(
    `A wave of ${height} would break: at ${formatQuantity(size.period, 's')} in ${depth} of water the limit is ${limit}.`,
    'height',
  )
}

type Request = WaveSize & { theory: WaveTheory }

const resolved = (request: Request): ChosenTheory => (request.theory === 'auto' ? theoryFor(request) : request.theory)

export function regularWave(request: Request): Wave & { theory: ChosenTheory } {
  refuseBreaking(request)
  const theory = resolved(request)
  if (theory === 'streamFunction') return { ...streamFunctionWave(request, shareOfBreaking(request)), theory }
  if (theory === 'stokes3' || theory === 'stokes5')
    return { ...stokesWave(request, theory === 'stokes3' ? 3 : 5), theory }
  return { ...airyWave(request), isStretched: theory === 'airyWheeler', theory }
}

export function waveCautions(request: Request): Caution[] {
  const theory = resolved(request)
  const share = formatQuantity(shareOfBreaking(request), 'fraction', 2)
  const isOutside =
    theory === 'stokes3' || theory === 'stokes5'
      ? !isWithin(theory, request, 1.25)
      : theory !== 'streamFunction' && nonlinearity(request) > AIRY_LIMITS.warned
  return [
    request.height > highestUnbroken(request.period, request.depth) && {
      code: 'near-breaking',
      message: `The wave is at ${share} of its breaking height. Slamming is not included.`,
    },
    isOutside && {
      code: 'outside-range',
      message: `${WAVE_THEORIES[theory]} is outside its range here (Ursell number ${formatNumber(ursellNumber(request), 2)}, ${share} of breaking height); ${WAVE_THEORIES[theoryFor(request)]} holds.`,
    },
  ]
}

export const waveSizeInputs = {
  height: positive('Wave height', 'm', 60),
  period: positive('Wave period', 's', 60),
  depth: positive('Water depth', 'm', 11_000),
}
export const waveInputs = { theory: choice('Wave theory', keysOf(WAVE_THEORIES)).default('auto'), ...waveSizeInputs }

export const regularWaveModel = defineModel({
  id: 'waves.regular',
  title: 'Regular wave',
  source:
    'Airy; Wheeler (1970); Stokes after Fenton (1985); stream function after Rienecker and Fenton (1981); no mean current',
  range:
    'One unbroken wave on a flat seabed, with no current. Stokes 3 holds to an Ursell number of 4 and 35% of breaking height, Stokes 5 to 12 and 70%, and the stream function nearly to breaking; Airy is for low waves.',
  formula: String.raw`\eta = \sum_j E_j \cos j\theta, \qquad u = \sum_j U_j \frac{\cosh jk(z + d)}{\cosh jkd}\cos j\theta`,
  inputs: { ...waveInputs, depth: symbol('d', waveInputs.depth) },
  outputs: {
    theory: output('Theory used'),
    wavelength: output('Wavelength', 'm'),
    crest: output('Crest', 'm'),
    trough: output('Trough', 'm'),
    stillWaterVelocity: output('Velocity at still water, under the crest', 'm/s'),
    crestVelocity: output('Velocity at the crest', 'm/s'),
    breakingHeight: output('Breaking height', 'm'),
  },
  compute(inputs) {
    const wave = regularWave(inputs)
    const crest = elevationAt(wave, 0)
    const [stillWaterVelocity, crestVelocity] = [0, crest].map(
      (elevation) => flowField(wave)(0, elevation, stillFlow()).u,
    )
    const wavelength = (2 * Math.PI) / wave.wavenumber
    return {
      theory: wave.theory,
      wavelength,
      crest,
      trough: elevationAt(wave, Math.PI),
      stillWaterVelocity,
      crestVelocity,
      breakingHeight: breakingHeight(inputs.period, inputs.depth),
    }
  },
  cautions: waveCautions,
})

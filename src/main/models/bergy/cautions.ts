import { InputError } from '@shared/errors'
import { countOf, formatNumber, formatQuantity } from '@shared/format'
import type { MemberStatistics, Trial } from '@shared/results/bergy'
import type { BergySpec } from '@shared/study/floatingRig'
import { draftOf, floatingRigFault } from '@shared/study/floatingRigGeometry'
import type { Caution } from '../model'
import { deepWavelength, harmonicsOf, varianceShare } from '../waves/spectrum'
import { responseCurves } from './rigMotion'
import { RAMP_PERIODS } from './simulation'
import { SlenderRig } from './slenderRig'
import { FEWEST_HITS } from './statistics'

/** Peak wavelengths, in ice lengths, below which the study warns and refuses. */
const [SHORT_WAVES, SHORTEST_WAVES] = [10, 2]
/** Hs over the peak wavelength. The steepest measured seas reach about the first. */
const [STEEP_SEA, IMPOSSIBLE_SEA] = [1 / 15, 1 / 9]
/** There are enough seeds when the 90th-percentile energy is known to within this share. */
const WANTED_MARGIN = 0.25

const metres = (length: number): string => formatQuantity(length, 'm')

export function refuseImpossible(spec: BergySpec): void {
  const fault = floatingRigFault(spec)
  if (fault) throw new InputError(...fault)
  const wavelength = deepWavelength(spec.peakPeriod)
  if (wavelength < SHORTEST_WAVES * spec.berg.length)
    throw new InputError(
      `The peak wavelength, ${metres(wavelength)}, is less than twice the ice's length. The long-wave model does not hold.`,
      'peakPeriod',
    )
  if (spec.significantWaveHeight > IMPOSSIBLE_SEA * wavelength)
    throw new InputError(
      `No sea is that steep: a significant height of ${metres(spec.significantWaveHeight)} at a peak wavelength of ${metres(wavelength)}.`,
      'significantWaveHeight',
    )
  const deepest = Math.max(spec.hull.draft, draftOf(spec.berg))
  if (spec.waterDepth !== null && spec.waterDepth <= deepest)
    throw new InputError(
      `A draft of ${metres(deepest)} is aground in ${metres(spec.waterDepth)} of water.`,
      'waterDepth',
    )
  if (spec.hull.motion === 'table') responseCurves(spec.responses)
  // Building it refuses a rig that would capsize.
  if (spec.hull.motion === 'slenderBody') new SlenderRig(spec.hull)
}

function tableCautions(spec: BergySpec): Caution[] {
  if (spec.hull.motion !== 'table') return []
  const curves = responseCurves(spec.responses).filter(({ length }) => length > 0)
  const beyond = varianceShare(harmonicsOf(spec), ({ frequency }) => {
    const period = (2 * Math.PI) / frequency
    return curves.some((curve) => period < curve[0].period || period > curve[curve.length - 1].period)
  })
  return [
    beyond > 0.05 && {
      code: 'beyond-table',
      message: `${formatQuantity(beyond, 'fraction', 2)} of the sea's energy lies beyond the periods of the response table, where its end values are used.`,
    },
  ]
}

export function rangeCautions(spec: BergySpec): Caution[] {
  const wavelength = deepWavelength(spec.peakPeriod)
  return [
    wavelength < SHORT_WAVES * spec.berg.length && {
      code: 'short-waves',
      message: `The peak wavelength is only ${formatNumber(wavelength / spec.berg.length, 2)} ice lengths. Below ${SHORT_WAVES}, the memory effects and diffraction that are left out matter.`,
    },
    spec.significantWaveHeight > STEEP_SEA * wavelength && {
      code: 'steep-sea',
      message: 'The sea is steep enough to break, which linear waves do not. Breaking waves throw ice faster.',
    },
    spec.waterDepth !== null &&
      spec.waterDepth < wavelength / 2 && {
        code: 'shallow-water',
        message: `The waves are those of deep water, but the depth of ${metres(spec.waterDepth)} is under half their length of ${metres(wavelength)}. Horizontal speeds will be too low.`,
      },
    spec.run.pressure === 'linear' && {
      code: 'linear-mode',
      message: 'The linear mode is for comparison: it keeps the waterplane when the ice goes under.',
    },
    ...tableCautions(spec),
  ]
}

function seedCaution({ kind, hits, energy }: MemberStatistics, seeds: number): Caution {
  if (!energy.gumbel)
    return {
      code: 'few-seeds',
      message: `Only ${countOf(hits, 'hit')} on a ${kind}: a fit needs ${FEWEST_HITS}, so the largest energy stands for the 90th percentile.`,
    }
  const { value, low, high } = energy.gumbel.p90
  const margin = (high - low) / (2 * value)
  return (
    margin > WANTED_MARGIN && {
      code: 'few-seeds',
      message: `Too few seeds: the 90th-percentile energy on a ${kind} is known to ±${formatQuantity(margin, 'fraction', 2)}. About ${10 * Math.ceil((seeds * (margin / WANTED_MARGIN) ** 2) / 10)} seeds would give ±${100 * WANTED_MARGIN}%.`,
    }
  )
}

export function trialCautions(spec: BergySpec, trials: Trial[], members: MemberStatistics[]): Caution[] {
  const counted = (code: string, what: string, passes: (trial: Trial) => boolean): Caution =>
    trials.some(passes) && {
      code,
      message: `${trials.filter(passes).length} of ${countOf(trials.length, 'run')} ${what}`,
    }
  return [
    counted('unstable', 'went unstable and gave no impact. Shorten the time step.', (t) => t.outcome === 'unstable'),
    counted(
      'never-arrived',
      `neither struck nor drifted clear in ${formatQuantity(spec.run.duration, 's')}. Run for longer, or start nearer.`,
      ({ outcome }) => outcome === 'neverArrived',
    ),
    counted(
      'early-impact',
      'struck while the waves were still growing from calm, and so too softly. Start farther out.',
      ({ impact, time }) => impact !== null && time < RAMP_PERIODS * spec.peakPeriod,
    ),
    ...members.map((member) => seedCaution(member, spec.run.seeds)),
  ]
}

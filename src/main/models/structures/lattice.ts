import { InputError } from '@shared/errors'
import { positive, quantity } from '@shared/fields'
import { latticeFault, latticeInputs } from '@shared/study/structure'
import { degrees, radians } from '../constants'
import { surfaceCurrent, waterDensity } from '../loads/morison'
import { defineModel, output } from '../model'
import { peakOverCycle, phasesOf } from '../numerics/peak'
import { elevationAt } from '../waves/kinematics'
import { regularWave, waveCautions, waveInputs } from '../waves/regular'
import { latticeOf } from './latticeGeometry'
import { type LatticeLoad, waveLoader } from './latticeLoads'

/** Each leg has a peak of its own in a short or steep wave; with fewer steps the highest is missed. */
const COARSE_STEPS = 24

export const latticeShear = ({ drag, inertia }: LatticeLoad): number => drag + inertia

/** The phases at which base shear and overturning moment peak, and their values. */
export function latticePeaks(
  loadAt: (phase: number) => LatticeLoad,
): Record<'shear' | 'moment', { phase: number; value: number }> {
  const cycle = phasesOf(COARSE_STEPS).map((phase) => loadAt(phase))
  const peak = (pick: (load: LatticeLoad) => number) =>
    peakOverCycle((phase) => pick(loadAt(phase)), cycle.map(pick), 4)
  return { shear: peak(latticeShear), moment: peak(({ moment }) => moment) }
}

export const latticeWaveLoad = defineModel({
  id: 'loads.lattice',
  title: 'Wave load on lattice legs, member by member',
  source: "Morison's equation on the flow normal to each member, as in Jusoh; spudcans and shielding are left out",
  range:
    'Three or four rigid legs of slender tubes, in an unbroken wave within the range of its theory, whose crest clears the hull.',
  formula: String.raw`\mathbf F = \sum_{\text{members}} l\left(\tfrac12\rho C_D D\,|\mathbf u_n|\mathbf u_n + \rho C_M \tfrac{\pi D^2}{4}\,\dot{\mathbf u}_n\right), \qquad \mathbf u_n = \mathbf u - (\mathbf u\cdot\mathbf e)\,\mathbf e`,
  inputs: {
    ...waveInputs,
    waterDensity,
    surfaceCurrent,
    headingDeg: quantity('Heading of the wave', '°').default(0),
    hullHeight: positive('Hull above the seabed', 'm', 300),
    ...latticeInputs,
  },
  outputs: {
    baseShear: output('Base shear', 'N'),
    overturningMoment: output('Overturning moment', 'N·m'),
    phaseDeg: output('Phase of the largest shear', '°'),
  },
  compute(inputs) {
    const fault = latticeFault(inputs)
    if (fault) throw new InputError(...fault)
    if (inputs.hullHeight < inputs.spudcanHeight + inputs.bayHeight)
      throw new InputError('The hull must be at least a bay above the spudcan.', 'hullHeight')
    const load = waveLoader(latticeOf(inputs, inputs.hullHeight), { ...inputs, wave: regularWave(inputs) })
    const { shear, moment } = latticePeaks((phase) => load(radians(inputs.headingDeg), phase))
    return { baseShear: shear.value, overturningMoment: moment.value, phaseDeg: degrees(shear.phase) }
  },
  cautions: (inputs) => [
    ...waveCautions(inputs),
    inputs.depth + elevationAt(regularWave(inputs), 0) > inputs.hullHeight && {
      code: 'wave-in-hull',
      message: 'The crest reaches the hull. The load on the hull, which would be far the greater, is not included.',
    },
  ],
})

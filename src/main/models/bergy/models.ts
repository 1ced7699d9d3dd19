import { InputError } from '@shared/errors'
import { choice, keysOf, nonNegative, positive, quantity } from '@shared/fields'
import { designEnergyOf, impactsOf, isOutsideBand, MEGAJOULE, type MemberStatistics } from '@shared/results/bergy'
import { bergInputs, bergySpecInputs, capacityOf, FREQUENCY_LIMITS, limitsSchema } from '@shared/study/floatingRig'
import { breadthOf, floatingRigFault } from '@shared/study/floatingRigGeometry'
import { waterDensity } from '../loads/morison'
import { type AnyModel, defineModel, output, outside } from '../model'
import { sum } from '../statistics/descriptive'
import { openWaterAddedMass } from './addedMass'
import { rangeCautions, trialCautions } from './cautions'
import { impactEnergy } from './encounter'
import { hydrostaticsOf } from './hydrostatics'
import { studyImpacts } from './impacts'
import { iceTriangles } from './mesh'
import { WettedSurface } from './wettedSurface'

const OMMANI = 'Ommani, Berthelsen, Lie, Aksnes and Løland, on glacial ice near a drilling rig'
/** Fine enough for a spheroid's draft to be right in its third digit. */
const FINE_MESH = 10

export const bergyBitModel = defineModel({
  id: 'ice.bergyBit',
  title: 'Size, mass and draft of a bergy bit',
  source: `${OMMANI}, table 2`,
  range:
    'A cuboid or spheroid of solid ice, 1 to 60 m long and 800 to 950 kg/m³, floating level. Real pieces are irregular.',
  formula: String.raw`B = 0.7 L e^{-0.00124 \ell},\quad \ell = L \text{ (cuboid)},\ L/2 \text{ (spheroid)},\quad \rho_i V g = -\textstyle\int_{S} p\, n_z\, dS`,
  inputs: bergInputs,
  outputs: {
    breadth: output('Breadth and height', 'm'),
    mass: output('Ice mass', 'kg'),
    draft: output('Ice draft', 'm'),
  },
  compute(berg) {
    const { mass, level } = hydrostaticsOf(berg, new WettedSurface(iceTriangles(berg, FINE_MESH), 0))
    return { breadth: breadthOf(berg), mass, draft: breadthOf(berg) / 2 - level }
  },
})

export const addedMassModel = defineModel({
  id: 'ice.addedMass',
  title: 'Added mass of floating ice in open water',
  source: "A panel method on Green's identity, with the free surface as a mirror",
  range:
    'A cuboid or spheroid in deep, open water, its longest side at most ten times its shortest. It gives the limits of zero and infinite frequency, and nothing between.',
  formula: String.raw`2\pi\phi_j = \int_S \Big(\phi_j \frac{\partial G}{\partial n} - n_j G\Big) dS,\quad G = \frac1r \pm \frac1{r'},\quad A_{jj} = -\rho \int_S \phi_j n_j\, dS`,
  inputs: {
    shape: bergInputs.shape,
    length: quantity('Length', 'm', { min: 0.1, max: 1000 }),
    breadth: quantity('Breadth', 'm', { min: 0.1, max: 1000 }),
    draft: quantity('Draft', 'm', { min: 0.1, max: 1000 }),
    frequency: choice('Frequency', keysOf(FREQUENCY_LIMITS)).default('zero'),
    waterDensity,
  },
  outputs: {
    surge: output('Added mass in surge', 'kg'),
    sway: output('Added mass in sway', 'kg'),
    heave: output('Added mass in heave', 'kg'),
  },
  compute({ frequency, waterDensity: density, ...ice }) {
    if (ice.shape === 'spheroid' && (ice.draft >= ice.breadth || ice.draft < ice.breadth / 5))
      throw new InputError("A spheroid's draft must be less than its breadth, and at least a fifth of it.", 'draft')
    const [surge, sway, heave] = openWaterAddedMass(ice, density)[frequency]
    return { surge, sway, heave }
  },
  cautions: ({ length, breadth, draft }) => [
    outside('Longest over shortest side', Math.max(length, breadth, draft) / Math.min(length, breadth, draft), [1, 10]),
  ],
})

const impactEnergyModel = defineModel({
  id: 'ice.impactEnergy',
  title: 'Energy of an ice impact',
  source: OMMANI,
  range:
    'A head-on blow on a far heavier structure. All the energy along the normal counts, with none lost to spinning or crushing the ice.',
  formula: String.raw`E = \tfrac12 (m + A)\, u^2`,
  inputs: {
    mass: positive('Ice mass', 'kg'),
    addedMass: nonNegative('Added mass along the normal', 'kg'),
    velocity: nonNegative('Relative speed along the normal', 'm/s', 100),
  },
  outputs: { energy: output('Impact energy', 'J') },
  compute: ({ mass, addedMass, velocity }) => ({ energy: impactEnergy(mass, addedMass, velocity) }),
})

export const impactsModel = defineModel({
  id: 'ice.bergyBitImpacts',
  title: 'Bergy-bit impacts on a semi-submersible',
  source: `After ${OMMANI}`,
  range:
    'Ice of 1 to 60 m in long-crested, unbroken deep-water waves at least ten ice lengths long, up to the first contact. The statistics need tens of hits on each kind of member.',
  formula: String.raw`(m + A)\dot{\mathbf v} = m\mathbf g - \int_{S(t)} p\,\mathbf n\, dS + A\dot{\mathbf u} + B(\mathbf u - \mathbf v) + \mathbf F_{drag} + \mathbf F_{drift},\quad E = \tfrac12 (m + A_n)\, u_n^2`,
  inputs: { ...bergySpecInputs, limits: limitsSchema.prefault({}) },
  outputs: {
    hitShare: output('Runs that strike the rig', 'fraction'),
    outsideBandShare: output('Hits outside the strengthened band', 'fraction'),
    designEnergy: output('90th-percentile impact energy, on the member struck hardest', 'J'),
    utilisation: output('Highest energy over capacity'),
    simulatedTime: output('Simulated time', 's'),
    members: output('Statistics for each kind of member'),
    trials: output('Each run'),
  },
  compute({ limits, ...spec }) {
    const fault = floatingRigFault({ ...spec, limits })
    if (fault) throw new InputError(...fault)
    const { trials, members } = studyImpacts(spec)
    const impacts = impactsOf(trials)
    const designEnergy = impacts.length > 0 ? Math.max(...members.map(designEnergyOf)) : null
    const utilisationOf = (member: MemberStatistics): number =>
      designEnergyOf(member) / (capacityOf(limits, member.kind).megajoules * MEGAJOULE)
    const exposed = impacts.filter((impact) => isOutsideBand(impact, limits))
    return {
      hitShare: impacts.length / trials.length,
      outsideBandShare: impacts.length > 0 ? exposed.length / impacts.length : null,
      designEnergy,
      utilisation: designEnergy === null ? null : Math.max(...members.map(utilisationOf)),
      simulatedTime: sum(trials.map(({ time }) => time)),
      members,
      trials,
    }
  },
  cautions: (spec, { trials, members }) => [...rangeCautions(spec), ...trialCautions(spec, trials, members)],
})

export const BERGY_MODELS: AnyModel[] = [bergyBitModel, addedMassModel, impactEnergyModel, impactsModel]

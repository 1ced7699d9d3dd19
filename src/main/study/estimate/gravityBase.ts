import { attempt } from '@shared/errors'
import { keysOf } from '@shared/fields'
import type { DesignBasis } from '@shared/results/site'
import { BASE_SHAPES } from '@shared/study/baseSizing'
import type { GravityBase } from '@shared/study/structure'
import { SEA_WATER_DENSITY } from '../../models/constants'
import { gravityBaseSizing } from '../../models/structures/gravityBase/sizing'
import { ballastFor, CONCRETE_DENSITY } from '../../models/structures/gravityBase/weights'
import { baseSiteOf, type SizedOutputs, sizedBase } from '../structures/sizedBase'
import { type FacilityContext, FROM_SCENARIO, one } from './context'
import { byRule, inputOf, type Quantity, type Sized, sizedBy } from './quantity'

const DEFAULTS = gravityBaseSizing.schema.parse({
  waterDepth: 1,
  designWaveHeight: 1,
  designWavePeriod: 1,
  topsideMass: 1,
})
const FROM_LIBRARY = 'The cost library, to choose the shape by'

type Profile = { height: number; diameter: number }[]

/** Of the truncated cones between its points. */
const volumeOf = (profile: Profile): number =>
  profile.slice(1).reduce((total, { height, diameter: top }, i) => {
    const { height: floor, diameter: bottom } = profile[i]
    return total + (Math.PI * (height - floor) * (top * top + top * bottom + bottom * bottom)) / 12
  }, 0)

/** A base that the user has drawn gives its outline and its weight, but not its walls. */
function quantitiesOfOwn(own: GravityBase, sized: Sized<SizedOutputs>): [concrete: Quantity, ballast: Quantity] {
  const { outputs } = sized
  const [ownVolume, sizedVolume] = [volumeOf(own.profile), volumeOf(outputs.profile)]
  const from = `"${own.name}", on the Structures screen`
  const volume = (outputs.concreteVolume * ownVolume) / sizedVolume
  const concrete = byRule(
    'Concrete',
    'm³',
    volume,
    'Assumed: concrete is the same share of its volume as of a base that is sized for it.',
    () => [
      { label: 'Its volume', unit: 'm³', value: ownVolume, origin: from },
      { label: 'Volume of the sized base', unit: 'm³', value: sizedVolume, origin: 'Estimated' },
      inputOf(sized('concreteVolume')),
    ],
  )
  const lacking =
    own.onBottomMass - outputs.onBottomMass - (volume - outputs.concreteVolume) * (CONCRETE_DENSITY - SEA_WATER_DENSITY)
  const mass = Math.max(0, outputs.solidBallast + ballastFor(lacking) - ballastFor(-lacking))
  const ballast = byRule(
    'Solid ballast',
    'kg',
    mass,
    'What brings its concrete up to its weight on the seabed.',
    () => [
      { label: 'Submerged on-bottom weight', unit: 'kg', value: own.onBottomMass, origin: from },
      inputOf(concrete),
    ],
  )
  return [concrete, ballast]
}

export function addGravityBase(context: FacilityContext, topside: Quantity, storage: Quantity): void {
  const { bill, facility, setting, duty, prices, notes } = context
  const basis: DesignBasis = { ...setting.designBasis, waterDepth: context.waterDepth() }
  const site = baseSiteOf(basis)
  const inputs = {
    ...DEFAULTS,
    ...site,
    topsideMass: Math.max(1, topside.value),
    wellSlots: duty.slots,
    storageVolume: storage.value,
    concretePrice: prices.inLibrary('concrete') || DEFAULTS.concretePrice,
    ballastPrice: prices.inLibrary('ballast'),
  }
  const base = attempt(() =>
    sizedBy(gravityBaseSizing, inputs, () => ({
      ...Object.fromEntries(keysOf(site).map((key) => [key, basis[key]])),
      topsideMass: topside,
      wellSlots: FROM_SCENARIO,
      storageVolume: storage,
      concretePrice: FROM_LIBRARY,
      ballastPrice: FROM_LIBRARY,
    })),
  )
  if (!base.ok) {
    notes.stop ??= { status: 'infeasible', reason: `${facility.name} cannot be sized. ${base.reason}` }
    return
  }
  const sized = base.value
  const { topsideMass, wellSlots, storageVolume, concretePrice, ballastPrice } = inputs
  bill.drawBase = () => sizedBase(basis, { topsideMass, wellSlots, storageVolume, concretePrice, ballastPrice })
  const own = setting.study.structures.find(({ id }) => id === facility.structureId)
  const isOwn = own?.kind === 'gravityBase'
  const [concrete, ballast] = isOwn ? quantitiesOfOwn(own, sized) : [sized('concreteVolume'), sized('solidBallast')]
  bill.add('substructure', 'concrete', concrete, {
    label: `${isOwn ? own.name : BASE_SHAPES[sized.outputs.shape]}: concrete`,
  })
  bill.add('substructure', 'ballast', ballast)
  bill.add('substructure', 'dock', one('Docks'))
}

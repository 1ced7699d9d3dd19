import { InputError } from '@shared/errors'
import type { FilledReservoir } from '@shared/results/field'
import type { FacilityKind } from '@shared/study/layout'
import { type Fluid, GAS_PER_OIL_EQUIVALENT } from '@shared/study/reservoir'
import type { Rig } from '@shared/study/scenario'
import { type LayoutSite, layoutSiteOf } from '../layout/site'
import { LIGHT_ICE, typicalReach } from '../layout/standing'
import { RIG_DEPTHS } from '../scenario/findings/obstacles'
import type { Setting } from '../setting'
import { type Centre, centresFor, patchesOf, shareReached } from './centres'

export const MOST_CENTRES = 12
const WELL_COVERED = 0.9

export type MobileRig = Exclude<Rig['kind'], 'platform'>

/** Where a pipeline can end. */
export interface Outlet {
  kind: 'existingHost' | 'landTerminal'
  atId: string
  name: string
}

/** What every concept for one field starts from. */
export interface Ground {
  setting: Setting
  site: LayoutSite
  /** The fluid of which there is more, in oil equivalent. */
  mainFluid: Fluid
  hasOil: boolean
  hasGas: boolean
  /** A gas reservoir's gas is not reinjected. */
  mustSellGas: boolean
  /** The two nearest hosts and the nearest landfall, nearest first. */
  outlets: Outlet[]
  /** Those that can work in this depth, the likeliest first. */
  mobileRigs: MobileRig[]
  centres(count: number): Centre[]
  /** To have nine tenths of the reserves within reach. */
  centresNeeded(first: FacilityKind, others: FacilityKind): number
}

export const inOilEquivalent = ({ fluid }: FilledReservoir, volume: number): number =>
  volume / (fluid === 'gas' ? GAS_PER_OIL_EQUIVALENT : 1)

function outletsAround({ plan }: LayoutSite): Outlet[] {
  const nearestFirst = plan.landmarks.toSorted((a, b) => Math.hypot(a.east, a.north) - Math.hypot(b.east, b.north))
  const isAmongNearest = (each: (typeof nearestFirst)[number]): boolean =>
    nearestFirst.filter(({ kind }) => kind === each.kind).indexOf(each) < (each.kind === 'host' ? 2 : 1)
  return nearestFirst
    .filter(isAmongNearest)
    .map(({ id, name, kind }) => ({ kind: kind === 'host' ? 'existingHost' : 'landTerminal', atId: id, name }))
}

export function groundOf(setting: Setting): Ground {
  const { reservoirs } = setting
  const site = layoutSiteOf(setting)
  const depth = site.waterDepth
  if (reservoirs.length === 0)
    throw new InputError('Add a reservoir with its recoverable volume on the Field screen.', 'field.reservoirs')
  if (depth === null)
    throw new InputError('Type the water depth on the Site screen.', 'site.designBasis.waterDepth.value')
  const { reason } = setting.designBasis.iceThickness
  if (reason) throw new InputError(`The design ice is not known. ${reason}`, 'site.designBasis.iceThickness.value')

  const volumeOf = (reservoir: FilledReservoir): number => inOilEquivalent(reservoir, reservoir.recoverable.middle)
  const patches = reservoirs.flatMap((reservoir) => {
    const placed = site.plan.reservoirs.find(({ id }) => id === reservoir.id)
    if (!placed)
      throw new InputError(
        `${reservoir.name} is placed in degrees, but the field's centre is not.`,
        'field.latitudeDeg',
      )
    return patchesOf(placed, volumeOf(reservoir))
  })
  const byCount: Centre[][] = []
  const centres = (count: number): Centre[] => (byCount[count] ??= centresFor(patches, count))
  const volumeIn = (fluid: Fluid): number =>
    reservoirs.reduce((sum, each) => sum + (each.fluid === fluid ? volumeOf(each) : 0), 0)
  const rigs: MobileRig[] = [
    ...(site.iceThickness > LIGHT_ICE ? (['arcticJackUp'] as const) : []),
    'conventionalJackUp',
    'floating',
  ]
  return {
    setting,
    site,
    mainFluid: volumeIn('gas') > volumeIn('oil') ? 'gas' : 'oil',
    hasOil: reservoirs.some(({ fluid, condensateRatio }) => fluid === 'oil' || condensateRatio > 0),
    hasGas: reservoirs.some(({ fluid, gasOilRatio }) => fluid === 'gas' || gasOilRatio > 0),
    mustSellGas: volumeIn('gas') > 0,
    outlets: outletsAround(site),
    mobileRigs: rigs.filter((kind) => depth >= RIG_DEPTHS[kind][0] && depth <= RIG_DEPTHS[kind][1]),
    centres,
    centresNeeded(first, others) {
      let count = 1
      while (
        count < MOST_CENTRES &&
        shareReached(patches, centres(count), typicalReach(first), typicalReach(others)) < WELL_COVERED
      )
        count++
      return count
    },
  }
}

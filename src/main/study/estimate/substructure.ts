import { asInput } from '@shared/figure'
import type { Account } from '@shared/results/estimate'
import { hullSize } from '../../models/sizing/hull'
import { islandSize } from '../../models/sizing/island'
import { jacketWeight } from '../../models/sizing/jacket'
import { type FacilityContext, FROM_LAYOUT, FROM_SCENARIO, one } from './context'
import { addGravityBase } from './gravityBase'
import { byRule, type Quantity, sizedBy, stated, sumOf } from './quantity'
import { neededFor } from './site'

/** Level ice beyond which a moored hull is built to let go and sail away. */
const DISCONNECTS_FROM = 0.5

export type Support = 'jacket' | 'floater' | 'gravityBase' | 'island'

export interface Substructure {
  support: Support
  /** What is lifted away at the end, beside the topside. */
  steel: Quantity | null
}

export function storageOf({ shipping, facility }: FacilityContext): Quantity {
  return shipping
    ? stated('Oil storage', 'm³', shipping.storage, FROM_LAYOUT)
    : stated('Oil storage', 'm³', facility.storageM3 ?? 0, FROM_SCENARIO)
}

function seaAt({ facility, setting, site, waterDepth }: FacilityContext) {
  const [depth, waves] = [waterDepth(), neededFor(facility, setting, 'significantWaveHeight')]
  return {
    values: { waterDepth: depth.value, significantWaveHeight: waves.value, iceThickness: site.iceThickness.value },
    figures: { waterDepth: depth, significantWaveHeight: waves, iceThickness: site.iceThickness },
  }
}

function addInstallation({ bill }: FacilityContext, lifted: Quantity[]): void {
  bill.add('installation', 'marineSpread', one('Campaigns at sea'))
  bill.add('installation', 'installation', sumOf('Weight to install', 'kg', lifted))
}

function addJacket(context: FacilityContext, topside: Quantity): Substructure {
  const { values, figures } = seaAt(context)
  const jacket = sizedBy(jacketWeight, { ...values, topsideWeight: topside.value }, () => ({
    ...figures,
    topsideWeight: topside,
  }))
  const steel = context.bill.add('substructure', 'jacket', jacket('weight'))
  addInstallation(context, [topside, steel])
  return { support: 'jacket', steel }
}

function addIsland(context: FacilityContext, topside: Quantity): Substructure {
  const { bill, duty } = context
  const { values, figures } = seaAt(context)
  const island = sizedBy(islandSize, { ...values, topsideWeight: topside.value, slots: duty.slots }, () => ({
    ...figures,
    topsideWeight: topside,
    slots: FROM_SCENARIO,
  }))
  bill.add('substructure', 'fill', island('fill'))
  bill.add('substructure', 'slopeProtection', island('slopeArea'))
  bill.add('export', 'tanks', storageOf(context))
  addInstallation(context, [topside])
  return { support: 'island', steel: null }
}

/** The hull of a floater, or that of a storage ship beside a platform that has no tanks. */
export function addHull(context: FacilityContext, shape: 'ship' | 'semi', topside: Quantity, account: Account): void {
  const { bill, site } = context
  const { values, figures } = seaAt(context)
  const storage = storageOf(context)
  const hull = sizedBy(hullSize, { ...values, shape, topsideWeight: topside.value, storage: storage.value }, () => ({
    ...figures,
    shape: FROM_SCENARIO,
    topsideWeight: topside,
    storage,
  }))
  const isStorage = account === 'export'
  const named = (key: string, label: string) =>
    isStorage ? { key: `storage-${key}`, label: `Storage ship: ${label}` } : {}
  bill.add(account, shape === 'ship' ? 'shipHull' : 'semiHull', hull('weight'), named('hull', 'hull'))
  bill.add(account, 'mooring', hull('mooringLength'), named('mooring', 'mooring'))
  if (shape === 'ship' && !isStorage) bill.add(account, 'turret', one('Turrets'))
  const share = byRule(
    'Share of a system for disconnection',
    '',
    Math.min(1, site.iceThickness.value / DISCONNECTS_FROM),
    `Assumed: it is needed in full from ${DISCONNECTS_FROM} m of ice, and in proportion below that.`,
    () => [asInput(site.iceThickness)],
  )
  bill.add(account, 'disconnection', share, named('disconnection', 'disconnection'))
}

/** What carries a topside, and puts it in place. */
export function addSubstructure(context: FacilityContext, topside: Quantity): Substructure {
  const { kind, site } = context
  if (kind === 'island') return addIsland(context, topside)
  if (kind === 'fpso' || kind === 'semi') {
    addHull(context, kind === 'fpso' ? 'ship' : 'semi', topside, 'substructure')
    addInstallation(context, [topside])
    return { support: 'floater', steel: null }
  }
  if (kind === 'jacket' || (kind === 'wellheadPlatform' && site.iceThickness.value === 0))
    return addJacket(context, topside)
  addGravityBase(context, topside, storageOf(context))
  addInstallation(context, [topside])
  return { support: 'gravityBase', steel: null }
}

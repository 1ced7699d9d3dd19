import type { TankerExport } from '@shared/results/layout'
import type { Lifted } from '@shared/study/built'
import type { Facility } from '@shared/study/scenario'
import { fleetFor, lostShareOf } from '../../models/ships/fleet'
import { iceClassFor } from '../../models/ships/polaris'
import { TYPICAL_SHIPPING } from '../../models/ships/tankerCycle'
import type { Voyage } from '../../models/ships/voyage'
import type { LayoutSite } from './site'

// Our assumptions, in days of production, and in m³.
export const STORAGE_BEYOND_A_CARGO = 5
export const DAYS_TO_A_CARGO = 10
const SMALLEST_CARGO = 20_000

export const cargoFor = (oilPerDay: number): number =>
  Math.min(TYPICAL_SHIPPING.cargo, Math.max(SMALLEST_CARGO, DAYS_TO_A_CARGO * oilPerDay))

/** The fleet is chosen for the planned winter, and its class for the hard one. */
export function exportOf({ id, storageM3, fleet: typed }: Facility, oilPerDay: number, site: LayoutSite): TankerExport {
  const { route, planned } = site.seaway()
  const years = site.iceYears()
  const cargo = typed.cargoM3 ?? cargoFor(oilPerDay)
  const terminal = { oilPerDay, cargo, storage: storageM3 ?? cargo + STORAGE_BEYOND_A_CARGO * oilPerDay }
  const fleet = fleetFor(terminal, planned, years.hard.thickest, typed)
  return {
    facilityId: id,
    oilPerDay,
    cargo,
    storage: terminal.storage,
    distance: route.distance,
    iceClass: iceClassFor(years.hard.thickest),
    tankers: fleet.tankers,
    icebreakers: fleet.icebreakers,
    lostShare: lostShareOf(terminal, planned, fleet),
  }
}

export function liftedBy(shipping: TankerExport, site: LayoutSite): Lifted {
  const { byWinter, bySeverity } = site.seaway()
  const liftedIn = (months: Voyage[]): number => 1 - lostShareOf(shipping, months, shipping)
  return { planned: 1 - shipping.lostShare, byWinter: byWinter.map(liftedIn), bySeverity: bySeverity.map(liftedIn) }
}

import { InputError } from '@shared/errors'
import type { Layout, PlacedFacility } from '@shared/results/layout'
import type { Field } from '@shared/study/field'
import type { FacilityKind } from '@shared/study/layout'
import { type Facility, type Scenario, wellsAt } from '@shared/study/scenario'
import type { Setting } from '../setting'
import { spotOf } from './plane'
import { type LayoutSite, layoutSiteOf } from './site'
import { cannotStand, typicalReach } from './standing'

/** The field's host or landfall that a facility stands for. */
function landmarkOf({ kind, atId }: Facility, field: Field): Field['landfalls'][number] | undefined {
  const entries = kind === 'existingHost' ? field.hosts : kind === 'landTerminal' ? field.landfalls : []
  return entries.find(({ id }) => id === atId)
}

function placed(
  facility: Facility,
  kind: FacilityKind,
  scenario: Scenario,
  field: Field,
  site: LayoutSite,
): PlacedFacility {
  const { id, name, reachKm } = facility
  const place = landmarkOf(facility, field)?.place ?? facility.place
  const spot = spotOf(place, site.plan.centre)
  if (!spot)
    throw new InputError(
      `${name} is placed in degrees, but the field's centre has no coordinates. Type them on the Field screen.`,
      'field.latitudeDeg',
    )
  const waterDepth = kind === 'landTerminal' ? 0 : (facility.waterDepth ?? site.waterDepth)
  return {
    id,
    name,
    kind,
    east: spot.east,
    north: spot.north,
    coordinates: spot.coordinates,
    isPlaced: place !== null,
    waterDepth,
    reach: wellsAt(scenario, id) === 0 ? null : reachKm === null ? typicalReach(kind) : 1000 * reachKm,
    obstacle: cannotStand(kind, { waterDepth, iceThickness: site.iceThickness, hasIcebergs: site.hasIcebergs }),
  }
}

/** A layout that has no lines yet, or null if no facility has a kind. */
export function placesOf(setting: Setting, scenario: Scenario): Layout | null {
  if (scenario.facilities.every(({ kind }) => kind === null)) return null
  const site = layoutSiteOf(setting)
  const { centre, reservoirs, landmarks } = site.plan
  const facilities = scenario.facilities.flatMap((facility) =>
    facility.kind ? placed(facility, facility.kind, scenario, setting.study.field, site) : [],
  )
  return { centre, reservoirs, landmarks, facilities, lines: [], exports: [], reached: {} }
}

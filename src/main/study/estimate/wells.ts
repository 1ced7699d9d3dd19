import { jackUpsOf, platformRigsAt } from '@shared/study/routes'
import type { Rig } from '@shared/study/scenario'
import type { WellGroup } from '@shared/study/wells'
import { wellDuration } from '../../models/sizing/wells'
import { Bill } from './bill'
import { FROM_LAYOUT, FROM_SCENARIO, hasSubseaWells, type ScenarioContext } from './context'
import { byRule, inputOf, type Quantity, sizedBy, stated } from './quantity'

const TYPICAL = { reservoirDepth: 3000, reach: 3000 }

export interface WellEstimate {
  group: WellGroup
  /** For one well, without the rig's hire. */
  bill: Bill
  days: Quantity
}

export function rigsFor({ scenario }: Pick<ScenarioContext, 'scenario'>, { facilityId }: WellGroup): Rig[] {
  const own = platformRigsAt(scenario, facilityId)
  return own.length > 0 ? own : jackUpsOf(scenario)
}

function meanReachOf({ scenario, layout, setting }: ScenarioContext, group: WellGroup): Quantity {
  const area = setting.reservoirs.find(({ id }) => id === group.reservoirId)?.areaKm2
  const longest = layout?.facilities.find(({ id }) => id === group.facilityId)?.reach ?? TYPICAL.reach
  const centres = new Set<string>()
  for (const other of scenario.wells) if (other.reservoirId === group.reservoirId) centres.add(other.facilityId)
  const radius = area ? Math.min(longest, 1000 * Math.sqrt(area / centres.size / Math.PI)) : longest
  return byRule(
    'Mean reach',
    'm',
    (2 / 3) * radius,
    "Wells spread evenly over a circle lie two thirds of its radius out. The circle is this centre's share of the reservoir, up to its reach.",
    () => [
      { label: 'Drilling reach', unit: 'm', value: longest, origin: FROM_LAYOUT },
      { label: 'Area of the reservoir', unit: 'km²', value: area ?? 'not given', origin: 'The field' },
      { label: 'Drilling centres', unit: '', value: centres.size, origin: FROM_SCENARIO },
    ],
  )
}

export function estimateWell(context: ScenarioContext, group: WellGroup): WellEstimate {
  const { scenario, setting, prices } = context
  const bill = new Bill(prices, group.typedOver, () => group.cost !== null)
  const facility = scenario.facilities.find(({ id }) => id === group.facilityId)
  const reservoir = setting.reservoirs.find(({ id }) => id === group.reservoirId)
  const rigs = rigsFor(context, group)
  const hasRig = rigs[0]?.kind === 'platform'
  const reach = bill.size('reach', meanReachOf(context, group))
  const inputs = {
    reservoirDepth: reservoir?.depth ?? TYPICAL.reservoirDepth,
    reach: reach.value,
    isSubsea: hasSubseaWells(facility?.kind ?? null, { hasRig }),
    waterDepth: facility?.waterDepth ?? setting.designBasis.waterDepth.value ?? 0,
  }
  const well = sizedBy(wellDuration, inputs, () => ({
    reservoirDepth: reservoir
      ? (reservoir.assumed.depth ?? 'The field')
      : 'Assumed, since these wells have no reservoir',
    reach,
    waterDepth: 'The site',
  }))
  const estimated = well('days')
  const typedDays = rigs.find(({ daysPerWell }) => daysPerWell !== null)?.daysPerWell
  const days = bill.add(
    'wells',
    hasRig ? 'platformServices' : 'subseaServices',
    typedDays
      ? byRule(estimated.label, 'days', typedDays, 'Typed for the rig, in place of this.', () => [inputOf(estimated)])
      : estimated,
    { key: 'services' },
  )
  bill.add('wells', 'casing', well('measuredDepth'))
  const completion = group.role === 'producer' ? 'producerCompletion' : 'injectorCompletion'
  bill.add('wells', completion, stated('Completions', '', 1, 'One for the well'), { key: 'completion' })
  return { group, bill, days }
}

/** The mean over the wells that a rig may drill, or null if it has none. */
export function meanDaysOf(rig: Rig, wells: WellEstimate[], context: ScenarioContext): number | null {
  const own = wells.filter(({ group }) => rigsFor(context, group).includes(rig))
  const count = own.reduce((total, { group }) => total + group.count, 0)
  if (count === 0) return own[0]?.days.value ?? null
  return own.reduce((total, { group, days }) => total + group.count * days.value, 0) / count
}

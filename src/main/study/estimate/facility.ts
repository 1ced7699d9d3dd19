import { InputError } from '@shared/errors'
import type { Account } from '@shared/results/estimate'
import { inProjectCurrency } from '@shared/study/economics'
import type { FacilityKind } from '@shared/study/layout'
import { type Facility, quantityOf, withSlots } from '@shared/study/scenario'
import { platformBuildingTime, subseaBuildingTime } from '../../models/sizing/building'
import type { Duty } from '../scenario/duty'
import { Bill, DOLLARS, type PricedRow } from './bill'
import { type FacilityContext, FROM_LAYOUT, FROM_SCENARIO, hasSubseaWells, one, type ScenarioContext } from './context'
import { dollarWorth, rebuildingOf } from './money'
import { type Quantity, sizedBy, stated, sumOf } from './quantity'
import { addIcebreakers, addShipping } from './shipping'
import { waterDepthAt } from './site'
import { addLines, addLinksOfDryTrees, addSubsea } from './subsea'
import { addSubstructure, type Support, storageOf } from './substructure'
import { addHostModules, addLateCompression, addTopside } from './topside'

export interface FacilityEstimate {
  facility: Facility
  bill: Bill
  buildingYears: Quantity
  /** Of tow-out, installation or laying, which need open water. */
  marineDays: number
}

/** What was built above the seabed. */
interface Plant {
  weight: Quantity
  beds: Quantity | null
  crew?: Quantity
  support: Support | 'land' | 'host'
  /** What is lifted away at the end. */
  removed: Quantity[]
}

const LONGEST_BUILDING_YEARS = 30
const MARINE_DAYS = { jacket: 45, floater: 30, gravityBase: 45, island: 60, subsea: 30, land: 0, host: 0 }

function addPlant(context: FacilityContext): Plant | null {
  const { kind, bill, shipping } = context
  if (kind === 'template') return null
  if (kind === 'existingHost') {
    const weight = addHostModules(context)
    return { weight, beds: null, support: 'host', removed: [weight] }
  }
  const { weight, beds, crew } = addTopside(context)
  if (kind === 'landTerminal') {
    bill.add('export', 'terminalSite', one('Terminals'))
    if (context.duty.role === 'processing') bill.add('export', 'reception', one('Receptions'))
    if (shipping) bill.add('export', 'tanks', storageOf(context))
    return { weight, beds, crew, support: 'land', removed: [] }
  }
  const { support, steel } = addSubstructure(context, weight)
  return { weight, beds, crew, support, removed: support === 'floater' ? [] : steel ? [weight, steel] : [weight] }
}

function buildingTimeOf({ site, duty, lines, kind }: FacilityContext, plant: Plant | null): Quantity {
  const iceExposure = site.iceExposure.value
  const subsea = sizedBy(
    subseaBuildingTime,
    {
      wells: hasSubseaWells(kind, duty) ? duty.producers + duty.injectors : 0,
      length: lines.reduce((longest, line) => Math.max(longest, line.duty.length), 0),
      iceExposure,
    },
    () => ({ wells: FROM_SCENARIO, length: FROM_LAYOUT, iceExposure: site.iceExposure }),
  )('years')
  if (!plant) return subsea
  const above = sizedBy(
    platformBuildingTime,
    { support: plant.support, topsideWeight: plant.weight.value, iceExposure },
    () => ({
      support: FROM_SCENARIO,
      topsideWeight: plant.weight,
      iceExposure: site.iceExposure,
    }),
  )('years')
  return above.value >= subsea.value ? above : subsea
}

const isBuilt = ({ account }: PricedRow): boolean =>
  account !== 'opex' && account !== 'abandonment' && account !== 'tankers'
const isCleared = ({ account, rateId }: PricedRow): boolean =>
  rateId !== 'jacket' && (account === 'substructure' || account === 'subsea' || account === 'pipeline')

function typedCostOf({ facility, scenario, setting: { study } }: FacilityContext): Quantity {
  const slotted = withSlots(facility, scenario)
  let total = 0
  for (const item of facility.costs)
    if (item.line !== 'tankers') total += inProjectCurrency(item.cost, study.economics) * quantityOf(item, slotted)
  return stated('Typed costs', DOLLARS, total / dollarWorth(study.economics), FROM_SCENARIO)
}

function addRunningAndClosing(context: FacilityContext, plant: Plant | null): void {
  const { bill, duty, kind } = context
  const isSubsea = hasSubseaWells(kind, duty)
  const wells = stated('Wells', '', duty.producers + duty.injectors, FROM_SCENARIO)
  if (plant?.beds) {
    bill.add('opex', 'crew', plant.crew ?? plant.beds)
    const visited = stated(
      'Share of full logistics',
      '',
      Math.min(1, 0.2 + plant.beds.value / 50),
      'Assumed: a fifth for an unmanned platform, and in full from 40 beds',
    )
    if (plant.support !== 'land') bill.add('opex', 'logistics', visited)
  }
  const built = bill.subtotal('Estimated cost of building it', isBuilt)
  const upkept =
    context.facility.costs.length > 0
      ? { ...sumOf('Cost of building it', DOLLARS, [built, typedCostOf(context)]), addsUp: built.addsUp }
      : built
  bill.add('opex', 'maintenance', upkept)
  bill.add('opex', duty.hasRig ? 'dryWellUpkeep' : 'subseaWellUpkeep', wells)
  addIcebreakers(context, (plant?.beds?.value ?? 0) > 0)
  bill.add('abandonment', isSubsea ? 'subseaWellPlugging' : 'dryWellPlugging', wells)
  bill.add('abandonment', 'removal', sumOf('Weight to remove', 'kg', plant?.removed ?? []))
  bill.add('abandonment', 'clearing', bill.subtotal('Cost of what is cleared', isCleared))
}

/** A cost that is typed on a line stands for all of that line. "Other" is an exception, since it holds odds and ends. */
function replacedIn(facility: Facility, { setting }: ScenarioContext): (account: Account) => boolean {
  const hasRebuilding = rebuildingOf(facility, setting.study) !== null
  return (account) => {
    if (account === 'opex') return facility.fixedOpex !== null
    if (account === 'abandonment') return facility.abandonment !== null
    if (!facility.isEstimated || (hasRebuilding && account === 'topside')) return true
    return account !== 'other' && facility.costs.some(({ line }) => line === account)
  }
}

export function estimateFacility(
  within: ScenarioContext,
  facility: Facility,
  kind: FacilityKind,
  duty: Duty,
): FacilityEstimate {
  const { layout, prices, setting } = within
  const bill = new Bill(prices, facility.typedOver, replacedIn(facility, within))
  const context: FacilityContext = {
    ...within,
    facility,
    kind,
    duty,
    bill,
    waterDepth: () => waterDepthAt(facility, setting),
    lines: layout?.lines.filter(({ ownerId, isPricedByHand }) => ownerId === facility.id && !isPricedByHand) ?? [],
    shipping: layout?.exports.find(({ facilityId }) => facilityId === facility.id),
  }
  const plant = addPlant(context)
  if (hasSubseaWells(kind, duty)) addSubsea(context)
  else addLinksOfDryTrees(context)
  addLines(context)
  // The rates of export are those of finished projects, and so hold their owners' costs already.
  bill.add(
    'other',
    'ownersCosts',
    bill.subtotal('Cost that is managed', (row) => isBuilt(row) && row.account !== 'export'),
  )
  addLateCompression(context)
  addShipping(context)
  addRunningAndClosing(context, plant)
  const buildingYears = bill.size('buildingTime', buildingTimeOf(context, plant))
  if (buildingYears.value > LONGEST_BUILDING_YEARS)
    throw new InputError(
      `${facility.name} would take more than ${LONGEST_BUILDING_YEARS} years to build. Check the sizes that are typed for it.`,
      `scenarios.${within.scenario.id}.facilities.${facility.id}.typedOver`,
    )
  return { facility, bill, buildingYears, marineDays: MARINE_DAYS[plant?.support ?? 'subsea'] }
}

import { DAYS_PER_YEAR } from '@shared/calendar'
import type { FilledReservoir } from '@shared/results/field'
import type { Economics } from '@shared/study/economics'
import { GAS_PER_OIL_EQUIVALENT } from '@shared/study/reservoir'
import { gasRouteFrom, platformRigsAt, processorOf, routeFrom } from '@shared/study/routes'
import type { Facility, Scenario } from '@shared/study/scenario'
import type { WellGroup } from '@shared/study/wells'
import { typicalPeak } from '../field/reservoirs'
import { cubicMetresPerTonne, initialRateOf } from './production/wells'

/** Room for the water of a flood or an aquifer, as a multiple of the oil capacity. It is an assumption. */
export const LIQUID_OVER_OIL = 1.6

/** What a facility must handle at most, from which it and its lines are sized. Rates are standard m³ a day. */
export interface Duty {
  /** A well stream leaves it unseparated, or it separates one, or it only takes in oil or gas that is fit to sell. */
  role: 'wellhead' | 'processing' | 'receiving'
  oilPerDay: number
  liquidPerDay: number
  gasPerDay: number
  salesGasPerDay: number
  /** For its own wells and those that are tied back to it. */
  waterInjectionPerDay: number
  gasInjectionPerDay: number
  /** Its own. */
  producers: number
  injectors: number
  slots: number
  hasRig: boolean
  /** The one that it takes the most from. */
  reservoir: FilledReservoir | null
}

/** A group of producers at some rate. */
interface Flow {
  group: WellGroup
  reservoir: FilledReservoir | undefined
  /** Of the main fluid. */
  rate: number
}

const isGas = ({ reservoir }: Flow): boolean => reservoir?.fluid === 'gas'
const oilOf = (flow: Flow): number => flow.rate * (isGas(flow) ? (flow.reservoir?.condensateRatio ?? 0) / 1e6 : 1)
const gasOf = (flow: Flow): number => flow.rate * (isGas(flow) ? 1 : (flow.reservoir?.gasOilRatio ?? 0))
const total = (flows: Flow[], pick: (flow: Flow) => number): number => flows.reduce((sum, flow) => sum + pick(flow), 0)
const scaled = (flows: Flow[], factor: number): Flow[] => flows.map((flow) => ({ ...flow, rate: flow.rate * factor }))

function liquidOf(flow: Flow): number {
  const { group, reservoir } = flow
  if (!reservoir) return flow.rate / (1 - group.initialWaterCut)
  return oilOf(flow) * (reservoir.drive === 'depletion' ? 1 : LIQUID_OVER_OIL)
}

/** How many times these flows the typed capacities would take; null if none is typed that they touch. */
function typedRoom(facility: Facility, flows: Flow[], economics: Economics): number | null {
  const { oilCapacityTonnesPerDay: oil, gasCapacityM3PerDay: gas } = facility
  const room = Math.min(
    ((oil ?? Infinity) * cubicMetresPerTonne(economics)) / total(flows, oilOf),
    (gas ?? Infinity) / total(flows, gasOf),
  )
  return Number.isFinite(room) ? room : null
}

/** A plant is built to its typed capacity, or else for the plateau that is typical of its reservoirs, or else for its wells. */
function plateauOf(facility: Facility, flows: Flow[], all: Flow[], economics: Economics): Flow[] {
  const room = typedRoom(facility, flows, economics)
  if (room !== null) return scaled(flows, room)
  return flows.map((flow) => {
    const { reservoir, group } = flow
    if (!reservoir || !facility.isEstimated) return flow
    const potential = total(all, (other) => (other.reservoir === reservoir ? other.rate : 0))
    const plateau = typicalPeak(reservoir.fluid, reservoir.recoverable.middle) / DAYS_PER_YEAR / (group.uptime || 1)
    return { ...flow, rate: flow.rate * Math.min(1, plateau / potential) }
  })
}

function dutyAt(facility: Facility, role: Duty['role'], flows: Flow[], scenario: Scenario): Duty {
  const isSold = (flow: Flow): boolean => isGas(flow) || scenario.gasUse === 'sold'
  const passes = (route: typeof routeFrom) => (flow: Flow) => route(scenario, flow.group.facilityId).includes(facility)
  const withOil = role === 'receiving' ? flows.filter(passes(routeFrom)) : flows
  const salesGas = total(role === 'receiving' ? flows.filter(passes(gasRouteFrom)) : flows, (flow) =>
    isSold(flow) ? gasOf(flow) : 0,
  )
  const raw = role === 'receiving' ? [] : flows
  const own = (wanted: WellGroup['role']): number =>
    scenario.wells.reduce(
      (sum, group) => sum + (group.facilityId === facility.id && group.role === wanted ? group.count : 0),
      0,
    )
  const injects = ({ reservoir }: Flow): boolean =>
    scenario.wells.some(
      ({ role, count, reservoirId, facilityId }) =>
        role === 'injector' &&
        count > 0 &&
        reservoirId === (reservoir?.id ?? null) &&
        routeFrom(scenario, facilityId).includes(facility),
    )
  const inEquivalent = (flow: Flow): number => oilOf(flow) + gasOf(flow) / GAS_PER_OIL_EQUIVALENT
  const [producers, injectors] = [own('producer'), own('injector')]
  const oilPerDay = total(withOil, oilOf)
  return {
    role,
    oilPerDay,
    liquidPerDay: role === 'receiving' ? oilPerDay : (facility.liquidCapacityM3PerDay ?? total(raw, liquidOf)),
    gasPerDay: role === 'receiving' ? salesGas : total(raw, gasOf),
    salesGasPerDay: salesGas,
    waterInjectionPerDay: total(raw, (flow) => (!isGas(flow) && injects(flow) ? flow.rate * LIQUID_OVER_OIL : 0)),
    gasInjectionPerDay: scenario.gasUse === 'reinjected' ? total(raw, (flow) => (isGas(flow) ? 0 : gasOf(flow))) : 0,
    producers,
    injectors,
    slots: facility.wellSlots ?? producers + injectors,
    hasRig: platformRigsAt(scenario, facility.id).length > 0,
    reservoir: flows.toSorted((a, b) => inEquivalent(b) - inEquivalent(a))[0]?.reservoir ?? null,
  }
}

/** By the id of each facility. */
export function dutiesOf(scenario: Scenario, reservoirs: FilledReservoir[], economics: Economics): Map<string, Duty> {
  const all = scenario.wells
    .filter(({ role, count }) => role === 'producer' && count > 0)
    .map((group): Flow => {
      const reservoir = reservoirs.find(({ id }) => id === group.reservoirId)
      return { group, reservoir, rate: group.count * initialRateOf(group, economics, reservoir) }
    })
  const plateaus = new Map(
    [...Map.groupBy(all, ({ group }) => processorOf(scenario, group.facilityId))].map(([plant, flows]) => [
      plant,
      plant ? plateauOf(plant, flows, all, economics) : flows,
    ]),
  )
  const dutyOf = (facility: Facility): Duty => {
    const plant = processorOf(scenario, facility.id)
    const reaches = (route: typeof routeFrom) => (flow: Flow) =>
      route(scenario, flow.group.facilityId).includes(facility)
    const processed = plateaus.get(facility)
    if (processed) return dutyAt(facility, 'processing', processed, scenario)
    if (plant === facility) {
      const arriving = [...plateaus.values()]
        .flat()
        .filter((flow) => reaches(routeFrom)(flow) || reaches(gasRouteFrom)(flow))
      return dutyAt(facility, 'receiving', arriving, scenario)
    }
    // Its wells may be the first on stream, and then fill the plant by themselves.
    const flows = all.filter(reaches(routeFrom))
    const plantRoom = total(plateaus.get(plant) ?? [], ({ rate }) => rate) / total(flows, ({ rate }) => rate)
    return dutyAt(
      facility,
      'wellhead',
      scaled(flows, Math.min(1, plantRoom || 1, typedRoom(facility, flows, economics) ?? 1)),
      scenario,
    )
  }
  return new Map(scenario.facilities.map((facility) => [facility.id, dutyOf(facility)]))
}

/** An estimated plant gets the capacities of its duty, wherever they are not typed. */
export function withCapacities<Each extends Facility>(facility: Each, duty: Duty, economics: Economics): Each {
  if (!facility.isEstimated || duty.role !== 'processing') return facility
  return {
    ...facility,
    oilCapacityTonnesPerDay:
      facility.oilCapacityTonnesPerDay ?? (duty.oilPerDay / cubicMetresPerTonne(economics) || null),
    liquidCapacityM3PerDay:
      facility.liquidCapacityM3PerDay ??
      (duty.reservoir?.drive === 'depletion' || !duty.reservoir ? null : duty.liquidPerDay),
    gasCapacityM3PerDay: facility.gasCapacityM3PerDay ?? (duty.gasPerDay || null),
  }
}

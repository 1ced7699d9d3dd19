import type { BuiltFacility, BuiltScenario } from '@shared/study/built'
import type { Economics } from '@shared/study/economics'
import { gasRouteFrom, routeFrom } from '@shared/study/routes'
import { cubicMetresPerTonne } from './wells'

const isLimited = (facility: BuiltFacility): boolean =>
  facility.oilCapacityTonnesPerDay !== null ||
  facility.liquidCapacityM3PerDay !== null ||
  facility.gasCapacityM3PerDay !== null ||
  facility.throughput !== undefined

const stepsToMarket = (scenario: BuiltScenario, { id }: BuiltFacility): number =>
  Math.max(routeFrom(scenario, id).length, gasRouteFrom(scenario, id).length)

/** The facilities that can hold production back, upstream first. */
export const bottlenecksIn = (scenario: BuiltScenario): BuiltFacility[] =>
  scenario.facilities.filter(isLimited).sort((a, b) => stepsToMarket(scenario, b) - stepsToMarket(scenario, a))

/** The lesser of a facility's own capacity and what its lines carry, in standard m³ a day. */
export function capacitiesOf(facility: BuiltFacility, economics: Economics): Record<'oil' | 'liquid' | 'gas', number> {
  const { oilPerDay = Infinity, liquidPerDay = Infinity, gasPerDay = Infinity } = facility.throughput ?? {}
  return {
    oil: Math.min(oilPerDay, (facility.oilCapacityTonnesPerDay ?? Infinity) * cubicMetresPerTonne(economics)),
    liquid: Math.min(liquidPerDay, facility.liquidCapacityM3PerDay ?? Infinity),
    gas: Math.min(gasPerDay, facility.gasCapacityM3PerDay ?? Infinity),
  }
}

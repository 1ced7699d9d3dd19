import { yearOf, yearStart } from '@shared/calendar'
import type { BuiltFacility, BuiltScenario } from '@shared/study/built'
import { type Economics, inProjectCurrency } from '@shared/study/economics'
import { gasRouteFrom, routeFrom } from '@shared/study/routes'
import { type CapexLine, quantityOf } from '@shared/study/scenario'
import { zeros } from '../../models/numerics/zeros'
import type { Conditions } from './conditions'
import type { Production } from './production/production'
import { buildingStart, readyDay, type Schedule } from './schedule'

/** By year, in the valuation year's money and the project's currency, as if the field ran to the last year. */
export interface Costs {
  capex: number[]
  capexByLine: Map<CapexLine, number[]>
  fixedOpex: number[]
  iceManagement: number[]
  tariffs: number[]
  abandonment: number
}

function lineOf({ capexByLine, capex }: Costs, name: CapexLine): number[] {
  let series = capexByLine.get(name)
  if (!series) {
    series = zeros(capex.length)
    capexByLine.set(name, series)
  }
  return series
}

/** Adds a yearly amount from a day until the study's last year. */
function addYearly(series: number[], firstYear: number, from: number, perYear: number): void {
  if (perYear === 0) return
  const year = Math.max(firstYear, yearOf(from))
  const yearLeft = Math.min(1, (yearStart(year + 1) - from) / (yearStart(year + 1) - yearStart(year)))
  for (let at = year - firstYear, share = yearLeft; at < series.length - 1; at++, share = 1)
    series[at] += share * perYear
}

/** Each share of the phasing is spent evenly over its twelve months, so the spending follows the ready date day by day. */
function addBuilding(
  costs: Costs,
  facility: BuiltFacility,
  economics: Economics,
  { firstYear, years }: Schedule,
): void {
  const { year, yearGone } = buildingStart(facility)
  const placeOf = (calendarYear: number): number => Math.max(0, Math.min(calendarYear - firstYear, years - 1))
  for (const item of facility.costs) {
    const series = lineOf(costs, item.line)
    const total = inProjectCurrency(item.cost, economics) * quantityOf(item, facility)
    if (item.year !== undefined) series[placeOf(item.year)] += total
    else
      for (let i = 0; i < facility.phasing.length; i++) {
        series[placeOf(year + i)] += (1 - yearGone) * facility.phasing[i] * total
        series[placeOf(year + i + 1)] += yearGone * facility.phasing[i] * total
      }
  }
}

function addAt(series: number[], offset: number, quantities: number[], price: number): void {
  if (price !== 0) for (let i = 0; i < quantities.length; i++) series[offset + i] += price * quantities[i]
}

function addDrilling(costs: Costs, economics: Economics, schedule: Schedule): void {
  const wells = lineOf(costs, 'wells')
  const hire = lineOf(costs, 'rigHire')
  for (const { firstYear, groups, rigs } of schedule.campaigns) {
    const offset = firstYear - schedule.firstYear
    for (const { group, drilled } of groups) addAt(wells, offset, drilled, inProjectCurrency(group.cost, economics))
    for (const { rig, workDays, idleDays, arrivals } of rigs) {
      addAt(hire, offset, workDays, inProjectCurrency(rig.dayRate, economics))
      addAt(hire, offset, idleDays, inProjectCurrency(rig.standbyRate, economics))
      addAt(hire, offset, arrivals, inProjectCurrency(rig.mobilisation, economics))
    }
  }
}

function addTariffs({ tariffs }: Costs, scenario: BuiltScenario, economics: Economics, { sales }: Production): void {
  if (scenario.facilities.every(({ tariffPerBarrel, gasTariff }) => tariffPerBarrel.amount + gasTariff.amount === 0))
    return
  const along = (route: BuiltFacility[], key: 'tariffPerBarrel' | 'gasTariff'): number =>
    route.reduce((total, facility) => total + inProjectCurrency(facility[key], economics), 0)
  for (const { group, oilBarrels, gasM3 } of sales) {
    const forOil = along(routeFrom(scenario, group.facilityId), 'tariffPerBarrel')
    const forGas = along(gasRouteFrom(scenario, group.facilityId), 'gasTariff')
    for (let year = 0; year < tariffs.length; year++)
      tariffs[year] += forOil * oilBarrels[year] + (gasM3 ? forGas * gasM3[year] : 0)
  }
}

export function costsOf(
  scenario: BuiltScenario,
  economics: Economics,
  conditions: Conditions,
  schedule: Schedule,
  production: Production,
): Costs {
  const { firstYear, years } = schedule
  const costs: Costs = {
    capex: zeros(years),
    capexByLine: new Map(),
    fixedOpex: zeros(years),
    iceManagement: zeros(years),
    tariffs: zeros(years),
    abandonment: 0,
  }
  for (const facility of scenario.facilities) {
    addBuilding(costs, facility, economics, schedule)
    addYearly(costs.fixedOpex, firstYear, readyDay(facility), inProjectCurrency(facility.fixedOpex, economics))
    costs.abandonment += inProjectCurrency(facility.abandonment, economics)
  }
  addDrilling(costs, economics, schedule)
  for (const line of costs.capexByLine.values())
    for (let year = 0; year < years; year++) costs.capex[year] += line[year]
  if (scenario.contingency > 0) {
    const contingency = lineOf(costs, 'contingency')
    for (let year = 0; year < years; year++) {
      contingency[year] = scenario.contingency * costs.capex[year]
      costs.capex[year] += contingency[year]
    }
  }

  const iceManagement = inProjectCurrency(scenario.iceManagementPerDay, economics) * conditions.iceDays
  if (Number.isFinite(production.firstOil))
    addYearly(costs.iceManagement, firstYear, production.firstOil, iceManagement)
  // A field that reaches its cap in February does not pay for the rest of that year.
  const { cap, fromReservoirs } = production
  if (cap && !fromReservoirs)
    for (const series of [costs.fixedOpex, costs.iceManagement]) series[cap.year] *= cap.yearShare
  addTariffs(costs, scenario, economics, production)
  return costs
}

import { yearOf, yearStart } from '@shared/calendar'
import { type Economics, inProjectCurrency, type Money } from '@shared/study/economics'
import { type CapexLine, quantityOf, type Scenario } from '@shared/study/scenario'
import { zeros } from '../../models/production/field'
import type { Conditions } from './conditions'
import type { Production } from './production'
import { firstSpendingYear, readyDay, routeFrom, type Schedule } from './schedule'

/** By year, in the valuation year's money and the project's currency, as if the field ran to the last year. */
export interface Costs {
  capexByLine: Map<CapexLine, number[]>
  fixedOpex: number[]
  iceManagement: number[]
  tariffs: number[]
  abandonment: number
}

/** Adds a daily amount to the years in which its days fall. */
function spread(series: number[], firstYear: number, from: number, to: number, perDay: number): void {
  if (perDay === 0) return
  for (let year = yearOf(from), start = from; start < to && year - firstYear < series.length; year++) {
    const end = Math.min(to, yearStart(year + 1))
    if (year >= firstYear) series[year - firstYear] += perDay * (end - start)
    start = end
  }
}

function addDrilling(
  line: (name: CapexLine) => number[],
  scenario: Scenario,
  schedule: Schedule,
  worth: (money: Money) => number,
): void {
  const { firstYear } = schedule
  const [wells, hire] = [line('wells'), line('rigHire')]
  for (const rig of scenario.rigs) {
    const [dayRate, standbyRate, mobilisation] = [worth(rig.dayRate), worth(rig.standbyRate), worth(rig.mobilisation)]
    let lastStop: number | null = null
    for (const { rig: drilledBy, group, spells } of schedule.wells) {
      if (drilledBy !== rig) continue
      let days = 0
      for (let i = 0; i < spells.length; i++) days += spells[i][1] - spells[i][0]
      for (let i = 0; i < spells.length; i++) {
        const from = spells[i][0]
        const to = spells[i][1]
        spread(wells, firstYear, from, to, worth(group.cost) / days)
        spread(hire, firstYear, from, to, dayRate)
        if (lastStop !== null) spread(hire, firstYear, lastStop, from, standbyRate)
        const arrives = lastStop === null || (rig.kind !== 'platform' && from > lastStop)
        if (arrives && mobilisation > 0) hire[yearOf(from) - firstYear] += mobilisation
        lastStop = to
      }
    }
  }
}

export function costsOf(
  scenario: Scenario,
  economics: Economics,
  conditions: Conditions,
  schedule: Schedule,
  production: Production,
): Costs {
  const { firstYear, years } = schedule
  const worth = (money: Money): number => inProjectCurrency(money, economics)
  const capexByLine = new Map<CapexLine, number[]>()
  const line = (name: CapexLine): number[] => {
    const series = capexByLine.get(name) ?? zeros(years)
    capexByLine.set(name, series)
    return series
  }
  const costs: Costs = {
    capexByLine,
    fixedOpex: zeros(years),
    iceManagement: zeros(years),
    tariffs: zeros(years),
    abandonment: 0,
  }
  const addYearly = (series: number[], from: number, perYear: number): void => {
    if (perYear === 0) return
    for (let year = Math.max(firstYear, yearOf(from)); year <= economics.lastYear; year++) {
      const [start, end] = [yearStart(year), yearStart(year + 1)]
      series[year - firstYear] += (perYear * (end - Math.max(start, from))) / (end - start)
    }
  }

  for (const facility of scenario.facilities) {
    const start = firstSpendingYear(facility) - firstYear
    for (const item of facility.costs) {
      const series = line(item.line)
      const total = worth(item.cost) * quantityOf(item, facility)
      facility.phasing.forEach((share, i) => {
        series[Math.min(start + i, years - 1)] += share * total
      })
    }
    addYearly(costs.fixedOpex, readyDay(facility), worth(facility.fixedOpex))
    costs.abandonment += worth(facility.abandonment)
  }
  addDrilling(line, scenario, schedule, worth)
  if (scenario.contingency > 0) {
    const lines = [...capexByLine.values()]
    capexByLine.set(
      'contingency',
      zeros(years).map((_, year) => scenario.contingency * lines.reduce((total, series) => total + series[year], 0)),
    )
  }

  const iceManagement = worth(scenario.iceManagementPerDay)
  if (iceManagement > 0 && Number.isFinite(production.firstOil))
    addYearly(costs.iceManagement, production.firstOil, iceManagement * conditions.iceDays)
  if (scenario.facilities.some(({ tariffPerBarrel }) => tariffPerBarrel.amount > 0)) {
    production.groups.forEach((group, index) => {
      const tariff = routeFrom(scenario, group.facilityId).reduce(
        (total, facility) => total + worth(facility.tariffPerBarrel),
        0,
      )
      for (let year = 0; year < years; year++) costs.tariffs[year] += tariff * production.barrelsByGroup[index][year]
    })
  }
  return costs
}

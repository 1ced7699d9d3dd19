import { yearOf, yearStart } from '@shared/calendar'
import type { BuiltScenario, BuiltWells } from '@shared/study/built'
import { CUBIC_METRES_PER_BARREL, type YearlySeries } from '@shared/study/economics'
import { zeros } from '../../../models/numerics/zeros'
import type { Surroundings } from '../conditions'
import { onTimeline, type Schedule } from '../schedule'
import { type Declining, decliningWellsOf } from './decliningWells'
import { type GasBalance, gasBalanceOf } from './gas'
import { type Draw, reservoirWellsOf } from './reservoirWells'
import { cubicMetresPerTonne } from './wells'

/** What some wells sell. A group that draws on several parts of a reservoir has one for each. */
export interface Sales {
  group: BuiltWells
  oilBarrels: number[]
  /** Null for wells with no reservoir. */
  gasM3: number[] | null
}

/** By year of the schedule's timeline, as if the field ran to the last year. */
export interface Production {
  sales: Sales[]
  oilBarrels: number[]
  /** Sold. */
  gasM3: number[]
  waterM3: number[]
  /** What comes from reservoirs; null where no well draws on one. Only their water costs money to handle. */
  fromReservoirs: { draws: Draw[]; gas: GasBalance; waterM3: number[] } | null
  isChoked: boolean[]
  cap: Declining['cap']
  firstOil: number
}

function addTo(total: number[], series: number[]): number[] {
  for (let year = 0; year < series.length; year++) total[year] += series[year]
  return total
}

function inBarrels(cubicMetres: number[], years: number): number[] {
  const barrels = zeros(years)
  for (let year = 0; year < cubicMetres.length; year++) barrels[year] = cubicMetres[year] / CUBIC_METRES_PER_BARREL
  return barrels
}

/**
 * Shares a pasted series among the wells, which pay the tariffs on it. In a year in which none flows it goes by well
 * count. Returns each year's pasted volume over the modelled one.
 */
function paste(production: Production, key: 'oilBarrels' | 'gasM3', pasted: number[]): number[] {
  const { sales, [key]: whole } = production
  const wellCount = sales.reduce((total, { group }) => total + group.count, 0)
  const ratios = whole.map((modelled, year) => (modelled > 0 ? pasted[year] / modelled : 0))
  for (const sale of sales)
    sale[key] = whole.map((modelled, year) =>
      modelled > 0
        ? ratios[year] * (sale[key]?.[year] ?? 0)
        : (pasted[year] * sale.group.count) / Math.max(1, wellCount),
    )
  production[key] = pasted
  return ratios
}

/** The first well's own date, unless production starts in another year, as a pasted series may. */
function firstOilOf({ oilBarrels, gasM3 }: Production, firstFlow: number, firstYear: number): number {
  const index = oilBarrels.findIndex((barrels, year) => barrels > 0 || gasM3[year] > 0)
  if (index < 0) return Infinity
  return yearOf(firstFlow) === firstYear + index ? firstFlow : yearStart(firstYear + index)
}

export function productionOf(scenario: BuiltScenario, surroundings: Surroundings, schedule: Schedule): Production {
  const { years } = schedule
  const { overrides } = scenario
  const reservesTonnes = overrides.oilBarrels ? null : scenario.reservesTonnes
  const reserves = (reservesTonnes ?? Infinity) * cubicMetresPerTonne(surroundings.economics)
  const declining = decliningWellsOf(scenario, surroundings, schedule, reserves)
  const production: Production = {
    sales: declining.groups.map((group, i) => ({ group, oilBarrels: inBarrels(declining.oil[i], years), gasM3: null })),
    oilBarrels: zeros(years),
    gasM3: zeros(years),
    waterM3: declining.water.reduce(addTo, zeros(years)),
    fromReservoirs: null,
    isChoked: declining.isChoked,
    cap: declining.cap,
    firstOil: declining.firstFlow,
  }
  if (scenario.wells.some(({ reservoirId }) => reservoirId !== null)) {
    const { draws, isChoked, firstFlow } = reservoirWellsOf(scenario, surroundings, schedule, declining)
    const gas = gasBalanceOf(scenario, draws, schedule)
    const waterM3 = draws.map(({ water }) => water).reduce(addTo, zeros(years))
    draws.forEach(({ group, oil }, i) => {
      production.sales.push({ group, oilBarrels: inBarrels(oil, years), gasM3: gas.soldByDraw[i] })
      addTo(production.gasM3, gas.soldByDraw[i])
    })
    addTo(production.waterM3, waterM3)
    production.fromReservoirs = { draws, gas, waterM3 }
    production.isChoked = isChoked.map((choked, year) => choked || declining.isChoked[year])
    production.firstOil = Math.min(firstFlow, declining.firstFlow)
  }
  for (const { oilBarrels } of production.sales) addTo(production.oilBarrels, oilBarrels)

  const pasted = (series: YearlySeries): number[] => onTimeline(series, schedule).fill(0, -1)
  const wet = production.fromReservoirs ? [production, production.fromReservoirs] : [production]
  if (overrides.oilBarrels) {
    // Pasted oil takes its water with it.
    const ratios = paste(production, 'oilBarrels', pasted(overrides.oilBarrels))
    for (const each of wet) each.waterM3 = each.waterM3.map((water, year) => water * ratios[year])
    production.isChoked = []
  }
  if (overrides.gasM3) paste(production, 'gasM3', pasted(overrides.gasM3))
  if (overrides.waterM3) for (const each of wet) each.waterM3 = pasted(overrides.waterM3)
  production.firstOil = firstOilOf(production, production.firstOil, schedule.firstYear)
  return production
}

import { type Economics, inProjectCurrency } from '@shared/study/economics'
import { type Scenario, TAX_KEYS, type YearlyKey } from '@shared/study/scenario'
import { depreciate, economicLimit, propertyTax, specialTax, taxAfterLosses } from '../../models/economics/taxes'
import { zeros } from '../../models/production/field'
import type { Conditions } from './conditions'
import { type Costs, costsOf } from './costs'
import { onTimeline, type Production, productionOf } from './production'
import { type Schedule, scheduleOf } from './schedule'

/** Everything about a scenario that does not depend on the oil price. */
export interface Plan {
  schedule: Schedule
  production: Production
  costs: Costs
}

/** By year of the schedule's timeline, in money of the day. */
export interface CashFlow extends Record<YearlyKey, number[]> {
  priceIndex: number[]
  discountFactors: number[]
  netCashFlow: number[]
  /** The last year of production, counted from the timeline's first; −1 if there is none. */
  lastProducing: number
  npv: number
}

/** These end with the study's last year; the year after it holds only closing costs and taxes. */
const OPERATING_KEYS: YearlyKey[] = ['co2Tonnes', 'revenue', 'opex']

export function planOf(
  scenario: Scenario,
  economics: Economics,
  conditions: Conditions,
  schedule = scheduleOf(scenario, economics, conditions),
): Plan {
  const production = productionOf(scenario, economics, conditions, schedule)
  return { schedule, production, costs: costsOf(scenario, economics, conditions, schedule, production) }
}

export function nominalDiscountRate({ discountRate, discountTerms, inflation }: Economics): number {
  return discountTerms === 'real' && inflation !== 0 ? (1 + discountRate) * (1 + inflation) - 1 : discountRate
}

function geometric(ratio: number, firstPower: number, length: number): number[] {
  const series = zeros(length)
  series[0] = ratio ** firstPower
  for (let i = 1; i < length; i++) series[i] = series[i - 1] * ratio
  return series
}

export function presentValue(series: number[], discountFactors: number[]): number {
  let total = 0
  for (let year = 0; year < series.length; year++) total += series[year] * discountFactors[year]
  return total
}

export const yearlyTaxes = (flow: CashFlow): number[] =>
  flow.revenue.map((_, year) => TAX_KEYS.reduce((total, key) => total + flow[key][year], 0))

/** In the price's own currency and terms. Outside a series its nearest year holds. */
function oilPriceIn(year: number, { oilPrice, oilPrices }: Economics): number {
  if (!oilPrices) return oilPrice.amount
  return oilPrices.values[Math.max(0, Math.min(year - oilPrices.firstYear, oilPrices.values.length - 1))]
}

export function cashFlowOf(scenario: Scenario, economics: Economics, { schedule, production, costs }: Plan): CashFlow {
  const { firstYear, years } = schedule
  const { tax } = economics
  const { overrides } = scenario
  const series = (key: YearlyKey, computed: number[]): number[] => {
    const pasted = overrides[key]
    if (!pasted) return computed
    return onTimeline(pasted, schedule).fill(0, OPERATING_KEYS.includes(key) ? years - 1 : years)
  }
  const offset = firstYear - economics.valuationYear
  const priceIndex = geometric(1 + economics.inflation, offset, years)
  const discountFactors = geometric(
    1 / (1 + nominalDiscountRate(economics)),
    offset - (economics.discounting === 'mid' ? 0.5 : 0),
    years,
  )
  const toProjectCurrency = inProjectCurrency({ amount: 1, currency: economics.oilPrice.currency }, economics)
  const perBarrel = inProjectCurrency(economics.opexPerBarrel, economics)
  const co2Price = inProjectCurrency(economics.co2Price, economics)
  const extractionPerBarrel = inProjectCurrency(tax.extractionPerTonne, economics) / economics.barrelsPerTonne

  const oilBarrels = production.oilBarrels.slice()
  const waterM3 = production.waterM3.slice()
  const lastOil = oilBarrels.findLastIndex((barrels) => barrels > 0)
  const fixedCostIn = (year: number): number =>
    lastOil >= 0 && year > lastOil ? 0 : costs.fixedOpex[year] + costs.iceManagement[year]
  const co2Tonnes = series(
    'co2Tonnes',
    oilBarrels.map((barrels) => (barrels * scenario.co2KgPerBarrel) / 1000),
  )
  const revenue = series(
    'revenue',
    oilBarrels.map(
      (barrels, year) =>
        barrels *
        oilPriceIn(firstYear + year, economics) *
        toProjectCurrency *
        (economics.priceTerms === 'real' ? priceIndex[year] : 1),
    ),
  )
  const opex = series(
    'opex',
    oilBarrels.map(
      (barrels, year) =>
        (barrels * perBarrel + fixedCostIn(year) + costs.tariffs[year] + co2Tonnes[year] * co2Price) * priceIndex[year],
    ),
  )
  const extractionTax = series(
    'extractionTax',
    revenue.map((income, year) => tax.royaltyRate * income + extractionPerBarrel * oilBarrels[year] * priceIndex[year]),
  )
  const payrollTax = series(
    'payrollTax',
    opex.map((cost) => cost * tax.wageShare * tax.payrollRate),
  )
  const built = zeros(years)
  for (const line of costs.capexByLine.values())
    for (let year = 0; year < years; year++) built[year] += line[year] * priceIndex[year]
  const capex = series('capex', built)

  const margins = revenue.map((income, year) => income - opex[year] - extractionTax[year] - payrollTax[year])
  const lastProducing = scenario.stopsAtEconomicLimit ? economicLimit(margins, oilBarrels) : lastOil
  const lastYear = lastProducing < 0 ? years - 2 : lastProducing
  // What is committed is still paid for, so closing early never saves CAPEX.
  if (lastProducing < lastOil) {
    for (const stopped of [oilBarrels, waterM3, co2Tonnes, revenue, opex, extractionTax, payrollTax, margins])
      stopped.fill(0, lastYear + 1)
  }
  const abandonment = series(
    'abandonment',
    priceIndex.map((index, year) => (year === lastYear + 1 ? costs.abandonment * index : 0)),
  )

  const firstProducing = oilBarrels.findIndex((barrels) => barrels > 0)
  const inService = tax.depreciationStart === 'spending' ? 0 : firstProducing < 0 ? lastYear : firstProducing
  const assets = depreciate(capex, inService, lastYear, tax.depreciationYears)
  const property = series('propertyTax', propertyTax(assets, tax.propertyRate))
  const operating = margins.map((margin, year) => margin - property[year] - abandonment[year])
  const profitTax = series(
    'profitTax',
    taxAfterLosses(
      operating.map((income, year) => income - assets.depreciation[year]),
      tax.profitRate,
    ),
  )
  const special = series('specialTax', specialTax(operating, capex, assets.depreciation, tax))
  const netCashFlow = operating.map((income, year) => income - capex[year] - profitTax[year] - special[year])
  return {
    oilBarrels,
    waterM3,
    co2Tonnes,
    revenue,
    opex,
    capex,
    abandonment,
    extractionTax,
    payrollTax,
    profitTax,
    propertyTax: property,
    specialTax: special,
    priceIndex,
    discountFactors,
    netCashFlow,
    lastProducing,
    npv: presentValue(netCashFlow, discountFactors),
  }
}

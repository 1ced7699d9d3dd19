import { yearOf, yearStart } from '@shared/calendar'
import { keysOf } from '@shared/fields'
import type { BuiltScenario } from '@shared/study/built'
import { type Economics, inProjectCurrency, valueIn } from '@shared/study/economics'
import { GAS_PRICE_PER_OIL_PRICE, opexRateOf } from '@shared/study/prices'
import { TAX_KEYS, type YearlyKey } from '@shared/study/scenario'
import {
  type Assets,
  depreciate,
  economicLimit,
  firstYearShare,
  levyIncomeTaxes,
  propertyTaxIn,
  type Service,
} from '../../models/economics/taxes'
import { zeros } from '../../models/numerics/zeros'
import type { Plan } from './plan'
import { onTimeline } from './schedule'

/** By year of the schedule's timeline, in money of the day. */
export interface CashFlow extends Record<YearlyKey, number[]>, Assets {
  /** The part of the revenue that gas earns. */
  gasRevenue: number[]
  /** Revenue, less OPEX and the taxes on production and wages. */
  margin: number[]
  /** The margin, less property tax and abandonment. */
  operating: number[]
  /** Above zero in the years in which there is something to sell. */
  producing: number[]
  priceIndex: number[]
  discountFactors: number[]
  netCashFlow: number[]
  /** The last year of production, counted from the timeline's first; −1 if there is none. */
  lastProducing: number
  npv: number
}

type Pasted = Partial<Record<YearlyKey, number[]>>

/** These end with the study's last year; the year after it holds only closing costs and taxes. */
export const OPERATING_KEYS: YearlyKey[] = ['co2Tonnes', 'revenue', 'opex']
const NOTHING_PASTED: Pasted = {}

export function nominalDiscountRate({ discountRate, discountTerms, inflation }: Economics): number {
  return discountTerms === 'real' && inflation !== 0 ? (1 + discountRate) * (1 + inflation) - 1 : discountRate
}

export function presentValue(series: number[], discountFactors: number[]): number {
  let total = 0
  for (let year = 0; year < series.length; year++) total += series[year] * discountFactors[year]
  return total
}

export const yearlyTaxes = (flow: CashFlow): number[] =>
  flow.revenue.map((_, year) => TAX_KEYS.reduce((total, key) => total + flow[key][year], 0))

export function blankCashFlow(years: number): CashFlow {
  return {
    oilBarrels: zeros(years),
    gasM3: zeros(years),
    waterM3: zeros(years),
    co2Tonnes: zeros(years),
    revenue: zeros(years),
    gasRevenue: zeros(years),
    opex: zeros(years),
    capex: zeros(years),
    abandonment: zeros(years),
    extractionTax: zeros(years),
    payrollTax: zeros(years),
    propertyTax: zeros(years),
    profitTax: zeros(years),
    specialTax: zeros(years),
    margin: zeros(years),
    operating: zeros(years),
    producing: zeros(years),
    enteringService: zeros(years),
    depreciation: zeros(years),
    residual: zeros(years),
    priceIndex: zeros(years),
    discountFactors: zeros(years),
    netCashFlow: zeros(years),
    lastProducing: -1,
    npv: 0,
  }
}

function pastedOf({ overrides }: BuiltScenario, { schedule }: Plan): Pasted {
  const keys = keysOf(overrides)
  if (keys.length === 0) return NOTHING_PASTED
  const { years } = schedule
  return Object.fromEntries(
    keys.map((key) => [
      key,
      overrides[key] && onTimeline(overrides[key], schedule).fill(0, OPERATING_KEYS.includes(key) ? years - 1 : years),
    ]),
  )
}

function fillGeometric(series: number[], ratio: number, firstPower: number): void {
  series[0] = firstPower === 0 ? 1 : ratio ** firstPower
  for (let i = 1; i < series.length; i++) series[i] = series[i - 1] * ratio
}

/** Sales, running costs and the taxes on them, as if the field never closed early. Returns its last year with sales. */
function operate(flow: CashFlow, scenario: BuiltScenario, economics: Economics, plan: Plan, pasted: Pasted): number {
  const { production, costs, schedule } = plan
  const { tax, oilPrice, oilPrices, gasPrices } = economics
  const { fromReservoirs } = production
  const priceUnit = oilPrice.currency === 'main' ? 1 : economics.exchangeRate
  const isReal = economics.priceTerms === 'real'
  const hasGas = fromReservoirs !== null || pasted.gasM3 !== undefined
  const perBarrel = inProjectCurrency(economics.opexPerBarrel, economics)
  const perGas = hasGas ? inProjectCurrency(opexRateOf('opexPerGas', economics), economics) : 0
  const perWater = fromReservoirs ? inProjectCurrency(opexRateOf('opexPerWater', economics), economics) : 0
  const co2Price = inProjectCurrency(economics.co2Price, economics)
  const oilTax = inProjectCurrency(tax.extractionPerTonne, economics) / economics.barrelsPerTonne
  const gasTax = inProjectCurrency(tax.extractionPerGas, economics)
  const burnt = scenario.co2KgPerBarrel === 0 ? fromReservoirs?.gas.co2Tonnes : undefined

  let last = schedule.years - 1
  while (last >= 0 && !(production.oilBarrels[last] > 0 || production.gasM3[last] > 0)) last--
  for (let year = 0; year < schedule.years; year++) {
    const index = flow.priceIndex[year]
    const barrels = production.oilBarrels[year]
    const gas = production.gasM3[year]
    const price = oilPrices ? valueIn(oilPrices, schedule.firstYear + year) : oilPrice.amount
    const gasPrice = gasPrices ? valueIn(gasPrices, schedule.firstYear + year) : price * GAS_PRICE_PER_OIL_PRICE
    const ofTheDay = priceUnit * (isReal ? index : 1)
    const co2 = pasted.co2Tonnes?.[year] ?? burnt?.[year] ?? (barrels * scenario.co2KgPerBarrel) / 1000
    const fixed = last >= 0 && year > last ? 0 : costs.fixedOpex[year] + costs.iceManagement[year]
    const variable = barrels * perBarrel + gas * perGas + (fromReservoirs ? fromReservoirs.waterM3[year] * perWater : 0)
    const revenue = pasted.revenue?.[year] ?? (barrels * price + gas * gasPrice) * ofTheDay
    const opex = pasted.opex?.[year] ?? (variable + fixed + costs.tariffs[year] + co2 * co2Price) * index
    const extraction =
      pasted.extractionTax?.[year] ?? tax.royaltyRate * revenue + (oilTax * barrels + gasTax * gas) * index
    const payroll = pasted.payrollTax?.[year] ?? opex * tax.wageShare * tax.payrollRate
    flow.oilBarrels[year] = barrels
    flow.gasM3[year] = gas
    flow.waterM3[year] = production.waterM3[year]
    flow.producing[year] = barrels + gas
    flow.co2Tonnes[year] = co2
    flow.revenue[year] = revenue
    flow.gasRevenue[year] = pasted.revenue ? 0 : gas * gasPrice * ofTheDay
    flow.opex[year] = opex
    flow.extractionTax[year] = extraction
    flow.payrollTax[year] = payroll
    flow.margin[year] = revenue - opex - extraction - payroll
  }
  return last
}

/** What is committed is still paid for, so closing early never saves CAPEX. */
function closeAfter(flow: CashFlow, lastYear: number): void {
  for (let year = lastYear + 1; year < flow.margin.length; year++) {
    flow.oilBarrels[year] = flow.gasM3[year] = flow.waterM3[year] = flow.co2Tonnes[year] = flow.producing[year] = 0
    flow.revenue[year] = flow.gasRevenue[year] = flow.opex[year] = flow.margin[year] = 0
    flow.extractionTax[year] = flow.payrollTax[year] = 0
  }
}

export function firstYearShareOf({ production: { firstOil } }: Plan): number {
  if (firstOil === Infinity) return 1
  const [start, end] = [yearStart(yearOf(firstOil)), yearStart(yearOf(firstOil) + 1)]
  return firstYearShare((end - firstOil) / (end - start))
}

function serviceOf({ tax }: Economics, plan: Plan, lastYear: number): Service {
  if (tax.depreciationStart === 'spending') return { firstYear: 0, firstYearShare: 1, lastYear }
  const { firstOil } = plan.production
  const firstYear = firstOil === Infinity ? lastYear : yearOf(firstOil) - plan.schedule.firstYear
  return { firstYear, firstYearShare: firstYearShareOf(plan), lastYear }
}

/** `flow` is written over, so that a run of many evaluations can keep one. */
export function cashFlowOf(
  scenario: BuiltScenario,
  economics: Economics,
  plan: Plan,
  flow = blankCashFlow(plan.schedule.years),
): CashFlow {
  const { firstYear, years } = plan.schedule
  const { tax } = economics
  const pasted = pastedOf(scenario, plan)
  const offset = firstYear - economics.valuationYear
  fillGeometric(flow.priceIndex, 1 + economics.inflation, offset)
  const firstPower = offset - (economics.discounting === 'mid' ? 0.5 : 0)
  fillGeometric(flow.discountFactors, 1 / (1 + nominalDiscountRate(economics)), firstPower)

  const lastWithSales = operate(flow, scenario, economics, plan, pasted)
  flow.lastProducing = scenario.stopsAtEconomicLimit ? economicLimit(flow.margin, flow.producing) : lastWithSales
  const lastYear = flow.lastProducing < 0 ? years - 2 : flow.lastProducing
  if (flow.lastProducing < lastWithSales) closeAfter(flow, lastYear)

  for (let year = 0; year < years; year++) {
    const index = flow.priceIndex[year]
    flow.capex[year] = pasted.capex?.[year] ?? plan.costs.capex[year] * index
    flow.abandonment[year] = pasted.abandonment?.[year] ?? (year === lastYear + 1 ? plan.costs.abandonment * index : 0)
  }
  depreciate(flow.capex, serviceOf(economics, plan, lastYear), tax.depreciationYears, flow)
  for (let year = 0; year < years; year++) {
    flow.propertyTax[year] = pasted.propertyTax?.[year] ?? propertyTaxIn(year, flow, tax.propertyRate)
    flow.operating[year] = flow.margin[year] - flow.propertyTax[year] - flow.abandonment[year]
  }
  levyIncomeTaxes(flow, tax, flow)
  for (let year = 0; year < years; year++) {
    if (pasted.profitTax) flow.profitTax[year] = pasted.profitTax[year]
    if (pasted.specialTax) flow.specialTax[year] = pasted.specialTax[year]
    flow.netCashFlow[year] = flow.operating[year] - flow.capex[year] - flow.profitTax[year] - flow.specialTax[year]
  }
  flow.npv = presentValue(flow.netCashFlow, flow.discountFactors)
  return flow
}

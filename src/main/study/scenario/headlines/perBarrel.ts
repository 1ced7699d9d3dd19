import type { Figure } from '@shared/figure'
import { formatMoney } from '@shared/format'
import { type Economics, inProjectCurrency } from '@shared/study/economics'
import type { Scenario } from '@shared/study/scenario'
import { warningsOf } from '../../../models/model'
import { findRoot } from '../../../models/numerics/roots'
import { sum } from '../../../models/statistics/descriptive'
import { cashFlowOf, nominalDiscountRate, type Plan } from '../cashFlow'
import {
  computed,
  defined,
  type Evaluated,
  economicInput,
  headline,
  moneyOf,
  NO_OIL,
  noHeadline,
  oilInput,
  perBarrelOf,
  tex,
} from './context'

const npvAtPrice = (amount: number, scenario: Scenario, economics: Economics, plan: Plan): number =>
  cashFlowOf(scenario, { ...economics, oilPrices: null, oilPrice: { ...economics.oilPrice, amount } }, plan).npv

/** The flat price at which the NPV turns positive, in the oil price's currency and terms. */
function breakEvenPrice(scenario: Scenario, economics: Economics, plan: Plan): number | null {
  const npvAt = (amount: number): number => npvAtPrice(amount, scenario, economics, plan)
  let high = Math.max(1, economics.oilPrice.amount)
  while (npvAt(high) < 0 && high < 1e9) high *= 4
  return npvAt(0) < 0 && npvAt(high) >= 0 ? findRoot(npvAt, 0, high, 1e-10) : null
}

function breakEvenOf(of: Evaluated): Figure {
  const { study, scenario, plan, flow } = of
  const { economics } = study
  const price = breakEvenPrice(scenario, economics, plan)
  if (price === null) return noHeadline('breakEvenPrice', perBarrelOf(of), 'No oil price brings the NPV to zero.')
  const left = npvAtPrice(price, scenario, economics, plan)
  const steps = Math.abs(left) > 1e-6 * (sum(flow.capex) + sum(flow.opex) + sum(flow.abandonment)) + 1 && {
    code: 'npv-steps',
    message: `At this price the economic limit moves by a year, so the NPV steps over zero: it is ${formatMoney(left, economics.currency)}.`,
  }
  const method = defined('Break-even price', tex`\mathrm{NPV}(p) = 0`, 'A flat price, after tax')
  const inputs = [
    computed('Discount rate, nominal', nominalDiscountRate(economics), 'fraction'),
    economicInput(of, 'priceTerms'),
  ]
  return { ...headline('breakEvenPrice', perBarrelOf(of), price, method, inputs), warnings: warningsOf([steps]) }
}

function unitTechnicalCostOf(of: Evaluated): Figure {
  const { flow } = of
  const { economics } = of.study
  const oil = sum(flow.oilBarrels)
  if (oil <= 0) return noHeadline('unitTechnicalCost', perBarrelOf(of), NO_OIL)
  const cost = sum(
    flow.capex.map((capex, year) => (capex + flow.opex[year] + flow.abandonment[year]) / flow.priceIndex[year]),
  )
  const exchange = inProjectCurrency({ amount: 1, currency: economics.oilPrice.currency }, economics)
  const method = defined(
    'Unit technical cost',
    tex`(\text{CAPEX} + \text{OPEX} + \text{abandonment}) / \text{barrels}`,
    "Undiscounted, before tax, in the valuation year's money",
  )
  return headline('unitTechnicalCost', perBarrelOf(of), cost / exchange / oil, method, [
    computed('Costs', cost, moneyOf(of)),
    oilInput(of),
    economicInput(of, 'exchangeRate'),
  ])
}

/** The figures that are set beside the oil price. */
export const perBarrelFigures = (of: Evaluated) => ({
  breakEvenPrice: breakEvenOf(of),
  unitTechnicalCost: unitTechnicalCostOf(of),
})

import type { Figure } from '@shared/figure'
import { formatMoney } from '@shared/format'
import { currencyOf, inProjectCurrency } from '@shared/study/economics'
import { warningsOf } from '../../../models/model'
import { sum } from '../../../models/statistics/descriptive'
import { breakEvenOf } from '../breakEven'
import { nominalDiscountRate } from '../cashFlow'
import {
  computed,
  defined,
  type Evaluated,
  economicInput,
  gasInput,
  gasPriceInputs,
  headline,
  moneyOf,
  NO_OIL,
  noHeadline,
  oilEquivalentOf,
  oilInput,
  perBarrelOf,
  priceInput,
  tex,
} from './context'

function breakEvenFigure(of: Evaluated, key: 'breakEvenPrice' | 'breakEvenGasPrice'): Figure {
  const { economics, flow } = of
  const product = key === 'breakEvenPrice' ? 'oil' : 'gas'
  const unit = product === 'oil' ? perBarrelOf(of) : `${currencyOf(economics.oilPrice, economics)}/Sm³`
  if (product === 'gas' && !flow.gasM3.some(Boolean)) return noHeadline(key, unit, 'No gas is sold.')
  const found = breakEvenOf(of, product)
  if (typeof found === 'string') return noHeadline(key, unit, found)
  const steps = Math.abs(found.npv) > 1e-6 * (sum(flow.capex) + sum(flow.opex) + sum(flow.abandonment)) + 1 && {
    code: 'npv-steps',
    message: `At this price the economic limit moves by a year, so the NPV steps over zero: it is ${formatMoney(found.npv, economics.currency)}.`,
  }
  const method = defined('Break-even price', tex`\mathrm{NPV}(p) = 0`, 'A flat price, after tax')
  const inputs = [
    computed('Discount rate, nominal', nominalDiscountRate(economics), 'fraction'),
    economicInput(of, 'priceTerms'),
    ...(product === 'gas' ? [priceInput(of)] : gasPriceInputs(of)),
  ]
  return { ...headline(key, unit, found.price, method, inputs), warnings: warningsOf([steps]) }
}

function unitTechnicalCostOf(of: Evaluated): Figure {
  const { flow } = of
  const { economics } = of.study
  const oil = oilEquivalentOf(of)
  if (oil <= 0) return noHeadline('unitTechnicalCost', perBarrelOf(of), NO_OIL)
  const cost = sum(
    flow.capex.map((capex, year) => (capex + flow.opex[year] + flow.abandonment[year]) / flow.priceIndex[year]),
  )
  const exchange = inProjectCurrency({ amount: 1, currency: economics.oilPrice.currency }, economics)
  const method = defined(
    'Unit technical cost',
    tex`(\text{CAPEX} + \text{OPEX} + \text{abandonment}) / \text{barrels of oil equivalent}`,
    "Undiscounted, before tax, in the valuation year's money",
  )
  return headline('unitTechnicalCost', perBarrelOf(of), cost / exchange / oil, method, [
    computed('Costs', cost, moneyOf(of)),
    oilInput(of),
    ...(flow.gasM3.some(Boolean) ? [gasInput(of)] : []),
    economicInput(of, 'exchangeRate'),
  ])
}

/** The figures that are set beside the oil price. */
export const perBarrelFigures = (of: Evaluated) => ({
  breakEvenPrice: breakEvenFigure(of, 'breakEvenPrice'),
  breakEvenGasPrice: breakEvenFigure(of, 'breakEvenGasPrice'),
  unitTechnicalCost: unitTechnicalCostOf(of),
})

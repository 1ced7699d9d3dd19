import type { Economics } from '@shared/study/economics'
import { findRoot } from '../../models/numerics/roots'
import { blankCashFlow, cashFlowOf } from './cashFlow'
import type { Outcome } from './outcome'

/**
 * The flat price of one product at which the NPV turns positive, in the oil price's currency and terms, or why there is
 * none. The other product keeps its price, except that gas with no price of its own follows the oil.
 */
export function breakEvenOf(
  { scenario, economics, plan }: Outcome,
  product: 'oil' | 'gas',
): { price: number; npv: number } | string {
  const flow = blankCashFlow(plan.schedule.years)
  const priced = (amount: number): Economics =>
    product === 'oil'
      ? { ...economics, oilPrices: null, oilPrice: { ...economics.oilPrice, amount } }
      : { ...economics, gasPrices: { firstYear: economics.valuationYear, values: [amount] } }
  const npvAt = (amount: number): number => cashFlowOf(scenario, priced(amount), plan, flow).npv
  let high = product === 'oil' ? Math.max(1, economics.oilPrice.amount) : 1
  while (npvAt(high) < 0 && high < 1e9) high *= 4
  if (npvAt(0) >= 0 && npvAt(high) > npvAt(0)) return `The NPV is positive even if the ${product} earns nothing.`
  if (npvAt(0) >= 0 || npvAt(high) < 0) return `No ${product} price brings the NPV to zero.`
  const price = findRoot(npvAt, 0, high, 1e-10)
  return { price, npv: npvAt(price) }
}

import { InputError } from '@shared/errors'
import { numbers, quantity } from '@shared/fields'
import { type Caution, defineModel, output } from '../model'
import { findRoot } from '../numerics/roots'

/** Coefficients from the constant term up. */
function polynomial(coefficients: ArrayLike<number>, x: number): number {
  let value = 0
  for (let i = coefficients.length - 1; i >= 0; i--) value = value * x + coefficients[i]
  return value
}

/** The first flow is undiscounted. */
export const netPresentValue = (cashFlows: ArrayLike<number>, rate: number): number =>
  polynomial(cashFlows, 1 / (1 + rate))

function signChanges(values: number[]): number {
  const signs = values.filter((value) => value !== 0).map(Math.sign)
  return signs.filter((sign, i) => i > 0 && sign !== signs[i - 1]).length
}

/**
 * Every distinct root in (0, 1]. Between two roots of its derivative a polynomial is monotonic, so none is missed
 * however close they lie, and a root that only touches zero shows as a turning point whose value is rounding noise.
 */
function rootsUpToOne(withZeros: number[]): number[] {
  const changes = signChanges(withZeros)
  if (changes === 0) return []
  const coefficients = withZeros.slice(withZeros.findIndex((value) => value !== 0))
  const sizes = coefficients.map(Math.abs)
  const derivative = coefficients.slice(1).map((value, i) => (value * (i + 1)) / coefficients.length)
  // One sign change means one positive root (Descartes), so the turning points are not needed.
  const knots = [...new Set([0, ...(changes === 1 ? [] : rootsUpToOne(derivative)), 1])]
  const signs = knots.map((x) => {
    const value = polynomial(coefficients, x)
    return Math.abs(value) <= 2 * coefficients.length * Number.EPSILON * polynomial(sizes, x) ? 0 : Math.sign(value)
  })
  return knots.flatMap((x, i) => {
    if (signs[i] === 0) return [x]
    return i > 0 && signs[i] * signs[i - 1] < 0
      ? [findRoot((at) => polynomial(coefficients, at), knots[i - 1], x, 0)]
      : []
  })
}

/** Every distinct rate above −1 at which the NPV is zero, ascending. */
export function internalRates(cashFlows: ArrayLike<number>): number[] {
  // A margin of nothing comes out as rounding noise, which would have a root of its own.
  const noise = 1e-13 * Array.from(cashFlows).reduce((most, flow) => Math.max(most, Math.abs(flow)), 0)
  const flows = Array.from(cashFlows, (flow) => (Math.abs(flow) > noise ? flow : 0))
  // Negative rates are sought in 1 + r and the others in its inverse, so that no power overflows.
  const negative = rootsUpToOne(flows.toReversed()).map((growth) => growth - 1)
  const positive = rootsUpToOne(flows).map((discount) => 1 / discount - 1)
  const rates = [...negative, ...positive].sort((a, b) => a - b)
  return rates.filter((rate, i) => i === 0 || rate - rates[i - 1] > 1e-9)
}

/**
 * Years from the first flow until the running total turns non-negative for good, with each flow coming in evenly
 * over the year before its date. Null if it ends negative.
 */
export function paybackYears(cashFlows: ArrayLike<number>): number | null {
  let [total, payback] = [0, 0]
  for (let year = 0; year < cashFlows.length; year++) {
    if (total < 0 && total + cashFlows[year] >= 0) payback = year - 1 - total / cashFlows[year]
    total += cashFlows[year]
  }
  return total < 0 ? null : payback
}

/**
 * The one of `rates` that can be held against a discount rate. Where spending comes first and no other root is above
 * zero, that is the highest: the NPV is positive at every discount rate below it, and negative at every one above.
 */
export function meaningfulRate(cashFlows: number[], rates: number[]): number | null {
  if (rates.length < 2) return rates[0] ?? null
  const startsWithSpending = (cashFlows.find(Boolean) ?? 0) < 0
  return startsWithSpending && rates[rates.length - 2] <= 0 ? rates[rates.length - 1] : null
}

export function irrCaution(irrs: number[]): Caution {
  if (irrs.length === 0) return { code: 'no-irr', message: 'There is no IRR: the NPV is zero at no discount rate.' }
  return irrs.length > 1 && { code: 'several-irrs', message: `There are ${irrs.length} IRRs, so judge by the NPV.` }
}

export const economicIndicators = defineModel({
  id: 'economics.indicators',
  title: 'Net present value, internal rates of return and payback',
  source: 'Discounted cash flow, with one flow a year and the first undiscounted',
  range:
    'Up to 500 yearly flows in one currency, at one discount rate. Flows that change sign more than once can have several IRRs or none; then go by the NPV.',
  formula: String.raw`\mathrm{NPV}(r) = \sum_{t \ge 0} \frac{C_t}{(1 + r)^t}, \qquad \mathrm{NPV}(\mathrm{IRR}) = 0`,
  inputs: {
    cashFlows: numbers('Cash flows', '', 1, 500),
    discountRate: quantity('Discount rate', 'fraction', { above: -1 }),
  },
  outputs: {
    npv: output('Net present value'),
    irrs: output('Internal rates of return', 'fraction'),
    paybackYears: output('Payback', 'years'),
  },
  compute({ cashFlows, discountRate }) {
    if (cashFlows.every((flow) => flow === 0)) throw new InputError('Every cash flow is zero.', 'cashFlows')
    return {
      npv: netPresentValue(cashFlows, discountRate),
      irrs: internalRates(cashFlows),
      paybackYears: paybackYears(cashFlows),
    }
  },
  cautions: ({ discountRate }, { irrs }) => [
    irrCaution(irrs),
    discountRate > 1 && {
      code: 'outside-range',
      message: 'The discount rate is above 100%. It is a fraction: 10% is 0.1.',
    },
  ],
})

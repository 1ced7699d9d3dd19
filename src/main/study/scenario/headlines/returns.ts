import { type Figure, opening, withSymbol } from '@shared/figure'
import { formatQuantity, listOf } from '@shared/format'
import { HEADLINES, type Headline } from '@shared/results/scenario'
import { YEARLY_SERIES, type YearlyKey } from '@shared/study/scenario'
import {
  economicIndicators,
  internalRates,
  irrCaution,
  meaningfulRate,
  paybackYears,
} from '../../../models/economics/indicators'
import { methodOf, warningsOf } from '../../../models/model'
import { sum } from '../../../models/statistics/descriptive'
import { nominalDiscountRate, presentValue, yearlyTaxes } from '../cashFlow'
import {
  computed,
  defined,
  type Evaluated,
  economicInput,
  gasPriceInputs,
  headline,
  moneyOf,
  noHeadline,
  priceInput,
  tex,
} from './context'
import { abandonmentOf, capexOf, opexOf } from './totals'

const DISCOUNTING_KEYS = ['discountRate', 'discountTerms', 'inflation', 'valuationYear', 'discounting']
const NO_CAPEX = 'There is no CAPEX.'

const discountedInput = (of: Evaluated, label: string, series: number[]) =>
  computed(`${label}, discounted`, presentValue(series, of.flow.discountFactors), moneyOf(of))
const discountedSeries = (of: Evaluated, key: YearlyKey) => discountedInput(of, YEARLY_SERIES[key], of.flow[key])

/** `taxes` is null for the value before tax. */
function npvOf(of: Evaluated, key: Headline, flows: number[], taxes: number[] | null): Figure {
  const net = tex`\text{revenue} - \text{OPEX} - \text{CAPEX} - \text{abandonment}${taxes ? tex` - \text{taxes}` : ''}`
  const years = `y - y_0${of.study.economics.discounting === 'mid' ? ' - 0.5' : ''}`
  const method = defined(
    'Net present value',
    tex`\mathrm{NPV} = \sum_y \frac{${net}}{(1 + r)^{\,${years}}}`,
    'Discounted cash flow, in money of the day, to the end of the valuation year',
  )
  const reduced = tex`\mathrm{NPV} = R - O - C - A${taxes ? ' - T' : ''}`
  return headline(key, moneyOf(of), presentValue(flows, of.flow.discountFactors), { ...method, reduced }, [
    withSymbol('R', discountedSeries(of, 'revenue')),
    withSymbol(
      'O',
      opening(discountedSeries(of, 'opex'), () => opexOf(of)),
    ),
    withSymbol(
      'C',
      opening(discountedSeries(of, 'capex'), () => capexOf(of)),
    ),
    withSymbol(
      'A',
      opening(discountedSeries(of, 'abandonment'), () => abandonmentOf(of)),
    ),

    ...(taxes ? [withSymbol('T', discountedInput(of, 'Taxes', taxes))] : []),
    priceInput(of),
    ...gasPriceInputs(of),
    ...DISCOUNTING_KEYS.map((input) => economicInput(of, input)),
  ])
}

function irrOf(of: Evaluated, key: Headline, flows: number[]): Figure {
  const { economics } = of.study
  const rates = internalRates(flows)
  const shown = (rate: number): string => formatQuantity(rate, 'fraction')
  if (rates.length === 0) return noHeadline(key, 'fraction', warningsOf([irrCaution(rates)])[0].message)
  const hurdle = nominalDiscountRate(economics)
  const warnings = warningsOf([
    hurdle !== economics.discountRate && {
      code: 'nominal-irr',
      message: `The IRR is nominal: compare it with ${shown(hurdle)}, not the real discount rate of ${shown(economics.discountRate)}.`,
    },
  ])
  const irr = meaningfulRate(flows, rates)
  if (irr === null) {
    const reason = `The NPV is zero at ${listOf(rates.map(shown))}, and none of them is a return on the investment. Judge by the NPV.`
    return { ...noHeadline(key, 'fraction', reason), instead: 'ambiguous' }
  }
  const others = rates.slice(0, -1).map((value) => ({
    label: 'Another rate at which the NPV is zero',
    value,
    unit: 'fraction',
    origin: 'Later spending, such as abandonment, adds this root. It is not a return.',
  }))
  const inputs = [computed('Sum of the cash flows', sum(flows), moneyOf(of)), economicInput(of, 'inflation'), ...others]
  return { ...headline(key, 'fraction', irr, methodOf(economicIndicators), inputs), warnings }
}

function profitabilityIndexOf(of: Evaluated): Figure {
  const { capex, discountFactors, npv } = of.flow
  if (sum(capex) <= 0) return noHeadline('profitabilityIndex', '', NO_CAPEX)
  const method = defined('Profitability index', tex`\mathrm{PI} = 1 + \mathrm{NPV} / \mathrm{PV}(\text{CAPEX})`)
  const reduced = tex`\mathrm{PI} = 1 + N / C`
  return headline('profitabilityIndex', '', 1 + npv / presentValue(capex, discountFactors), { ...method, reduced }, [
    withSymbol('N', computed(HEADLINES.npv, npv, moneyOf(of))),
    withSymbol('C', discountedSeries(of, 'capex')),
  ])
}

function npvOverCapexOf(of: Evaluated): Figure {
  const capex = sum(of.flow.capex)
  if (capex <= 0) return noHeadline('npvOverCapex', '', NO_CAPEX)
  const method = defined(
    'NPV over undiscounted CAPEX',
    tex`\mathrm{PI} = \mathrm{NPV} / \text{CAPEX}`,
    'As in Egorov (2018), tables 4.2 and 4.3',
  )
  return headline('npvOverCapex', '', of.flow.npv / capex, method, [
    withSymbol('\\mathrm{NPV}', computed(HEADLINES.npv, of.flow.npv, moneyOf(of))),
    withSymbol('\\text{CAPEX}', computed('CAPEX', capex, moneyOf(of))),
  ])
}

function paybackOf({ flow, plan }: Evaluated): Figure {
  const first = Math.max(0, flow.netCashFlow.findIndex(Boolean))
  // The leading zero starts the clock on 1 January of the first year of spending.
  const years = paybackYears([0, ...flow.netCashFlow.slice(first)])
  if (years === null) return noHeadline('payback', 'years', 'The cash flow never pays back.')
  const method = defined(
    'Payback',
    tex`\min\Big\{t : \sum_{y \le t'} C_y \ge 0 \text{ for all } t' \ge t\Big\}`,
    'Undiscounted, from the start of the first year of spending',
  )
  return headline('payback', 'years', years, method, [
    computed('First year of spending', plan.schedule.firstYear + first, 'year'),
  ])
}

function deepestExposureOf(of: Evaluated): Figure {
  const deepest = Math.max(0, ...of.rows.map((row) => -row.cumulativeCashFlow))
  const method = defined('Maximum cash exposure', tex`-\min_t \sum_{y \le t} C_y`)
  return headline('deepestExposure', moneyOf(of), deepest, method, [computed('CAPEX', sum(of.flow.capex), moneyOf(of))])
}

/** What the investment earns, and how soon. */
export function returnFigures(of: Evaluated) {
  const { netCashFlow } = of.flow
  const taxes = yearlyTaxes(of.flow)
  const beforeTax = netCashFlow.map((net, year) => net + taxes[year])
  return {
    npv: npvOf(of, 'npv', netCashFlow, taxes),
    npvBeforeTax: npvOf(of, 'npvBeforeTax', beforeTax, null),
    irr: irrOf(of, 'irr', netCashFlow),
    irrBeforeTax: irrOf(of, 'irrBeforeTax', beforeTax),
    profitabilityIndex: profitabilityIndexOf(of),
    npvOverCapex: npvOverCapexOf(of),
    payback: paybackOf(of),
    deepestExposure: deepestExposureOf(of),
  }
}

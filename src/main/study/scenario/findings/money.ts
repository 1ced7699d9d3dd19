import { keysOf } from '@shared/fields'
import { type Found, note, serious } from '@shared/findings'
import { formatMoney, listOf, lowerFirst } from '@shared/format'
import { YEARLY_SERIES } from '@shared/study/scenario'
import { sum } from '../../../models/statistics/descriptive'
import { OPERATING_KEYS, presentValue } from '../cashFlow'
import type { Outcome } from '../outcome'

/** Of the discounted CAPEX, in the margin of the last year alone. */
const SERIOUS_CUT_OFF = 0.01

function howItEnds({ scenario, economics, plan, flow }: Outcome): Found {
  const { lastProducing, margin, discountFactors } = flow
  const closes = plan.schedule.firstYear + lastProducing
  const { oilBarrels, gasM3 } = plan.production
  if (oilBarrels.some((barrels, year) => year > lastProducing && barrels + gasM3[year] > 0))
    return note(
      'economic-limit',
      `scenarios.${scenario.id}.stopsAtEconomicLimit`,
      `Production stops at the economic limit, in ${closes}.`,
    )
  const isSpent = plan.production.cap !== null || scenario.overrides.oilBarrels
  if (closes < economics.lastYear || isSpent || !(margin[lastProducing] > 0)) return null
  const matters =
    margin[lastProducing] * discountFactors[lastProducing] > SERIOUS_CUT_OFF * presentValue(flow.capex, discountFactors)
  return (matters ? serious : note)(
    'cut-off',
    'economics.lastYear',
    `The field is closed in the study's last year, ${closes}, while it still earns ${formatMoney(margin[lastProducing], economics.currency)} a year.`,
  )
}

function missingCosts({ scenario, plan, flow }: Outcome): Found {
  const [first] = scenario.facilities
  const lacksOpex = !scenario.overrides.opex && sum(plan.costs.fixedOpex) === 0
  const lacksAbandonment = sum(flow.abandonment) === 0
  const missing = [...(lacksOpex ? ['fixed running cost'] : []), ...(lacksAbandonment ? ['abandonment cost'] : [])]
  return (
    first &&
    missing.length > 0 &&
    serious(
      'missing-costs',
      `scenarios.${scenario.id}.facilities.${first.id}.${lacksOpex ? 'fixedOpex' : 'abandonment'}`,
      `No facility has ${lacksOpex ? 'a' : 'an'} ${missing.join(' or an ')}, so the NPV is too high.`,
    )
  )
}

/** What the cash flow leaves out, or takes from elsewhere. */
export function moneyFindings(outcome: Outcome): Found[] {
  const { scenario, economics, plan, flow } = outcome
  const { overrides } = scenario
  const pasted = keysOf(overrides)
  const spentFrom = flow.capex.findIndex((cost) => cost > 0) + plan.schedule.firstYear
  const overruns = pasted.some((key) => {
    const { firstYear = 0, values = [] } = overrides[key] ?? {}
    const endsWithProduction = OPERATING_KEYS.includes(key) || /Barrels|M3/.test(key)
    return firstYear + values.findLastIndex(Boolean) > economics.lastYear + (endsWithProduction ? 0 : 1)
  })
  const atOverrides = `scenarios.${scenario.id}.overrides`
  return [
    howItEnds(outcome),
    missingCosts(outcome),
    flow.capex.some(Boolean) &&
      spentFrom < economics.valuationYear &&
      note(
        'before-valuation',
        'economics.valuationYear',
        `Spending starts in ${spentFrom}, before the valuation year; it is compounded forward, not treated as sunk.`,
      ),
    pasted.length > 0 &&
      note(
        'overridden',
        atOverrides,
        `Pasted series replace the computed ${listOf(pasted.map((key) => lowerFirst(YEARLY_SERIES[key])))}.`,
      ),
    overruns &&
      serious(
        'series-overruns',
        atOverrides,
        `A pasted series runs past the study's last year, ${economics.lastYear}; the rest is left out.`,
      ),
  ]
}

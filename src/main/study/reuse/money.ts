import { InputError } from '@shared/errors'
import { formatNumber } from '@shared/format'
import type { MoneyTerms } from '@shared/reuse'
import { currencyOf, type Economics, type Money } from '@shared/study/economics'

interface Conversion {
  currency: Money['currency']
  factor: number
}

/** What each currency that a project has a rate for is worth in its own. A rate left at 1 was never typed. */
function worthsIn({ currency, secondCurrency, exchangeRate, dollarRate }: Economics): Map<string, number> {
  const worths = new Map([[currency, 1]])
  if (dollarRate !== null && currency !== 'USD') worths.set('USD', dollarRate)
  if (exchangeRate !== 1) worths.set(secondCurrency, exchangeRate)
  return worths
}

/** Twelve digits keep 75 × 10.7 from showing as 802.4999999999999. */
export const times = (amount: number, factor: number): number =>
  factor === 1 ? amount : Number((amount * factor).toPrecision(12))

/** Turns another project's money into this one's currencies and valuation year, and says how. */
export class MoneyConverter {
  readonly notes = new Set<string>()
  /** What it has been asked to convert from, whether it could or not. */
  readonly currencies = new Set<string>()
  changesYear = false
  private readonly from: Economics
  private readonly to: Economics
  private readonly terms: MoneyTerms

  constructor(from: Economics, to: Economics, terms: MoneyTerms) {
    this.from = from
    this.to = to
    this.terms = terms
  }

  private exchange(code: string): Conversion {
    const { currency, secondCurrency } = this.to
    if (code === currency) return { currency: 'main', factor: 1 }
    const at = (factor: number, whose: string): Conversion => {
      this.notes.add(`Converted at ${formatNumber(factor, 4)} ${currency}/${code}, ${whose}.`)
      return { currency: 'main', factor }
    }
    if (Object.hasOwn(this.terms.rates, code)) return at(this.terms.rates[code], 'as typed')
    const [ours, theirs] = [worthsIn(this.to), worthsIn(this.from)]
    const ourRate = ours.get(code)
    if (ourRate && code === secondCurrency) {
      this.notes.add(`Stays in ${code}, which this project takes at ${formatNumber(ourRate, 4)} ${currency}/${code}.`)
      return { currency: 'second', factor: 1 }
    }
    if (ourRate) return at(ourRate, 'the rate of this project')
    for (const [shared, worth] of ours) {
      const rate = ((theirs.get(code) ?? Number.NaN) / (theirs.get(shared) ?? Number.NaN)) * worth
      if (rate > 0)
        return at(rate, shared === currency ? 'the rate of the other project' : `the cross rate through ${shared}`)
    }
    throw new InputError(
      `It is in ${code}, and neither project has a rate from ${code} to ${currency}. Give the exchange rate.`,
      'rates',
    )
  }

  private escalation(): number {
    const [then, now] = [this.from.valuationYear, this.to.valuationYear]
    if (then === now) return 1
    const inflation = this.terms.inflation ?? (this.to.inflation || this.from.inflation || null)
    if (inflation === null)
      throw new InputError(
        `It is in ${then} money and this project is in ${now} money, and neither has an inflation rate. Give one, or 0 to keep the figures as they are.`,
        'inflation',
      )
    this.notes.add(`Taken from ${then} to ${now} money at ${formatNumber(100 * inflation)}% inflation a year.`)
    return (1 + inflation) ** (now - then)
  }

  /** For amounts in the currency of `like`. Money of the day has no base year, so it is only exchanged. */
  conversionOf(like: Money, { isNominal = false } = {}): Conversion {
    const code = currencyOf(like, this.from)
    if (code !== this.to.currency) this.currencies.add(code)
    this.changesYear ||= !isNominal && this.from.valuationYear !== this.to.valuationYear
    const { currency, factor } = this.exchange(code)
    return { currency, factor: isNominal ? factor : factor * this.escalation() }
  }

  /** The sum no longer follows a rate of the other project's library. */
  convert(sum: Money): Money {
    if (sum.amount === 0) return { amount: 0, currency: 'main' }
    const { currency, factor } = this.conversionOf(sum)
    return { amount: times(sum.amount, factor), currency }
  }
}

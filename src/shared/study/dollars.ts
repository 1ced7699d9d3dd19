import { InputError } from '../errors'
import type { Economics, Money } from './economics'

/** A built-in figure in dollars, in the currency that is the dollar, so that it follows the exchange rate. */
export function fromDollars(amount: number, { currency, secondCurrency, dollarRate }: Economics): Money {
  if (currency === 'USD') return { amount, currency: 'main' }
  if (secondCurrency === 'USD') return { amount, currency: 'second' }
  if (dollarRate !== null) return { amount: amount * dollarRate, currency: 'main' }
  throw new InputError(
    `Typical costs are in US dollars. Type how many ${currency} a dollar buys, under Currencies.`,
    'economics.dollarRate',
  )
}

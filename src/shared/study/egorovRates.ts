import type { CostRate, Economics } from './economics'

const RATES: [id: string, name: string, amount: number, currency: 'USD' | 'RUB', per: string][] = [
  ['processTopside', 'Process topside, EPCI', 1640e6, 'USD', 'topside'],
  ['wellheadTopside', 'Wellhead topside, EPCI', 1420e6, 'USD', 'topside'],
  ['gravityBase', 'Gravity base, EPCI', 1110e6, 'USD', 'base'],
  ['template', 'Four-slot template, EPCI', 7200e6, 'RUB', 'template'],
  ['pipeline', 'Pipeline', 2e6, 'USD', 'km'],
  ['platformProducer', 'Producer from a platform', 1315e6, 'RUB', 'well'],
  ['platformInjector', 'Injector from a platform', 1184e6, 'RUB', 'well'],
  ['subseaProducer', 'Producer from a jack-up, without hire', 855e6, 'RUB', 'well'],
  ['subseaInjector', 'Injector from a jack-up, without hire', 769e6, 'RUB', 'well'],
  ['jackUp', 'Jack-up hire', 100_000, 'USD', 'day'],
]
const ROUBLES_PER_DOLLAR = 60

/** Egorov's rates in a project's currencies. Empty if it has neither dollars nor roubles, since no rate to them is known. */
export function egorovRates({ currency, secondCurrency }: Pick<Economics, 'currency' | 'secondCurrency'>): CostRate[] {
  const roleOf = (code: string): 'main' | 'second' | null =>
    code === currency ? 'main' : code === secondCurrency ? 'second' : null
  return RATES.flatMap(([id, name, amount, code, per]) => {
    const common = { id, name, per, date: '2018', source: 'Egorov (2018), chapter 4' }
    const [own, other] = [roleOf(code), roleOf(code === 'USD' ? 'RUB' : 'USD')]
    if (own) return { ...common, cost: { amount, currency: own } }
    if (!other) return []
    const converted = Math.round(code === 'USD' ? amount * ROUBLES_PER_DOLLAR : amount / ROUBLES_PER_DOLLAR)
    return {
      ...common,
      source: `${common.source}, at its ${ROUBLES_PER_DOLLAR} RUB to the dollar`,
      cost: { amount: converted, currency: other },
    }
  })
}

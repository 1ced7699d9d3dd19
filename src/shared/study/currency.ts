import { InputError } from '../errors'
import { keysOf } from '../fields'
import type { Economics, Money, YearlySeries } from './economics'
import { isContainer } from './paths'
import type { YearlyKey } from './scenario'
import type { Study } from './study'

type Role = Money['currency']

const VOLUMES: YearlyKey[] = ['oilBarrels', 'gasM3', 'waterM3', 'co2Tonnes']
const KEYS = { main: 'currency', second: 'secondCurrency' } as const

/** Twelve digits keep 75 × 10.7 from showing as 802.4999999999999. */
const times = (amount: number, rate: number): number => Number((amount * rate).toPrecision(12))

function scaleSeries(series: YearlySeries | null | undefined, rate: number): void {
  if (series) series.values = series.values.map((value) => times(value, rate))
}

/** The notes of provenance too, since each holds only while its copy of the value matches. */
function eachSum(node: unknown, change: (money: Money) => void): void {
  if (!isContainer(node)) return
  if (typeof node.amount === 'number' && typeof node.currency === 'string') change(node as unknown as Money)
  else for (const child of Object.values(node)) eachSum(child, change)
}

/** What is in the project's currency without saying so: pasted money, and the scales of scores that follow a sum. */
function convertImplicit({ scenarios, criteria, economics }: Study, rate: number): void {
  for (const { overrides } of scenarios)
    for (const key of keysOf(overrides)) if (!VOLUMES.includes(key)) scaleSeries(overrides[key], rate)
  for (const criterion of criteria.filter(({ link }) => link === 'npv' || link === 'capex'))
    for (const end of ['scaleFrom', 'scaleTo'] as const) criterion[end] &&= times(criterion[end], rate)
  economics.dollarRate &&= times(economics.dollarRate, rate)
}

function swapCurrencies(study: Study): void {
  const { economics } = study
  eachSum(study, (money) => {
    money.currency = money.currency === 'main' ? 'second' : 'main'
  })
  ;[economics.currency, economics.secondCurrency] = [economics.secondCurrency, economics.currency]
  economics.exchangeRate = 1 / economics.exchangeRate
  convertImplicit(study, economics.exchangeRate)
}

/** Units of the project's currency to a dollar, if the project knows. */
const dollarIn = ({ currency, secondCurrency, exchangeRate, dollarRate }: Economics): number | null =>
  currency === 'USD' ? 1 : secondCurrency === 'USD' ? exchangeRate : dollarRate

/** Whether a code is the project's other currency. Then the two change places, and no rate is needed. */
export const isSwap = (economics: Economics, role: Role, code: string): boolean =>
  code === economics[KEYS[role === 'main' ? 'second' : 'main']]

/** Gives one of the two currencies another code, with every sum worth what it was. `rate` is new units for one old. */
export function changeCurrency(study: Study, role: Role, code: string, rate?: number): void {
  const { economics } = study
  const old = economics[KEYS[role]]
  if (code === old) return
  if (isSwap(economics, role, code)) {
    swapCurrencies(study)
    return
  }
  if (rate === undefined) throw new InputError(`Give the rate: how many ${code} one ${old} buys.`, 'rate')
  economics.dollarRate = dollarIn(economics)
  eachSum(study, (money) => {
    if (money.currency === role) money.amount = times(money.amount, rate)
  })
  if (economics.oilPrice.currency === role)
    for (const deck of [economics, economics.decks.low, economics.decks.high])
      for (const series of [deck.oilPrices, deck.gasPrices]) scaleSeries(series, rate)
  if (role === 'main') convertImplicit(study, rate)
  economics.exchangeRate = times(economics.exchangeRate, role === 'main' ? rate : 1 / rate)
  economics[KEYS[role]] = code
  if (economics.currency === 'USD' || economics.secondCurrency === 'USD') economics.dollarRate = null
}

import { fromDollars } from './dollars'
import { CUBIC_METRES_PER_BARREL, type DeckName, type Economics, type Money, type YearlySeries } from './economics'
import { type Fluid, GAS_PER_OIL_EQUIVALENT } from './reservoir'
import type { Study } from './study'

/** Where a price is left empty: the low and high decks as shares of the base, and gas against its equivalent in oil. */
export const DECK_SHARES = { low: 0.7, base: 1, high: 1.3 }
export const GAS_SHARE_OF_OIL = 0.6
export const GAS_PRICE_PER_OIL_PRICE = GAS_SHARE_OF_OIL / (CUBIC_METRES_PER_BARREL * GAS_PER_OIL_EQUIVALENT)

/** In dollars, where they are left empty. Both are assumptions. */
export const TYPICAL_OPEX = { opexPerGas: 0.01, opexPerWater: 2 }

export const opexRateOf = (key: keyof typeof TYPICAL_OPEX, economics: Economics): Money =>
  economics[key] ?? fromDollars(TYPICAL_OPEX[key], economics)

const scaled = ({ firstYear, values }: YearlySeries, factor: number): YearlySeries => ({
  firstYear,
  values: values.map((value) => value * factor),
})

export const oilPricesOf = ({ oilPrices, oilPrice, valuationYear }: Economics): YearlySeries =>
  oilPrices ?? { firstYear: valuationYear, values: [oilPrice.amount] }

export const gasPricesOf = (economics: Economics): YearlySeries =>
  economics.gasPrices ?? scaled(oilPricesOf(economics), GAS_PRICE_PER_OIL_PRICE)

/** The same economics with another deck as its base. */
export function underDeck(economics: Economics, deck: DeckName): Economics {
  if (deck === 'base') return economics
  const { oilPrices, gasPrices } = economics.decks[deck]
  return {
    ...economics,
    oilPrices: oilPrices ?? scaled(oilPricesOf(economics), DECK_SHARES[deck]),
    gasPrices: gasPrices ?? (economics.gasPrices && scaled(economics.gasPrices, DECK_SHARES[deck])),
  }
}

export const typedPricesOf = (economics: Economics, product: Fluid, deck: DeckName): YearlySeries | null =>
  (deck === 'base' ? economics : economics.decks[deck])[`${product}Prices`]

/** What stands in for a deck that is left empty. */
export function typicalPricesInWords({ gasPrices }: Economics, product: Fluid, deck: DeckName): string {
  if (product === 'gas' && (deck === 'base' || !gasPrices))
    return `${Math.round(100 * GAS_SHARE_OF_OIL)}% of the ${deck} oil price, for the same oil equivalent`
  return deck === 'base' ? 'the flat price' : `${Math.round(100 * DECK_SHARES[deck])}% of the base deck`
}

/** Whether the study has gas to sell, or has already priced it. */
export const hasGasPrice = ({ field, scenarios, economics }: Study): boolean =>
  economics.gasPrices !== null ||
  field.reservoirs.some(({ fluid }) => fluid === 'gas') ||
  scenarios.some(({ gasUse, overrides }) => overrides.gasM3 || (gasUse === 'sold' && field.reservoirs.length > 0))

export type Anchor = [year: number, price: number]

/** A straight line between each anchor and the next. Their years must rise. */
export function seriesThrough(anchors: Anchor[]): YearlySeries {
  const values = anchors.flatMap(([year, price], i) => {
    const [nextYear, nextPrice] = anchors[i + 1] ?? [year + 1, price]
    return Array.from({ length: nextYear - year }, (_, k) => price + ((nextPrice - price) * k) / (nextYear - year))
  })
  return { firstYear: anchors[0][0], values }
}

/** Its ends, and the years in which it bends. */
export function anchorsOf({ firstYear, values }: YearlySeries): Anchor[] {
  const isOnLine = (i: number): boolean => Math.abs(values[i - 1] + values[i + 1] - 2 * values[i]) <= 1e-9 * values[i]
  return values.flatMap((price, i): Anchor[] => (isOnLine(i) ? [] : [[firstYear + i, price]]))
}

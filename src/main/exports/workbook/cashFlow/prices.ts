import { type DeckName, type Economics, PRICE_DECKS } from '@shared/study/economics'
import { GAS_PRICE_PER_OIL_PRICE, GAS_SHARE_OF_OIL, typedPricesOf } from '@shared/study/prices'
import type { Fluid } from '@shared/study/reservoir'

// These formulas mirror shared/study/prices.ts.

/** The defined names of a typed series of prices on the Inputs sheet. */
export function seriesNames(product: Fluid, deck: DeckName): { prices: string; firstYear: string } {
  if (product === 'oil' && deck === 'base') return { prices: 'Yearly_prices', firstYear: 'First_price_year' }
  const stem = `${PRICE_DECKS[deck]}_${product}`
  return { prices: `${stem}_prices`, firstYear: `${stem}_first_year` }
}

function typedPrice(economics: Economics, product: Fluid, deck: DeckName): string | null {
  const { prices, firstYear } = seriesNames(product, deck)
  return (
    typedPricesOf(economics, product, deck) && `INDEX(${prices},MAX(1,MIN({year}-${firstYear}+1,COUNT(${prices}))))`
  )
}

const byDeck = (priceIn: (deck: DeckName) => string): string =>
  `IF(Price_deck="${PRICE_DECKS.low}",${priceIn('low')},IF(Price_deck="${PRICE_DECKS.high}",${priceIn('high')},${priceIn('base')}))`

const shareOf = (base: string, deck: DeckName): string =>
  deck === 'base' ? base : `${PRICE_DECKS[deck]}_share*${base}`

export function baseOilPrice(economics: Economics): string {
  const yearly = typedPrice(economics, 'oil', 'base')
  return yearly ? `IF(Price_basis="Flat",Oil_price,${yearly})` : 'Oil_price'
}

export const oilPrice = (economics: Economics): string =>
  byDeck((deck) => (deck === 'base' ? null : typedPrice(economics, 'oil', deck)) ?? shareOf('{basePrice}', deck))

export function gasPrice(economics: Economics): string {
  const base = typedPrice(economics, 'gas', 'base')
  const followingOil = `{price}*Gas_share*${GAS_PRICE_PER_OIL_PRICE / GAS_SHARE_OF_OIL}`
  return byDeck((deck) => typedPrice(economics, 'gas', deck) ?? (base ? shareOf(base, deck) : followingOil))
}

import { keysOf } from '../fields'
import { formatNumber, moneyUnit } from '../format'
import { type DeckVerdict, isFeasible, type ScenarioResult } from '../results/scenario'
import { currencyOf, type DeckName, type Economics, PRICE_DECKS, valueIn } from '../study/economics'
import { anchorsOf, gasPricesOf, oilPricesOf, typedPricesOf, typicalPricesInWords, underDeck } from '../study/prices'
import { FLUIDS, type Fluid } from '../study/reservoir'
import { type ChartSpec, seriesOf } from './chart'
import { COLOURS, seriesColour } from './palette'
import { muted, num, type TableSpec } from './table'

const DECKS = keysOf(PRICE_DECKS)
const DECK_COLOURS = { low: COLOURS.red, base: COLOURS.ink, high: COLOURS.green }

export const priceUnitOf = (product: Fluid, economics: Economics): string =>
  `${currencyOf(economics.oilPrice, economics)}/${product === 'oil' ? 'bbl' : 'Sm³'}`

const pricesUnder = (economics: Economics, product: Fluid, deck: DeckName) =>
  (product === 'oil' ? oilPricesOf : gasPricesOf)(underDeck(economics, deck))

export function priceChart(economics: Economics, product: Fluid): ChartSpec {
  const { valuationYear, lastYear } = economics
  const years = Array.from({ length: Math.max(2, lastYear - valuationYear + 1) }, (_, i) => valuationYear + i)
  return {
    title: `${FLUIDS[product]} price decks`,
    x: { label: 'Year', kind: 'year' },
    y: { label: priceUnitOf(product, economics), include: [0] },
    series: DECKS.map((deck) => {
      const prices = pricesUnder(economics, product, deck)
      return seriesOf(PRICE_DECKS[deck], DECK_COLOURS[deck], 'line', years, (year) => [year, valueIn(prices, year)])
    }),
  }
}

export const pricesTable = (economics: Economics, products: readonly Fluid[]): TableSpec => ({
  title: 'Price decks',
  headers: ['Deck', 'Prices', 'From'],
  rows: products.flatMap((product) =>
    DECKS.map((deck) => {
      const anchors = anchorsOf(pricesUnder(economics, product, deck))
      const prices = anchors.map(([year, price]) => formatNumber(price) + (anchors.length > 1 ? ` in ${year}` : ''))
      const isTyped = typedPricesOf(economics, product, deck) || (product === 'oil' && deck === 'base')
      return [
        `${FLUIDS[product]}, ${deck} (${priceUnitOf(product, economics)})`,
        prices.join('; '),
        muted(isTyped ? 'Typed' : `Assumed: ${typicalPricesInWords(economics, product, deck)}`),
      ]
    }),
  ),
  note: 'Prices run in a straight line between these years, and are held before the first and after the last.',
})

export const deckNpvTable = (decks: DeckVerdict[], results: ScenarioResult[], currency: string): TableSpec => ({
  title: `NPV under each price deck, in million ${currency}`,
  headers: ['Scenario', ...decks.map(({ deck }) => PRICE_DECKS[deck])],
  rows: results
    .filter(isFeasible)
    .map(({ id, name, colour }) => [
      { text: name, colour: seriesColour(colour) },
      ...decks.map(({ npvs }) => num(npvs[id], moneyUnit(currency))),
    ]),
  note: 'The facilities and wells are the same under every deck. The economic limit moves with the prices.',
})

export const deckVerdictTable = (decks: DeckVerdict[]): TableSpec => ({
  title: 'The verdict under each price deck',
  headers: ['Deck', 'Verdict'],
  rows: decks.map(({ deck, verdict }) => [PRICE_DECKS[deck], verdict]),
})

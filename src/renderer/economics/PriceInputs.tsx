import { keysOf } from '@shared/fields'
import { formatNumber, type ShownUnit } from '@shared/format'
import { type DeckName, MONEY_TERMS, type Money, PRICE_DECKS } from '@shared/study/economics'
import { hasGasPrice, TYPICAL_OPEX, typedPricesOf, typicalPricesInWords } from '@shared/study/prices'
import type { Fluid } from '@shared/study/reservoir'
import { restatementOf } from '@shared/units/display'
import { priceChart, priceUnitOf } from '@shared/views/prices'
import { type ReactNode, useState } from 'react'
import { set, update } from '../api/edits'
import { useProject } from '../api/project'
import { Chart } from '../components/Chart'
import { More, Panel } from '../components/Panel'
import { Assumed } from '../fields/Assumed'
import { Field } from '../fields/Field'
import { TypedInput } from '../fields/Inputs'
import { Slider } from '../fields/Slider'
import { anchorsCodec } from './anchorsCodec'

function PriceSlider(): ReactNode {
  const { oilPrice } = useProject().study.economics
  const [top] = useState(() => Number((2.5 * (oilPrice.amount || 75)).toPrecision(1)))
  return (
    <Slider
      className="field wide"
      label="Oil price slider"
      value={oilPrice.amount}
      max={Math.max(top, oilPrice.amount)}
      step={top / 200}
      changesFor={(amount) => update<Money>('economics.oilPrice', ({ currency }) => ({ amount, currency }))}
    />
  )
}

/** In the project's units, and always in the currency of the oil price. */
function usePriceUnit(product: Fluid): ShownUnit {
  const { economics, units } = useProject().study
  const symbol = priceUnitOf(product, economics)
  return restatementOf(symbol, product, { system: units }) ?? { symbol, scale: 1 }
}

function DeckField({ product, deck }: { product: Fluid; deck: DeckName }): ReactNode {
  const { study, tryEdit } = useProject()
  const { economics } = study
  const { symbol, scale } = usePriceUnit(product)
  const typed = typedPricesOf(economics, product, deck)
  const typical = typicalPricesInWords(economics, product, deck)
  const label = `${PRICE_DECKS[deck]} ${product} price`
  const path = `economics.${deck === 'base' ? '' : `decks.${deck}.`}${product}Prices`
  return (
    <TypedInput
      wide
      label={label}
      value={typed}
      codec={anchorsCodec(symbol, economics.valuationYear, scale)}
      placeholder={typical}
      aside={!typed && (product === 'gas' || deck !== 'base') && <Assumed why={typical} />}
      onValue={(series) => tryEdit([set(path, series)], label)}
    />
  )
}

function Decks({ product }: { product: Fluid }): ReactNode {
  const { economics } = useProject().study
  const { scale } = usePriceUnit(product)
  const [early, late] = product === 'oil' ? [75, 60] : [0.3, 0.25].map((price) => formatNumber(price * scale, 2))
  return (
    <>
      <div className="fields">
        {keysOf(PRICE_DECKS).map((deck) => (
          <DeckField key={deck} product={product} deck={deck} />
        ))}
      </div>
      <p className="note">
        Type one price, or a few years, as in “{economics.valuationYear}: {early}; {economics.valuationYear + 10}:{' '}
        {late}”. Prices run straight between the years, and are held after the last.
      </p>
      <Chart chart={priceChart(economics, product)} height={150} />
    </>
  )
}

function TypicalOpex({ input, per }: { input: keyof typeof TYPICAL_OPEX; per: string }): ReactNode {
  const isEmpty = useProject().study.economics[input] === null
  return (
    <Field
      path={`economics.${input}`}
      per={per}
      placeholder={`$${formatNumber(TYPICAL_OPEX[input])}`}
      aside={isEmpty ? <Assumed why="a typical value from general practice" /> : undefined}
    />
  )
}

export function PriceInputs(): ReactNode {
  const { study } = useProject()
  const { oilPrice, oilPrices, decks } = study.economics
  const hasGas = hasGasPrice(study)
  const isGasField = hasGas && study.field.reservoirs.every(({ fluid }) => fluid === 'gas')
  const gas = hasGas && (
    <Panel title="Gas price">
      <Decks product="gas" />
    </Panel>
  )
  return (
    <>
      {isGasField && gas}
      <Panel title="Oil price">
        <div className="fields">
          <Field path="economics.oilPrice" per="/bbl" label={oilPrices ? 'Flat oil price (not in use)' : undefined} />
          <Field path="economics.priceTerms" options={MONEY_TERMS} />
          {!oilPrices && <PriceSlider key={oilPrice.currency} />}
        </div>
        <More
          label="Low, base and high decks, by year"
          startsOpen={Boolean(oilPrices ?? decks.low.oilPrices ?? decks.high.oilPrices)}
        >
          <Decks product="oil" />
        </More>
      </Panel>
      {!isGasField && gas}
      <Panel title="Running costs">
        <div className="fields">
          <Field path="economics.opexPerBarrel" per="/bbl" />
          {hasGas && <TypicalOpex input="opexPerGas" per="/Sm³" />}
          {study.field.reservoirs.length > 0 && <TypicalOpex input="opexPerWater" per="/m³" />}
          <Field path="economics.co2Price" per="/t" />
          <Field path="economics.barrelsPerTonne" />
        </div>
      </Panel>
    </>
  )
}

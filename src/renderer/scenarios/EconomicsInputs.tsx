import { Button } from '@mantine/core'
import { keysOf } from '@shared/fields'
import { currencyOf, DEPRECIATION_STARTS, DISCOUNTING, MONEY_TERMS, type Money } from '@shared/study/economics'
import { egorovRates } from '@shared/study/egorovRates'
import { TAX_PRESETS, taxPresetFor } from '@shared/study/taxPresets'
import { type ReactNode, useState } from 'react'
import { add, freeName, newId, set, update } from '../api/edits'
import { useProject } from '../api/project'
import { Entry, More, Panel } from '../components/Panel'
import { RateLibrary } from '../estimate/RateLibrary'
import { Field, Fields } from '../fields/Field'
import { Choice } from '../fields/Inputs'
import { InputTable } from '../fields/InputTable'
import { SeriesField } from '../fields/SeriesField'
import { Slider } from '../fields/Slider'
import { Currencies } from './Currencies'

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

export function MoneyInputs(): ReactNode {
  const { study, tryEdit } = useProject()
  const { oilPrice, oilPrices } = study.economics
  return (
    <>
      <p className="note">These hold for every scenario.</p>
      <Panel title="Prices">
        <div className="fields">
          <Field path="economics.oilPrice" per="/bbl" label={oilPrices ? 'Flat oil price (not in use)' : undefined} />
          <Field path="economics.priceTerms" options={MONEY_TERMS} />
          {!oilPrices && <PriceSlider key={oilPrice.currency} />}
          <Field path="economics.opexPerBarrel" per="/bbl" />
          <Field path="economics.co2Price" per="/t" />
          <Field path="economics.barrelsPerTonne" />
        </div>
        <More label="A price for each year" startsOpen={oilPrices !== null}>
          <SeriesField
            label="Yearly oil prices"
            unit={{ symbol: `${currencyOf(oilPrice, study.economics)}/bbl`, scale: 1 }}
            value={oilPrices}
            onValue={(series) => tryEdit([set('economics.oilPrices', series)])}
          />
        </More>
      </Panel>
      <Panel title="Discounting">
        <div className="fields">
          <Field path="economics.discountRate" />
          <Field path="economics.discountTerms" options={MONEY_TERMS} />
          <Field path="economics.inflation" />
          <Field path="economics.discounting" options={DISCOUNTING} />
          <Fields at="economics" keys={['valuationYear', 'lastYear']} />
        </div>
        <p className="note">Costs and real prices are typed in the valuation year's money.</p>
      </Panel>
      <Currencies />
    </>
  )
}

export function TaxInputs(): ReactNode {
  const { tryEdit } = useProject()
  const presets = keysOf(TAX_PRESETS).map((value) => ({ value, label: TAX_PRESETS[value].name }))
  return (
    <Panel>
      <Choice<keyof typeof TAX_PRESETS | ''>
        label="Replace with a preset"
        value=""
        options={[{ value: '', label: 'Choose…' }, ...presets]}
        onValue={(preset) =>
          preset && tryEdit(({ economics }) => [set('economics.tax', taxPresetFor(preset, economics))], 'Tax preset')
        }
      />
      <div className="fields">
        <Field path="economics.tax.name" label="Name of the regime" wide />
        <Field path="economics.tax.extractionPerTonne" per="/t" />
        <Fields
          at="economics.tax"
          keys={['royaltyRate', 'payrollRate', 'wageShare', 'propertyRate', 'profitRate', 'depreciationYears']}
        />
        <Field path="economics.tax.depreciationStart" options={DEPRECIATION_STARTS} />
        <Fields at="economics.tax" keys={['specialRate', 'refundsSpecialLosses']} />
        <Field path="economics.tax.notes" label="Date and simplifications" multiline wide />
      </div>
    </Panel>
  )
}

export function CostLibrary(): ReactNode {
  const { study, edit } = useProject()
  const { costRates, economics } = study
  const absent = egorovRates(economics).filter(({ id }) => !costRates.some((rate) => rate.id === id))
  const create = () => ({
    id: newId(),
    name: freeName('Rate', costRates),
    cost: { amount: 0, currency: 'main' },
    date: String(new Date().getFullYear()),
    source: 'Own estimate',
  })
  return (
    <>
      <RateLibrary />
      <h2>This project's rates, for typed costs</h2>
      <p className="note">
        A typed cost can follow one of these rates: pick it from the cost's currency menu. Rates are used as typed, with
        no escalation from their date.
      </p>
      <Entry
        name="Rates"
        startsOpen={study.scenarios.every(({ facilities }) => !facilities.some(({ isEstimated }) => isEstimated))}
      >
        <InputTable
          path="costRates"
          noun="rate"
          create={create}
          columns={[
            { key: 'name' },
            { key: 'cost', millions: true, width: 160 },
            { key: 'per', header: 'Per', width: 76 },
          ]}
        />
      </Entry>
      <Entry name="Their dates and sources">
        <InputTable
          path="costRates"
          noun="source"
          create={create}
          columns={[{ key: 'name' }, { key: 'date', header: 'Date', width: 60 }, { key: 'source', header: 'Source' }]}
        />
      </Entry>
      {absent.length > 0 && (
        <Button
          onClick={() =>
            edit(
              absent.map((rate) => add('costRates', rate)),
              "Add Egorov's rates",
            )
          }
        >
          Add Egorov's rates of 2018
        </Button>
      )}
    </>
  )
}

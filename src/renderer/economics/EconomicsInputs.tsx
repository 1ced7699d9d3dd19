import { Button } from '@mantine/core'
import { keysOf } from '@shared/fields'
import { DEPRECIATION_STARTS, DISCOUNTING, MONEY_TERMS } from '@shared/study/economics'
import { egorovRates } from '@shared/study/egorovRates'
import { hasGasPrice } from '@shared/study/prices'
import { TAX_PRESETS, taxPresetFor } from '@shared/study/taxPresets'
import type { ReactNode } from 'react'
import { add, freeName, newId, set } from '../api/edits'
import { useProject } from '../api/project'
import { Entry, Panel } from '../components/Panel'
import { RateLibrary } from '../estimate/RateLibrary'
import { Field, Fields } from '../fields/Field'
import { Choice } from '../fields/Inputs'
import { InputTable } from '../fields/InputTable'
import { Currencies } from './Currencies'
import { PriceInputs } from './PriceInputs'

export function MoneyInputs(): ReactNode {
  return (
    <>
      <PriceInputs />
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
  const { study, tryEdit } = useProject()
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
        {hasGasPrice(study) && <Field path="economics.tax.extractionPerGas" per="/Sm³" />}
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

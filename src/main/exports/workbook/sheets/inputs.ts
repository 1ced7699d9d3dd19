import { keysOf } from '@shared/fields'
import { currencyOf, DEPRECIATION_STARTS, DISCOUNTING, MONEY_TERMS, PRICE_DECKS } from '@shared/study/economics'
import { DECK_SHARES, GAS_SHARE_OF_OIL, opexRateOf, typedPricesOf } from '@shared/study/prices'
import { fieldAt, inputAt, originAt } from '@shared/study/provenance'
import type { Fluid } from '@shared/study/reservoir'
import type { Study } from '@shared/study/study'
import { priceUnitOf } from '@shared/views/prices'
import { seriesNames } from '../cashFlow/prices'
import { FORMATS, SHEETS, type Streams } from '../layout'
import { type Accepts, type Book, band, type Cell, down, onSheet, pinned, type Row, text } from '../xlsx/sheet'

const VALUE = 1
const WIDTHS = [40, 15, 14, 27, 75]
export const FRACTION: Accepts = { min: 0, max: 1 }
const AMOUNT: Accepts = { min: 0, max: 1e16 }
const YEAR: Accepts = { min: 1900, max: 2200, whole: true }

const choiceCell = (value: string, options: string[]): Cell => ({
  value,
  look: 'input',
  align: 'right',
  accepts: { options },
})
export const yesOrNo = (value: boolean): Cell => choiceCell(value ? 'Yes' : 'No', ['Yes', 'No'])

/** Each typed series of prices, a year to a row, at the foot of the sheet. */
function addPriceSeries(study: Study, products: Fluid[], rows: Row[], names: Map<string, string>): void {
  for (const product of products)
    for (const deck of keysOf(PRICE_DECKS)) {
      const series = typedPricesOf(study.economics, product, deck)
      if (!series) continue
      const { prices, firstYear } = seriesNames(product, deck)
      const origin = originAt(study, `economics.${deck === 'base' ? '' : `decks.${deck}.`}${product}Prices`)
      const unit = priceUnitOf(product, study.economics)
      const format = product === 'oil' ? FORMATS.price : FORMATS.gasPrice
      const first =
        rows.push(band(`Yearly ${product} prices${deck === 'base' ? '' : `, ${deck} deck`}`, WIDTHS.length)) + 1
      for (const [i, value] of series.values.entries())
        rows.push([
          { value: series.firstYear + i, format: FORMATS.whole, align: 'left' },
          { value, look: 'input', format, accepts: AMOUNT },
          ...(i === 0 ? [unit, prices, origin] : [unit]).map((words) => text(words, 'muted')),
        ])
      names.set(firstYear, onSheet(SHEETS.inputs, pinned(0, first)))
      names.set(prices, onSheet(SHEETS.inputs, down(VALUE, first, rows.length)))
    }
}

/** What all scenarios share. Each value has a defined name, by which the formulas call it. */
export function inputsSheet(study: Study, streams: Streams): Book {
  const { economics } = study
  const { tax, oilPrices } = economics
  const names = new Map<string, string>()
  const rows: Row[] = [
    [text('Inputs', 'title')],
    [text('Change a yellow cell and every sheet follows. Costs are in the money of the valuation year.', 'note', 5)],
    ['Input', 'Value', 'Unit', 'Name in formulas', 'Origin'].map((header, column) => ({
      ...text(header, 'header'),
      align: column === VALUE ? 'right' : 'left',
    })),
  ]
  const section = (title: string): number => rows.push(band(title, WIDTHS.length))
  const add = (name: string, label: string, cell: Cell, unit: string, origin: string): void => {
    rows.push([text(label), cell, ...[unit, name, origin].map((words) => text(words, 'muted'))])
    names.set(name, onSheet(SHEETS.inputs, pinned(VALUE, rows.length)))
  }
  /** With nothing that it accepts, it is held fixed. */
  const number = (name: string, key: string, accepts?: Accepts, per?: string): void => {
    const { label, value, unit, origin } = inputAt(study, `economics.${key}`, { per })
    const format =
      unit === 'fraction'
        ? FORMATS.exactRate
        : per === '/Sm³'
          ? FORMATS.gasPrice
          : per
            ? FORMATS.price
            : FORMATS.general
    const shownUnit = key === 'exchangeRate' ? `${economics.currency}/${economics.secondCurrency}` : unit
    const cell: Cell = { value, format, accepts, look: accepts ? 'input' : 'fixed' }
    const from = accepts ? origin : `${origin}. Held fixed, since it shapes production.`
    add(name, label, cell, ['fraction', 'year'].includes(unit) ? '' : shownUnit, from)
  }
  const choice = (name: string, key: string, options: Record<string, string>): void => {
    const { label, value, origin } = inputAt(study, `economics.${key}`)
    add(name, label, choiceCell(options[value], Object.values(options)), '', origin)
  }
  const share = (name: string, label: string, value: number): void => {
    const cell: Cell = { value, format: FORMATS.rate, look: 'input', accepts: { min: 0, max: 10 } }
    add(name, label, cell, '', 'Assumed. It counts only where that deck has no prices of its own.')
  }
  const runningCost = (name: string, key: 'opexPerGas' | 'opexPerWater', per: string): void => {
    const rate = opexRateOf(key, economics)
    const origin = economics[key] ? originAt(study, `economics.${key}`) : 'Assumed: a typical value'
    const cell: Cell = { value: rate.amount, format: FORMATS.gasPrice, look: 'input', accepts: AMOUNT }
    add(name, fieldAt(`economics.${key}`).label, cell, currencyOf(rate, economics) + per, origin)
  }

  section('Prices and costs')
  add(
    'Price_deck',
    'Price deck',
    choiceCell(PRICE_DECKS.base, Object.values(PRICE_DECKS)),
    '',
    'Polynya ranks on Base.',
  )
  if (oilPrices) {
    const note = 'The flat oil price counts only when this is Flat. The yearly prices are at the foot of this sheet.'
    add('Price_basis', 'Oil prices used', choiceCell('Yearly', ['Flat', 'Yearly']), '', note)
  }
  number('Oil_price', 'oilPrice', AMOUNT, '/bbl')
  share('Low_share', 'Low deck, as a share of the base', DECK_SHARES.low)
  share('High_share', 'High deck, as a share of the base', DECK_SHARES.high)
  if (streams.gas && !economics.gasPrices)
    share('Gas_share', 'Gas price, as a share of its oil equivalent', GAS_SHARE_OF_OIL)
  choice('Price_terms', 'priceTerms', MONEY_TERMS)
  number('Exchange_rate', 'exchangeRate', { min: 1e-9, max: 1e7 })
  number('Variable_OPEX', 'opexPerBarrel', AMOUNT, '/bbl')
  if (streams.gas) runningCost('Gas_OPEX', 'opexPerGas', '/Sm³')
  if (streams.reservoirs) runningCost('Water_cost', 'opexPerWater', '/m³')
  number('Carbon_price', 'co2Price', AMOUNT, '/t')
  number('Inflation', 'inflation', { min: -0.1, max: 0.5 })
  number('Barrels_per_tonne', 'barrelsPerTonne')

  section('Discounting')
  number('Discount_rate', 'discountRate', FRACTION)
  choice('Discount_terms', 'discountTerms', MONEY_TERMS)
  const nominal = 'IF(Discount_terms="Real",(1+Discount_rate)*(1+Inflation)-1,Discount_rate)'
  add('Nominal_rate', 'Discount rate, nominal', { formula: nominal, format: FORMATS.exactRate }, '', 'Formula')
  choice('Flows_fall_at', 'discounting', DISCOUNTING)
  number('Valuation_year', 'valuationYear', YEAR)
  number('Last_year', 'lastYear')

  section(`Tax: ${tax.name}`)
  if (tax.notes) rows.push([text(tax.notes, 'note', WIDTHS.length)])
  number('Royalty_rate', 'tax.royaltyRate', FRACTION)
  number('Extraction_tax', 'tax.extractionPerTonne', AMOUNT, '/t')
  if (streams.gas) number('Gas_tax', 'tax.extractionPerGas', AMOUNT, '/Sm³')
  number('Property_rate', 'tax.propertyRate', FRACTION)
  number('Payroll_rate', 'tax.payrollRate', FRACTION)
  number('Wage_share', 'tax.wageShare', FRACTION)
  number('Profit_rate', 'tax.profitRate', FRACTION)
  number('Depreciation_years', 'tax.depreciationYears', { min: 1, max: 60, whole: true })
  choice('Depreciation_starts', 'tax.depreciationStart', DEPRECIATION_STARTS)
  number('Special_rate', 'tax.specialRate', FRACTION)
  const refunds = inputAt(study, 'economics.tax.refundsSpecialLosses')
  add('Special_refunded', refunds.label, yesOrNo(tax.refundsSpecialLosses), '', refunds.origin)

  addPriceSeries(study, streams.gas ? ['oil', 'gas'] : ['oil'], rows, names)
  return { names, sheets: [{ name: SHEETS.inputs, widths: WIDTHS, rows, frozen: { rows: 3, columns: 0 } }] }
}

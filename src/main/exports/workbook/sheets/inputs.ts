import { DEPRECIATION_STARTS, DISCOUNTING, MONEY_TERMS } from '@shared/study/economics'
import { inputAt, originAt } from '@shared/study/provenance'
import type { Study } from '@shared/study/study'
import { FORMATS, SHEETS } from '../layout'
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

/** What all scenarios share. Each value has a defined name, by which the formulas call it. */
export function inputsSheet(study: Study): Book {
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
    const format = unit === 'fraction' ? FORMATS.exactRate : per ? FORMATS.price : FORMATS.general
    const shownUnit = key === 'exchangeRate' ? `${economics.currency}/${economics.secondCurrency}` : unit
    const cell: Cell = { value, format, accepts, look: accepts ? 'input' : 'fixed' }
    const from = accepts ? origin : `${origin}. Held fixed, since it shapes production.`
    add(name, label, cell, ['fraction', 'year'].includes(unit) ? '' : shownUnit, from)
  }
  const choice = (name: string, key: string, options: Record<string, string>): void => {
    const { label, value, origin } = inputAt(study, `economics.${key}`)
    add(name, label, choiceCell(options[value], Object.values(options)), '', origin)
  }

  section('Prices and costs')
  if (oilPrices) {
    const note = 'The flat oil price counts only when this is Flat. The yearly prices are at the foot of this sheet.'
    add('Price_basis', 'Oil prices used', choiceCell('Yearly', ['Flat', 'Yearly']), '', note)
  }
  number('Oil_price', 'oilPrice', AMOUNT, '/bbl')
  choice('Price_terms', 'priceTerms', MONEY_TERMS)
  number('Exchange_rate', 'exchangeRate', { min: 1e-9, max: 1e7 })
  number('Variable_OPEX', 'opexPerBarrel', AMOUNT, '/bbl')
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
  number('Property_rate', 'tax.propertyRate', FRACTION)
  number('Payroll_rate', 'tax.payrollRate', FRACTION)
  number('Wage_share', 'tax.wageShare', FRACTION)
  number('Profit_rate', 'tax.profitRate', FRACTION)
  number('Depreciation_years', 'tax.depreciationYears', { min: 1, max: 60, whole: true })
  choice('Depreciation_starts', 'tax.depreciationStart', DEPRECIATION_STARTS)
  number('Special_rate', 'tax.specialRate', FRACTION)
  const refunds = inputAt(study, 'economics.tax.refundsSpecialLosses')
  add('Special_refunded', refunds.label, yesOrNo(tax.refundsSpecialLosses), '', refunds.origin)

  if (oilPrices) {
    const { unit } = inputAt(study, 'economics.oilPrice', { per: '/bbl' })
    const first = section('Yearly oil prices') + 1
    for (const [i, value] of oilPrices.values.entries()) {
      const beside = i === 0 ? [unit, 'Yearly_prices', originAt(study, 'economics.oilPrices')] : [unit]
      rows.push([
        { value: oilPrices.firstYear + i, format: FORMATS.whole, align: 'left' },
        { value, look: 'input', format: FORMATS.price, accepts: AMOUNT },
        ...beside.map((words) => text(words, 'muted')),
      ])
    }
    names.set('First_price_year', onSheet(SHEETS.inputs, pinned(0, first)))
    names.set('Yearly_prices', onSheet(SHEETS.inputs, down(VALUE, first, rows.length)))
  }
  return { names, sheets: [{ name: SHEETS.inputs, widths: WIDTHS, rows, frozen: { rows: 3, columns: 0 } }] }
}

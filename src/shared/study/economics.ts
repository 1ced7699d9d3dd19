import { z } from 'zod'
import {
  choice,
  fraction,
  identifier,
  keysOf,
  name,
  nonNegative,
  numbers,
  positive,
  prose,
  quantity,
  year,
} from '../fields'

export interface Money {
  amount: number
  /** The project's own currency, or its second one. */
  currency: 'main' | 'second'
  /** The entry of the cost library that it follows. */
  rateId?: string
}

export function money(label: string): z.ZodType<Money, Money> {
  return z
    .strictObject(
      {
        amount: nonNegative(label, '', 1e16),
        currency: choice('Currency', ['main', 'second']),
        rateId: identifier.optional(),
      },
      `${label} must have an amount and a currency.`,
    )
    .meta({ label, unit: 'money' })
}

export const optionalMoney = (label: string): z.ZodDefault<z.ZodType<Money, Money>> =>
  money(label).default(() => ({ amount: 0, currency: 'main' as const }))

export interface YearlySeries {
  firstYear: number
  values: number[]
}

export function yearlySeries(label: string, least?: number): z.ZodType<YearlySeries, YearlySeries> {
  return z
    .strictObject({ firstYear: year('First year'), values: numbers(label, '', 1, 300, { min: least }) })
    .meta({ label, unit: '' })
}

const currencyCode = (label: string): z.ZodString =>
  z
    .string()
    .trim()
    .regex(/^[\p{L}\p{Sc}]{1,8}$/u, `${label} is a short code, such as NOK.`)
    .meta({ label, unit: '' })

export const DEPRECIATION_STARTS = { firstOil: 'At first oil', spending: 'When spent' }

export const taxSchema = z.strictObject({
  name: name.default('No tax'),
  /** When these rules held, and what they leave out. */
  notes: prose,
  royaltyRate: fraction('Royalty on revenue').default(0),
  extractionPerTonne: optionalMoney('Extraction tax'),
  propertyRate: fraction('Property tax').default(0),
  payrollRate: fraction('Payroll tax').default(0),
  wageShare: fraction("Wages' share of OPEX").default(0),
  profitRate: fraction('Profit tax').default(0),
  depreciationYears: quantity('Depreciation', 'years', { min: 1, max: 60, whole: true }).default(10),
  depreciationStart: choice('Depreciation starts', keysOf(DEPRECIATION_STARTS)).default('firstOil'),
  specialRate: fraction('Special tax on cash flow').default(0),
  refundsSpecialLosses: z.boolean().meta({ label: 'A negative special tax is paid out', unit: '' }).default(true),
})
export type TaxRegime = z.output<typeof taxSchema>

export const MONEY_TERMS = { real: 'Real', nominal: 'Nominal' }
export const DISCOUNTING = { end: 'End of year', mid: 'Mid-year' }

export const economicsSchema = z.strictObject({
  currency: currencyCode('Project currency').default('USD'),
  secondCurrency: currencyCode('Second currency').default('EUR'),
  /** Units of the project's currency that one unit of the second buys. */
  exchangeRate: positive('Exchange rate', '', 1e7).default(1),
  oilPrice: money('Oil price').default(() => ({ amount: 75, currency: 'main' as const })),
  /** Replaces the flat price, in the same currency. */
  oilPrices: yearlySeries('Yearly oil prices', 0).nullable().default(null),
  priceTerms: choice('Oil prices are', keysOf(MONEY_TERMS)).default('real'),
  opexPerBarrel: money('Variable OPEX').default(() => ({ amount: 20, currency: 'main' as const })),
  co2Price: optionalMoney('CO₂ price'),
  barrelsPerTonne: quantity('Barrels in a tonne', 'bbl/t', { min: 5, max: 11 }).default(7.3),
  /** Costs are typed in the valuation year's money and rise by this. */
  inflation: quantity('Inflation', 'fraction', { min: -0.1, max: 0.5 }).default(0),
  discountRate: fraction('Discount rate').default(0.1),
  discountTerms: choice('The discount rate is', keysOf(MONEY_TERMS)).default('real'),
  discounting: choice('Flows fall at', keysOf(DISCOUNTING)).default('end'),
  valuationYear: year('Valuation year').default(2027),
  lastYear: year('Last year').default(2060),
  tax: taxSchema.prefault({}),
})
export type Economics = z.output<typeof economicsSchema>

export const costRateSchema = z.strictObject({
  id: identifier,
  name,
  cost: money('Rate'),
  /** What one rate buys: "km", "day", "template". */
  per: z.string().max(40).default(''),
  date: z.string().trim().min(1, 'A rate needs its date.').max(40),
  source: z.string().trim().min(1, 'A rate needs its source.').max(500),
})
export type CostRate = z.output<typeof costRateSchema>

export const inProjectCurrency = ({ amount, currency }: Money, economics: Economics): number =>
  currency === 'main' ? amount : amount * economics.exchangeRate

export const currencyOf = ({ currency }: Money, economics: Economics): string =>
  currency === 'main' ? economics.currency : economics.secondCurrency

export const CUBIC_METRES_PER_BARREL = 0.158987294928

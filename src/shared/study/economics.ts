import { z } from 'zod'
import {
  choice,
  fraction,
  identifier,
  keysOf,
  name,
  nonNegative,
  numbers,
  orEmpty,
  positive,
  prose,
  quantity,
  year,
} from '../fields'
import { varies } from './varying'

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

export const currencyCode = (label: string): z.ZodString =>
  z
    .string()
    .trim()
    .regex(/^[\p{L}\p{Sc}]{1,8}$/u, `${label} is a short code, such as NOK.`)
    .meta({ label, unit: '' })

export const DEPRECIATION_STARTS = { firstOil: 'At first oil', spending: 'When spent' }

const taxRate = (label: string, short = label): z.ZodDefault<z.ZodNumber> =>
  varies(fraction(label).default(0), { moves: 'money', label: short, most: 1 })

export const taxSchema = z.strictObject({
  name: name.default('No tax'),
  /** When these rules held, and what they leave out. */
  notes: prose,
  royaltyRate: taxRate('Royalty on revenue', 'Royalty'),
  extractionPerTonne: varies(optionalMoney('Extraction tax'), { id: 'extractionTax', moves: 'money', unit: '/t' }),
  extractionPerGas: varies(optionalMoney('Extraction tax on gas'), { moves: 'money', unit: '/Sm³' }),
  propertyRate: taxRate('Property tax'),
  payrollRate: fraction('Payroll tax').default(0),
  wageShare: fraction('Wages as a share of OPEX').default(0),
  profitRate: taxRate('Profit tax'),
  depreciationYears: quantity('Depreciation', 'years', { min: 1, max: 60, whole: true }).default(10),
  depreciationStart: choice('Depreciation starts', keysOf(DEPRECIATION_STARTS)).default('firstOil'),
  specialRate: taxRate('Special tax on cash flow', 'Special tax'),
  refundsSpecialLosses: z.boolean().meta({ label: 'Refund special tax on losses', unit: '' }).default(true),
})
export type TaxRegime = z.output<typeof taxSchema>

export const MONEY_TERMS = { real: 'Real', nominal: 'Nominal' }
export const DISCOUNTING = { end: 'End of year', mid: 'Mid-year' }

export const PRICE_DECKS = { low: 'Low', base: 'Base', high: 'High' }
export type DeckName = keyof typeof PRICE_DECKS

/** A price that is left empty is a share of the base deck's. */
const deckSchema = (deck: string) =>
  z
    .strictObject({
      oilPrices: orEmpty(yearlySeries(`${deck} oil price`, 0)),
      gasPrices: orEmpty(yearlySeries(`${deck} gas price`, 0)),
    })
    .prefault({})

export const economicsSchema = z.strictObject({
  currency: currencyCode('Project currency').default('USD'),
  secondCurrency: currencyCode('Second currency').default('EUR'),
  /** Units of the project's currency that one unit of the second buys. */
  exchangeRate: varies(positive('Exchange rate', '', 1e7).default(1), {
    moves: 'costs',
    unit: ({ currency, secondCurrency }) => `${currency}/${secondCurrency}`,
  }),
  /** Units of the project's currency that a US dollar buys, where neither currency is the dollar. */
  dollarRate: orEmpty(positive('A US dollar buys', '', 1e7)),
  oilPrice: varies(
    money('Oil price').default(() => ({ amount: 75, currency: 'main' as const })),
    { moves: 'money', unit: '/bbl', when: ({ oilPrices }: { oilPrices: unknown }) => oilPrices === null },
  ),
  /** Replaces the flat price. Every price series is in the flat price's currency, and is held beyond its ends. */
  oilPrices: varies(orEmpty(yearlySeries('Yearly oil prices', 0)), {
    id: 'oilPrice',
    label: 'Oil price',
    moves: 'money',
    unit: '/bbl',
  }),
  /** For a standard m³. Left empty, it follows the oil price. */
  gasPrices: varies(orEmpty(yearlySeries('Gas price', 0)), { id: 'gasPrice', moves: 'money', unit: '/Sm³' }),
  /** The prices above are the base deck. */
  decks: z.strictObject({ low: deckSchema('Low'), high: deckSchema('High') }).prefault({}),
  priceTerms: choice('Prices are', keysOf(MONEY_TERMS)).default('real'),
  opexPerBarrel: varies(
    money('Variable OPEX').default(() => ({ amount: 20, currency: 'main' as const })),
    { id: 'opex', moves: 'money', unit: '/bbl' },
  ),
  /** For a standard m³ sold, and for a cubic metre of water from a reservoir. Left empty, they are typical. */
  opexPerGas: varies(orEmpty(money('Variable OPEX of gas')), { moves: 'money', unit: '/Sm³' }),
  opexPerWater: varies(orEmpty(money('Water handling cost')), { moves: 'money', unit: '/m³' }),
  co2Price: varies(optionalMoney('CO₂ price'), { moves: 'money', unit: '/t' }),
  barrelsPerTonne: quantity('Barrels per tonne', 'bbl/t', { min: 5, max: 11 }).default(7.3),
  /** Costs are typed in the valuation year's money and rise by this. */
  inflation: varies(quantity('Inflation', 'fraction', { min: -0.1, max: 0.5 }).default(0), {
    moves: 'money',
    most: 0.5,
  }),
  discountRate: varies(fraction('Discount rate').default(0.1), { moves: 'money', most: 1 }),
  discountTerms: choice('The discount rate is', keysOf(MONEY_TERMS)).default('real'),
  discounting: choice('Cash flow timing', keysOf(DISCOUNTING)).default('end'),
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

/** Before its first year and after its last, the nearest holds. */
export const valueIn = ({ firstYear, values }: YearlySeries, year: number): number =>
  values[Math.max(0, Math.min(year - firstYear, values.length - 1))]

export const CUBIC_METRES_PER_BARREL = 0.158987294928

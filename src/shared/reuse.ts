import { z } from 'zod'
import { positive, quantity } from './fields'

/** What one project can take from another. */
export const REUSE_KINDS = {
  datasets: 'Datasets',
  structures: 'Structures',
  tax: 'Tax',
  prices: 'Prices',
  costRates: 'Cost rates',
}
export type ReuseKind = keyof typeof REUSE_KINDS

/** What the user says where the two projects cannot tell how their money compares. */
export const moneyTermsSchema = z.object({
  /** By the code of the other project's currency: how many of this project's one of it buys. */
  rates: z.record(z.string(), positive('An exchange rate', '', 1e7)).default({}),
  inflation: quantity('Inflation', 'fraction', { min: -0.1, max: 0.5 }).optional(),
})
export type MoneyTerms = z.output<typeof moneyTermsSchema>

export interface ReuseItem {
  /** Its kind, and for one of a list its id too: "tax", "datasets.buoy". */
  key: string
  kind: ReuseKind
  name: string
  /** What bringing it over does, in sentences. */
  notes: string[]
  /** Why it cannot be brought over, if it cannot. */
  refusal: string | null
  /** The project has it already, so it is passed over. */
  isHere: boolean
}

export interface ReuseOffer {
  /** The other project's name. */
  name: string
  items: ReuseItem[]
  /** The currencies other than this project's own that the items' money is in. */
  currencies: string[]
  /** Its valuation year, if that differs from this project's and any money depends on it. */
  moneyYear: number | null
}

import type { z } from 'zod'

/** The links of a scenario's evaluation, in order. An input moves one of them, and so all that follow it. */
export const STAGES = ['schedule', 'production', 'costs', 'money'] as const
export type Stage = (typeof STAGES)[number]

/** Inputs of one kind that also move together across all scenarios. */
export const FAMILIES = {
  capex: 'All facility and well costs',
  reserves: 'Reserves of all reservoirs',
  producers: 'Number of all wells',
  wellRate: 'Initial rate of all wells',
  decline: 'Decline of all wells',
  jackUpTime: 'Time for any jack-up well',
}
export type Family = keyof typeof FAMILIES

/** How an input varies in the sensitivities and the trials. */
export interface Variation<Entry = never> {
  moves: Stage
  /** Ends the id of its driver, and is stored with a distribution. Inputs of one entry that share it move as one. */
  id?: string
  label?: string
  /** In place of the input's own unit. For money it completes the currency, as "/bbl" does. */
  unit?: string | ((currencies: Record<'currency' | 'secondCurrency', string>) => string)
  /** What it cannot pass, however it is driven. */
  most?: number
  /** It is moved by adding to it: the least, a typical and the greatest amount. Otherwise it is scaled. */
  shift?: [min: number, step: number, max: number]
  family?: Family
  /** Whether it counts in this entry, and whether it counts toward its family there. */
  when?: (entry: Entry) => boolean
  isInFamily?: (entry: Entry) => boolean
  /** Whether it is a rate within the item that holds it, and not a whole sum. */
  isPart?: (item: Entry) => boolean
  /** It holds for each of an entry's wells, so its family is shown as a share of the plan. */
  isForEach?: boolean
}

const VARIATIONS = new WeakMap<z.core.$ZodType, Variation>()

/** Marks a number, a sum of money or a price series as one that can vary. It wraps the finished schema. */
export function varies<Schema extends z.ZodType, Entry>(schema: Schema, variation: Variation<Entry>): Schema {
  VARIATIONS.set(schema, variation)
  return schema
}

export const variationOf = (schema: z.core.$ZodType): Variation | undefined => VARIATIONS.get(schema)

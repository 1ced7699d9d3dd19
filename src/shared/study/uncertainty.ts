import { z } from 'zod'
import { count, identifier, positive, quantity } from '../fields'
import { distributionSchema } from './distributions'
import { linkSchema, seed } from './simulation'

/** The planned value about which a distribution was typed. A family of inputs that differ is planned as a share, 100%. */
const typedAboutSchema = z.strictObject({ base: z.number(), unit: z.string().max(60), isShare: z.boolean() })
export type TypedAbout = z.output<typeof typedAboutSchema>

const uncertainInputSchema = z.strictObject({
  id: identifier,
  distribution: distributionSchema,
  /** Left empty, the distribution is in whatever unit the input has today. */
  typedAbout: typedAboutSchema.nullable().default(null),
})
export type UncertainInput = z.output<typeof uncertainInputSchema>

export const typedAboutOf = ({ base, unit, isShare }: TypedAbout): TypedAbout => ({ base, unit, isShare })

/**
 * The unit of a distribution, and the value in it that stands for the plan. An edit can turn a rate in t/day into a
 * share of several rates, or change a currency; the distribution then keeps its own unit and applies in proportion.
 */
export function measureOf({ typedAbout }: UncertainInput, today: TypedAbout): TypedAbout {
  const isSame = typedAbout?.unit === today.unit && typedAbout.isShare === today.isShare
  return typedAbout && typedAbout.base > 0 && !isSame ? typedAbout : today
}

export const uncertaintySchema = z.strictObject({
  /** How far the tornado moves an input that has no distribution. */
  swing: quantity('Swing', 'fraction', { above: 0, below: 1 }).default(0.2),
  /** By the id of the driver. */
  inputs: z.array(uncertainInputSchema).max(60).default([]),
  correlations: z.array(linkSchema).max(200).default([]),
  /** The standard deviation of a season's length. Left empty, winters are drawn from the site's record. */
  seasonSpreadDays: positive('Spread of the season', 'days', 120).nullable().default(null),
  trials: count('Trials', 2_000_000, 100).default(20_000),
  seed,
})
export type Uncertainty = z.output<typeof uncertaintySchema>

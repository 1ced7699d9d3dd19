import { z } from 'zod'
import { count, identifier, positive, quantity } from '../fields'
import { distributionSchema } from './distributions'
import { linkSchema, seed } from './simulation'

export const uncertaintySchema = z.strictObject({
  /** How far the tornado moves an input that has no distribution. */
  swing: quantity('Swing', 'fraction', { above: 0, below: 1 }).default(0.2),
  /** By the id of the driver. */
  inputs: z
    .array(z.strictObject({ id: identifier, distribution: distributionSchema }))
    .max(60)
    .default([]),
  correlations: z.array(linkSchema).max(200).default([]),
  /** The standard deviation of a season's length. Left empty, winters are drawn from the site's record. */
  seasonSpreadDays: positive('Spread of the season', 'days', 120).nullable().default(null),
  trials: count('Trials', 2_000_000, 100).default(20_000),
  seed,
})
export type Uncertainty = z.output<typeof uncertaintySchema>

import { z } from 'zod'
import { choice, count, identifier, keysOf, name, nonNegative, orEmpty, positive, quantity } from '../fields'
import { COST_LIBRARY, REFERENCE_BRENT } from './costLibrary'
import { FIRST_INDEXED_YEAR, MONEY_YEAR } from './moneyYear'

export const PAST_CONCEPTS = {
  subseaTieBack: 'Subsea tie-back',
  wellheadTieBack: 'Wellhead platform',
  jacket: 'Jacket',
  gravityBase: 'Gravity base',
  island: 'Island',
  fpso: 'FPSO',
  semi: 'Semi-submersible',
}

/** A development whose cost is known, to try the estimate on. */
export const pastProjectSchema = z.strictObject({
  id: identifier,
  name,
  host: choice('Concept', keysOf(PAST_CONCEPTS)).default('subseaTieBack'),
  /** Without export pipelines, land plants and ships. */
  costMillionUsd: orEmpty(positive('Cost', 'million USD', 1e6)),
  waterDepth: orEmpty(positive('Water depth', 'm', 4000)),
  oilMillionM3: orEmpty(nonNegative('Oil', 'million Sm³', 10_000)),
  gasBillionM3: orEmpty(nonNegative('Gas', 'billion Sm³', 10_000)),
  producers: orEmpty(count('Producers', 300, 1)),
  injectors: orEmpty(count('Injectors', 300)),
  moneyYear: orEmpty(quantity('Money of', 'year', { min: FIRST_INDEXED_YEAR, max: MONEY_YEAR, whole: true })),
  marketBrent: orEmpty(quantity('Brent before approval', 'USD/bbl', { min: 1, max: 1000 })),
  hostKm: orEmpty(positive('Tie-back', 'km', 2000)),
  reservoirDepth: orEmpty(positive('Reservoir depth', 'm', 10_000)),
  iceThickness: orEmpty(nonNegative('Ice', 'm', 10)),
})
export type PastProject = z.output<typeof pastProjectSchema>

/** What brings the built-in rates to this study's market and place. */
export const costBasisSchema = z.strictObject({
  /** The mean of the three years before approval, in dollars of 2024. It does not follow the oil price. */
  marketBrent: quantity('Recent Brent price', 'USD/bbl', { min: 1, max: 1000 }).default(REFERENCE_BRENT),
  /** Against Norway. */
  regionalFactor: quantity('Regional factor', '', { min: 0.1, max: 10 }).default(1),
  ownFactor: quantity('Factor from your own projects', '', { min: 0.1, max: 10 }).default(1),
  /** Typed over the library's, in dollars of 2024. */
  rates: z.partialRecord(choice('Rate', keysOf(COST_LIBRARY)), nonNegative('A rate', '', 1e12)).default({}),
  pastProjects: z.array(pastProjectSchema).max(200).default([]),
})
export type CostBasis = z.output<typeof costBasisSchema>

/** What is typed over the rows of an estimate, by the row's key. Sizes are in SI, and rates and costs in US dollars. */
export const typedOverSchema = z
  .record(
    identifier,
    z.strictObject({
      size: nonNegative('A size', '', 1e12).optional(),
      rate: nonNegative('A rate', '', 1e12).optional(),
      cost: nonNegative('A cost', '', 1e13).optional(),
    }),
  )
  .default({})
export type TypedOver = z.output<typeof typedOverSchema>

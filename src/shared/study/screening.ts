import { z } from 'zod'
import { choice, count, identifier, keysOf, name, nonNegative, positive, prose, quantity } from '../fields'
import { BLOCK_SLOTS, BLOCKS, type Slot } from './blocks'

export const RANKING_METHODS = { weightedSum: 'Weighted sum', topsis: 'TOPSIS' }
export const DIRECTIONS = { higher: 'Higher', lower: 'Lower' }
export const SCORE_LINKS = { npv: 'NPV', capex: 'CAPEX', utilisation: 'Utilisation', season: 'Season length' }
export type ScoreLink = keyof typeof SCORE_LINKS
export const LINK_DIRECTIONS = { npv: 'higher', capex: 'lower', utilisation: 'lower', season: 'higher' } as const

const orNone = <Schema extends z.ZodType>(schema: Schema) => schema.nullable().default(null)
const words = (label: string) => z.string().max(200).meta({ label, unit: '' }).default('')

const scoreSchema = z.strictObject({
  value: orNone(quantity('Score')),
  /** What it could also be, for the robustness analysis. */
  low: orNone(quantity('At least')),
  high: orNone(quantity('At most')),
  rationale: prose,
})
export type Score = z.output<typeof scoreSchema>

export const criterionSchema = z.strictObject({
  id: identifier,
  name,
  group: words('Group'),
  weight: nonNegative('Weight', '', 1000).default(1),
  better: choice('Better is', keysOf(DIRECTIONS)).default('higher'),
  /** With both empty it spans the concepts' own scores, so adding one can reorder the others. Sums of money are in millions. */
  scaleFrom: quantity('Scale from').nullable().default(1),
  scaleTo: quantity('Scale to').nullable().default(5),
  fromWords: words('Meaning'),
  toWords: words('Meaning'),
  /** Its scores follow a result of each concept's scenario or structure. */
  link: orNone(choice('Follows', keysOf(SCORE_LINKS))),
})
export type Criterion = z.output<typeof criterionSchema>

const riskSchema = z.strictObject({
  id: identifier,
  name,
  likelihood: orNone(count('Likelihood', 5, 1)),
  consequence: orNone(count('Consequence', 5, 1)),
  mitigation: prose,
})
export type Risk = z.output<typeof riskSchema>

const slot = <Key extends Slot>(key: Key) => orNone(choice(BLOCK_SLOTS[key], keysOf(BLOCKS[key])))

export const conceptSchema = z.strictObject({
  id: identifier,
  name,
  description: prose,
  blocks: z
    .strictObject({
      drilling: slot('drilling'),
      substructure: slot('substructure'),
      subsea: slot('subsea'),
      host: slot('host'),
      processing: slot('processing'),
      storage: slot('storage'),
      export: slot('export'),
    })
    .prefault({}),
  /** Left empty, it is the design basis's. */
  waterDepth: orNone(positive('Water depth', 'm', 4000)),
  topsideMass: orNone(positive('Topside weight', 'kg')),
  /** Left empty, it is the most on any one platform of its scenario. */
  wellCount: orNone(count('Wells on a base', 500)),
  scenarioId: orNone(identifier),
  structureId: orNone(identifier),
  /** By criterion. */
  scores: z.record(identifier, scoreSchema).default({}),
  /** By the id of a gate of the user's own: why the concept fails it. */
  failedGates: z.record(identifier, prose).default({}),
  risks: z.array(riskSchema).max(200).default([]),
})
export type Concept = z.output<typeof conceptSchema>

const baseLimitSchema = z.strictObject({
  id: choice('Kind of base', keysOf(BLOCKS.substructure)),
  maxDepth: orNone(positive('Maximum water depth', 'm')),
  maxTopsideMass: orNone(positive('Maximum topside weight', 'kg')),
  maxWells: orNone(count('Maximum wells', 1000)),
})
type BaseLimit = z.output<typeof baseLimitSchema>

/** Egorov (2018), table 2-2, gives these. Its depth limits and the monocone's row are lost. */
export const PUBLISHED_LIMITS: Partial<Record<BaseLimit['id'], Partial<BaseLimit>>> = {
  multiColumn: { maxTopsideMass: 30e6, maxWells: 50 },
  truss: { maxTopsideMass: 2e6, maxWells: 19 },
}
const ASSUMED_LIMITS: Record<BaseLimit['id'], Partial<BaseLimit>> = {
  caisson: { maxDepth: 30 },
  monocone: { maxDepth: 60, maxTopsideMass: 40e6, maxWells: 50 },
  monopod: { maxDepth: 100, maxTopsideMass: 65e6, maxWells: 52 },
  multiColumn: { maxDepth: 100 },
  truss: { maxDepth: 30 },
  floater: {},
}
export const defaultBaseLimits = (): BaseLimit[] =>
  keysOf(ASSUMED_LIMITS).map((id) => baseLimitSchema.parse({ id, ...ASSUMED_LIMITS[id], ...PUBLISHED_LIMITS[id] }))

export const screeningSchema = z.strictObject({
  method: choice('Ranked by', keysOf(RANKING_METHODS)).default('weightedSum'),
  /** Other parties' weights, by criterion. One that a set leaves out has the matrix's own weight. */
  weightSets: z
    .array(
      z.strictObject({
        id: identifier,
        name,
        weights: z.record(identifier, nonNegative('Weight', '', 1000)).default({}),
      }),
    )
    .max(20)
    .default([]),
  baseLimits: z.array(baseLimitSchema).default(defaultBaseLimits),
  gates: z
    .array(z.strictObject({ id: identifier, name }))
    .max(50)
    .default([]),
})

export const fixedScaleOf = ({ scaleFrom, scaleTo }: Criterion): [number, number] | null =>
  scaleFrom === null || scaleTo === null ? null : [scaleFrom, scaleTo]

import { z } from 'zod'
import { InputError } from '../errors'
import { count, identifier, name, positive, quantity } from '../fields'
import { extremeFitSchema } from './designBasis'
import { type Correlation, correlationFactor, distributionSchema, IMPOSSIBLE_CORRELATION } from './distributions'

export const seed = count('Seed', 2 ** 32 - 1).default(1)
export const samples = count('Samples', 50_000_000, 100)

/** Two of a list's uncertain inputs, by their ids. */
export const linkSchema = z.strictObject({
  id: identifier,
  first: identifier,
  second: identifier,
  coefficient: quantity('Correlation', '', { min: -1, max: 1 }),
})
export type Link = z.output<typeof linkSchema>

const uncertainInputSchema = z.strictObject({
  /** The model's key for the input. */
  id: identifier,
  distribution: distributionSchema,
  /** Replaces the distribution with one fitted to a dataset's annual extremes, times `factor`. */
  fit: extremeFitSchema.nullable().default(null),
  factor: positive('Factor').default(1),
})

/** A Monte Carlo run on one model. Its other inputs follow a structure's calculation, or are typed. */
export const simulationSchema = z.strictObject({
  id: identifier,
  name,
  structureId: identifier.nullable().default(null),
  model: z.string().max(100),
  inputs: z.record(z.string(), z.json()).default({}),
  output: z.string().max(100),
  uncertain: z.array(uncertainInputSchema).max(30).default([]),
  correlations: z.array(linkSchema).max(100).default([]),
  samples: samples.default(1_000_000),
  seed,
})
export type Simulation = z.output<typeof simulationSchema>

/** Refuses correlations that name a fixed input, or that cannot hold together. */
export function checkLinks(ids: string[], links: Link[], path: string): void {
  for (const { id, first, second } of links) {
    const field = `${path}.${id}.second`
    if (!ids.includes(first) || !ids.includes(second))
      throw new InputError('A correlation names an input that is not uncertain.', field)
    if (first === second) throw new InputError('An input cannot be correlated with itself.', field)
  }
  if (!correlationFactor(ids, correlationsOf(links))) throw new InputError(IMPOSSIBLE_CORRELATION, path)
}

export const correlationsOf = (links: Link[]): Correlation[] =>
  links.map(({ first, second, coefficient }) => ({ between: [first, second], coefficient }))

const TIED: Record<string, string[]> = {
  'loads.morison': ['depth'],
  'loads.diffraction': ['depth'],
  'loads.roundBody': ['depth'],
  'ice.ridge': ['width', 'iceDensity', 'waterDensity'],
  'ice.multiLeg': ['width'],
}

/** Whether a structure works other inputs of the model out from this one. They would not follow it, so it cannot be drawn. */
export const isTied = (kind: string | undefined, model: string, key: string): boolean =>
  kind !== undefined &&
  ((kind === 'arcticJackUp' && key === 'slopeDeg') || (Object.hasOwn(TIED, model) && TIED[model].includes(key)))

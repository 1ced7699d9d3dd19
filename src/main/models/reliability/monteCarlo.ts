import { attempt, InputError } from '@shared/errors'
import { numbers, parseOrRefuse, unwrap } from '@shared/fields'
import { countOf, formatNumber, formatQuantity } from '@shared/format'
import { correlationSchema, type Distribution, distributionSchema } from '@shared/study/distributions'
import { isContainer } from '@shared/study/paths'
import { samples, seed } from '@shared/study/simulation'
import { z } from 'zod'
import { findModel, PLAIN_MODELS } from '../catalogue'
import { type AnyModel, type Caution, defineModel, output } from '../model'
import { Random } from './random'
import { summariseSample } from './sampleSummary'
import { fromNormal, jointSampler } from './sampling'

const PIECE = 16_384
const DRAWS_CHECKED_FOR_RANGE = 100

const inputs = {
  model: z.string('Name the model to run.').meta({ label: 'Model', unit: '' }),
  output: z.string('Name the output to study.').meta({ label: 'Output', unit: '' }),
  inputs: z
    .record(z.string(), z.unknown(), "Give the model's inputs.")
    .meta({ label: 'Inputs, any number as a distribution', unit: '' }),
  correlations: z.array(correlationSchema).max(500).meta({ label: 'Correlations', unit: '' }).default([]),
  samples: samples.default(100_000),
  seed,
  exceedance: numbers('Probabilities of exceedance', '', 1, 20, { above: 0, below: 1 }).default([0.1, 0.01, 0.0001]),
}
export type MonteCarloSpec = z.output<z.ZodObject<typeof inputs>>

interface Variable {
  path: string[]
  distribution: Distribution
}

/** Puts each distribution's median in its place, and lists them. */
function withMedians(node: unknown, path: string[], found: Variable[]): unknown {
  if (!isContainer(node)) return node
  if (Array.isArray(node)) return node.map((entry, i) => withMedians(entry, [...path, String(i)], found))
  if (!('distribution' in node) || path.length === 0)
    return Object.fromEntries(
      Object.entries(node).map(([key, entry]) => [key, withMedians(entry, [...path, key], found)]),
    )
  const distribution = within(['inputs', ...path], () => parseOrRefuse(distributionSchema, node))
  found.push({ path, distribution })
  return fromNormal(distribution)(0)
}

function within<T>(path: string[], work: () => T): T {
  try {
    return work()
  } catch (error) {
    throw error instanceof InputError
      ? new InputError(error.message, [...path, error.field].filter(Boolean).join('.'))
      : error
  }
}

function schemaAt(model: AnyModel, path: string[]): z.ZodNumber {
  const schema = path.reduce<z.core.$ZodType>((parent, key) => {
    const { def } = (unwrap(parent) as z.core.$ZodTypes)._zod
    return def.type === 'object' ? def.shape[key] : def.type === 'array' ? def.element : parent
  }, model.schema)
  return unwrap(schema) as z.ZodNumber
}

/** Refused draws, by the input at fault. */
export type Refusals = Record<string, { count: number; example: string }>

interface Sampler {
  model: AnyModel
  /** One object, rewritten by each draw. */
  state: Record<string, unknown>
  /** Draws new inputs. Returns the index of one that is out of bounds, or −1. */
  draw(random: Random): number
  outOfBounds(index: number): InputError
}

function samplerOf(spec: MonteCarloSpec): Sampler {
  const model = findModel(PLAIN_MODELS, spec.model)
  const variables: Variable[] = []
  const state = within(['inputs'], () =>
    parseOrRefuse(model.schema, withMedians(spec.inputs, [], variables)),
  ) as Record<string, unknown>
  if (!Object.hasOwn(model.outputs, spec.output))
    throw new InputError(
      `${model.id} has no output "${spec.output}". It has: ${Object.keys(model.outputs).join(', ')}.`,
      'output',
    )
  if (variables.length === 0)
    throw new InputError('No input has a distribution, so there is nothing to draw.', 'inputs')
  const drawValues = jointSampler(
    variables.map(({ path }) => path.join('.')),
    variables.map(({ distribution }) => distribution),
    spec.correlations,
  )
  const slots = variables.map(({ path }) => {
    const schema = schemaAt(model, path)
    const holder = path.slice(0, -1).reduce((node, key) => node[key] as Record<string, unknown>, state)
    return {
      holder,
      key: path[path.length - 1],
      schema,
      low: schema.minValue ?? -Infinity,
      high: schema.maxValue ?? Infinity,
    }
  })
  const counted = slots.find(({ schema }) => schema.isInt)
  if (counted) throw new InputError('A whole number cannot be drawn from a distribution.', `inputs.${counted.key}`)
  const values = new Float64Array(slots.length)
  return {
    model,
    state,
    draw(random) {
      drawValues(random, values)
      for (let i = 0; i < slots.length; i++) {
        const slot = slots[i]
        if (!(values[i] > slot.low && values[i] < slot.high)) return i
        slot.holder[slot.key] = values[i]
      }
      return -1
    },
    outOfBounds: (index) =>
      new InputError(
        slots[index].schema.safeParse(values[index]).error?.issues[0].message ?? 'A draw fell on a limit.',
        variables[index].path.join('.'),
      ),
  }
}

export const piecesIn = (spec: MonteCarloSpec): number => Math.ceil(spec.samples / PIECE)

/** Fills pieces of `results` for as long as `nextPiece` hands them out. A refused draw is NaN. */
export function drawPieces(spec: MonteCarloSpec, results: Float64Array, nextPiece: () => number): Refusals {
  const { model, state, draw, outOfBounds } = samplerOf(spec)
  const compute = model.compute as (given: unknown) => Record<string, unknown>
  const key = spec.output
  const refusals: Refusals = {}
  const refuse = ({ field, message }: InputError): number => {
    refusals[field] ??= { count: 0, example: message }
    refusals[field].count++
    return Number.NaN
  }
  const drawOne = (random: Random): number => {
    const stray = draw(random)
    if (stray >= 0) return refuse(outOfBounds(stray))
    try {
      const value = compute(state)[key]
      return typeof value === 'number' && Number.isFinite(value)
        ? value
        : refuse(new InputError(`The output "${key}" is not a finite number.`))
    } catch (error) {
      if (error instanceof InputError) return refuse(error)
      throw error
    }
  }
  for (let piece = nextPiece(); piece < piecesIn(spec); piece = nextPiece()) {
    const random = new Random(spec.seed, piece)
    for (let i = piece * PIECE, end = Math.min(spec.samples, i + PIECE); i < end; i++) results[i] = drawOne(random)
  }
  return refusals
}

export function summariseRun(spec: MonteCarloSpec, results: Float64Array, parts: Refusals[]) {
  const refusals = [...Map.groupBy(parts.flatMap(Object.entries<Refusals[string]>), ([field]) => field)]
    .map(([field, entries]) => ({
      field,
      count: entries.reduce((total, [, { count }]) => total + count, 0),
      example: entries[0][1].example,
    }))
    .sort((a, b) => b.count - a.count)
  const refused = refusals.reduce((total, { count }) => total + count, 0)
  if (refused === spec.samples) throw new InputError(`Every draw was refused. ${refusals[0].example}`, 'inputs')
  return { ...summariseSample(results, spec.exceedance), refused, refusals }
}

function rangeCautions(spec: MonteCarloSpec): Caution[] {
  const { model, state, draw } = samplerOf(spec)
  const random = new Random(spec.seed)
  const met = Array.from({ length: Math.min(DRAWS_CHECKED_FOR_RANGE, spec.samples / 20) }, () => {
    const run = draw(random) < 0 ? attempt(() => model.run(state)) : null
    return run?.ok ? [...new Map(run.value.warnings.map((warning) => [warning.code, warning])).values()] : []
  })
  return [...Map.groupBy(met.flat(), ({ code }) => code)].map(([code, all]) => ({
    code,
    message: `In ${all.length} of the first ${met.length} draws: ${all[0].message}`,
  }))
}

export const monteCarlo = defineModel({
  id: 'reliability.monteCarlo',
  title: 'Monte Carlo on any model',
  source: "The sample's own quantiles, with no curve fitted to them; correlation by a Gaussian copula",
  formula: String.raw`x_p = \hat F^{-1}(1 - p), \qquad \text{interval: ranks } n\Big(1 - p \pm 1.96\sqrt{p(1 - p)/n}\Big)`,
  inputs,
  outputs: {
    levels: output('Levels'),
    intervals: output('95% intervals'),
    mean: output('Mean'),
    standardDeviation: output('Standard deviation'),
    accepted: output('Draws used'),
    refused: output('Draws refused'),
    refusals: output('Why they were refused'),
    histogram: output('Histogram'),
    exceedanceCurve: output('Exceedance curve'),
    convergence: output('Convergence'),
  },
  compute(spec) {
    const results = new Float64Array(spec.samples)
    let piece = 0
    return summariseRun(spec, results, [drawPieces(spec, results, () => piece++)])
  },
  cautions(spec, { refused, refusals, accepted }) {
    const rarest = Math.min(...spec.exceedance)
    return [
      refused > 0 && {
        code: 'refused-draws',
        message: `${countOf(refused, 'draw')} (${formatQuantity(refused / spec.samples, 'fraction', 2)}) refused and left out${refused / spec.samples > rarest ? ', enough to bias the rarest level' : ''}. For example: ${refusals[0].example}`,
      },
      accepted * rarest < 20 && {
        code: 'few-samples',
        message: `Only about ${formatNumber(accepted * rarest, 1)} draws lie beyond the rarest level. Take at least ${formatNumber(20 / rarest)} samples.`,
      },
      ...rangeCautions(spec),
    ]
  },
})

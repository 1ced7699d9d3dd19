import { attempt, InputError } from '@shared/errors'
import { numbers } from '@shared/fields'
import { countOf, formatNumber, formatQuantity } from '@shared/format'
import { correlationSchema } from '@shared/study/distributions'
import { samples, seed } from '@shared/study/simulation'
import { z } from 'zod'
import { type Caution, defineModel, output } from '../model'
import { Random } from './random'
import { summariseSample } from './sampleSummary'
import { BATCH, trialOf } from './trial'

const LARGEST_PIECE = 16_384
const FEWEST_PIECES = 50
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

/** Refused draws by the input at fault, each with the first of them as its example. */
export type Refusals = Record<string, { count: number; first: number; example: string }>

/** Set by the sample's size alone, never by the threads, and small enough for a slow model to show progress. */
const pieceOf = ({ samples }: MonteCarloSpec): number => Math.min(LARGEST_PIECE, Math.ceil(samples / FEWEST_PIECES))

export const piecesIn = (spec: MonteCarloSpec): number => Math.ceil(spec.samples / pieceOf(spec))

/** Fills pieces of `results` for as long as `nextPiece` hands them out. A refused draw is NaN. */
export function drawPieces(spec: MonteCarloSpec, results: Float64Array, nextPiece: () => number): Refusals {
  const { run } = trialOf(spec)
  const refusals: Refusals = {}
  // Shared memory is slow to fill, so each batch is worked out apart and copied once.
  const batch = new Float64Array(BATCH)
  let start = 0
  const refuse = (row: number, field: string, message: () => string): void => {
    refusals[field] ??= { count: 0, first: Infinity, example: '' }
    const entry = refusals[field]
    entry.count++
    if (start + row < entry.first) Object.assign(entry, { first: start + row, example: message() })
  }
  for (let piece = nextPiece(); piece < piecesIn(spec); piece = nextPiece()) {
    const random = new Random(spec.seed, piece)
    const end = Math.min(spec.samples, (piece + 1) * pieceOf(spec))
    for (start = piece * pieceOf(spec); start < end; start += BATCH) {
      const part = batch.subarray(0, Math.min(BATCH, end - start))
      run(random, part, refuse)
      results.set(part, start)
    }
  }
  return refusals
}

export function summariseRun(spec: MonteCarloSpec, results: Float64Array, parts: Refusals[]) {
  const refusals = [...Map.groupBy(parts.flatMap(Object.entries<Refusals[string]>), ([field]) => field)]
    .map(([field, entries]) => ({
      field,
      count: entries.reduce((total, [, { count }]) => total + count, 0),
      example: entries.map(([, entry]) => entry).reduce((a, b) => (b.first < a.first ? b : a)).example,
    }))
    .sort((a, b) => b.count - a.count || (a.field < b.field ? -1 : 1))
  const refused = refusals.reduce((total, { count }) => total + count, 0)
  if (refused === spec.samples) throw new InputError(`Every draw was refused. ${refusals[0].example}`, 'inputs')
  return { ...summariseSample(results, spec.exceedance), refused, refusals }
}

function rangeCautions(spec: MonteCarloSpec): Caution[] {
  const { model, state, run } = trialOf(spec)
  const [random, result] = [new Random(spec.seed), new Float64Array(1)]
  const met = Array.from({ length: Math.min(DRAWS_CHECKED_FOR_RANGE, spec.samples / 20) }, () => {
    run(random, result, () => {})
    const checked = Number.isNaN(result[0]) ? null : attempt(() => model.run(state))
    return checked?.ok ? [...new Map(checked.value.warnings.map((warning) => [warning.code, warning])).values()] : []
  })
  return [...Map.groupBy(met.flat(), ({ code }) => code)].map(([code, all]) => ({
    code,
    message: `In ${all.length} of ${met.length} trial draws: ${all[0].message}`,
  }))
}

export const monteCarlo = defineModel({
  id: 'reliability.monteCarlo',
  title: 'Monte Carlo on any model',
  source: "The sample's own quantiles, with no curve fitted to them; correlation by a Gaussian copula",
  range:
    "Any single numeric output of another method, within that method's range. A level needs about 20 draws beyond it, and refused draws can bias the tail.",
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

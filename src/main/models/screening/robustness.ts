import { choice, count, keysOf } from '@shared/fields'
import { RANKING_METHODS } from '@shared/study/screening'
import { seed } from '@shared/study/simulation'
import { z } from 'zod'
import { defineModel, output } from '../model'
import { Random } from '../reliability/random'
import { extent, sum } from '../statistics/descriptive'
import {
  checkMatrix,
  criteriaOf,
  matrixInput,
  matrixOf,
  meritOn,
  type RankingMethod,
  ranksOf,
  type Scaled,
  scaledInputs,
  scorer,
  spanOn,
} from './ranking'

// The two scores of `scorer`, without their split by criterion, since these run millions of times.
function weightedMerit(weights: Float64Array, merits: Float64Array): number {
  let score = 0
  for (let j = 0; j < weights.length; j++) score += weights[j] * merits[j]
  return score
}

function closeness(weights: Float64Array, merits: Float64Array): number {
  let toBest = 0
  let toWorst = 0
  for (let j = 0; j < weights.length; j++) {
    toBest += (weights[j] * (1 - merits[j])) ** 2
    toWorst += (weights[j] * merits[j]) ** 2
  }
  return toBest === 0 ? 1 : Math.sqrt(toWorst) / (Math.sqrt(toBest) + Math.sqrt(toWorst))
}

export const acceptability = defineModel({
  id: 'screening.acceptability',
  title: 'How often each concept takes each rank (SMAA)',
  source:
    'Lahdelma and Salminen (2001): the weighted sum, or TOPSIS in its place, under weights drawn evenly from all that add up to one, and scores drawn evenly from their ranges',
  range:
    'A ranking where nothing is known of the weights. A share is good to about ±0.3 percentage points at 100 000 weightings.',
  formula: String.raw`b_i^r = \Pr\Big\{\operatorname{rank}\big(\textstyle\sum_j w_j\,m_{ij}\big) = r\Big\}, \qquad w \sim \operatorname{Dirichlet}(1, \ldots, 1)`,
  inputs: {
    criteria: criteriaOf({ ...scaledInputs, weight: z.number().optional() }),
    values: matrixInput,
    lows: matrixOf('Low ends of the scores', z.number()).optional(),
    highs: matrixOf('High ends of the scores', z.number()).optional(),
    method: choice('Method', keysOf(RANKING_METHODS)).default('weightedSum'),
    samples: count('Weightings', 10_000_000, 1).default(100_000),
    seed,
  },
  outputs: { rankShares: output('Share of each rank, by concept', 'fraction') },
  compute({ criteria, values, lows = values, highs = values, method, samples, seed: chosenSeed }) {
    for (const [field, matrix] of Object.entries({ values, lows, highs }))
      checkMatrix(
        criteria,
        values.map((_, i) => matrix[i] ?? []),
        field,
      )
    const reached = criteria.map((_, j) => [...lows, ...values, ...highs].map((row) => row[j]))
    const scales = criteria.map((criterion, j) => meritOn(criterion, reached[j]))
    const spans = criteria.map((criterion, j) =>
      spanOn(
        criterion,
        values.map((row) => row[j]),
        extent(reached[j]),
      ),
    )
    const scoreOf = method === 'topsis' ? closeness : weightedMerit
    const [from, to] = [lows, highs].map((matrix) =>
      Float64Array.from(values.flatMap((_, i) => matrix[i].map((value, j) => scales[j](value)))),
    )
    const random = new Random(chosenSeed)
    const [weights, scores, ranks] = [
      new Float64Array(criteria.length),
      new Float64Array(values.length),
      values.map(() => 0),
    ]
    const merits = new Float64Array(criteria.length)
    const counts = values.map(() => values.map(() => 0))
    for (let sample = 0; sample < samples; sample++) {
      // Exponentials are a Dirichlet draw but for their sum, which ranks do not depend on.
      for (let j = 0; j < weights.length; j++)
        weights[j] = -Math.log(random.uniform()) * (method === 'topsis' ? spans[j] : 1)
      for (let i = 0, cell = 0; i < scores.length; i++) {
        for (let j = 0; j < weights.length; j++, cell++)
          merits[j] = from[cell] === to[cell] ? from[cell] : from[cell] + random.uniform() * (to[cell] - from[cell])
        scores[i] = scoreOf(weights, merits)
      }
      ranksOf(scores, ranks)
      for (let i = 0; i < ranks.length; i++) counts[i][ranks[i] - 1]++
    }
    return { rankShares: counts.map((row) => row.map((taken) => taken / samples)) }
  },
})

export interface WeightFlip {
  criterion: number
  /** Its share of all the weight, now and where the winner changes. */
  from: number
  to: number
  winner: number
}

const SCAN_STEPS = 50

/** The smallest change in one criterion's share of the weight, the others keeping their proportions, that changes the winner. */
export function smallestFlip(
  method: RankingMethod,
  criteria: Scaled[],
  values: number[][],
  weights: number[],
): WeightFlip | null {
  const score = scorer(method, criteria, values)
  const ranksAt = (tried: number[]): number[] => ranksOf(score(tried).map(sum))
  const leader = ranksAt(weights).indexOf(1)
  let best: WeightFlip | null = null
  weights.forEach((weight, criterion) => {
    const from = weight / sum(weights)
    const ranksWith = (share: number): number[] =>
      ranksAt(weights.map((other, j) => (j === criterion ? share : (other / (sum(weights) - weight)) * (1 - share))))
    const flips = (share: number): boolean => ranksWith(share)[leader] > 1
    for (const end of from === 1 ? [] : [0, 1]) {
      const reach = Math.min(Math.abs(end - from), best ? Math.abs(best.to - best.from) : 1) * Math.sign(end - from)
      const steps = Math.ceil(Math.abs(reach) * SCAN_STEPS)
      const step = Array.from({ length: steps }, (_, i) => i + 1).find((i) => flips(from + (reach * i) / steps))
      if (step === undefined) continue
      let [before, to] = [step - 1, step].map((i) => from + (reach * i) / steps)
      for (let i = 0; i < 16; i++) {
        if (flips((before + to) / 2)) to = (before + to) / 2
        else before = (before + to) / 2
      }
      best = { criterion, from, to, winner: ranksWith(to).indexOf(1) }
    }
  })
  return best
}

import { InputError } from '@shared/errors'
import { choice, keysOf, nonNegative, quantity } from '@shared/fields'
import { DIRECTIONS, RANKING_METHODS } from '@shared/study/screening'
import { z } from 'zod'
import { defineModel, output } from '../model'
import { extent, sum } from '../statistics/descriptive'

export type RankingMethod = keyof typeof RANKING_METHODS

export interface Scaled {
  better: 'higher' | 'lower'
  scale?: [number, number]
}

/** Scores closer than this are a tie. */
const TIE = 1e-10

/** From 0 at the worst end to 1 at the best: of its own scale, or else of the given values. */
export function meritOn({ better, scale }: Scaled, column: number[]): (value: number) => number {
  const [low, high] = scale ?? extent(column)
  if (!(high > low)) return () => 1
  return (value) => Math.max(0, Math.min(1, (better === 'higher' ? value - low : high - value) / (high - low)))
}

/** For TOPSIS: the distance from the worst to the ideal. A fixed scale has those at its ends. */
export function spanOn({ scale }: Scaled, column: number[], [low, high] = extent(column)): number {
  return scale ? 1 : high > low ? (high - low) / (Math.hypot(...column) || high - low) : 0
}

/** How far a value is from the ideal and from the worst. */
function distancesOn(criterion: Scaled, column: number[]): (value: number) => [toBest: number, toWorst: number] {
  const [merit, span] = [meritOn(criterion, column), spanOn(criterion, column)]
  return (value) => [span * (1 - merit(value)), span * merit(value)]
}

/** Returns, for any weights, each concept's score split by criterion. The parts add up to the score. */
export function scorer(
  method: RankingMethod,
  criteria: Scaled[],
  values: number[][],
): (weights: number[]) => number[][] {
  const columns = criteria.map((_, j) => values.map((row) => row[j]))
  if (method === 'weightedSum') {
    const scales = criteria.map((criterion, j) => meritOn(criterion, columns[j]))
    const merits = values.map((row) => row.map((value, j) => scales[j](value)))
    return (weights) => {
      const total = sum(weights)
      return merits.map((row) => row.map((merit, j) => (merit * weights[j]) / total))
    }
  }
  const scales = criteria.map((criterion, j) => distancesOn(criterion, columns[j]))
  const distances = values.map((row) => row.map((value, j) => scales[j](value)))
  return (weights) =>
    distances.map((row) => {
      const [toBest, toWorst] = [0, 1].map((side) => row.map((pair, j) => (weights[j] * pair[side]) ** 2))
      const [best, worst] = [Math.sqrt(sum(toBest)), Math.sqrt(sum(toWorst))]
      if (best + worst === 0) return weights.map((weight) => weight / sum(weights))
      return toWorst.map((square) => (square === 0 ? 0 : square / (worst * (best + worst))))
    })
}

/** Ties share the better rank. */
export function ranksOf(scores: ArrayLike<number>, ranks: number[] = []): number[] {
  for (let i = 0; i < scores.length; i++) {
    let rank = 1
    for (let other = 0; other < scores.length; other++) if (scores[other] > scores[i] + TIE) rank++
    ranks[i] = rank
  }
  return ranks
}

/** For each concept, another that is at least as good on everything and better on something; −1 if there is none. */
export function dominators(criteria: Scaled[], values: number[][]): number[] {
  const lead = (a: number[], b: number[], j: number): number =>
    criteria[j].better === 'higher' ? a[j] - b[j] : b[j] - a[j]
  return values.map((row) =>
    values.findIndex(
      (other) => row.every((_, j) => lead(other, row, j) >= 0) && row.some((_, j) => lead(other, row, j) > 0),
    ),
  )
}

export const scaledInputs = {
  better: choice('Better is', keysOf(DIRECTIONS)),
  scale: z
    .tuple([quantity('Scale from'), quantity('Scale to')], 'A scale is two numbers.')
    .refine(([low, high]) => low < high, 'A scale runs from low to high.')
    .optional(),
}

export const matrixOf = <Entry extends z.ZodType>(label: string, entry: Entry) =>
  z
    .array(z.array(entry, 'Each concept is a list of scores.'), `${label} must be a list of lists.`)
    .min(1, 'Give at least one concept.')
    .max(500)
    .meta({ label, unit: '' })

export const criteriaOf = <Shape extends z.ZodRawShape>(shape: Shape) =>
  z
    .array(z.strictObject(shape), 'The criteria must be a list.')
    .min(1, 'Give at least one criterion.')
    .max(200)
    .meta({ label: 'Criteria', unit: '' })

export const matrixInput = matrixOf(
  'Scores, a row for each concept',
  z.number('Each score must be a number. A missing one never counts as zero.'),
)

export function checkMatrix(criteria: Scaled[], values: number[][], field = 'values'): void {
  values.forEach((row, i) => {
    if (row.length !== criteria.length)
      throw new InputError(
        `Concept ${i + 1} has ${row.length} scores for ${criteria.length} criteria.`,
        `${field}.${i}`,
      )
    const stray = row.findIndex(
      (value, j) => value < (criteria[j].scale?.[0] ?? -Infinity) || value > (criteria[j].scale?.[1] ?? Infinity),
    )
    if (stray >= 0) throw new InputError("A score is outside its criterion's scale.", `${field}.${i}.${stray}`)
  })
}

export const ranking = defineModel({
  id: 'screening.rank',
  title: 'Ranking by weighted sum or TOPSIS',
  source:
    'Simple additive weighting, and Hwang and Yoon (1981). A criterion with no scale of its own spans its values, or in TOPSIS is divided by their norm',
  range:
    'Criteria that are independent, where more of one can make up for less of another. Without fixed scales, adding or removing a concept can reorder the rest.',
  formula: String.raw`S_i = \frac{\sum_j w_j\,m_{ij}}{\sum_j w_j} \qquad\text{or}\qquad S_i = \frac{d_i^-}{d_i^+ + d_i^-}`,
  inputs: {
    method: choice('Method', keysOf(RANKING_METHODS)).default('weightedSum'),
    criteria: criteriaOf({ ...scaledInputs, weight: nonNegative('Weight') }),
    values: matrixInput,
  },
  outputs: {
    scores: output('Scores'),
    ranks: output('Ranks'),
    contributions: output("Each criterion's contribution"),
    dominated: output('Dominated'),
  },
  compute({ method, criteria, values }) {
    checkMatrix(criteria, values)
    if (criteria.every(({ weight }) => weight === 0))
      throw new InputError('Every weight is zero, so there is nothing to rank by.', 'criteria')
    const contributions = scorer(method, criteria, values)(criteria.map(({ weight }) => weight))
    const scores = contributions.map(sum)
    return {
      scores,
      ranks: ranksOf(scores),
      contributions,
      dominated: dominators(criteria, values).map((other) => other >= 0),
    }
  },
  cautions: ({ criteria }) => [
    criteria.some(({ scale }) => !scale) && {
      code: 'relative-scale',
      message: 'A criterion has no fixed scale, so adding or removing a concept can reorder the others.',
    },
  ],
})

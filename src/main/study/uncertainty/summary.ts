import { InputError } from '@shared/errors'
import { formatQuantity } from '@shared/format'
import { NOTHING_UNCERTAIN, type Spread, type Trials } from '@shared/results/uncertainty'
import { Matrix, pseudoInverse } from 'ml-matrix'
import { warningsOf } from '../../models/model'
import { mean, quantile, standardDeviation, sum } from '../../models/statistics/descriptive'
import { inputWarnings } from './inputs'
import { named } from './sensitivity'
import type { PieceSums } from './trials'
import { type Case, WhatIf } from './whatIf'
import { DrawnWinters } from './winters'

type MeanOver = (pick: (sums: PieceSums) => number) => number
type Product = (byScenario: number[]) => number

/** Returns what drives an outcome, given how to find its products with the draws. Inputs with no label are left out. */
function regression(
  labels: (string | undefined)[],
  meanOver: MeanOver,
): (outcome: Float64Array, product: Product) => Spread['drivers'] {
  const means = labels.map((_, i) => meanOver((sums) => sums.values[i]))
  const covariance = (i: number, j: number): number =>
    meanOver((sums) => sums.crossed[Math.max(i, j)][Math.min(i, j)]) - means[i] * means[j]
  const inputs = labels.flatMap((label, i) =>
    label && covariance(i, i) > 1e-12 * means[i] ** 2 ? { label, i, deviation: Math.sqrt(covariance(i, i)) } : [],
  )
  if (inputs.length === 0) return () => []
  // A pseudo-inverse, since inputs may be fully correlated; they then share the effect.
  const inverse = pseudoInverse(
    new Matrix(inputs.map((a) => inputs.map((b) => covariance(a.i, b.i) / (a.deviation * b.deviation)))),
    1e-8,
  )
  return (outcome, product) => {
    const centre = mean(outcome)
    const spread = standardDeviation(outcome) * Math.sqrt(1 - 1 / outcome.length)
    const correlations = inputs.map(({ i, deviation }) =>
      spread > 1e-9 * Math.abs(centre)
        ? (meanOver((sums) => product(sums.products[i])) - means[i] * centre) / (deviation * spread)
        : 0,
    )
    const effects = inverse.mmul(Matrix.columnVector(correlations)).getColumn(0)
    return inputs
      .map(({ label }, row) => ({ label, correlation: correlations[row], effect: effects[row] }))
      .sort((a, b) => Math.abs(b.effect) - Math.abs(a.effect))
  }
}

export function summariseTrials(given: Case, npvs: Float64Array, parts: PieceSums[]): Trials {
  if (!npvs.every(Number.isFinite))
    throw new InputError('Some trials gave no NPV. A distribution reaches values that cannot be worked with.')
  const { trials, seed, inputs } = given.uncertainty
  const winters = new DrawnWinters(given)
  const { drivers } = new WhatIf(given)
  const labels = inputs.map((input) => drivers.find(({ id }) => id === input.id)?.label)
  // In the pieces' own order, so that rounding does not depend on which thread took which.
  const pieces = parts.toSorted((a, b) => a.piece - b.piece)
  const meanOver: MeanOver = (pick) => sum(pieces.map(pick)) / trials
  const driversOf = regression([...labels, 'Length of the first seasons'], meanOver)
  const each = given.scenarios.map((_, scenario) => npvs.subarray(scenario * trials, (scenario + 1) * trials))
  const rivals = each.filter((_, i) => given.scenarios[i].isInRunning)
  const shareOf = (holds: (trial: number) => boolean): number =>
    each[0].reduce((count, _, trial) => count + Number(holds(trial)), 0) / trials

  function spreadOf(values: Float64Array, product: Product): Spread {
    const ascending = values.toSorted()
    const [p90, p50, p10] = [0.1, 0.5, 0.9].map((p) => quantile(ascending, p))
    const curve = Array.from({ length: 50 }, (_, i) => quantile(ascending, 0.01 + 0.02 * i))
    return { mean: mean(values), p90, p50, p10, curve, drivers: driversOf(values, product) }
  }

  const [held, undrilled] = [meanOver((sums) => sums.held), meanOver((sums) => sums.undrilled)]
  const inShare = (share: number): string => `In ${formatQuantity(share, 'fraction', 2)} of the trials`
  return {
    trials,
    seed,
    currency: given.economics.currency,
    winters: winters.describe(),
    scenarios: given.scenarios.map((scenario, i) => ({
      ...named(scenario),
      ...spreadOf(each[i], (products) => products[i]),
      chanceOfLoss: shareOf((trial) => each[i][trial] < 0),
      chanceOfBest: shareOf((trial) => scenario.isInRunning && rivals.every((other) => each[i][trial] >= other[trial])),
    })),
    pairs: given.scenarios.flatMap((second, j) =>
      given.scenarios.slice(0, j).map((first, i) => ({
        first: first.id,
        second: second.id,
        firstWins: shareOf((trial) => each[i][trial] > each[j][trial]),
        secondWins: shareOf((trial) => each[i][trial] < each[j][trial]),
        ...spreadOf(
          each[i].map((npv, trial) => npv - each[j][trial]),
          (products) => products[i] - products[j],
        ),
      })),
    ),
    warnings: [
      ...inputWarnings(inputs, drivers, given.scenarios),
      ...winters.warnings(),
      ...warningsOf([
        labels.every((label) => label === undefined) && {
          code: NOTHING_UNCERTAIN,
          message:
            'No input is uncertain, so prices, costs and well rates are the same in every trial. The spread says nothing of them.',
        },
        held > 0 && {
          code: 'held-draws',
          message: `${inShare(held)} a draw was impossible, such as a negative price, and was held at its limit.`,
        },
        undrilled > 0 && {
          code: 'undrilled',
          message: `${inShare(undrilled)} a scenario's jack-ups could finish no well. It then counts without those wells.`,
        },
      ]),
    ],
  }
}

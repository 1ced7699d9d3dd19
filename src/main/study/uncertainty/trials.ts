import { InputError } from '@shared/errors'
import { correlationsOf } from '@shared/study/simulation'
import { Random } from '../../models/reliability/random'
import { jointSampler } from '../../models/reliability/sampling'
import { scaleOf } from './inputs'
import { type Case, WhatIf } from './whatIf'
import { DrawnWinters } from './winters'

const PIECE = 1000

export const trialPiecesIn = ({ uncertainty }: Case): number => Math.ceil(uncertainty.trials / PIECE)

/** Sums from which a regression follows, so that the draws themselves need not be kept. The season comes after the inputs. */
export interface PieceSums {
  piece: number
  values: number[]
  /** By input, then by each input up to it. */
  crossed: number[][]
  /** By input, then by scenario. */
  products: number[][]
  held: number
  undrilled: number
}

function addDraw(sums: PieceSums, values: Float64Array): void {
  for (let i = 0; i < values.length; i++) {
    sums.values[i] += values[i]
    for (let j = 0; j <= i; j++) sums.crossed[i][j] += values[i] * values[j]
  }
}

/** Fills `npvs`, scenario after scenario, for as long as `nextPiece` hands out pieces. */
export function runTrials(given: Case, npvs: Float64Array, nextPiece: () => number): PieceSums[] {
  const { inputs, correlations, trials, seed } = given.uncertainty
  const whatIf = new WhatIf(given)
  // An input of a scenario that has dropped out is still drawn, so that the others keep their draws.
  const moves = inputs.flatMap((input, index) => {
    const driver = whatIf.drivers.find(({ id }) => id === input.id)
    return driver ? { driver, index, scale: scaleOf(input, driver) } : []
  })
  const winters = new DrawnWinters(given)
  if (moves.length === 0 && winters.kind === 'fixed')
    throw new InputError('Nothing is uncertain yet. Give an input a distribution, or the season a spread.')
  const drawInputs = jointSampler(
    inputs.map(({ id }) => id),
    inputs.map(({ distribution }) => distribution),
    correlationsOf(correlations),
  )
  const values = new Float64Array(inputs.length + 1)
  const conditions = given.seasons.map((plan) => winters.conditionsOf(plan, whatIf.knobs.site))
  const zeros = (): number[] => Array.from(values, () => 0)

  const pieces: PieceSums[] = []
  for (let piece = nextPiece(); piece < trialPiecesIn(given); piece = nextPiece()) {
    const random = new Random(seed, piece)
    const products = zeros().map(() => conditions.map(() => 0))
    const sums: PieceSums = { piece, values: zeros(), crossed: zeros().map(zeros), products, held: 0, undrilled: 0 }
    for (let trial = piece * PIECE; trial < Math.min(trials, (piece + 1) * PIECE); trial++) {
      drawInputs(random, values)
      values[inputs.length] = winters.draw(random)
      addDraw(sums, values)
      let isHeld = false
      for (const { driver, index, scale } of moves) isHeld = whatIf.move(driver, scale * values[index]) || isHeld
      let allDrill = true
      for (let scenario = 0; scenario < conditions.length; scenario++) {
        const { npv, isFeasible } = whatIf.evaluate(scenario, conditions[scenario])
        npvs[scenario * trials + trial] = npv
        allDrill &&= isFeasible
        for (let i = 0; i < values.length; i++) products[i][scenario] += values[i] * npv
      }
      if (isHeld) sums.held++
      if (!allDrill) sums.undrilled++
      whatIf.reset()
    }
    pieces.push(sums)
  }
  return pieces
}

import { parseOrRefuse } from '@shared/fields'
import { type ModelResult, warningsOf } from '../models/model'
import {
  drawPieces,
  type MonteCarloSpec,
  monteCarlo,
  piecesIn,
  type Refusals,
  summariseRun,
} from '../models/reliability/monteCarlo'
import { pieceTaker, sharedCounter, sharedNumbers } from './pieces'
import type { Progress } from './tasks'
import type { Control, Threads } from './threads'

export type MonteCarloResult = ModelResult<ReturnType<typeof summariseRun>>

/** Memory that every thread sees. */
export interface SharedRun {
  spec: MonteCarloSpec
  results: Float64Array
  piecesTaken: Int32Array
}

export function drawShared({ spec, results, piecesTaken }: SharedRun, onProgress?: Progress): Refusals {
  return drawPieces(spec, results, pieceTaker(piecesTaken, piecesIn(spec), onProgress))
}

export function finishShared({ spec, results }: SharedRun, refusals: Refusals[]): MonteCarloResult {
  const outputs = summariseRun(spec, results, refusals)
  return { outputs, warnings: warningsOf(monteCarlo.cautions?.(spec, outputs) ?? []) }
}

/** With `joinIn`, this thread works too, which suits a command line; a window's thread must stay free. */
export async function runMonteCarlo(
  input: unknown,
  threads: Threads,
  control: Control & { joinIn?: boolean } = {},
): Promise<MonteCarloResult> {
  const spec = parseOrRefuse(monteCarlo.schema, input)
  const run = {
    spec,
    results: sharedNumbers(spec.samples),
    piecesTaken: sharedCounter(),
  }
  // With no piece to draw this only checks the inputs, so that a refusal comes before any thread starts.
  drawPieces(spec, run.results, () => Infinity)
  const helpers = Math.min(threads.size, piecesIn(spec)) - (control.joinIn ? 1 : 0)
  const drawn = Promise.all(Array.from({ length: helpers }, () => threads.run('drawMonteCarlo', run, control)))
  if (control.joinIn) return finishShared(run, [drawShared(run), ...(await drawn)])
  return threads.run('finishMonteCarlo', { run, refusals: await drawn }, { signal: control.signal })
}

import { parseOrRefuse } from '@shared/fields'
import { drawPieces, monteCarlo, piecesIn } from '../models/reliability/monteCarlo'
import { sharedCounter, sharedNumbers } from './pieces'
import { drawShared, finishShared, type MonteCarloResult } from './sharedRun'
import type { Control, Threads } from './threads'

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

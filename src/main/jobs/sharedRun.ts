import { type ModelResult, warningsOf } from '../models/model'
import {
  drawPieces,
  type MonteCarloSpec,
  monteCarlo,
  piecesIn,
  type Refusals,
  summariseRun,
} from '../models/reliability/monteCarlo'
import { type Progress, pieceTaker } from './pieces'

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

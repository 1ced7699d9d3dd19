import type { MapAxis } from '../study/uncertainty/sensitivity'
import type { PieceSums } from '../study/uncertainty/trials'
import type { Case } from '../study/uncertainty/whatIf'
import { pieceTaker } from './pieces'

const sensitivity = () => import('../study/uncertainty/sensitivity')
const summary = () => import('../study/uncertainty/summary')
const trials = () => import('../study/uncertainty/trials')

export const ECONOMICS_TASKS = {
  sensitivity: async ({ given, ids }: { given: Case; ids: string[] }, onProgress: (share: number) => void) =>
    (await sensitivity()).sensitivityOf(given, ids, onProgress),
  winnerMap: async ({ given, axes, ids }: { given: Case; axes: [MapAxis, MapAxis]; ids?: string[] }) =>
    (await sensitivity()).winnerMapOf(given, axes, ids),
  async runTrials(
    { given, npvs, taken }: { given: Case; npvs: Float64Array; taken: Int32Array },
    onProgress: (share: number) => void,
  ) {
    const { runTrials, trialPiecesIn } = await trials()
    return runTrials(given, npvs, pieceTaker(taken, trialPiecesIn(given), onProgress))
  },
  quickTrials: async ({ given, ids }: { given: Case; ids: string[] }) =>
    (await import('../study/uncertainty/quickTrials')).quickTrialsOf(given, ids),
  summariseTrials: async ({ given, npvs, sums }: { given: Case; npvs: Float64Array; sums: PieceSums[] }) =>
    (await summary()).summariseTrials(given, npvs, sums),
}

import type { AddedMasses, BergyResult, Replay, Trial } from '@shared/results/bergy'
import type { BergySpec } from '@shared/study/floatingRig'
import type { Simulation, TrialKey } from '../models/bergy/simulation'

interface Prepared {
  spec: BergySpec
  addedMasses: AddedMasses
}

async function simulationOf({ spec, addedMasses }: Prepared): Promise<Simulation> {
  return new (await import('../models/bergy/simulation')).Simulation(spec, addedMasses)
}

export const BERGY_TASKS = {
  async prepareBergy(spec: BergySpec): Promise<AddedMasses> {
    return (await import('../models/bergy/impacts')).prepare(spec)
  },
  async runBergy(batch: Prepared & { keys: TrialKey[] }, onProgress: (share: number) => void): Promise<Trial[]> {
    const simulation = await simulationOf(batch)
    return batch.keys.map((key, done) => {
      onProgress(done / batch.keys.length)
      return simulation.run(key)
    })
  },
  async finishBergy(run: Prepared & { trials: Trial[] }): Promise<BergyResult> {
    return (await import('../models/bergy/impacts')).summarise(await simulationOf(run), run.addedMasses, run.trials)
  },
  async replayBergy(request: Prepared & { key: TrialKey }): Promise<Replay> {
    return (await import('../models/bergy/replay')).replayOf(await simulationOf(request), request.key)
  },
}

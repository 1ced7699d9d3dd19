import { InputError } from '@shared/errors'
import type { BergyResult } from '@shared/results/bergy'
import type { BergySpec } from '@shared/study/floatingRig'
import { z } from 'zod'
import { trialKeys } from '../models/bergy/simulation'
import { BERGY_RUN, bergySpecOf } from '../study/bergy/spec'
import { evaluateSite } from '../study/site/evaluate'
import { Analysis } from '../study/structures/analysis'
import { type LongRun, outcomeOf, runRouter } from './longRuns'
import { projectProcedure, router } from './trpc'

const TRIALS_IN_A_BATCH = 10
/** Roughly the panel method's share of the work. */
const PREPARING = 0.1

export const bergyRun: LongRun<BergySpec, BergyResult> = {
  kind: BERGY_RUN,
  specify(study, records, id) {
    const rig = study.structures.find((structure) => structure.id === id)
    if (rig?.kind !== 'floatingRig') throw new InputError('That floating rig is no longer in the project.')
    return bergySpecOf(new Analysis(rig, study, evaluateSite(study, records).designBasis))
  },
  async execute(spec, threads, { signal, onProgress }) {
    const addedMasses = await threads.run('prepareBergy', spec, { signal })
    const keys = trialKeys(spec)
    const batches = Array.from({ length: Math.ceil(keys.length / TRIALS_IN_A_BATCH) }, (_, i) => ({
      spec,
      addedMasses,
      keys: keys.slice(i * TRIALS_IN_A_BATCH, (i + 1) * TRIALS_IN_A_BATCH),
    }))
    const trials = await threads.map('runBergy', batches, {
      signal,
      onProgress: (share) => onProgress?.(PREPARING + (1 - PREPARING) * share),
    })
    return threads.run('finishBergy', { spec, addedMasses, trials: trials.flat() }, { signal })
  },
}

export const bergyRouter = router({
  run: runRouter(bergyRun),
  /** From the inputs that the stored run had, so that it shows that run even when it is out of date. */
  replay: projectProcedure
    .input(z.object({ id: z.string(), start: z.number(), seed: z.number() }))
    .query(({ ctx: { project, workspace }, input: { id, start, seed } }) => {
      const result = outcomeOf(bergyRun, project, id)?.result
      if (!result?.trials.some((trial) => trial.start === start && trial.seed === seed))
        throw new InputError('The stored study has no such run.')
      const { spec, addedMasses } = result
      return workspace.threads.run('replayBergy', { spec, addedMasses, key: { start, seed } })
    }),
})

import type { Trials } from '@shared/results/uncertainty'
import { pairIn } from '@shared/views/uncertainty'
import { z } from 'zod'
import { sharedCounter, sharedNumbers } from '../jobs/pieces'
import { infoOfDriver } from '../study/uncertainty/drivers'
import { type Case, caseOf, WhatIf } from '../study/uncertainty/whatIf'
import { type LongRun, outcomeOf, runRouter } from './longRuns'
import { projectProcedure, router } from './trpc'

export const trialsRun: LongRun<Case, Trials> = {
  kind: 'trials',
  specify(study, records) {
    const given = caseOf(study, records)
    // The swing moves only the tornado, so changing it must not date this run.
    return { ...given, uncertainty: { ...given.uncertainty, swing: 0 } }
  },
  async execute(given, threads, control) {
    const shared = {
      given,
      npvs: sharedNumbers(given.uncertainty.trials * given.scenarios.length),
      taken: sharedCounter(),
    }
    const sums = await Promise.all(
      Array.from({ length: threads.size }, () => threads.run('runTrials', shared, control)),
    )
    return threads.run('summariseTrials', { ...shared, sums: sums.flat() }, { signal: control.signal })
  },
}

const caseProcedure = projectProcedure.use(({ ctx: { project }, next }) =>
  next({ ctx: { given: caseOf(project.study(), project.records) } }),
)
const axis = z.object({ id: z.string(), from: z.number().optional(), to: z.number().optional() })

export const uncertaintyRouter = router({
  drivers: caseProcedure.query(({ ctx }) => new WhatIf(ctx.given).drivers.map(infoOfDriver)),
  sensitivity: caseProcedure
    .input(z.object({ ids: z.array(z.string()).min(1).max(2) }))
    .query(({ ctx: { given, workspace }, input: { ids } }) => workspace.threads.run('sensitivity', { given, ids })),
  winnerMap: caseProcedure
    .input(z.object({ axes: z.tuple([axis, axis]), ids: z.array(z.string()).min(1).optional() }))
    .query(({ ctx: { given, workspace }, input }) => workspace.threads.run('winnerMap', { given, ...input })),
  /** From the long run while it is fresh, and else from a quick run of the two scenarios, which is not stored. */
  chance: caseProcedure.input(z.object({ ids: z.tuple([z.string(), z.string()]) })).query(async ({ ctx, input }) => {
    const stored = outcomeOf(trialsRun, ctx.project, '')
    if (stored && !stored.isStale && pairIn(stored.result, ...input.ids))
      return { trials: stored.result, isQuick: false }
    return {
      trials: await ctx.workspace.threads.run('quickTrials', { given: ctx.given, ids: input.ids }),
      isQuick: true,
    }
  }),
  trials: runRouter(trialsRun),
})

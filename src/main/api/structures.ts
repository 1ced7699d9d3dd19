import { InputError } from '@shared/errors'
import { count, type FieldInfo, quantity } from '@shared/fields'
import { z } from 'zod'
import { runMonteCarlo } from '../jobs/monteCarlo'
import type { MonteCarloResult } from '../jobs/sharedRun'
import { modelById } from '../models/registry'
import { evaluateSite } from '../study/site/evaluate'
import { monteCarloInputs } from '../study/structures/simulation'
import { type LongRun, runRouter } from './longRuns'
import { projectProcedure, router } from './trpc'

export const simulationRun: LongRun<ReturnType<typeof monteCarloInputs>, MonteCarloResult & { subject: FieldInfo }> = {
  kind: 'simulation',
  specify(study, records, id) {
    const simulation = study.simulations.find((candidate) => candidate.id === id)
    if (!simulation) throw new InputError('That run is no longer in the project.')
    return monteCarloInputs(simulation, study, evaluateSite(study, records).designBasis, records)
  },
  execute: async (spec, threads, control) => ({
    ...(await runMonteCarlo(spec, threads, control)),
    subject: modelById(spec.model).outputs[spec.output],
  }),
}

export const structuresRouter = router({
  simulation: runRouter(simulationRun),
  sweep: projectProcedure
    .input(
      z.object({
        id: z.string(),
        path: z.string(),
        from: quantity('From'),
        to: quantity('To'),
        steps: count('Steps', 101, 2).default(17),
      }),
    )
    .query(({ ctx: { project, workspace }, input: { project: _, ...request } }) => {
      const study = project.study()
      return workspace.threads.run('sweepStructure', {
        ...request,
        study,
        basis: evaluateSite(study, project.records).designBasis,
      })
    }),
})

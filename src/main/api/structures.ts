import { InputError } from '@shared/errors'
import { count, type FieldInfo, quantity } from '@shared/fields'
import { baseDutySchema } from '@shared/study/baseSizing'
import { z } from 'zod'
import { runMonteCarlo } from '../jobs/monteCarlo'
import type { MonteCarloResult } from '../jobs/sharedRun'
import { modelById } from '../models/registry'
import { evaluateSite } from '../study/site/evaluate'
import { proposeBase } from '../study/structures/proposeBase'
import { unevenConditionsOf } from '../study/structures/sideBySide'
import { monteCarloInputs } from '../study/structures/simulation'
import { type LongRun, runRouter } from './longRuns'
import { traceable } from './traceable'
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
  unevenConditions: projectProcedure.query(({ ctx: { project } }) => {
    const study = project.study()
    return traceable(
      project,
      unevenConditionsOf(study, evaluateSite(study, project.records).designBasis, project.records),
    )
  }),
  size: projectProcedure
    .input(z.object({ id: z.string().nullable().default(null), duty: baseDutySchema }))
    .query(({ ctx: { project }, input: { id, duty } }) => {
      const study = project.study()
      return traceable(project, proposeBase(study, evaluateSite(study, project.records).designBasis, duty, id))
    }),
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

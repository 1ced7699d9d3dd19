import { z } from 'zod'
import { declineFit } from '../models/production/declineFit'
import { wellCountsOf } from '../study/field/wellCounts'
import { settingOf } from '../study/setting'
import { procedure, projectProcedure, router } from './trpc'

export const productionRouter = router({
  /** Reads an uploaded file as yearly volumes. Nothing is stored. */
  history: procedure
    .input(z.object({ importId: z.string() }))
    .mutation(({ ctx: { workspace }, input: { importId } }) => {
      const { files } = workspace.pendingImport(importId)
      workspace.endImport(importId)
      return workspace.threads.run('readHistory', files[0])
    }),
  wellCounts: projectProcedure.input(z.object({ scenarioId: z.string() })).query(({ ctx: { project }, input }) => {
    const study = project.study()
    const scenario = study.scenarios.find(({ id }) => id === input.scenarioId)
    return scenario ? wellCountsOf(settingOf(study, project.records), scenario) : null
  }),
  fitDecline: procedure.input(declineFit.schema).query(({ input }) => declineFit.run(input)),
})

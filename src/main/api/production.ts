import { z } from 'zod'
import { declineFit } from '../models/production/declineFit'
import { procedure, router } from './trpc'

export const productionRouter = router({
  /** Reads an uploaded file as yearly volumes. Nothing is stored. */
  history: procedure
    .input(z.object({ importId: z.string() }))
    .mutation(({ ctx: { workspace }, input: { importId } }) => {
      const { files } = workspace.pendingImport(importId)
      workspace.endImport(importId)
      return workspace.threads.run('readHistory', files[0])
    }),
  fitDecline: procedure.input(declineFit.schema).query(({ input }) => declineFit.run(input)),
})

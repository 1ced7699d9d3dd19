import { z } from 'zod'
import { bergyRouter } from './bergy'
import { conceptsRouter } from './concepts'
import { datasetsRouter } from './datasets'
import { estimateRouter } from './estimate'
import { exportsRouter } from './exports'
import { mapRouter } from './map'
import { modelsRouter } from './models'
import { overviewRouter } from './overview'
import { preferencesRouter } from './preferences'
import { productionRouter } from './production'
import { projectsRouter } from './projects'
import { reuseRouter } from './reuse'
import { revisionsRouter } from './revisions'
import { runsRouter } from './runs'
import { screeningRouter } from './screening'
import { siteRouter } from './site'
import { structuresRouter } from './structures'
import { studyRouter } from './study'
import { createCallerFactory, procedure, router } from './trpc'
import { uncertaintyRouter } from './uncertainty'
import { viewRouter } from './view'

const PROGRESS_EVERY_MS = 120
const job = z.object({ jobId: z.string() })

export const appRouter = router({
  projects: projectsRouter,
  study: studyRouter,
  view: viewRouter,
  overview: overviewRouter,
  datasets: datasetsRouter,
  site: siteRouter,
  map: mapRouter,
  bergy: bergyRouter,
  structures: structuresRouter,
  models: modelsRouter,
  estimate: estimateRouter,
  concepts: conceptsRouter,
  screening: screeningRouter,
  production: productionRouter,
  uncertainty: uncertaintyRouter,
  reuse: reuseRouter,
  revisions: revisionsRouter,
  runs: runsRouter,
  exports: exportsRouter,
  preferences: preferencesRouter,
  jobs: router({
    status: procedure.input(job).query(({ ctx, input }) => ctx.workspace.jobs.status(input.jobId, PROGRESS_EVERY_MS)),
    cancel: procedure.input(job).mutation(({ ctx, input }) => ctx.workspace.jobs.cancel(input.jobId)),
  }),
})

export type AppRouter = typeof appRouter
export const createCaller = createCallerFactory(appRouter)
export type { View } from './view'

import { procedure, projectProcedure, router } from './trpc'

export const estimateRouter = router({
  evidence: procedure.query(({ ctx }) => ctx.workspace.threads.run('costEvidence', null)),
  pastProjects: projectProcedure.query(({ ctx }) =>
    ctx.workspace.threads.run('pastProjects', ctx.project.study().costBasis),
  ),
})

import { choice, keysOf, name } from '@shared/fields'
import { economicsSchema } from '@shared/study/economics'
import { egorovRates } from '@shared/study/egorovRates'
import { z } from 'zod'
import { createExample, EXAMPLES } from '../examples/examples'
import { Project } from '../store/project'
import { procedure, projectProcedure, router } from './trpc'

export const projectsRouter = router({
  start: procedure.query(({ ctx: { workspace } }) => ({
    recent: workspace.host.list(),
    hasDialogs: workspace.host.chooseExisting !== undefined,
    examples: keysOf(EXAMPLES).map((id) => ({
      id,
      title: EXAMPLES[id].title,
      description: EXAMPLES[id].description,
      kind: EXAMPLES[id].kind,
      opensAt: EXAMPLES[id].opensAt,
    })),
  })),

  choose: procedure.mutation(async ({ ctx }) => (await ctx.workspace.host.chooseExisting?.()) ?? null),

  open: projectProcedure.mutation(({ ctx, input }) => {
    ctx.project.study()
    ctx.workspace.host.noteOpened(input.project)
  }),

  close: projectProcedure.mutation(({ ctx }) => ctx.project.close()),

  create: procedure.input(z.object({ name })).mutation(async ({ ctx: { workspace }, input }) => {
    const project = await workspace.host.chooseNew(input.name)
    const valuationYear = new Date().getFullYear()
    const economics = economicsSchema.parse({ valuationYear, lastYear: valuationYear + 35 })
    if (project)
      Project.create(workspace.host.locate(project), () => ({
        name: input.name,
        economics,
        costRates: egorovRates(economics),
      }))
    return project
  }),

  createExample: procedure
    .input(z.object({ example: choice('The example', keysOf(EXAMPLES)), name: z.string().optional() }))
    .mutation(async ({ ctx: { workspace }, input }) => {
      const project = await workspace.host.chooseNew(input.name ?? EXAMPLES[input.example].title)
      if (project) await createExample(input.example, workspace.host.locate(project))
      return project
    }),

  duplicate: projectProcedure.mutation(async ({ ctx: { workspace, project } }) => {
    const copy = await workspace.host.chooseNew(`${project.study().name} copy`)
    if (copy) project.duplicate(workspace.host.locate(copy))
    return copy
  }),
})

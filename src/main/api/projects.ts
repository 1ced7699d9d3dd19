import { choice, keysOf, name } from '@shared/fields'
import { parseBrief } from '@shared/study/brief'
import { z } from 'zod'
import { createExample, EXAMPLES } from '../examples/examples'
import { blankStudy } from '../examples/templates'
import { Project } from '../store/project'
import { studyOfBrief } from '../study/concepts/brief'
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

    if (project) Project.create(workspace.host.locate(project), () => blankStudy(input.name))
    return project
  }),

  createFromBrief: procedure.input(z.object({ brief: z.unknown() })).mutation(async ({ ctx: { workspace }, input }) => {
    const study = studyOfBrief(parseBrief(input.brief))
    const project = await workspace.host.chooseNew(study.name)
    if (project) Project.create(workspace.host.locate(project), () => study)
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

import { InputError } from '@shared/errors'
import { moneyTermsSchema, type ReuseItem } from '@shared/reuse'
import { z } from 'zod'
import { readOtherProject } from '../store/otherProject'
import type { Project } from '../store/project'
import { wholeReading } from '../store/readings'
import { yieldToRecords } from '../study/concepts/yieldToRecords'
import { bringOver, offerOf } from '../study/reuse/reuse'
import { unitKeeper } from './study'
import { projectProcedure, router } from './trpc'
import type { Workspace } from './workspace'

const otherProcedure = projectProcedure.input(moneyTermsSchema.extend({ from: z.string() }))

function withOther<T>(ctx: { workspace: Workspace; project: Project }, from: string, read: (other: Project) => T): T {
  const path = ctx.workspace.host.locate(from)
  if (path === ctx.project.path) throw new InputError('That is this project. Choose another one.')
  return readOtherProject(path, read)
}

export const reuseRouter = router({
  offer: otherProcedure.query(({ ctx, input }) =>
    withOther(ctx, input.from, (other) => offerOf(other.study(), ctx.project.study(), input)),
  ),

  /** All or nothing, as one step of undo. `keys` are those of the offer. */
  bring: otherProcedure
    .input(z.object({ keys: z.array(z.string()).min(1, 'Choose something to bring over.') }))
    .mutation(({ ctx, input }) =>
      withOther(ctx, input.from, (other) => {
        const { project } = ctx
        const from = structuredClone(other.study())
        const keepUnits = unitKeeper(project)
        let brought: ReuseItem[] = []
        project.edit(
          `Bring over from ${from.name}`,
          (draft, addReading) => {
            for (const dataset of from.datasets.filter(({ id }) => input.keys.includes(`datasets.${id}`)))
              if (!draft.datasets.some(({ reading }) => reading === dataset.reading))
                dataset.reading = addReading(other.read((db) => wholeReading(db, dataset.reading)))
            const sources = Object.keys(draft.site.sources).length
            brought = bringOver(from, draft, input.keys, input)
            if (Object.keys(draft.site.sources).length > sources) yieldToRecords(draft, project.records)
            if (brought.some(({ kind, isHere }) => !isHere && (kind === 'prices' || kind === 'tax'))) keepUnits(draft)
          },
          { exactly: true },
        )
        return brought
      }),
    ),
})

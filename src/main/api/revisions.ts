import { today } from '@shared/calendar'
import { name } from '@shared/fields'
import { isFeasible, npvOf, type ScenarioResult } from '@shared/results/scenario'
import { changesBetween, describeChanges } from '@shared/study/differences'
import { eq } from 'drizzle-orm'
import { z } from 'zod'
import { revisions } from '../store/schema'
import { listRevisions, readRevision, saveRevision } from '../store/snapshots'
import { allScenariosOf } from '../study/evaluate'
import { settingOf } from '../study/setting'
import { projectProcedure, router } from './trpc'

const withRevision = projectProcedure
  .input(z.object({ id: z.number() }))
  .use(({ ctx, input, next }) => next({ ctx: { revision: ctx.project.read((db) => readRevision(db, input.id)) } }))

const npvIn = (results: ScenarioResult[], id: string): number | null =>
  results
    .filter(isFeasible)
    .filter((result) => result.id === id)
    .map(npvOf)[0] ?? null

export const revisionsRouter = router({
  list: projectProcedure.query(({ ctx }) => ctx.project.read(listRevisions)),

  save: projectProcedure.input(z.object({ name })).mutation(({ ctx: { project }, input }) => {
    const study = project.study()
    project.write((db) => saveRevision(db, input.name, today(), study))
  }),

  compare: withRevision.query(({ ctx: { project, revision } }) => {
    const studies = [revision.study, project.study()]
    const [then, now] = studies.map((study) => ({
      currency: study.economics.currency,
      ...allScenariosOf(settingOf(study, project.records)),
    }))
    const scenarios = new Map([...then.scenarios, ...now.scenarios].map(({ id, name: title }) => [id, title]))
    const changes = changesBetween(studies[0], studies[1]).filter(({ path }) => !path.startsWith('provenance'))
    return {
      verdicts: [then.verdict, now.verdict],
      currencies: [then.currency, now.currency],
      npvs: [...scenarios].map(([id, title]) => ({
        name: title,
        before: npvIn(then.scenarios, id),
        after: npvIn(now.scenarios, id),
      })),
      differences: describeChanges(changes, [studies[0], ''], [studies[1], '']),
    }
  }),

  restore: withRevision.mutation(({ ctx: { project, revision } }) => {
    project.edit(`Restore "${revision.label}"`, () => revision.study, { exactly: true })
  }),

  remove: withRevision.mutation(({ ctx: { project }, input }) => {
    project.write((db) => db.delete(revisions).where(eq(revisions.id, input.id)).run())
  }),
})

import { randomUUID } from 'node:crypto'
import { messageOf } from '@shared/errors'
import { type Patch, patchBetween } from '@shared/patch'
import { z } from 'zod'
import type { Project } from '../store/project'
import { type Focus, focusSchema, resultsFor, type ScreenResults } from '../study/screenResults'
import { settingOf } from '../study/setting'
import { applyEdit, editSchema, type StoredState, storedStateOf } from './study'
import { projectProcedure, router } from './trpc'

/** A project as one window shows it. */
export interface View extends StoredState {
  /** Names this one answer, for the next to be given as a patch of it. */
  stamp: string
  focus: Focus
  results: ScreenResults
  /** Why there are no results, where computing them broke. */
  fault: string | null
}

const requestSchema = z.object({ focus: focusSchema, since: z.string().optional() })
const lastViews = new WeakMap<Project, View>()

function viewOf(project: Project, focus: Focus): View {
  const stored = { ...storedStateOf(project), stamp: randomUUID(), focus }
  try {
    return { ...stored, results: resultsFor(focus, () => settingOf(stored.study, project.records)), fault: null }
  } catch (error) {
    // The window still gets the study, so that the edit behind the fault can be undone.
    console.error(error)
    return { ...stored, results: {}, fault: messageOf(error) }
  }
}

/** A window that holds another view than the last one sent gets all of the new one. */
function patchFor(project: Project, { focus, since }: z.output<typeof requestSchema>): Patch | null {
  const [last, view] = [lastViews.get(project), viewOf(project, focus)]
  lastViews.set(project, view)
  return patchBetween(last?.stamp === since ? last : null, view)
}

export const viewRouter = router({
  refresh: projectProcedure.input(requestSchema).query(({ ctx, input }) => patchFor(ctx.project, input)),

  edit: projectProcedure
    .input(editSchema)
    .input(requestSchema)
    .mutation(({ ctx: { project }, input }) => {
      applyEdit(project, input)
      return patchFor(project, input)
    }),
})

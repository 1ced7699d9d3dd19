import { randomUUID } from 'node:crypto'
import { InputError, messageOf } from '@shared/errors'
import { type Patch, patchBetween } from '@shared/patch'
import { z } from 'zod'
import type { Project } from '../store/project'
import { evaluateStudy } from '../study/evaluate'
import { type Focus, focusSchema, resultsFor, type ScreenResults } from '../study/screenResults'
import { settingOf } from '../study/setting'
import { traceFrom, traceSchema } from '../study/trace'
import { applyEdit, editSchema, type StoredState, stepSchema, storedStateOf } from './study'
import { traceableAnswers } from './traceable'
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
type Request = z.output<typeof requestSchema>

const MOST_WINDOWS = 8
/** The view that each of a project's windows holds, the newest last. */
const heldViews = new WeakMap<Project, View[]>()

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

/** Makes a change on behalf of a window, and answers with a patch of its view. One that is not known gets all of it. */
function answer(project: Project, { focus, since }: Request, change?: () => void): Patch | null {
  const views = heldViews.get(project) ?? []
  const held = views.find(({ stamp }) => stamp === since)
  if (held) project.show(held.study)
  change?.()
  const view = viewOf(project, focus)
  heldViews.set(project, [...views.filter((other) => other !== held), view].slice(-MOST_WINDOWS))
  return patchBetween(held, view)
}

const windowProcedure = projectProcedure.input(requestSchema)

export const viewRouter = router({
  refresh: windowProcedure.query(({ ctx: { project }, input }) => answer(project, input)),

  /** The figure that lies some clicks behind one that a window shows. */
  trace: projectProcedure.input(traceSchema).query(({ ctx: { project }, input }) => {
    const shown = (heldViews.get(project) ?? []).toReversed().map(({ results }) => results)
    const found =
      traceFrom([shown, traceableAnswers(project)], input) ??
      traceFrom(evaluateStudy(project.study(), project.records), input)
    if (!found) throw new InputError(`"${input.from.label}" cannot be followed from here. Open it on its own screen.`)
    return found
  }),

  edit: windowProcedure
    .input(editSchema)
    .mutation(({ ctx: { project }, input }) => answer(project, input, () => applyEdit(project, input))),

  step: windowProcedure
    .input(stepSchema)
    .mutation(({ ctx: { project }, input }) => answer(project, input, () => project.step(input.direction))),
})

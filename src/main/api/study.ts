import { attempt, InputError } from '@shared/errors'
import { changesBetween, describeChanges, describePath } from '@shared/study/differences'
import { applyChange, changeSchema } from '@shared/study/paths'
import { noteProvenance } from '@shared/study/provenance'
import type { Study } from '@shared/study/study'
import { z } from 'zod'
import type { Project } from '../store/project'
import { type ReadingInfo, unreadableInfo } from '../store/readings'
import { stepLabel } from '../store/snapshots'
import { evaluateStudy, type StudyResults } from '../study/evaluate'
import { projectProcedure, router } from './trpc'

export interface ProjectState {
  version: string
  study: Study
  results: StudyResults
  /** By dataset id. */
  readings: Record<string, ReadingInfo>
  undo: string | null
  redo: string | null
}

function infoOf(project: Project, reading: string): ReadingInfo {
  const info = attempt(() => project.records.info(reading))
  return info.ok ? info.value : unreadableInfo(info.reason)
}

export function stateOf(project: Project): ProjectState {
  const study = project.show()
  return {
    version: project.version(),
    study,
    results: evaluateStudy(study, project.records),
    readings: Object.fromEntries(study.datasets.map(({ id, reading }) => [id, infoOf(project, reading)])),
    undo: project.read((db) => stepLabel(db, 'undo')),
    redo: project.read((db) => stepLabel(db, 'redo')),
  }
}

export const studyRouter = router({
  state: projectProcedure.query(({ ctx }) => stateOf(ctx.project)),

  version: projectProcedure.query(({ ctx }) => ctx.project.version()),

  edit: projectProcedure
    .input(
      z.object({
        changes: z.array(changeSchema).min(1),
        label: z.string().max(300).optional(),
        source: z.string().optional(),
      }),
    )
    .mutation(({ ctx: { project }, input }) => {
      project.edit(input.label ?? describePath(project.study(), input.changes[0].path), (draft) => {
        for (const change of input.changes) applyChange(draft, change)
        if (input.source)
          noteProvenance(
            draft,
            'source',
            input.source,
            input.changes.map(({ path }) => path),
          )
      })
      return stateOf(project)
    }),

  /** Answers with what it changed. */
  replace: projectProcedure.input(z.object({ study: z.unknown() })).mutation(({ ctx: { project }, input }) => {
    if (typeof input.study !== 'object' || input.study === null) throw new InputError('A study is a JSON object.')
    const before = project.study()
    project.edit('Replace the study', () => input.study)
    const after = project.study()
    return describeChanges(changesBetween(before, after), [before, ''], [after, ''])
  }),

  step: projectProcedure.input(z.object({ direction: z.enum(['undo', 'redo']) })).mutation(({ ctx, input }) => {
    ctx.project.step(input.direction)
    return stateOf(ctx.project)
  }),
})

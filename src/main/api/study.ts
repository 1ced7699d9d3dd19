import { attempt, InputError } from '@shared/errors'
import { positive } from '@shared/fields'
import { changeCurrency } from '@shared/study/currency'
import { changesBetween, describeChanges, describePath } from '@shared/study/differences'
import { currencyCode } from '@shared/study/economics'
import { applyChange, changeSchema } from '@shared/study/paths'
import { noteProvenance } from '@shared/study/provenance'
import type { Study } from '@shared/study/study'
import { typedAboutOf } from '@shared/study/uncertainty'
import { z } from 'zod'
import type { Project } from '../store/project'
import { type ReadingInfo, unreadableInfo } from '../store/readings'
import { stepLabel } from '../store/snapshots'
import { evaluateStudy } from '../study/evaluate'
import { caseOf, WhatIf } from '../study/uncertainty/whatIf'
import { projectProcedure, router } from './trpc'

export interface StoredState {
  version: string
  study: Study
  /** By dataset id. */
  readings: Record<string, ReadingInfo>
  undo: string | null
  redo: string | null
}

function infoOf(project: Project, reading: string): ReadingInfo {
  const info = attempt(() => project.records.info(reading))
  return info.ok ? info.value : unreadableInfo(info.reason)
}

export function storedStateOf(project: Project): StoredState {
  // Taken first, so that a write in between leaves the version behind the study, and not ahead of it.
  const version = project.version()
  const study = project.show()
  return {
    version,
    study,
    readings: Object.fromEntries(study.datasets.map(({ id, reading }) => [id, infoOf(project, reading)])),
    ...project.read((db) => ({ undo: stepLabel(db, 'undo'), redo: stepLabel(db, 'redo') })),
  }
}

export const editSchema = z.object({
  changes: z.array(changeSchema).min(1),
  label: z.string().max(300).optional(),
  source: z.string().optional(),
  drag: z.string().optional(),
})

export const stepSchema = z.object({ direction: z.enum(['undo', 'redo']) })

export function applyEdit(project: Project, { changes, label, source, drag }: z.output<typeof editSchema>): void {
  project.edit(
    label ?? describePath(project.study(), changes[0].path),
    (draft) => {
      for (const change of changes) applyChange(draft, change)
      if (source)
        noteProvenance(
          draft,
          'source',
          source,
          changes.map(({ path }) => path),
        )
    },
    { drag },
  )
}

/** For an edit that changes a currency: a distribution must remember its unit, or it would be read in the new one. */
export function unitKeeper(project: Project): (draft: Study) => void {
  const drivers = attempt(() => new WhatIf(caseOf(project.study(), project.records)).drivers)
  return (draft) => {
    for (const input of draft.uncertainty.inputs) {
      const driver = drivers.ok && drivers.value.find(({ id }) => id === input.id)
      if (driver) input.typedAbout ??= typedAboutOf(driver)
    }
  }
}

export const studyRouter = router({
  state: projectProcedure.query(({ ctx: { project } }) => {
    const stored = storedStateOf(project)
    return { ...stored, results: evaluateStudy(stored.study, project.records) }
  }),

  version: projectProcedure.query(({ ctx }) => ctx.project.version()),

  edit: projectProcedure.input(editSchema).mutation(({ ctx, input }) => applyEdit(ctx.project, input)),

  /** Answers with what it changed. */
  replace: projectProcedure.input(z.object({ study: z.unknown() })).mutation(({ ctx: { project }, input }) => {
    if (typeof input.study !== 'object' || input.study === null) throw new InputError('A study is a JSON object.')
    const before = project.study()
    project.edit('Replace the study', () => input.study)
    const after = project.study()
    return describeChanges(changesBetween(before, after), [before, ''], [after, ''])
  }),

  changeCurrency: projectProcedure
    .input(
      z.object({
        role: z.enum(['main', 'second']),
        code: currencyCode('A currency'),
        rate: positive('The rate', '', 1e7).optional(),
      }),
    )
    .mutation(({ ctx: { project }, input: { role, code, rate } }) => {
      const keepUnits = unitKeeper(project)
      const convert = (draft: Study): void => {
        keepUnits(draft)
        changeCurrency(draft, role, code, rate)
      }
      project.edit(`Change a currency to ${code}`, convert, { exactly: true })
    }),

  step: projectProcedure.input(stepSchema).mutation(({ ctx, input }) => ctx.project.step(input.direction)),
})

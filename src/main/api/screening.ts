import { applyChange, changeSchema } from '@shared/study/paths'
import { parseStudy } from '@shared/study/study'
import { z } from 'zod'
import { screeningOf } from '../study/screening/evaluate'
import { settingOf } from '../study/setting'
import { projectProcedure, router } from './trpc'

export const screeningRouter = router({
  results: projectProcedure.query(({ ctx: { project } }) => screeningOf(settingOf(project.study(), project.records))),

  /** The ranking that a change would give. Nothing is saved. */
  preview: projectProcedure.input(z.object({ change: changeSchema })).query(({ ctx: { project }, input }) => {
    const version = project.version()
    const draft = structuredClone(project.study())
    applyChange(draft, input.change)
    const study = parseStudy(draft)
    return { version, criteria: study.criteria, screening: screeningOf(settingOf(study, project.records)) }
  }),

  robustness: projectProcedure.query(({ ctx: { project, workspace } }) => {
    const study = project.study()
    return workspace.threads.run('robustness', { study, screening: screeningOf(settingOf(study, project.records)) })
  }),
})

import { applyChange, changeSchema } from '@shared/study/paths'
import { parseStudy } from '@shared/study/study'
import { z } from 'zod'
import { screeningOf } from '../study/screening/evaluate'
import { settingOf } from '../study/setting'
import { projectProcedure, router } from './trpc'

export const screeningRouter = router({
  /** The ranking that a change would give. Nothing is saved. */
  preview: projectProcedure.input(z.object({ change: changeSchema })).query(({ ctx: { project }, input }) => {
    const version = project.version()
    const draft = structuredClone(project.study())
    applyChange(draft, input.change)
    return { version, screening: screeningOf(settingOf(parseStudy(draft), project.records)) }
  }),

  robustness: projectProcedure.query(({ ctx: { project, workspace } }) => {
    const study = project.study()
    return workspace.threads.run('robustness', { study, screening: screeningOf(settingOf(study, project.records)) })
  }),
})

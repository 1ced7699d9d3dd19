import { screeningOf } from '../study/screening/evaluate'
import { settingOf } from '../study/setting'
import { projectProcedure, router } from './trpc'

export const screeningRouter = router({
  robustness: projectProcedure.query(({ ctx: { project, workspace } }) => {
    const study = project.study()
    return workspace.threads.run('robustness', { study, screening: screeningOf(settingOf(study, project.records)) })
  }),
})

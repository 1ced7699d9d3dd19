import { evaluateStudy } from '../study/evaluate'
import { projectProcedure, router } from './trpc'

export const screeningRouter = router({
  robustness: projectProcedure.query(({ ctx: { project, workspace } }) => {
    const study = project.study()
    return workspace.threads.run('robustness', { study, screening: evaluateStudy(study, project.records).screening })
  }),
})

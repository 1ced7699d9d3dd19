import { operationsView } from '../study/operations/view'
import { settingOf } from '../study/setting'
import { projectProcedure, router } from './trpc'

export const operationsRouter = router({
  view: projectProcedure.query(({ ctx: { project } }) => operationsView(settingOf(project.study(), project.records))),
})

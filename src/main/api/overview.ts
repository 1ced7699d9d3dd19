import { isProposed } from '@shared/results/concepts'
import type { Levers } from '@shared/results/overview'
import type { Scenario } from '@shared/study/scenario'
import type { Study } from '@shared/study/study'
import type { Threads } from '../jobs/threads'
import type { Project } from '../store/project'
import { assumeWhatLacks } from '../study/concepts/assumptions'
import { fieldPlanOf } from '../study/layout/plane'
import { studyFindingsOf } from '../study/overview/findings'
import { contendersOf } from '../study/overview/standing'
import { copyOfRecords } from '../study/recordsCopy'
import { evaluateScenario } from '../study/scenario/evaluate'
import { type Setting, settingOf } from '../study/setting'
import { conceptSearchOf } from './concepts'
import { projectProcedure, router } from './trpc'

const resultsOf = (setting: Setting) => setting.study.scenarios.map((each) => evaluateScenario(setting, each))

/** The two best scenarios or, before there are any, the two concepts that the search sets against each other. */
async function contestIn(project: Project, threads: Threads): Promise<{ study: Study; pair: Scenario[] }> {
  const study = structuredClone(project.study())
  if (study.scenarios.length > 0) {
    const best = contendersOf(resultsOf(settingOf(study, project.records)))
    return { study, pair: best.flatMap(({ id }) => study.scenarios.filter((each) => each.id === id)) }
  }
  const { concepts, contest } = await conceptSearchOf(project, threads)
  assumeWhatLacks(study)
  const pair = concepts.filter(isProposed).filter(({ id }, i) => i === 0 || id === contest?.rivalId)
  return { study, pair: pair.map(({ scenario }) => scenario) }
}

export const overviewRouter = router({
  findings: projectProcedure.query(async ({ ctx: { project } }) => {
    const study = project.study()
    const setting = settingOf(study, project.records)
    const results = resultsOf(setting)
    // The coastline is large, and is loaded only for a field that has a place on it.
    const isPlaced = fieldPlanOf(study.field, []).centre !== null
    return studyFindingsOf(setting, results, isPlaced ? (await import('../study/map/doubts')).doubtsOf(study) : [])
  }),

  levers: projectProcedure.query(async ({ ctx: { project, workspace } }): Promise<Levers | null> => {
    const { study, pair } = await contestIn(project, workspace.threads)
    if (pair.length === 0) return null
    return project.records.remember(['levers', study], () =>
      workspace.threads.run('levers', { study, pair, records: copyOfRecords(study, project.records) }),
    )
  }),
})

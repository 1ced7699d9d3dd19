import { attempt } from '@shared/errors'
import type { Control, Threads } from '../jobs/threads'
import type { Project } from '../store/project'
import { bergyRun } from './bergy'
import { execute, type LongRun, outcomeOf } from './longRuns'
import { simulationRun } from './structures'
import { projectProcedure, router } from './trpc'
import { trialsRun } from './uncertainty'

interface DueRun {
  name: string
  isStale: boolean
  start(threads: Threads, control: Control): Promise<void>
}

/** The long runs that can be made, and have not been or are out of date. */
function dueRuns(project: Project): DueRun[] {
  const study = project.study()
  function due<Spec, Result>(run: LongRun<Spec, Result>, id: string, name: string): DueRun[] {
    const outcome = outcomeOf(run, project, id)
    if (outcome?.isStale === false || !attempt(() => run.specify(study, project.records, id)).ok) return []
    return [
      { name, isStale: outcome !== null, start: (threads, control) => execute(run, project, id, threads, control) },
    ]
  }
  // With the spreads that the reserves and the estimate bring.
  const given = attempt(() => trialsRun.specify(study, project.records, ''))
  return [
    ...study.structures
      .filter(({ kind }) => kind === 'floatingRig')
      .flatMap(({ id, name }) => due(bergyRun, id, `The bergy-bit study of “${name}”`)),
    ...study.simulations
      .filter(({ uncertain }) => uncertain.length > 0)
      .flatMap(({ id, name }) => due(simulationRun, id, `“${name}”`)),
    ...((given.ok && given.value.uncertainty.inputs.length > 0) || outcomeOf(trialsRun, project, '')
      ? due(trialsRun, '', 'Monte Carlo on the scenarios')
      : []),
  ]
}

export const runsRouter = router({
  due: projectProcedure.query(({ ctx }) => dueRuns(ctx.project).map(({ name, isStale }) => ({ name, isStale }))),

  startDue: projectProcedure.mutation(({ ctx: { project, workspace } }) =>
    workspace.jobs.start(async ({ signal, onProgress }) => {
      const runs = dueRuns(project)
      for (const [i, { start }] of runs.entries())
        await start(workspace.threads, { signal, onProgress: (share) => onProgress((i + share) / runs.length) })
    }),
  ),
})

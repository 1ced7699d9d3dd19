import { attempt, InputError } from '@shared/errors'
import { type RunKind, type RunResults, soundResult } from '@shared/results/runs'
import type { Study } from '@shared/study/study'
import { z } from 'zod'
import type { Control, Threads } from '../jobs/threads'
import type { Project } from '../store/project'
import { hashOfInputs, readRun, saveRun } from '../store/runs'
import type { Records } from '../study/records'
import { projectProcedure, router } from './trpc'

/** The kind whose check on reading gives a whole `Result`, so a field added to one but not the other fails to compile. */
type KindOf<Result> = { [Kind in RunKind]: RunResults[Kind] extends Result ? Kind : never }[RunKind]

export interface LongRun<Spec, Result> {
  kind: KindOf<Result>
  /** Everything that the result depends on, seed included, as JSON. Refuses if it cannot run. */
  specify(study: Study, records: Records, id: string): Spec
  execute(spec: Spec, threads: Threads, control: Control): Promise<Result>
}

export interface RunOutcome<Result> {
  result: Result
  /** Its inputs have changed since, or another release made it. */
  isStale: boolean
  seconds: number
}

export function outcomeOf<Spec, Result>(
  run: LongRun<Spec, Result>,
  project: Project,
  id: string,
): RunOutcome<Result> | null {
  const stored = project.read((db) => readRun(db, run.kind, id))
  if (!stored) return null
  const spec = attempt(() => run.specify(project.study(), project.records, id))
  return {
    result: stored.result as Result,
    seconds: stored.seconds,
    isStale: !spec.ok || hashOfInputs(spec.value) !== stored.inputsHash,
  }
}

export async function execute<Spec, Result>(
  run: LongRun<Spec, Result>,
  project: Project,
  id: string,
  threads: Threads,
  control: Control,
): Promise<void> {
  const spec = run.specify(project.study(), project.records, id)
  const started = performance.now()
  const result = await run.execute(spec, threads, control)
  if (!soundResult(run.kind, result))
    throw new InputError('The run gave numbers that cannot be worked with, so it was not kept. Check its inputs.')
  project.write((db) =>
    saveRun(db, run.kind, id, {
      result,
      inputsHash: hashOfInputs(spec),
      seconds: (performance.now() - started) / 1000,
    }),
  )
}

/** `start` answers with a job to watch, and `outcome` with the result that the project keeps. */
export function runRouter<Spec, Result>(run: LongRun<Spec, Result>) {
  const withId = projectProcedure.input(z.object({ id: z.string().default('') }))
  return router({
    start: withId.mutation(({ ctx: { workspace, project }, input }) =>
      workspace.jobs.start((control) => execute(run, project, input.id, workspace.threads, control)),
    ),
    outcome: withId.query(({ ctx, input }) => outcomeOf(run, ctx.project, input.id)),
  })
}

import type { Change } from '@shared/study/paths'
import { api, type Outputs, showDone, showError } from './client'
import type { Connection } from './connection'
import type { Changes } from './edits'
import type { Job } from './job'

/** What a screen can do to its project. Those that resolve to whether they were saved show a refusal themselves. */
export interface Actions {
  /** Makes a call after the calls before it, and shows what it changed. Rejects with the refusal. */
  apply(call: () => Promise<unknown>): Promise<void>
  /** Resolves once the edits made so far have been saved or refused. */
  settled(): Promise<unknown>
  /** Rejects with the refusal, for a field to show. */
  tryEdit(changes: Changes, label?: string): Promise<void>
  edit(changes: Changes, label?: string): Promise<boolean>
  /** An edit that is built on results. Those on screen can be an edit behind, so they are computed afresh. */
  editFromResults(changes: (state: Outputs['study']['state']) => Change[], label: string): Promise<boolean>
  /** One step of a drag, which `id` tells from others. Steps that the project cannot keep up with are passed over. */
  drag(id: string, changes: Changes): Promise<boolean>
  jobNamed(name: string): Job
  /** Undoes or redoes, and says what. */
  step(direction: 'undo' | 'redo'): Promise<boolean>
}

const told = (saving: Promise<unknown>): Promise<boolean> =>
  saving.then(
    () => true,
    (error) => {
      showError(error)
      return false
    },
  )

/** `count` is given 1 as each save starts, and −1 as it ends. */
export function actionsOf(project: string, connection: Connection, count: (step: number) => void): Actions {
  function counted<T>(saving: Promise<T>): Promise<T> {
    count(1)
    return saving.finally(() => count(-1))
  }
  const apply: Actions['apply'] = (call) => counted(connection.apply(call))
  const tryEdit: Actions['tryEdit'] = (changes, label) => counted(connection.edit(changes, label))
  return {
    apply,
    tryEdit,
    jobNamed: (name) => connection.jobNamed(name),
    settled: () => connection.settled(),
    edit: (changes, label) => told(tryEdit(changes, label)),
    editFromResults: (changesOf, label) =>
      told(
        apply(async () => {
          const changes = changesOf(await api.study.state.query({ project }))
          await api.study.edit.mutate({ project, changes, label })
        }),
      ),
    drag: (id, changes) => told(counted(connection.drag(id, changes))),
    step: (direction) =>
      told(
        counted(connection.step(direction)).then(
          (label) => label && showDone(`${direction === 'undo' ? 'Undone' : 'Redone'}: ${label}`),
        ),
      ),
  }
}

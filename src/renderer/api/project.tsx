import { type Change, valueAt } from '@shared/study/paths'
import type { Study } from '@shared/study/study'
import { keepPreviousData, type UseQueryResult, useQuery } from '@tanstack/react-query'
import { createContext, type ReactNode, use, useCallback, useEffect, useMemo, useRef, useState } from 'react'
import { api, type ProjectState, showError } from './client'

const WATCH_EVERY_MS = 2000

/**
 * What is on screen may lack edits that are still on their way. So changes that carry over any of the study are given
 * as a function, which is called with the study as it stands when their turn comes.
 */
export type Changes = Change[] | ((latest: Study) => Change[])

export interface OpenProject extends ProjectState {
  project: string
  /** Why the file cannot be reached just now, if it cannot. */
  trouble: string | null
  /** Makes a call that answers with the new state, after the calls before it. Rejects with the refusal. */
  apply(call: (latest: ProjectState) => Promise<ProjectState | null>): Promise<void>
  /** Resolves once the edits made so far have been saved or refused. */
  settled(): Promise<unknown>
  /** Rejects with the refusal, for a field to show. */
  tryEdit(changes: Changes, label?: string): Promise<void>
  /** Shows a refusal itself, and resolves to whether the edit was saved. */
  edit(changes: Changes, label?: string): Promise<boolean>
}

const ProjectContext = createContext<OpenProject | null>(null)
// Apart from the project, so that the start of a save draws nothing else again.
const SavingContext = createContext(false)

export const useIsSaving = (): boolean => use(SavingContext)

export function useProject(): OpenProject {
  const open = use(ProjectContext)
  if (!open) throw new Error('No project is open')
  return open
}

/** A query that is asked again whenever the project changes. Its last answer shows only until the next arrives. */
export function useProjectQuery<T>(key: unknown[], ask: (project: string) => Promise<T>): UseQueryResult<T> {
  const { project, version } = useProject()
  return useQuery({
    queryKey: [project, version, ...key],
    queryFn: () => ask(project),
    placeholderData: keepPreviousData,
    staleTime: Infinity,
    gcTime: 10_000,
  })
}

interface Props {
  project: string
  fallback: (trouble: string | null) => ReactNode
  children: ReactNode
}

export function ProjectProvider({ project, fallback, children }: Props): ReactNode {
  const [state, setState] = useState<ProjectState | null>(null)
  const [trouble, setTrouble] = useState<string | null>(null)
  const [pending, setPending] = useState(0)
  const queue = useRef<Promise<unknown>>(Promise.resolve())
  const latest = useRef<ProjectState | null>(null)

  const enqueue = useCallback((call: () => Promise<ProjectState | null>) => {
    const done = queue.current.then(call).then((next) => {
      if (!next) return
      latest.current = next
      setState(next)
    })
    queue.current = done.catch(() => {})
    return done
  }, [])

  useEffect(() => {
    // Another program may change the file, and the window must not go on showing what it held before.
    const watch = (): void => {
      enqueue(async () =>
        (await api.study.version.query({ project })) === latest.current?.version
          ? null
          : api.study.state.query({ project }),
      ).then(
        () => setTrouble(null),
        (error: Error) => setTrouble(error.message),
      )
    }
    api.projects.open.mutate({ project }).then(watch, watch)
    const timer = setInterval(watch, WATCH_EVERY_MS)
    return () => {
      clearInterval(timer)
      queue.current.then(() => api.projects.close.mutate({ project })).catch(() => {})
    }
  }, [project, enqueue])

  const actions = useMemo(() => {
    const apply: OpenProject['apply'] = (call) => {
      setPending((count) => count + 1)
      return enqueue(async () => latest.current && call(latest.current)).finally(() => setPending((count) => count - 1))
    }
    const tryEdit: OpenProject['tryEdit'] = (changes, label) =>
      apply(({ study }) =>
        api.study.edit.mutate({
          project,
          changes: Array.isArray(changes) ? changes : changes(study),
          label: label?.slice(0, 300),
        }),
      )
    const edit: OpenProject['edit'] = (changes, label) =>
      tryEdit(changes, label).then(
        () => true,
        (error) => {
          showError(error)
          return false
        },
      )
    return { apply, tryEdit, edit, settled: () => queue.current }
  }, [project, enqueue])

  const open = useMemo(() => state && { ...state, ...actions, project, trouble }, [state, actions, project, trouble])
  if (!open) return fallback(trouble)
  return (
    <ProjectContext value={open}>
      <SavingContext value={pending > 0}>{children}</SavingContext>
    </ProjectContext>
  )
}

export const set = (path: string, value: unknown): Change => ({ op: 'set', path, value })
export const add = (path: string, value: unknown): Change => ({ op: 'add', path, value })
export const remove = (path: string): Change => ({ op: 'remove', path })
export const update =
  <T,>(path: string, change: (present: T) => unknown): Changes =>
  (study) => [set(path, change(valueAt(study, path) as T))]
export const newId = (): string => crypto.randomUUID().slice(0, 8)

/** "Platform", or "Platform 2" if that is taken. */
export function freeName(wanted: string, taken: { name: string }[]): string {
  for (let number = 1; ; number++) {
    const name = number === 1 ? wanted : `${wanted} ${number}`
    if (!taken.some((entry) => entry.name === name)) return name
  }
}

import { keepPreviousData, type UseQueryResult, useQuery } from '@tanstack/react-query'
import { createContext, type ReactNode, use, useEffect, useMemo, useState } from 'react'
import { DisplayProvider } from '../components/display'
import { type Actions, actionsOf } from './actions'
import type { View } from './client'
import { Connection } from './connection'
import { LeaveGuard } from './LeaveGuard'

const WATCH_EVERY_MS = 2000
/** Longer than the time between two keys, or two steps of a drag. */
const PAUSE_MS = 400

export interface OpenProject extends View, Actions {
  project: string
  /** Why the file cannot be reached just now, if it cannot. */
  trouble: string | null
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

/** The results of the screen on show. Those of the others are not computed. */
export function useResults<Screen extends keyof View['results']>(screen: Screen): NonNullable<View['results'][Screen]> {
  const { results, fault } = useProject()
  const found = results[screen]
  if (!found) throw new Error(fault ?? `The results of ${screen} were asked for on another screen`)
  return found
}

/**
 * A query that is asked again whenever the project changes. Its last answer shows only until the next arrives. A costly
 * one waits for a pause in the editing, so that it does not hold up the next edit.
 */
export function useProjectQuery<T>(
  key: unknown[],
  ask: (project: string) => Promise<T>,
  { isCostly = false } = {},
): UseQueryResult<T> {
  const { project, version } = useProject()
  const [firstVersion] = useState(version)
  return useQuery({
    queryKey: [project, version, ...key],
    async queryFn({ signal }) {
      if (isCostly && version !== firstVersion) await new Promise((resolve) => setTimeout(resolve, PAUSE_MS))
      signal.throwIfAborted()
      return ask(project)
    },
    placeholderData: keepPreviousData,
    staleTime: Infinity,
    gcTime: 10_000,
  })
}

interface Props {
  project: string
  screen: string
  place?: string
  fallback: (trouble: string | null) => ReactNode
  children: ReactNode
}

export function ProjectProvider({ project, screen, place, fallback, children }: Props): ReactNode {
  const [view, setView] = useState<View | null>(null)
  const [trouble, setTrouble] = useState<string | null>(null)
  const [saves, setSaves] = useState(0)
  const [connection] = useState(() => new Connection(project, { screen, place }, setView))

  useEffect(() => {
    connection.open()
    return () => connection.close()
  }, [connection])

  useEffect(() => {
    connection.focus = { screen, place }
    const watch = (): Promise<void> =>
      connection.catchUp().then(
        () => setTrouble(null),
        (error: Error) => setTrouble(error.message),
      )
    void watch()
    const timer = setInterval(watch, WATCH_EVERY_MS)
    return () => clearInterval(timer)
  }, [connection, screen, place])

  const actions = useMemo(
    () => actionsOf(project, connection, (step) => setSaves((count) => count + step)),
    [project, connection],
  )

  const open = useMemo(() => view && { ...view, ...actions, project, trouble }, [view, actions, project, trouble])
  if (!open) return fallback(trouble)
  return (
    <ProjectContext value={open}>
      <DisplayProvider study={open.study}>
        <SavingContext value={saves > 0}>{children}</SavingContext>
      </DisplayProvider>
      <LeaveGuard project={project} connection={connection} isSaving={saves > 0} />
    </ProjectContext>
  )
}

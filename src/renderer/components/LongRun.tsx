import { Button } from '@mantine/core'
import { formatNumber } from '@shared/format'
import { Play } from 'lucide-react'
import type { ReactNode } from 'react'
import { queryClient } from '../api/client'
import { useProject, useProjectQuery } from '../api/project'
import { useProjectJob } from '../api/useJob'
import { JobProgress, Problem, Warnings } from './Notices'

interface Target {
  project: string
  id: string
}

interface Props<Result> {
  name: string
  id?: string
  route: {
    start: { mutate(target: Target): Promise<string> }
    outcome: { query(target: Target): Promise<{ result: Result; isStale: boolean; seconds: number } | null> }
  }
  /** Settings that sit beside the button. */
  settings?: ReactNode
  children(result: Result): ReactNode
}

/** Starts a long run, shows its progress, and then its result, marked once its inputs have changed. */
export function LongRun<Result>({ name, id = '', route, settings, children }: Props<Result>): ReactNode {
  const { project, settled } = useProject()
  const job = useProjectJob(`${name} ${id}`)
  const outcome = useProjectQuery(['run', name, id], () => route.outcome.query({ project, id }))
  const { data } = outcome
  // An edit may still be on its way, and the run must see it.
  const start = (): Promise<unknown> =>
    job
      .run(() => settled().then(() => route.start.mutate({ project, id })))
      .then(() => queryClient.invalidateQueries({ queryKey: [project] }))
  return (
    <>
      <div className="row bottom">
        {settings}
        <Button variant="filled" leftSection={<Play size={13} />} disabled={job.progress !== null} onClick={start}>
          {data ? 'Run again' : 'Run'}
        </Button>
        {data && !data.isStale && job.progress === null && (
          <span className="note" style={{ marginBottom: 6 }}>
            Up to date; took {formatNumber(data.seconds, 2)} s.
          </span>
        )}
      </div>
      <JobProgress job={job} label={name} />
      {outcome.error && <Problem>{outcome.error.message}</Problem>}
      {data?.isStale && (
        <Warnings warnings={[{ message: 'Out of date: the inputs have changed since this was run. Run it again.' }]} />
      )}
      {data && <div className={data.isStale ? 'stack stale' : 'stack'}>{children(data.result)}</div>}
    </>
  )
}

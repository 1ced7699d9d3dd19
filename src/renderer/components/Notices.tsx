import { Button, Progress } from '@mantine/core'
import type { Warning } from '@shared/errors'
import { SEVERITIES, type Severity } from '@shared/findings'
import type { UseQueryResult } from '@tanstack/react-query'
import { Info, OctagonX, TriangleAlert } from 'lucide-react'
import type { ReactNode } from 'react'
import type { WatchedJob } from '../api/useJob'

const ICONS = { blocking: OctagonX, serious: TriangleAlert, note: Info }

/** What stands in the way of building a scenario is set apart from the rest. */
export function Warnings({
  warnings,
}: {
  warnings: (Pick<Warning, 'message'> & { severity?: Severity })[]
}): ReactNode {
  if (warnings.length === 0) return null
  return (
    <ul className="notices" aria-label="Warnings">
      {[...new Map(warnings.map(({ message, severity }) => [message, severity]))].map(([message, severity]) => {
        const Icon = severity ? ICONS[severity] : TriangleAlert
        return (
          <li key={message} className={severity}>
            <Icon size={13} {...(severity && { role: 'img', 'aria-label': SEVERITIES[severity] })} />
            {message}
          </li>
        )
      })}
    </ul>
  )
}

export const Problem = ({ children }: { children: ReactNode }): ReactNode => (
  <p className="problem" role="alert">
    {children}
  </p>
)

export const Working = (): ReactNode => <p className="panel muted late">Working…</p>

interface AnswerProps<T> {
  to: UseQueryResult<T>
  /** Dims it, as it is dimmed while a newer one is on its way. */
  isBehind?: boolean
  children(answer: T): ReactNode
}

/** A query's answer, or in its place the reason why there is none. */
export function Answer<T>({ to, isBehind, children }: AnswerProps<T>): ReactNode {
  if (to.error)
    return (
      <p className="panel muted" role="status">
        {to.error.message}
      </p>
    )
  if (to.data === undefined) return <Working />
  const isDimmed = isBehind || to.isPlaceholderData
  return (
    <div
      className="stack"
      style={{ flex: 'none', opacity: isDimmed ? 0.6 : 1, transition: 'opacity 0s 0.15s' }}
      aria-busy={isDimmed}
    >
      {children(to.data)}
    </div>
  )
}

export function JobProgress({ job, label }: { job: WatchedJob; label: string }): ReactNode {
  if (job.error) return <Problem>{job.error}</Problem>
  if (job.progress === null) return null
  return (
    <div className="row">
      <span className="note">{label}</span>
      <Progress flex={1} value={100 * job.progress} aria-label={label} />
      <Button onClick={job.cancel}>Cancel</Button>
    </div>
  )
}

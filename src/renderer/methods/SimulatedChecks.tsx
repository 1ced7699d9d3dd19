import { Button } from '@mantine/core'
import { useQueries, useQueryClient } from '@tanstack/react-query'
import { Play } from 'lucide-react'
import { type ReactNode, useState } from 'react'
import { api } from '../api/client'
import { Problem } from '../components/Notices'
import { Panel } from '../components/Panel'
import { ChecksTable } from './ChecksTable'

const CASES = [1, 2, 3, 4, 5]
const TITLE = 'Simulated bergy-bit impacts beside Ommani et al.'

/** These take too long to run unasked. The cases go one at a time, and each shows as it ends. */
export function SimulatedChecks(): ReactNode {
  const [isWanted, setWanted] = useState(false)
  const client = useQueryClient()
  const cases = useQueries({
    queries: CASES.map((number) => ({
      queryKey: ['simulated checks', number],
      queryFn: () => api.models.simulatedChecks.query({ number }),
      enabled: isWanted && (number === 1 || client.getQueryData(['simulated checks', number - 1]) !== undefined),
      staleTime: Infinity,
      gcTime: Infinity,
    })),
  })
  const done = cases.flatMap(({ data }) => (data ? [{ rows: data }] : []))
  const error = cases.find((each) => each.error)?.error
  const control =
    done.length < CASES.length &&
    (isWanted ? (
      <>
        <span className="note" role="status">
          {error ? 'Stopped.' : `Simulating case ${done.length + 1} of ${CASES.length}…`}
        </span>
        <Button size="compact-xs" onClick={() => setWanted(false)}>
          Stop after this case
        </Button>
      </>
    ) : (
      <Button size="compact-xs" leftSection={<Play size={12} />} onClick={() => setWanted(true)}>
        {done.length > 0 ? 'Run the other cases' : 'Run the five cases'}
      </Button>
    ))
  return (
    <>
      {error && <Problem>{error.message}</Problem>}
      {done.length > 0 ? (
        <ChecksTable title={TITLE} groups={done} actions={control} />
      ) : (
        <Panel title={TITLE} actions={control}>
          <p className="muted">
            The speeds and energies of their tables 7 and 8, beside ours. It takes a minute or two.
          </p>
        </Panel>
      )}
    </>
  )
}

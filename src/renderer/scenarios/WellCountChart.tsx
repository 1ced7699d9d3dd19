import { wellCountChart, wellCountSentence } from '@shared/views/production'
import type { ReactNode } from 'react'
import { api } from '../api/client'
import { useProject, useProjectQuery } from '../api/project'
import { Chart } from '../components/Chart'

/** It takes some dozens of evaluations, and so waits for a pause in the editing. */
export function WellCountChart({ scenarioId }: { scenarioId: string }): ReactNode {
  const { currency } = useProject().study.economics
  const { data, isPlaceholderData } = useProjectQuery(
    ['well counts', scenarioId],
    (project) => api.production.wellCounts.query({ project, scenarioId }),
    { isCostly: true },
  )
  if (data?.scenarioId !== scenarioId) return null
  return (
    <div className={isPlaceholderData ? 'stale' : undefined} aria-busy={isPlaceholderData}>
      <Chart chart={wellCountChart(data, currency)} note={wellCountSentence(data, currency)} height={220} />
    </div>
  )
}

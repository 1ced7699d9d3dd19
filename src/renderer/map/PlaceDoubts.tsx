import type { ReactNode } from 'react'
import { api } from '../api/client'
import { useProjectQuery } from '../api/project'
import { Warnings } from '../components/Notices'

/** What is on land, at sea or swapped, of the field and of some scenarios. */
export function PlaceDoubts({ scenarioIds = [] }: { scenarioIds?: string[] }): ReactNode {
  const { data = [] } = useProjectQuery(['doubts'], (project) => api.map.doubts.query({ project }), { isCostly: true })
  return (
    <Warnings warnings={data.filter(({ scenarioId }) => scenarioId === null || scenarioIds.includes(scenarioId))} />
  )
}

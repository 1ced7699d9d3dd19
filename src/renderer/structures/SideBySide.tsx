import { structuresTable } from '@shared/views/structures'
import type { ReactNode } from 'react'
import { api } from '../api/client'
import { useProjectQuery, useResults } from '../api/project'
import { DataTable } from '../components/DataTable'
import { Answer, Warnings } from '../components/Notices'
import { Panel } from '../components/Panel'

export function SideBySide(): ReactNode {
  const { structures } = useResults('structures')
  const conditions = useProjectQuery(['uneven conditions'], (project) =>
    api.structures.unevenConditions.query({ project }),
  )
  return (
    <Answer to={conditions}>
      {(uneven) => (
        <>
          <Warnings warnings={uneven ? [{ message: uneven.summary }] : []} />
          <DataTable
            table={structuresTable(structures, uneven?.underSevere.length === structures.length ? uneven : null)}
          />
          <Panel>
            {structures.map(({ id, name, summary }) => (
              <p key={id}>
                <strong>{name}.</strong> {summary}
              </p>
            ))}
          </Panel>
        </>
      )}
    </Answer>
  )
}

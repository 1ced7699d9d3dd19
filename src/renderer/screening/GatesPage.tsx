import { BLOCKS } from '@shared/study/blocks'
import { provenanceAt } from '@shared/study/provenance'
import { gatesTable } from '@shared/views/screening'
import type { ReactNode } from 'react'
import { freeName, newId } from '../api/edits'
import { useProject, useResults } from '../api/project'
import { DataTable } from '../components/DataTable'
import { Columns, Empty, Panel } from '../components/Panel'
import { Field } from '../fields/Field'
import { InputTable } from '../fields/InputTable'

const LIMITS = { maxDepth: 'Deepest water', maxTopsideMass: 'Heaviest topside', maxWells: 'Most wells' }

export function GatesPage(): ReactNode {
  const { study } = useProject()
  const screening = useResults('screening')
  const { baseLimits, gates } = study.screening
  const table = gatesTable(screening)
  return (
    <Columns shares={[8, 5]}>
      {table.rows.length > 0 ? (
        <DataTable table={table} />
      ) : (
        <Empty
          title="No gate applies yet"
          advice="Gates follow from a concept's building blocks, structure and scenario. Pick those under Concepts."
        />
      )}
      <div className="stack">
        <Panel title="What each kind of base can take">
          <table className="table inputs">
            <thead>
              <tr>
                <th>Base</th>
                {Object.values(LIMITS).map((header) => (
                  <th key={header}>{header}</th>
                ))}
              </tr>
            </thead>
            <tbody>
              {baseLimits.map(({ id }) => (
                <tr key={id}>
                  <th scope="row" style={{ whiteSpace: 'nowrap' }}>
                    {BLOCKS.substructure[id].name}
                  </th>
                  {Object.entries(LIMITS).map(([key, header]) => {
                    const path = `screening.baseLimits.${id}.${key}`
                    return (
                      <td key={key} className={provenanceAt(study, path)?.kind}>
                        <Field
                          hideLabel
                          path={path}
                          label={`${header}, ${BLOCKS.substructure[id].name}`}
                          placeholder="no limit"
                        />
                      </td>
                    )
                  })}
                </tr>
              ))}
            </tbody>
          </table>
          <p className="note">
            Shaded limits are assumed. The others are from Egorov (2018), table 2-2, whose depth limits are lost, or are
            typed.
          </p>
        </Panel>
        <Panel title="Your own gates">
          <InputTable
            path="screening.gates"
            noun="gate"
            create={() => ({ id: newId(), name: freeName('Gate', gates) })}
            columns={[{ key: 'name' }]}
          />
          <p className="note">
            Under Concepts, give the reason why a concept fails one. It then stays in view, unranked.
          </p>
        </Panel>
      </div>
    </Columns>
  )
}

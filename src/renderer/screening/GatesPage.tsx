import { BLOCKS } from '@shared/study/blocks'
import { provenanceAt } from '@shared/study/provenance'
import { gatesGrid, gatesTable } from '@shared/views/screening'
import type { ReactNode } from 'react'
import { freeName, newId } from '../api/edits'
import { useProject, useResults } from '../api/project'
import { DataTable, Grid } from '../components/DataTable'
import { Columns, Empty, Entry, Panel } from '../components/Panel'
import { Field } from '../fields/Field'
import { InputTable } from '../fields/InputTable'

const LIMITS = { maxDepth: 'Maximum water depth', maxTopsideMass: 'Maximum topside weight', maxWells: 'Maximum wells' }

export function GatesPage(): ReactNode {
  const { study } = useProject()
  const screening = useResults('screening')
  const { baseLimits, gates } = study.screening
  const table = gatesTable(screening)
  const failures = screening.concepts.flatMap(({ name, gates: own }) =>
    own.filter(({ status }) => status === 'fails').map((gate) => [name, gate.name, gate.reason]),
  )
  return (
    <>
      {table.rows.length > 0 ? (
        <>
          <DataTable table={gatesGrid(screening)} />
          {failures.length > 0 && (
            <DataTable table={{ title: 'Why they fail', headers: ['Concept', 'Gate', 'Why'], rows: failures }} />
          )}
          <Entry name="The reason for every result">
            <Grid table={{ ...table, title: 'Reasons' }} />
          </Entry>
        </>
      ) : (
        <Empty
          title="No gate applies yet"
          advice="Gates follow from a concept's building blocks, structure and scenario. Pick those under Short list."
        />
      )}
      <Columns shares={[7, 5]}>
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
            Under Short list, give the reason why a concept fails one. It then stays in view, unranked.
          </p>
        </Panel>
      </Columns>
    </>
  )
}

import type { StructureResult } from '@shared/results/structure'
import type { Structure } from '@shared/study/structures'
import { checksTable, drawSketch, loadsTable, structureWarnings } from '@shared/views/structures'
import type { ReactNode } from 'react'
import { useResults } from '../api/project'
import { Chart } from '../components/Chart'
import { DataTable } from '../components/DataTable'
import { Warnings } from '../components/Notices'
import { Columns, More, Panel } from '../components/Panel'
import { Picture } from '../components/Picture'
import { Stats } from '../components/Value'

export interface StructureProps {
  structure: Structure
  result: StructureResult
}

export function Summary({ result: { verdict, summary } }: { result: StructureResult }): ReactNode {
  return (
    <p className={verdict === 'fails' ? 'problem' : 'panel'} data-testid="summary">
      <strong>{summary}</strong>
    </p>
  )
}

export function StructureResults({ structure, result }: StructureProps): ReactNode {
  const { designBasis } = useResults('structures')
  const { sketch, name, figures, charts, tables } = result
  return (
    <>
      <Summary result={result} />
      <Columns shares={[6, 5]}>
        {sketch ? (
          <Picture draw={(width) => drawSketch(sketch, name, width)} />
        ) : (
          <Panel>
            <p className="muted">The sketch needs a water depth. Set it in the design basis, or under Conditions.</p>
          </Panel>
        )}
        <div className="stack">
          <DataTable table={loadsTable(result)} />
          <Panel>
            <Stats figures={Object.values(figures).slice(0, 4)} />
          </Panel>
        </div>
      </Columns>
      <DataTable table={checksTable(result, structure)} />
      <Warnings warnings={structureWarnings(result, designBasis)} />
      {Object.keys(figures).length > 4 && (
        <Panel>
          <Stats figures={Object.values(figures).slice(4)} />
        </Panel>
      )}
      {result.steps.length > 0 && (
        <More label="Intermediate results">
          <Panel>
            <Stats figures={result.steps} />
          </Panel>
        </More>
      )}
      <Columns>
        {charts.map((chart) => (
          <Chart key={chart.title} chart={chart} />
        ))}
        {tables.map((table) => (
          <DataTable key={table.title} table={table} maxHeight={300} />
        ))}
      </Columns>
    </>
  )
}

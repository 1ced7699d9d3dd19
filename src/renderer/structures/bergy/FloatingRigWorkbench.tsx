import type { BergyResult } from '@shared/results/bergy'
import type { StructureResult } from '@shared/results/structure'
import type { FloatingRig } from '@shared/study/floatingRig'
import { bergyViews } from '@shared/views/bergy'
import { drawPlan, drawSide } from '@shared/views/bergyDrawings'
import { trialsTable } from '@shared/views/bergyTables'
import { checksTable } from '@shared/views/structures'
import { type ReactNode, useEffect } from 'react'
import { api, showError } from '../../api/client'
import { useProject } from '../../api/project'
import { Chart } from '../../components/Chart'
import { DataTable } from '../../components/DataTable'
import { LongRun } from '../../components/LongRun'
import { Warnings } from '../../components/Notices'
import { Columns, Panel, Scroll } from '../../components/Panel'
import { Picture } from '../../components/Picture'
import { PaneTabs } from '../../components/ScreenTabs'
import { Stats } from '../../components/Value'
import { Field } from '../../fields/Field'
import { Summary } from '../StructureResults'
import { FloatingRigInputs } from './FloatingRigInputs'
import { ReplayView } from './ReplayView'

interface Props {
  rig: FloatingRig
  result: StructureResult
}

function RunResults({ rig, result, run }: Props & { run: BergyResult }): ReactNode {
  const { apply } = useProject()
  // A finished run changes the checks without any edit.
  useEffect(() => void apply(async () => {}).catch(showError), [run, apply])
  const { tables, charts, drawings, warnings } = bergyViews(run, rig)
  const impacts = (
    <>
      <Columns>
        {drawings.slice(0, 2).map((draw, i) => (
          <Picture key={i} draw={draw} />
        ))}
      </Columns>
      <DataTable table={checksTable(result, rig)} />
    </>
  )
  const distributions = (
    <Columns>
      {charts.map((chart) => (
        <Chart key={chart.title} chart={chart} />
      ))}
    </Columns>
  )
  return (
    <>
      <Warnings warnings={[...warnings, ...result.warnings]} />
      <PaneTabs
        pages={{
          impacts: ['Impacts', impacts],
          statistics: ['Statistics', tables.map((table) => <DataTable key={table.title} table={table} />)],
          distributions: ['Distributions', distributions],
          replay: ['Replay', <ReplayView key="replay" id={rig.id} result={run} />],
          trials: ['Every run', <DataTable key="trials" table={trialsTable(run)} maxHeight={380} />],
        }}
      />
    </>
  )
}

function PresentLayout({ rig }: { rig: FloatingRig }): ReactNode {
  const scene = { ...rig, waveDirectionDeg: rig.sea.waveDirectionDeg }
  return (
    <Columns>
      <Picture draw={(width) => drawSide(scene, rig.limits, [], width)} />
      <Picture draw={(width) => drawPlan(scene, [], width)} />
    </Columns>
  )
}

export function FloatingRigWorkbench({ rig, result }: Props): ReactNode {
  const figures = Object.values(result.figures)
  const hasFreshRun = result.figures.hitShare.value !== null
  return (
    <div className="workbench narrow">
      <div>
        <FloatingRigInputs rig={rig} />
      </div>
      <Scroll label="Results">
        <div className="stack" style={{ flex: 'none' }}>
          <Summary result={result} />
          <Panel>
            <Stats figures={figures.slice(0, 4)} />
          </Panel>
          <LongRun
            name="Impact study"
            id={rig.id}
            route={api.bergy.run}
            settings={<Field path={`structures.${rig.id}.run.seeds`} width={180} />}
          >
            {(run: BergyResult) => <RunResults rig={rig} result={result} run={run} />}
          </LongRun>
          {!hasFreshRun && <PresentLayout rig={rig} />}
          <Panel>
            <Stats figures={figures.slice(4)} />
          </Panel>
        </div>
      </Scroll>
    </div>
  )
}

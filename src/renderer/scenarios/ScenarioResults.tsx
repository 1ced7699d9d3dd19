import { Checkbox } from '@mantine/core'
import { keysOf } from '@shared/fields'
import { HEADLINES, type Headline, isFeasible, type ScenarioResult } from '@shared/results/scenario'
import { cashFlowChart, conventionsOf, ganttChart, productionChart, yearlyTable } from '@shared/views/scenarios'
import { type ReactNode, useState } from 'react'
import { useProject } from '../api/project'
import { Chart } from '../components/Chart'
import { DataTable } from '../components/DataTable'
import { Problem, Warnings } from '../components/Notices'
import { Empty, More, Panel } from '../components/Panel'
import { Spans } from '../components/Picture'
import { Stats } from '../components/Value'
import { ClearTyped } from '../estimate/ClearTyped'
import { CostEstimate } from '../estimate/CostEstimate'
import { useVolumeUnit } from './VolumeUnits'

const FIRST: Headline[] = ['npv', 'irr', 'profitabilityIndex', 'payback', 'capex', 'oil', 'breakEvenPrice', 'firstOil']

export function ScenarioResults({ result }: { result: ScenarioResult }): ReactNode {
  const { economics } = useProject().study
  const [unit, unitControl] = useVolumeUnit()
  const [isDetailed, setDetailed] = useState(false)
  if (!isFeasible(result)) {
    if (result.status === 'incomplete')
      return (
        <Empty title="Not enough to evaluate yet" advice={result.reason}>
          <ClearTyped scenarioId={result.id} />
        </Empty>
      )
    return (
      <>
        <Problem>
          <strong>This scenario is infeasible.</strong> {result.reason}
        </Problem>
        <ClearTyped scenarioId={result.id} />
        <Warnings warnings={result.warnings} />
      </>
    )
  }
  const { figures } = result
  return (
    <>
      <Panel>
        <Stats figures={FIRST.map((key) => figures[key])} />
        <More label="More results">
          <Stats
            figures={keysOf(HEADLINES)
              .filter((key) => !FIRST.includes(key))
              .map((key) => figures[key])}
          />
        </More>
        <p className="note">{conventionsOf(economics)}</p>
      </Panel>
      <Warnings warnings={result.warnings} />
      <Spans chart={ganttChart(result)} />
      <CostEstimate result={result} />
      <Chart chart={productionChart(result, economics, unit)} actions={unitControl} />
      <Chart chart={cashFlowChart(result, economics.currency)} height={250} />
      <DataTable
        table={yearlyTable(result, economics, unit, isDetailed)}
        maxHeight={520}
        actions={
          <Checkbox label="Every line" checked={isDetailed} onChange={(event) => setDetailed(event.target.checked)} />
        }
      />
    </>
  )
}

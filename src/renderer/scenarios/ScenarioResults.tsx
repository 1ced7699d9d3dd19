import { Checkbox } from '@mantine/core'
import { byMainProduct, type Headline, headlinesFor, isFeasible, type ScenarioResult } from '@shared/results/scenario'
import { productionCharts } from '@shared/views/production'
import { cashFlowChart, conventionsOf, ganttChart, yearlyTable } from '@shared/views/scenarios'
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
import { WellCountChart } from './WellCountChart'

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
  const first = byMainProduct(FIRST, [result])
  return (
    <>
      <Panel>
        <Stats figures={first.map((key) => figures[key])} />
        <More label="More results">
          <Stats
            figures={headlinesFor([result])
              .filter((key) => !first.includes(key))
              .map((key) => figures[key])}
          />
        </More>
        <p className="note">{conventionsOf(economics)}</p>
      </Panel>
      <Warnings warnings={result.warnings} />
      <Spans chart={ganttChart(result)} />
      <CostEstimate result={result} />
      {productionCharts(result, economics, unit).map((chart) => (
        <Chart key={chart.title} chart={chart} actions={chart.title.startsWith('Oil') && unitControl} />
      ))}
      {figures.recovery.value !== null && <WellCountChart scenarioId={result.id} />}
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

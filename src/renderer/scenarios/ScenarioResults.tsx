import { Checkbox } from '@mantine/core'
import { useViewportSize } from '@mantine/hooks'
import {
  byMainProduct,
  type FeasibleScenario,
  type Headline,
  headlinesFor,
  isFeasible,
  type ScenarioResult,
} from '@shared/results/scenario'
import { productionCharts } from '@shared/views/production'
import { cashFlowChart, conventionsOf, ganttChart, yearlyTable } from '@shared/views/scenarios'
import { type ReactNode, useState } from 'react'
import { useProject } from '../api/project'
import { Chart } from '../components/Chart'
import { DataTable } from '../components/DataTable'
import { Problem, Warnings } from '../components/Notices'
import { More } from '../components/Panel'
import { Spans } from '../components/Picture'
import { PaneTabs } from '../components/ScreenTabs'
import { Stats } from '../components/Value'
import { ClearTyped } from '../estimate/ClearTyped'
import { CostEstimate } from '../estimate/CostEstimate'
import { Lines, Tankers } from '../map/LinesAndTankers'
import { ScenarioMap } from '../map/ScenarioMap'
import type { InputsProps } from './inputs'
import { useVolumeUnit } from './VolumeUnits'
import { WellCountChart } from './WellCountChart'

const FIRST: Headline[] = ['npv', 'irr', 'profitabilityIndex', 'payback', 'capex', 'oil', 'breakEvenPrice', 'firstOil']

/** The window's height, less all that stands above and below the map. */
const mapHeightIn = (windowHeight: number): number => Math.max(300, Math.min(640, windowHeight - 438))

function Headlines({ result }: { result: ScenarioResult }): ReactNode {
  const { economics } = useProject().study
  if (isFeasible(result)) {
    const first = byMainProduct(FIRST, [result])
    return (
      <section className="panel headline">
        <Stats figures={first.map((key) => result.figures[key])} />
        <More label="More results">
          <Stats
            figures={headlinesFor([result])
              .filter((key) => !first.includes(key))
              .map((key) => result.figures[key])}
          />
          <p className="note">{conventionsOf(economics)}</p>
        </More>
      </section>
    )
  }
  return (
    <section className="panel headline">
      {result.status === 'incomplete' ? (
        <>
          <h2>Not enough to evaluate yet</h2>
          <p className="muted">{result.reason}</p>
        </>
      ) : (
        <Problem>
          <strong>This scenario is infeasible.</strong> {result.reason}
        </Problem>
      )}
      <ClearTyped scenarioId={result.id} />
    </section>
  )
}

function Production({ result }: { result: FeasibleScenario }): ReactNode {
  const { economics } = useProject().study
  const [unit, unitControl] = useVolumeUnit()
  return (
    <>
      <Spans chart={ganttChart(result)} />
      {productionCharts(result, economics, unit).map((chart) => (
        <Chart key={chart.title} chart={chart} actions={chart.title.startsWith('Oil') && unitControl} />
      ))}
      {result.figures.recovery.value !== null && <WellCountChart scenarioId={result.id} />}
    </>
  )
}

function CashFlow({ result }: { result: FeasibleScenario }): ReactNode {
  const { economics } = useProject().study
  const [unit] = useVolumeUnit()
  const [isDetailed, setDetailed] = useState(false)
  return (
    <>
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

function LayoutPage({ scenario, result }: InputsProps): ReactNode {
  const { height } = useViewportSize()
  return <ScenarioMap scenario={scenario} result={result} height={mapHeightIn(height || innerHeight)} />
}

/** The figures stay in view over every page. Of the findings, only what stops the scenario from being built is shown. */
export function ScenarioResults({ scenario, result }: InputsProps): ReactNode {
  const { layout } = result
  const pages: Record<string, [string, ReactNode]> = {}
  if (scenario.facilities.length > 0)
    pages.layout = ['Layout', <LayoutPage key="layout" scenario={scenario} result={result} />]
  if (layout?.lines.length) pages.lines = ['Lines', <Lines key="lines" layout={layout} />]
  if (layout?.exports.length) pages.tankers = ['Tankers', <Tankers key="tankers" layout={layout} />]
  if (isFeasible(result)) {
    pages.production = ['Schedule and production', <Production key="production" result={result} />]
    pages.costs = ['Costs', <CostEstimate key="costs" result={result} />]
    pages.cashFlow = ['Cash flow', <CashFlow key="cashFlow" result={result} />]
  }
  return (
    <>
      <Headlines result={result} />
      {isFeasible(result) && <Warnings warnings={result.warnings.filter(({ severity }) => severity === 'blocking')} />}
      {Object.keys(pages).length > 0 && <PaneTabs pages={pages} />}
    </>
  )
}

import { isFeasible } from '@shared/results/scenario'
import { dashed } from '@shared/views/chart'
import { deckNpvTable, deckVerdictTable } from '@shared/views/prices'
import { bridgeChart, comparisonTable, conventionsOf, overlayCharts, sharedWarnings } from '@shared/views/scenarios'
import type { ReactNode } from 'react'
import { useProject, useResults } from '../api/project'
import { Chart } from '../components/Chart'
import { DataTable } from '../components/DataTable'
import { Warnings } from '../components/Notices'
import { Columns, Panel } from '../components/Panel'
import { Spans } from '../components/Picture'
import { PairOfMaps } from '../map/PairOfMaps'
import { useVolumeUnit } from '../scenarios/VolumeUnits'
import { InTheRunning } from './InTheRunning'
import type { Pair } from './pair'

export function Overview({ first, second }: Pair): ReactNode {
  const { study } = useProject()
  const results = useResults('compare')
  const [unit, unitControl] = useVolumeUnit()
  const { economics } = study
  const feasible = results.scenarios.filter(isFeasible)
  // A variant often lies on top of its base, which shows through the dashes.
  const others = feasible.filter((result) => result !== first && result !== second).map(({ name }) => name)
  const charts = overlayCharts(feasible, economics, unit).map((chart) => ({
    ...chart,
    series: chart.series.map((series) => (others.includes(series.name) ? dashed(series) : series)),
  }))
  return (
    <>
      <PairOfMaps results={second ? [first, second] : [first]} />
      <Columns shares={[results.scenarios.length > 2 ? 11 : 6, 5]}>
        <div className="stack">
          {study.scenarios.length > 1 && (
            <Panel title="In the running">
              <div className="row">
                <InTheRunning />
              </div>
            </Panel>
          )}
          <DataTable table={comparisonTable(results.scenarios, second && [first, second])} />
          <DataTable table={deckVerdictTable(results.decks)} />
          <DataTable table={deckNpvTable(results.decks, results.scenarios, economics.currency)} />
          <Warnings warnings={sharedWarnings(results.scenarios)} />
          <p className="note">{conventionsOf(economics)}</p>
        </div>
        <div className="stack">
          {second && <Spans chart={bridgeChart(second, first, economics.currency)} />}
          {charts.map((chart) => (
            <Chart
              key={chart.title}
              chart={chart}
              height={200}
              actions={chart.title.startsWith('Oil') && unitControl}
            />
          ))}
        </div>
      </Columns>
    </>
  )
}

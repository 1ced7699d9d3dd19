import { type FeasibleScenario, isFeasible } from '@shared/results/scenario'
import { dashed } from '@shared/views/chart'
import { deckNpvTable, deckVerdictTable } from '@shared/views/prices'
import { bridgeChart, comparisonTable, conventionsOf, overlayCharts } from '@shared/views/scenarios'
import type { ReactNode } from 'react'
import { useProject, useResults } from '../api/project'
import { Chart } from '../components/Chart'
import { DataTable } from '../components/DataTable'
import { Columns, Entry } from '../components/Panel'
import { Spans } from '../components/Picture'
import { PairOfMaps } from '../map/PairOfMaps'
import { useVolumeUnit } from '../scenarios/VolumeUnits'
import { DecidingFigures } from './DecidingFigures'
import { InTheRunning } from './InTheRunning'
import type { Pair } from './pair'

function Profiles({ pair }: { pair: FeasibleScenario[] }): ReactNode {
  const { economics } = useProject().study
  const [unit, unitControl] = useVolumeUnit()
  const shown = useResults('compare')
    .scenarios.filter(isFeasible)
    .filter((result) => result.isInRunning || pair.includes(result))
  // A variant often lies on top of its base, which shows through the dashes.
  const charts = overlayCharts(shown, economics, unit).map((chart) => ({
    ...chart,
    series: chart.series.map((series, i) => (pair.includes(shown[i]) ? series : dashed(series))),
  }))
  return (
    <Columns>
      {charts.map((chart) => (
        <Chart key={chart.title} chart={chart} height={220} actions={chart.title.startsWith('Oil') && unitControl} />
      ))}
    </Columns>
  )
}

export function SideBySide({ first, second }: Pair): ReactNode {
  const { economics, scenarios } = useProject().study
  const results = useResults('compare')
  const pair = second ? [first, second] : [first]
  const running = scenarios.filter(({ isInRunning }) => isInRunning)
  return (
    <>
      <Columns shares={pair.length > 1 ? [3, 4] : [1, 1]}>
        <DecidingFigures pair={pair} />
        <PairOfMaps results={pair} />
      </Columns>
      {second && (
        <Entry name="Where the difference comes from">
          <Spans chart={bridgeChart(second, first, economics.currency)} />
        </Entry>
      )}
      <Entry name="Production and cash flow">
        <Profiles pair={pair} />
      </Entry>
      <Entry name="At low and high prices">
        <Columns>
          <DataTable table={deckVerdictTable(results.decks)} />
          <DataTable table={deckNpvTable(results.decks, results.scenarios, economics.currency)} />
        </Columns>
      </Entry>
      <Entry name="Every figure of every scenario">
        <DataTable table={comparisonTable(results.scenarios, second && [first, second])} />
      </Entry>
      {scenarios.length > 1 && (
        <Entry name="In the running" brief={`${running.length} of ${scenarios.length} scenarios`}>
          <div className="row">
            <InTheRunning />
          </div>
        </Entry>
      )}
      <p className="note">{conventionsOf(economics)}</p>
    </>
  )
}

import { isFeasible } from '@shared/results/scenario'
import { bridgeChart, comparisonTable, conventionsOf, overlayCharts, sharedWarnings } from '@shared/views/scenarios'
import type { ReactNode } from 'react'
import { useProject } from '../api/project'
import { Chart } from '../components/Chart'
import { DataTable } from '../components/DataTable'
import { Warnings } from '../components/Notices'
import { Columns } from '../components/Panel'
import { Spans } from '../components/Picture'
import { useVolumeUnit } from '../scenarios/VolumeUnits'
import type { Pair } from './pair'

export function Overview({ first, second }: Pair): ReactNode {
  const { study, results } = useProject()
  const [unit, unitControl] = useVolumeUnit()
  const { economics } = study
  return (
    <Columns shares={[results.scenarios.length > 2 ? 8 : 6, 5]}>
      <div className="stack">
        <DataTable table={comparisonTable(results.scenarios, second && [first, second])} />
        <Warnings warnings={sharedWarnings(results.scenarios)} />
        <p className="note">{conventionsOf(economics)}</p>
      </div>
      <div className="stack">
        {second && <Spans chart={bridgeChart(second, first, economics.currency)} />}
        {overlayCharts(results.scenarios.filter(isFeasible), economics, unit).map((chart, i) => (
          <Chart key={chart.title} chart={chart} height={200} actions={i === 0 && unitControl} />
        ))}
      </div>
    </Columns>
  )
}

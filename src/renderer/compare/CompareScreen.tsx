import { Button } from '@mantine/core'
import { isFeasible, type ScenarioResult } from '@shared/results/scenario'
import { bridgeChart, comparisonTable, conventionsOf, overlayCharts } from '@shared/views/scenarios'
import { type ReactNode, useState } from 'react'
import { useProject } from '../api/project'
import { Chart } from '../components/Chart'
import { DataTable } from '../components/DataTable'
import { Problem, Warnings } from '../components/Notices'
import { Columns, Empty, Panel } from '../components/Panel'
import { Spans } from '../components/Picture'
import { byId, Choice } from '../fields/Inputs'
import { useVolumeUnit } from '../scenarios/VolumeUnits'
import { useRoute } from '../shell/route'

/** Each warning once, with the scenarios that it concerns. */
function sharedWarnings(scenarios: ScenarioResult[]): { message: string }[] {
  const all = scenarios.flatMap(({ name, warnings }) => warnings.map(({ message }) => ({ name, message })))
  return [...Map.groupBy(all, ({ message }) => message)].map(([message, entries]) => ({
    message: `${message} (${entries.map(({ name }) => name).join('; ')})`,
  }))
}

export function CompareScreen(): ReactNode {
  const { study, results } = useProject()
  const { href } = useRoute()
  const [unit, unitControl] = useVolumeUnit()
  const [chosen, choose] = useState<(string | undefined)[]>([])
  const { economics } = study
  if (study.scenarios.length === 0) {
    return (
      <Empty
        title="Nothing to compare yet"
        advice="Build two scenarios, and this screen says which is better, by how much and how surely."
      >
        <Button component="a" variant="filled" href={href('scenarios')}>
          Go to Scenarios
        </Button>
      </Empty>
    )
  }
  const feasible = results.scenarios.filter(isFeasible)
  const ranked = feasible.toSorted((a, b) => (b.figures.npv.value ?? 0) - (a.figures.npv.value ?? 0))
  const first = feasible.find(({ id }) => id === chosen[0]) ?? ranked[0]
  const others = ranked.filter((result) => result !== first)
  const second = others.find(({ id }) => id === chosen[1]) ?? others[0]
  const pairPicker = feasible.length > 2 && (
    <>
      <Choice
        hideLabel
        width={170}
        label="Scenario"
        value={first.id}
        options={byId(feasible)}
        onValue={(id) => choose([id, second.id])}
      />
      against
      <Choice
        hideLabel
        width={170}
        label="Against"
        value={second.id}
        options={byId(others)}
        onValue={(id) => choose([first.id, id])}
      />
    </>
  )
  return (
    <>
      <Panel>
        <p className="verdict" data-testid="verdict">
          {results.verdict}
        </p>
        <p className="note">{conventionsOf(economics)}</p>
      </Panel>
      {results.scenarios.map(
        (result) =>
          !isFeasible(result) && (
            <Problem key={result.id}>
              <strong>
                “{result.name}” is {result.status}.
              </strong>{' '}
              {result.reason}
            </Problem>
          ),
      )}
      {first && (
        <Columns shares={[feasible.length > 2 ? 8 : 6, 5]}>
          <div className="stack">
            <DataTable table={comparisonTable(results.scenarios, second && [first, second])} actions={pairPicker} />
            <Warnings warnings={sharedWarnings(results.scenarios)} />
          </div>
          <div className="stack">
            {second && <Spans chart={bridgeChart(second, first, economics.currency)} />}
            {overlayCharts(feasible, economics, unit).map((chart, i) => (
              <Chart key={chart.title} chart={chart} height={200} actions={i === 0 && unitControl} />
            ))}
          </div>
        </Columns>
      )}
    </>
  )
}

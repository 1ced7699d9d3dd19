import { formatMoney } from '@shared/format'
import { isFeasible, type ScenarioResult } from '@shared/results/scenario'
import { CAPEX_LINES, type Scenario } from '@shared/study/scenario'
import { scenarioScene } from '@shared/views/map/scene'
import type { ReactNode } from 'react'
import { useProject } from '../api/project'
import { MapView } from './MapView'

/** What the lines cost, to be watched during a drag. */
function lineCosts(result: ScenarioResult, currency: string): string {
  if (!isFeasible(result)) return ''
  return (['pipeline', 'export'] as const)
    .map((line) => ({ line, cost: result.breakdown.reduce((sum, { byLine }) => sum + (byLine[line] ?? 0), 0) }))
    .filter(({ cost }) => cost > 0)
    .map(({ line, cost }) => `${CAPEX_LINES[line]} CAPEX: ${formatMoney(cost, currency)}.`)
    .join(' ')
}

export function ScenarioMap({
  scenario,
  result,
  height,
}: {
  scenario: Scenario
  result: ScenarioResult
  height: number
}): ReactNode {
  const { currency } = useProject().study.economics
  const scene = scenarioScene(scenario, result.layout)
  const isPricedByHand = result.layout?.lines.some(
    (line) =>
      line.isPricedByHand || scenario.facilities.some(({ id, isEstimated }) => id === line.ownerId && !isEstimated),
  )
  const costs = (
    <span className="note" data-testid="line-costs">
      {lineCosts(result, currency)}
      {isPricedByHand && ' Typed costs do not follow the map.'}
    </span>
  )
  return (
    <MapView key={scenario.id} title={scene.centre ? 'Map' : 'Schematic'} scene={scene} height={height} actions={costs}>
      {scenario.facilities.some(({ kind }) => kind !== null) || (
        <p className="note">Give the facilities a kind to put them on the map, and to have their lines sized.</p>
      )}
    </MapView>
  )
}

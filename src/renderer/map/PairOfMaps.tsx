import type { ScenarioResult } from '@shared/results/scenario'
import { scenarioScene } from '@shared/views/map/scene'
import type { ReactNode } from 'react'
import { useProject } from '../api/project'
import { Columns, Panel } from '../components/Panel'
import { MapThumbnail } from './MapThumbnail'

/** Layouts side by side, at one scale. */
export function PairOfMaps({ results }: { results: ScenarioResult[] }): ReactNode {
  const { scenarios } = useProject().study
  const shown = results.flatMap(({ id, name, layout }) =>
    scenarios
      .filter((each) => each.id === id)
      .map((scenario) => ({ id, name, scene: scenarioScene(scenario, layout) })),
  )
  const scenes = shown.map(({ scene }) => scene)
  return (
    <Columns shares={shown.map(() => 1)}>
      {shown.map(({ id, name, scene }) => (
        <Panel key={id} title={name}>
          <MapThumbnail scene={scene} among={scenes} height={262} isLabelled />
        </Panel>
      ))}
    </Columns>
  )
}

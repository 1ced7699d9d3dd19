import type { ScenarioResult } from '@shared/results/scenario'
import type { Scenario } from '@shared/study/scenario'
import {
  linesTable,
  placesTable,
  pressureChart,
  reachTable,
  roundTripChart,
  storageChart,
  tankersTable,
  temperatureChart,
} from '@shared/views/layout'
import { type MapScene, scenarioScene } from '@shared/views/map/scene'
import type { TableSpec } from '@shared/views/table'
import { mapPicture } from '../../../study/map/backdrop'
import { type Blocks, charts, picture, table } from '../blocks'

const COAST_CREDIT = 'The coast is from Natural Earth, and may be a kilometre or more out.'

export const mapBlock = (scene: MapScene): Blocks =>
  picture(
    (width) => mapPicture(scene, { width, height: scene.isToScale ? 300 : 160 }),
    scene.centre ? COAST_CREDIT : undefined,
  )

/** Only a well stream's profile decides anything, so the other lines keep to their row of the table. */
export function layoutBlocks(scenario: Scenario, { name, layout }: ScenarioResult, inFull: boolean): Blocks {
  const map = inFull && scenario.facilities.length > 0 && mapBlock(scenarioScene(scenario, layout))
  if (!layout) return map
  const named = (spec: TableSpec): Blocks => table(spec, `${spec.title}: ${name}`)
  const streams = layout.lines.filter(({ size, profile }) => size.hydrateTemperature !== null && profile.length > 0)
  return [
    map,
    inFull && [named(placesTable(layout)), named(reachTable(layout))],
    named(linesTable(layout)),
    inFull && streams.map((line) => charts([pressureChart(line), temperatureChart(line)])),
    named(tankersTable(layout)),
    inFull &&
      layout.exports.map((shipping) => [roundTripChart, storageChart].map((chart) => charts([chart(shipping)], name))),
  ]
}

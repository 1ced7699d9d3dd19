import type { ScenarioResult } from '@shared/results/scenario'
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
import type { TableSpec } from '@shared/views/table'
import { type Blocks, charts, table } from '../blocks'

/** Only a well stream's profile decides anything, so the other lines keep to their row of the table. */
export function layoutBlocks({ name, layout }: ScenarioResult, inFull: boolean): Blocks {
  if (!layout) return null
  const named = (spec: TableSpec): Blocks => table(spec, `${spec.title}: ${name}`)
  const streams = layout.lines.filter(({ size, profile }) => size.hydrateTemperature !== null && profile.length > 0)
  return [
    inFull && [named(placesTable(layout)), named(reachTable(layout))],
    named(linesTable(layout)),
    inFull && streams.map((line) => charts([pressureChart(line), temperatureChart(line)])),
    named(tankersTable(layout)),
    inFull &&
      layout.exports.map((shipping) => [roundTripChart, storageChart].map((chart) => charts([chart(shipping)], name))),
  ]
}

import type { Study } from '@shared/study/study'
import type { Example } from '../examples/example'
import { readDataset } from '../importers/dataset'
import { usableSeries } from '../importers/usable'
import type { Records } from '../study/records'

/** An example as the app would open it, but with no project file. */
export async function rebuild(example: Example): Promise<{ study: Study; records: Records }> {
  const readings = Object.fromEntries(
    await Promise.all(
      example.datasets.map(async ({ id, fileName, text, choices }) => {
        const reading = await readDataset([{ name: fileName, bytes: new TextEncoder().encode(text) }], choices)
        return [id, reading] as const
      }),
    ),
  )
  return {
    study: example.build(
      example.datasets.map(({ id, name, credit }) => ({ id, name, credit, reading: id, keepSuspect: [] })),
    ),
    records: {
      series({ id }, variable) {
        const column = readings[id].columns[variable]
        return column ? usableSeries(readings[id].times, column, false) : null
      },
      resolution: ({ id }) => readings[id].report.timeResolution,
      remember: (_key, compute) => compute(),
      freshRun: () => null,
    },
  }
}

import type { Dataset } from '@shared/study/site'
import type { Study } from '@shared/study/study'
import { readDataset } from '../importers/dataset'
import { usableSeries } from '../importers/usable'
import type { Records } from '../study/records'
import { NO_RECORDS, recordsFrom } from '../study/recordsCopy'
import type { Example } from './example'

/** Reads an example's files. `build` makes its study; `store` is given each reading, and answers with its id. */
export async function readExample(example: Example) {
  const readings = await Promise.all(
    example.datasets.map(async ({ fileName, text, choices }) => {
      const files = [{ name: fileName, bytes: new TextEncoder().encode(text) }]
      return { ...(await readDataset(files, choices)), files, choices }
    }),
  )
  const readingOf = ({ id: wanted }: Dataset) => readings[example.datasets.findIndex((each) => each.id === wanted)]
  const records: Records = {
    ...recordsFrom(NO_RECORDS),
    series(dataset, variable, also) {
      const { times, columns } = readingOf(dataset)
      const column = columns[variable]
      return column ? usableSeries(times, column, also ?? false) : null
    },
    resolution: (dataset) => readingOf(dataset).report.timeResolution,
  }
  const build = (store: (reading: (typeof readings)[number]) => string): Study =>
    example.build(
      example.datasets.map(({ id, name, credit }, i) => ({
        id,
        name,
        credit,
        reading: store(readings[i]),
        keepSuspect: [],
      })),
      records,
    )
  return { records, build }
}

/** An example as the app would open it, but with no project file. */
export async function exampleInMemory(example: Example): Promise<{ study: Study; records: Records }> {
  const { records, build } = await readExample(example)
  let stored = 0
  return { study: build(() => example.datasets[stored++].id), records }
}

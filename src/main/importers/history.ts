import { dayOfTime, yearOf } from '@shared/calendar'
import { InputError } from '@shared/errors'
import { openGrids } from './formats/open'
import type { DataFile } from './readFile'
import type { Reading } from './reading'
import { findTables } from './table/findTables'
import { timelineOf } from './time/timeline'
import { parseNumber } from './values/numbers'

export interface History {
  firstYear: number
  columns: { label: string; volumes: number[] }[]
}

/** Every numeric column of a dated table, summed by calendar year. An empty cell adds nothing. */
export async function readHistory({ name, bytes }: DataFile): Promise<History> {
  const reading: Reading = {
    fileName: name,
    choices: {},
    warnings: [],
    questions: [],
    alternatives: {},
    skipped: new Map(),
  }
  const tables = (await openGrids(bytes, undefined, reading.warnings))
    .flatMap(findTables)
    .filter(({ timeSources }) => timeSources.length > 0)
  const [table] = tables.sort((a, b) => b.dataRows.length - a.dataRows.length)
  if (!table) throw new InputError(`${name} has no column of years or dates.`)
  const { timeOf, source } = timelineOf(table, reading)
  const rows = table.dataRows
    .map(table.cells)
    .filter((cells) => Number.isFinite(timeOf(cells)))
    .map((cells) => ({ year: yearOf(dayOfTime(timeOf(cells))), cells }))
  if (new Set(rows.map(({ cells }) => timeOf(cells))).size < rows.length)
    throw new InputError(`${name} repeats its dates, as a table of several fields does. Keep one field's rows.`)
  const byYear = Map.groupBy(rows, ({ year }) => year)
  const firstYear = Math.min(...byYear.keys())
  const years = Array.from(
    { length: Math.max(...byYear.keys()) - firstYear + 1 },
    (_, i) => byYear.get(firstYear + i) ?? [],
  )
  const columns = table.headings
    .filter(({ column }) => !source.columns.includes(column))
    .map(({ label, column }) => ({
      label,
      volumes: years.map((inYear) =>
        inYear.reduce((total, { cells }) => total + (parseNumber(cells[column] ?? '') || 0), 0),
      ),
    }))
    .filter(({ volumes }) => volumes.some((volume) => volume > 0))
  if (columns.length === 0) throw new InputError(`${name} has no column of volumes.`)
  return { firstYear, columns }
}

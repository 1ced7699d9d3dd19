import { openGrids } from '../formats/open'
import type { Found } from '../found'
import { warnOfUnusedFlags } from '../meaning/flags'
import { candidatesOf, mapColumns } from '../meaning/mapping'
import type { Reading } from '../reading'
import { timeQuestion, withAnsweredTime } from '../time/answers'
import { timelineOf } from '../time/timeline'
import { QUALITY } from '../values/convert'
import { isMissingWord } from '../values/numbers'
import type { RawVariable } from '../values/raw'
import { chooseTable, skipOtherLines } from './chooseTable'
import { findTables } from './findTables'
import type { Heading } from './heading'
import { readRows } from './readRows'
import type { Table } from './table'

/** In the long form, a day's maximum and minimum, or two components, are on different rows. The second joins the first. */
function pairRows({ columns: [first, second], quality }: RawVariable, times: Float64Array): void {
  if (!second) return
  const rowAt = new Map<number, number>()
  for (const [row, value] of second.values.entries())
    if (!Number.isNaN(value) && !rowAt.has(times[row])) rowAt.set(times[row], row)
  second.values = first.values.map((value, row) => {
    const partner = Number.isNaN(value) ? undefined : rowAt.get(times[row])
    if (partner === undefined) return Number.NaN
    if (quality[row] !== QUALITY.flagged) quality[row] = quality[partner] || quality[row]
    return second.values[partner]
  })
}

/** Where several columns could hold a variable, one with nothing in it is no rival to the others. */
function withEmptyRivalsMarked(table: Table): Table {
  const rivals = [...candidatesOf(table).values()].filter(({ length }) => length > 1)
  const isEmpty = ({ column }: Heading): boolean =>
    table.dataRows.every((row) => isMissingWord(table.cells(row)[column] ?? ''))
  const empty = rivals.flatMap((candidates) => {
    const headings = candidates.flatMap((candidate) => candidate.headings)
    const blank = headings.filter(isEmpty)
    return blank.length < headings.length ? blank : []
  })
  return {
    ...table,
    headings: table.headings.map((heading) => (empty.includes(heading) ? { ...heading, isEmpty: true } : heading)),
  }
}

/** Reads a text file, a workbook or JSON. */
export async function readTable(
  bytes: Uint8Array,
  reading: Reading,
  onProgress: (share: number) => void,
): Promise<Found> {
  const tables = (await openGrids(bytes, reading)).flatMap(findTables)
  const table = withEmptyRivalsMarked(withAnsweredTime(chooseTable(tables, reading), reading))
  const found = { columns: table, isLong: table.isLong, format: table.grid.format }
  if (table.timeSources.length === 0) {
    reading.questions.push(timeQuestion(table))
    return { ...found, times: new Float64Array(), raws: [], timeColumn: '', timeResolution: 'time' }
  }
  const timeline = timelineOf(table, reading)
  const mappings = mapColumns(table, reading)
  const { times, raws } = readRows(table, timeline, mappings, reading, onProgress)
  if (table.isLong) for (const raw of raws) pairRows(raw, times)
  skipOtherLines(table, tables, reading)
  warnOfUnusedFlags(mappings, table, reading)
  return { ...found, times, raws, timeColumn: timeline.source.label, timeResolution: timeline.finish() }
}

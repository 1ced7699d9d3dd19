import { InputError } from '@shared/errors'
import { countOf } from '@shared/format'
import type { Mapping } from '../meaning/mapping'
import { declaredMissingCodes } from '../meaning/notes'
import { type Reading, skipLine } from '../reading'
import type { Timeline } from '../time/timeline'
import type { RawVariable } from '../values/raw'
import { ColumnReader } from './columnReader'
import { stationFilter } from './stations'
import { misshapen, type Table } from './table'

const ROWS_BETWEEN_PROGRESS = 50_000
const ROWS_TO_SHOW_A_HABIT = 20

const decimalsOf = (cell: string): number => /\d[.,](\d*)$/.exec(cell)?.[1].length ?? 0

/** Whether a last cell stops short of the form that all those above it have. */
function isHalfANumber(cell: string, others: string[]): boolean {
  const endsInMark = (text: string): boolean => /\d[.,]$/.test(text)
  if (endsInMark(cell)) return !others.some(endsInMark)
  if (others.length < ROWS_TO_SHOW_A_HABIT || !/^[-+]?[\d.,]*$/.test(cell) || cell === '') return false
  const decimals = decimalsOf(others[0])
  return decimalsOf(cell) < decimals && others.every((other) => decimalsOf(other) === decimals)
}

/** A last line that stops short of the others' length, with no line end, may hold half a number. */
function checkNotCutOff({ grid, dataRows, cells, sample }: Table): void {
  if (!grid.endsMidLine || dataRows.length < 3) return
  const last = grid.rowCount - 1
  const others = sample.slice(0, -1)
  const width = others[0].length
  if (others.some(({ length }) => length !== width)) return
  const lastCells = cells(last)
  const isData = dataRows.at(-1) === last || (dataRows.at(-1) === last - 1 && others[0][0].startsWith(lastCells[0]))
  const lastColumn = others.map((row) => row[width - 1])
  if (isData && (lastCells.length < width || isHalfANumber(lastCells[width - 1], lastColumn))) {
    throw new InputError(
      `It is cut off in the middle of line ${grid.lineNumber(last)}. Download or copy it again, or delete that line.`,
    )
  }
}

function mostlyUnreadable({ grid }: Table, { skipped }: Reading): InputError {
  const [{ reason, lines }] = [...skipped.values()].sort((a, b) => b.count - a.count)
  const mayMixCommas = reason.includes('more cells') && grid.format.endsWith('commas')
  const hint = mayMixCommas ? ' Are decimal commas mixed with comma separators?' : ''
  return new InputError(`Most of its rows cannot be read. Line ${lines[0][0]} is the first: ${reason}.${hint}`)
}

export interface Rows {
  times: Float64Array
  raws: RawVariable[]
}

export function readRows(
  table: Table,
  timeline: Timeline,
  mappings: Mapping[],
  reading: Reading,
  onProgress: (share: number) => void,
): Rows {
  checkNotCutOff(table.written ?? table)
  const { dataRows, grid } = table
  const isChosenStation = stationFilter(table, timeline, mappings, reading)
  const times = new Float64Array(dataRows.length)
  const missing = [...(reading.choices.missing ?? []), ...declaredMissingCodes(table.notes)]
  const qualities = mappings.map(() => new Uint8Array(dataRows.length))
  const readersOf = mappings.map((mapping, i) =>
    mapping.headings.map(
      (heading) => new ColumnReader({ heading, mapping, table, reading, missing, quality: qualities[i] }),
    ),
  )
  const readers = readersOf.flat()
  const wanted = [...timeline.source.columns, ...readers.flatMap(({ columnsRead }) => columnsRead)]
  const isUnused = table.headings.map(({ column }) => !wanted.includes(column))
  const cellsOf = (!table.isReshaped && grid.only?.(isUnused)) || table.cells
  // What stands past an empty column is a note beside the table, which few rows have.
  const gap = table.headings.find(({ column, isUnnamed }) => isUnnamed && column > Math.max(...wanted))
  const width = table.headingRows.length > 0 && gap ? gap.column : table.headings.length
  let [count, otherStations, shortRows] = [0, 0, 0]
  for (let i = 0; i < dataRows.length; i++) {
    if (i % ROWS_BETWEEN_PROGRESS === 0) onProgress(i / dataRows.length)
    const row = dataRows[i]
    const cells = cellsOf(row)
    const time = timeline.timeOf(cells)
    const fault = misshapen(cells, table) ?? (Number.isNaN(time) ? 'it has no readable date' : null)
    if (fault) skipLine(reading, grid.lineNumber(row), fault)
    else if (isChosenStation && !isChosenStation(i)) {
      skipLine(reading, grid.lineNumber(row), 'it is of another station')
      otherStations++
    } else {
      if (cells.length < width) shortRows++
      for (const reader of readers) reader.read(cells, count, row)
      times[count++] = time
    }
  }
  if (count < (dataRows.length - otherStations) / 2 || count === 0) throw mostlyUnreadable(table, reading)
  if (shortRows > 0) {
    reading.warnings.push({
      code: 'short-rows',
      message: `${countOf(shortRows, 'row')} stopped short of the last column; the absent cells are taken as missing.`,
    })
  }
  const tallies = readers.map(({ tally }) => tally)
  return {
    times: times.subarray(0, count),
    raws: mappings.map((mapping, i) => ({
      mapping,
      columns: readersOf[i].map((reader) => reader.finish(count, tallies)),
      quality: qualities[i].subarray(0, count),
    })),
  }
}

import { InputError } from '@shared/errors'
import { countOf } from '@shared/format'
import type { Mapping } from '../meaning/mapping'
import { declaredMissingCodes } from '../meaning/notes'
import { type Reading, skipLine, warn } from '../reading'
import type { Timeline } from '../time/timeline'
import type { RawVariable } from '../values/raw'
import { ColumnReader } from './columnReader'
import { PlainRows } from './plainRows'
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

function plainRowsOf(
  { grid, headings, isReshaped }: Table,
  { source }: Timeline,
  readers: ColumnReader[],
): PlainRows | null {
  const columns = readers.flatMap(({ plain }) => plain ?? [])
  const isSideBySide = source.columns.every((column, i) => column === source.columns[0] + i)
  const isPlain = columns.length === readers.length && !columns.some(({ column }) => source.columns.includes(column))
  return grid.delimited && !isReshaped && isSideBySide && isPlain
    ? new PlainRows(grid.delimited, headings.length, source.columns, columns)
    : null
}

function warnOfUnevenRows(short: number, longLines: number[], rows: number, reading: Reading): void {
  if (short > 0)
    warn(
      reading,
      'short-rows',
      `${countOf(short, 'row')} stopped short of the last column; the absent cells are taken as missing.`,
    )
  // A separator after every row is a habit. After a few, it may be a cell that has pushed the others along.
  if (longLines.length > 0 && longLines.length <= Math.max(1, rows / 20) && rows > 3) {
    const message = `${countOf(longLines.length, 'row')} had an empty cell past the last column, first line ${longLines[0]}. Check that the values are in their columns.`
    warn(reading, 'long-rows', message)
  }
}

/** Hands each row's cells to the readers, and gives the times of the rows that are kept. */
function readCells(
  table: Table,
  timeline: Timeline,
  readers: ColumnReader[],
  isChosenStation: ((index: number) => boolean) | null,
  reading: Reading,
  onProgress: (share: number) => void,
): Float64Array {
  const { dataRows, grid, headings } = table
  const times = new Float64Array(dataRows.length)
  const wanted = [...timeline.source.columns, ...readers.flatMap(({ columnsRead }) => columnsRead)]
  const isUnused = headings.map(({ column }) => !wanted.includes(column))
  const cellsOf = (!table.isReshaped && grid.only?.(isUnused)) || table.cells
  // What stands past an empty column is a note beside the table, which few rows have.
  const gap = headings.find(({ column, isUnnamed }) => isUnnamed && column > Math.max(...wanted))
  const width = table.headingRows.length > 0 && gap ? gap.column : headings.length
  const plainRows = isChosenStation ? null : plainRowsOf(table, timeline, readers)
  const longLines: number[] = []
  let [count, otherStations, shortRows] = [0, 0, 0]

  const readInFull = (i: number): void => {
    const row = dataRows[i]
    const cells = cellsOf(row)
    const time = timeline.timeOf(cells)
    plainRows?.follow(cells, time)
    const fault = misshapen(cells, table) ?? (Number.isNaN(time) ? 'it has no readable date' : null)
    if (fault) skipLine(reading, grid.lineNumber(row), fault)
    else if (isChosenStation && !isChosenStation(i)) {
      skipLine(reading, grid.lineNumber(row), 'it is of another station')
      otherStations++
    } else {
      if (cells.length < width) shortRows++
      else if (cells.length > headings.length) longLines.push(grid.lineNumber(row))
      for (const reader of readers) reader.read(cells, count, row)
      times[count++] = time
    }
  }
  for (let i = 0; i < dataRows.length; i++) {
    if (i % ROWS_BETWEEN_PROGRESS === 0) onProgress(i / dataRows.length)
    const time = plainRows ? plainRows.read(dataRows[i], count) : Number.NaN
    if (Number.isNaN(time)) readInFull(i)
    else times[count++] = time
  }
  if (count < (dataRows.length - otherStations) / 2 || count === 0) throw mostlyUnreadable(table, reading)
  warnOfUnevenRows(shortRows, longLines, count, reading)
  return times.subarray(0, count)
}

export function readRows(
  table: Table,
  timeline: Timeline,
  mappings: Mapping[],
  reading: Reading,
  onProgress: (share: number) => void,
): Rows {
  checkNotCutOff(table.written ?? table)
  const isChosenStation = stationFilter(table, timeline, mappings, reading)
  const missing = [...(reading.choices.missing ?? []), ...declaredMissingCodes(table.notes)]
  const qualities = mappings.map(() => new Uint8Array(table.dataRows.length))
  const readersOf = mappings.map((mapping, i) =>
    mapping.headings.map(
      (heading) => new ColumnReader({ heading, mapping, table, reading, missing, quality: qualities[i] }),
    ),
  )
  const times = readCells(table, timeline, readersOf.flat(), isChosenStation, reading, onProgress)
  const tallies = readersOf.flat().map(({ tally }) => tally)
  return {
    times,
    raws: mappings.map((mapping, i) => ({
      mapping,
      columns: readersOf[i].map((reader) => reader.finish(times.length, tallies)),
      quality: qualities[i].subarray(0, times.length),
    })),
  }
}

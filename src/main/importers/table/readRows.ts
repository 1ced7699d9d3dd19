import { InputError } from '@shared/errors'
import { countOf } from '@shared/format'
import { isDirection } from '@shared/variables'
import type { Mapping } from '../meaning/mapping'
import { type Reading, sameText, skipLine } from '../reading'
import type { Timeline } from '../time/timeline'
import { isCalm, parseCompassPoint } from '../values/compass'
import { QUALITY } from '../values/convert'
import { isMarkInDoubt, isMissingWord, newTally, parseNumber } from '../values/numbers'
import type { Table } from './findTables'
import type { Heading } from './headings'
import { stationFilter } from './stations'

const ROWS_BETWEEN_PROGRESS = 50_000

/** A variable's numbers as the file has them. */
export interface RawVariable {
  mapping: Mapping
  columns: Float64Array[]
  quality: Uint8Array
}

const partOf = (cell: string, part: number | undefined): string =>
  part === undefined ? cell : (cell.split(',')[part] ?? '')

/** Reads one column's cells into numbers, and keeps what must be said of them. */
class ColumnReader {
  readonly values: Float64Array
  private readonly tally = newTally()
  private readonly missing: number[]
  private readonly flagColumn: number
  private unreadable = { count: 0, example: '', row: 0 }
  private readonly heading: Heading
  private readonly raw: RawVariable
  private readonly table: Table
  private readonly reading: Reading

  constructor(heading: Heading, raw: RawVariable, table: Table, reading: Reading) {
    this.heading = heading
    this.raw = raw
    this.table = table
    this.reading = reading
    const { missing = [], flag } = raw.mapping.published
    this.values = new Float64Array(table.dataRows.length)
    this.missing = [...missing, ...(reading.choices.missing ?? [])]
    this.flagColumn = table.headings.findIndex(
      ({ code }) => flag && sameText(code, flag.column.replace('{}', heading.code)),
    )
  }

  read(cells: string[], index: number, row: number): void {
    const { part, flag } = this.raw.mapping.published
    const cell = partOf(cells[this.heading.column] ?? '', part)
    const value = parseNumber(cell, this.tally, this.reading.choices.decimal)
    if (Number.isNaN(value)) this.values[index] = this.readText(cell, row)
    else this.values[index] = this.missing.length > 0 && this.missing.includes(value) ? Number.NaN : value
    if (this.flagColumn >= 0 && flag?.bad.test(partOf(cells[this.flagColumn] ?? '', flag.part))) {
      this.raw.quality[index] = QUALITY.flagged
    }
  }

  private readText(cell: string, row: number): number {
    if (isMissingWord(cell)) return Number.NaN
    if (isDirection(this.raw.mapping.variable)) {
      const degrees = parseCompassPoint(cell)
      if (!Number.isNaN(degrees) || isCalm(cell)) return degrees
    }
    if (this.unreadable.count++ === 0) this.unreadable = { count: 1, example: cell.slice(0, 40), row }
    return Number.NaN
  }

  finish(): void {
    const { label } = this.heading
    const { count, example, row } = this.unreadable
    if (count > 0) {
      const message = `${countOf(count, 'cell')} of "${label}" could not be read as a number and taken as missing, first "${example}" on line ${this.table.grid.lineNumber(row)}.`
      this.reading.warnings.push({ code: 'unreadable-cells', message })
    }
    if (this.reading.choices.decimal || !isMarkInDoubt(this.tally, this.table.grid.commasAreDecimal)) return
    this.reading.questions.push({
      about: 'decimal',
      text: 'Which mark is the decimal one?',
      options: [
        { value: 'comma', label: 'Comma: 1,234 is a little over one' },
        { value: 'point', label: 'Point: 1,234 is over a thousand' },
      ],
      suggestion: this.tally.points > 0 ? 'point' : 'comma',
      evidence: `In "${label}", one mark is always followed by three digits, so it could also part thousands.`,
    })
  }
}

/** A last line that stops short of the others' length, with no line end, may hold half a number. */
function checkNotCutOff({ grid, dataRows, cells, sample }: Table): void {
  const last = grid.rowCount - 1
  const width = sample[0].length
  if (!grid.endsMidLine || dataRows.length < 3 || sample.slice(0, -1).some(({ length }) => length !== width)) return
  const lastCells = cells(last)
  const isData = dataRows.at(-1) === last || (dataRows.at(-1) === last - 1 && sample[0][0].startsWith(lastCells[0]))
  const endsInMark =
    /\d[.,]$|^[-+]$/.test(lastCells.at(-1) ?? '') &&
    !sample.slice(0, -1).some((row) => /\d[.,]$|^[-+]$/.test(row[width - 1]))
  if (isData && (lastCells.length < width || endsInMark)) {
    throw new InputError(
      `It is cut off in the middle of line ${grid.lineNumber(last)}. Download or copy it again, or delete that line.`,
    )
  }
}

function misshapen(cells: string[], { headings, needsEveryCell }: Table): string | null {
  if (cells.length === headings.length) return null
  if (cells.length < headings.length) return needsEveryCell ? 'its cells do not line up with the header' : null
  return cells.slice(headings.length).some((cell) => cell !== '') ? 'it has more cells than the header' : null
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
  checkNotCutOff(table)
  const { dataRows, grid } = table
  const isChosenStation = stationFilter(table, timeline, reading)
  const times = new Float64Array(dataRows.length)
  const raws = mappings.map(
    (mapping): RawVariable => ({ mapping, columns: [], quality: new Uint8Array(dataRows.length) }),
  )
  const readersOf = raws.map((raw) =>
    raw.mapping.headings.map((heading) => new ColumnReader(heading, raw, table, reading)),
  )
  const readers = readersOf.flat()
  let [count, otherStations, shortRows] = [0, 0, 0]
  for (let i = 0; i < dataRows.length; i++) {
    if (i % ROWS_BETWEEN_PROGRESS === 0) onProgress(i / dataRows.length)
    const row = dataRows[i]
    const cells = table.cells(row)
    const time = timeline.timeOf(cells)
    const fault = misshapen(cells, table) ?? (Number.isNaN(time) ? 'it has no readable date' : null)
    if (fault) skipLine(reading, grid.lineNumber(row), fault)
    else if (isChosenStation && !isChosenStation(i)) {
      skipLine(reading, grid.lineNumber(row), 'it is of another station')
      otherStations++
    } else {
      if (cells.length < table.headings.length) shortRows++
      for (const reader of readers) reader.read(cells, count, row)
      times[count++] = time
    }
  }
  if (count < (dataRows.length - otherStations) / 2 || count === 0) {
    const [{ reason, lines }] = [...reading.skipped.values()].sort((a, b) => b.count - a.count)
    const hint =
      reason.includes('more cells') && grid.format.endsWith('commas')
        ? ' Are decimal commas mixed with comma separators?'
        : ''
    throw new InputError(`Most of its rows cannot be read. Line ${lines[0][0]} is the first: ${reason}.${hint}`)
  }
  if (shortRows > 0) {
    reading.warnings.push({
      code: 'short-rows',
      message: `${countOf(shortRows, 'row')} stopped short of the last column; the absent cells are taken as missing.`,
    })
  }
  for (const reader of readers) reader.finish()
  return {
    times: times.subarray(0, count),
    raws: raws.map(({ mapping, quality }, i) => ({
      mapping,
      columns: readersOf[i].map(({ values }) => values.subarray(0, count)),
      quality: quality.subarray(0, count),
    })),
  }
}

import { InputError } from '@shared/errors'
import { countOf, lowerFirst } from '@shared/format'
import type { ImportChoices, ImportReport, VariableSummary } from '@shared/importing'
import { isDirection, VARIABLES, type Variable } from '@shared/variables'
import { openGrids } from './formats/open'
import type { Grid } from './grid'
import { candidatesOf, mapColumns } from './meaning/mapping'
import { measuredAs, settleUnits } from './meaning/settleUnits'
import { pickOption, type Reading, skipLine } from './reading'
import { findTables, isComment, type Table } from './table/findTables'
import { readRows } from './table/readRows'
import { timelineOf } from './time/timeline'
import { type Column, convert } from './values/convert'

const PREVIEW_ROWS = 6

export interface DataFile {
  name: string
  bytes: Uint8Array
}

export type ReadVariable = Column & Pick<VariableSummary, 'column' | 'unitInFile' | 'unitOrigin'>

export interface ReadFile
  extends Pick<ImportReport, 'format' | 'publisher' | 'timeColumn' | 'timeResolution' | 'preview'> {
  reading: Reading
  /** In the file's own order. */
  times: Float64Array
  variables: Map<Variable, ReadVariable>
}

function chooseTable(all: Table[], reading: Reading): Table {
  const dated = all.filter(({ timeSources }) => timeSources.length > 0)
  if (dated.length === 0) {
    const [largest] = all.toSorted((a, b) => b.dataRows.length - a.dataRows.length)
    if (!largest) throw new InputError('It has no data rows with dates and numbers.')
    const columns = largest.headings
      .slice(0, 12)
      .map(({ label }) => `"${label}"`)
      .join(', ')
    throw new InputError(`It has no dates: none of its columns (${columns}) holds a date or a time.`, 'time')
  }
  const useful = dated.filter((table) => candidatesOf(table).size > 0)
  const [largest] = (useful.length > 0 ? useful : dated).toSorted((a, b) => b.dataRows.length - a.dataRows.length)
  // A row of current conditions or a summary beside the record is no rival to it.
  const rivals = useful.filter(({ dataRows }) => dataRows.length > 1 || largest.dataRows.length < 5)
  const options = dated.map(({ grid, dataRows, headings }, i) => ({
    value: grid.name && dated.filter((table) => table.grid === grid).length === 1 ? grid.name : String(i + 1),
    label: `${grid.name || `From line ${grid.lineNumber(dataRows[0])}`}: ${countOf(dataRows.length, 'row')} of ${headings
      .slice(0, 4)
      .map(({ label }) => label)
      .join(', ')}`,
  }))
  const taken = pickOption(reading, 'table', options, {
    isSettled: rivals.length <= 1,
    suggestion: options[dated.indexOf(largest)].value,
    offered: rivals.map((table) => options[dated.indexOf(table)].value),
    text: `It holds ${rivals.length} tables of readings. Which one is wanted?`,
    evidence: 'The suggestion is the longest.',
  })
  return dated[options.findIndex(({ value }) => value === taken)]
}

/** Accounts for every line of the table's grid that is not one of its data rows. */
function skipOtherLines(table: Table, all: Table[], reading: Reading): void {
  const { grid, dataRows, headingRows } = table
  const inOtherTable = new Set(
    all.flatMap((other) => (other !== table && other.grid === grid ? [...other.headingRows, ...other.dataRows] : [])),
  )
  const header = headingRows.map((row) => grid.cells(row).join())
  const reasonFor = (row: number): string => {
    const cells = grid.cells(row)
    if (cells.every((cell) => cell === '')) return 'it is blank'
    if (header.includes(cells.join())) return 'it is a header'
    if (inOtherTable.has(row)) return 'it is in another table'
    if (isComment(cells)) return 'it is a comment'
    if (row < dataRows[0]) return 'it is above the table'
    return row > dataRows[dataRows.length - 1] ? 'it is below the table' : 'it has no readable date'
  }
  for (let row = 0, next = 0; row < grid.rowCount; row++) {
    if (row === dataRows[next]) next++
    else skipLine(reading, grid.lineNumber(row), reasonFor(row))
  }
}

function noteUnusedFlags({ headings, publisher }: Table, reading: Reading): void {
  const flags = headings.filter(({ words }) => /(^| )(flagg?|qc|quality|kvalitet|qualität|флаг)( |$)/.test(words))
  if (publisher || flags.length === 0) return
  const message = `The quality codes in "${flags[0].label}" are not applied, since their meaning is not known.`
  reading.warnings.push({ code: 'unknown-flags', message })
}

export async function readFile(
  file: DataFile,
  choices: ImportChoices,
  onProgress: (share: number) => void,
): Promise<ReadFile> {
  const reading: Reading = {
    fileName: file.name,
    choices,
    warnings: [],
    questions: [],
    alternatives: {},
    skipped: new Map(),
  }
  const grids: Grid[] = await openGrids(file.bytes, choices.encoding, reading.warnings)
  const tables = grids.flatMap(findTables)
  const table = chooseTable(tables, reading)
  const timeline = timelineOf(table, reading)
  const { times, raws } = readRows(table, timeline, mapColumns(table, reading), reading, onProgress)
  skipOtherLines(table, tables, reading)
  noteUnusedFlags(table, reading)

  const withValues = raws.filter(({ columns, mapping }) => {
    const hasValues = columns.every((values) => values.some((value) => !Number.isNaN(value)))
    const message = `"${mapping.label}" has no values, so there is no ${lowerFirst(VARIABLES[mapping.variable].label)}.`
    if (!hasValues && (!table.publisher || mapping.headings.length > 1))
      reading.warnings.push({ code: 'empty-column', message })
    return hasValues
  })
  const units = settleUnits(withValues, table.publisher?.unitSystems, reading)
  const variables = new Map<Variable, ReadVariable>()
  withValues.forEach((raw, i) => {
    const settled = units[i]
    if (!settled) return
    const { variable, label } = raw.mapping
    const unitInFile = isDirection(variable) && measuredAs(raw) !== variable ? 'deg' : settled.unit
    variables.set(variable, {
      ...convert(raw, settled.unit, reading),
      column: label,
      unitInFile,
      unitOrigin: settled.origin,
    })
  })
  return {
    reading,
    times,
    variables,
    format: table.grid.format,
    publisher: table.publisher?.name ?? null,
    timeColumn: timeline.source.label,
    timeResolution: timeline.finish(),
    preview: {
      headers: table.headings.map(({ label }) => label),
      rows: table.sample
        .slice(0, PREVIEW_ROWS)
        .map((cells) => table.headings.map(({ column }) => (cells[column] ?? '').slice(0, 60))),
    },
  }
}

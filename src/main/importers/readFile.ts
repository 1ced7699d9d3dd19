import { lowerFirst } from '@shared/format'
import type { ImportChoices, ImportReport, VariableSummary } from '@shared/importing'
import { VARIABLES, type Variable } from '@shared/variables'
import { openGrids } from './formats/open'
import { mapColumns, measuredAs } from './meaning/mapping'
import { settleUnits } from './meaning/settleUnits'
import { newReading, type Reading } from './reading'
import { chooseTable, skipOtherLines } from './table/chooseTable'
import { findTables } from './table/findTables'
import { readRows } from './table/readRows'
import type { Table } from './table/table'
import { timelineOf } from './time/timeline'
import { type Column, convert } from './values/convert'
import type { RawVariable } from './values/raw'

const PREVIEW_ROWS = 6

export interface DataFile {
  name: string
  bytes: Uint8Array
}

type ReadVariable = Column & Pick<VariableSummary, 'column' | 'unitInFile' | 'unitOrigin'>

export interface ReadFile
  extends Pick<ImportReport, 'format' | 'publisher' | 'timeColumn' | 'timeResolution' | 'preview'> {
  reading: Reading
  /** In the file's own order. */
  times: Float64Array
  variables: Map<Variable, ReadVariable>
  isLong: boolean
}

function noteUnusedFlags({ headings, publisher }: Table, reading: Reading): void {
  const flags = headings.filter(({ words }) => /(^| )(flagg?|qc|quality|kvalitet|qualität|флаг)( |$)/.test(words))
  if (publisher || flags.length === 0) return
  const message = `The quality codes in "${flags[0].label}" are not applied, since their meaning is not known.`
  reading.warnings.push({ code: 'unknown-flags', message })
}

const hasValues = ({ columns }: RawVariable): boolean =>
  columns.every(({ values, stated }) => stated || values.some((value) => !Number.isNaN(value)))

function variablesOf(raws: RawVariable[], { publisher }: Table, reading: Reading): Map<Variable, ReadVariable> {
  const withValues = raws.filter(hasValues)
  for (const { mapping } of raws.filter((raw) => !withValues.includes(raw))) {
    // Publishers deliver every column, whether or not the station has the sensor.
    if (publisher && mapping.headings.length === 1) continue
    const message = `"${mapping.label}" has no values, so there is no ${lowerFirst(VARIABLES[mapping.variable].label)}.`
    reading.warnings.push({ code: 'empty-column', message })
  }
  const variables = new Map<Variable, ReadVariable>()
  for (const [i, settled] of settleUnits(withValues, publisher?.unitSystems, reading).entries()) {
    if (!settled) continue
    const { mapping } = withValues[i]
    variables.set(mapping.variable, {
      ...convert(withValues[i], settled.unit, reading),
      column: mapping.label,
      unitInFile: measuredAs(mapping) === mapping.variable ? settled.unit : 'deg',
      unitOrigin: settled.origin,
    })
  }
  return variables
}

export async function readFile(
  file: DataFile,
  choices: ImportChoices,
  onProgress: (share: number) => void,
): Promise<ReadFile> {
  const reading = newReading(file.name, choices)
  const grids = await openGrids(file.bytes, choices.encoding, reading.warnings)
  const tables = grids.flatMap(findTables)
  const table = chooseTable(tables, reading)
  const timeline = timelineOf(table, reading)
  const { times, raws } = readRows(table, timeline, mapColumns(table, reading), reading, onProgress)
  skipOtherLines(table, tables, reading)
  noteUnusedFlags(table, reading)

  return {
    reading,
    times,
    variables: variablesOf(raws, table, reading),
    isLong: table.isLong,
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

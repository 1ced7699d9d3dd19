import { InputError } from '@shared/errors'
import { countOf } from '@shared/format'
import type { Option } from '@shared/importing'
import { candidatesOf } from '../meaning/mapping'
import { pickOption, type Reading, skipLine } from '../reading'
import { isTimeHeading } from '../time/names'
import { isComment } from './blocks'
import type { Table } from './table'

const longest = (tables: Table[]): Table => tables.reduce((a, b) => (b.dataRows.length > a.dataRows.length ? b : a))
const firstLabels = ({ headings }: Table, count: number): string[] => headings.slice(0, count).map(({ label }) => label)

const asWritten = (table: Table): Table => table.written ?? table

/** A table goes by its sheet's name where it has the sheet to itself, else by its number. */
function optionFor(table: Table, all: Table[]): Option {
  const { grid, dataRows } = asWritten(table)
  const isAlone = all.every((other) => other === table || asWritten(other).grid !== grid)
  const place = grid.name || `From line ${grid.lineNumber(dataRows[0])}`
  return {
    value: grid.name && isAlone ? grid.name : String(all.indexOf(table) + 1),
    label: `${place}: ${countOf(dataRows.length, 'row')} of ${firstLabels(table, 4).join(', ')}`,
  }
}

/** A remark after a blank line looks like a header, and the rest of the record like a table of its own. */
function warnIfContinuation(chosen: Table, other: Table, reading: Reading): void {
  const { grid, dataRows, headings } = other
  if (grid !== chosen.grid || dataRows[0] <= chosen.dataRows[0] || headings.some(isTimeHeading)) return
  const message = `${countOf(dataRows.length, 'dated row')} from line ${grid.lineNumber(dataRows[0])} taken as another table and left out. If they continue the record, delete the text above them.`
  reading.warnings.push({ code: 'other-table', message })
}

function warnIfSizeable(chosen: Table, other: Table, reading: Reading): void {
  const { grid, dataRows } = other
  if (dataRows.length <= Math.max(10, asWritten(chosen).dataRows.length / 2)) return
  const place = grid.name ? `in "${grid.name}"` : `from line ${grid.lineNumber(dataRows[0])}`
  const message = `A table ${place}, of ${countOf(dataRows.length, 'row')}, is left out, since it has no dates.`
  reading.warnings.push({ code: 'other-table', message })
}

/** A line of a preamble can have a date, and must not stand in for a long table of readings that has none. */
function tablesToOffer(all: Table[]): Table[] {
  const dated = all.filter(({ timeSources }) => timeSources.length > 0)
  const undated = all.filter((table) => !dated.includes(table))
  if (dated.length === 0) return [longest(undated)]
  const isDwarfed = undated.length > 0 && longest(undated).dataRows.length > 5 * longest(dated).dataRows.length
  const hasReadings = dated.some((table) => candidatesOf(table).size > 0)
  if (isDwarfed && !hasReadings) return [longest(undated)]
  return dated
}

export function chooseTable(all: Table[], reading: Reading): Table {
  if (all.length === 0) throw new InputError('It has no data rows with dates and numbers.')
  const offered = tablesToOffer(all)
  const useful = offered.filter((table) => candidatesOf(table).size > 0)
  const suggested = longest(useful.length > 0 ? useful : offered)
  // A row of current conditions or a summary beside the record is no rival to it.
  const rivals = useful.filter(({ dataRows }) => dataRows.length > 1 || suggested.dataRows.length < 5)
  const options = offered.map((table) => optionFor(table, offered))
  const taken = pickOption(reading, 'table', options, {
    isSettled: rivals.length <= 1,
    suggestion: optionFor(suggested, offered).value,
    offered: rivals.map((table) => optionFor(table, offered).value),
    text: `It holds ${rivals.length} tables of readings. Which one is wanted?`,
    evidence: 'The suggestion is the longest.',
  })
  const chosen = offered[options.findIndex(({ value }) => value === taken)]
  for (const table of offered)
    if (!useful.includes(table)) warnIfContinuation(asWritten(chosen), asWritten(table), reading)
  for (const table of all) if (!offered.includes(table)) warnIfSizeable(chosen, table, reading)
  return chosen
}

/** Accounts for every line of the table's grid that is not one of its data rows. */
export function skipOtherLines(table: Table, all: Table[], reading: Reading): void {
  const { grid, dataRows, headingRows } = asWritten(table)
  const inOtherTable = new Set(
    all
      .map(asWritten)
      .flatMap((other) =>
        other.dataRows !== dataRows && other.grid === grid ? [...other.headingRows, ...other.dataRows] : [],
      ),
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

import { InputError } from '@shared/errors'
import { countOf } from '@shared/format'
import type { Option } from '@shared/importing'
import { candidatesOf } from '../meaning/mapping'
import { pickOption, type Reading, skipLine } from '../reading'
import { isComment } from './blocks'
import type { Table } from './findTables'

const longest = (tables: Table[]): Table => tables.reduce((a, b) => (b.dataRows.length > a.dataRows.length ? b : a))
const firstLabels = ({ headings }: Table, count: number): string[] => headings.slice(0, count).map(({ label }) => label)

/** A table goes by its sheet's name where it has the sheet to itself, else by its number. */
function optionFor(table: Table, all: Table[]): Option {
  const { grid, dataRows } = table
  const isAlone = all.every((other) => other === table || other.grid !== grid)
  const place = grid.name || `From line ${grid.lineNumber(dataRows[0])}`
  return {
    value: grid.name && isAlone ? grid.name : String(all.indexOf(table) + 1),
    label: `${place}: ${countOf(dataRows.length, 'row')} of ${firstLabels(table, 4).join(', ')}`,
  }
}

export function chooseTable(all: Table[], reading: Reading): Table {
  if (all.length === 0) throw new InputError('It has no data rows with dates and numbers.')
  const dated = all.filter(({ timeSources }) => timeSources.length > 0)
  if (dated.length === 0) {
    const columns = firstLabels(longest(all), 12).map((label) => `"${label}"`)
    throw new InputError(`It has no dates: none of its columns (${columns.join(', ')}) holds a date or a time.`, 'time')
  }
  const useful = dated.filter((table) => candidatesOf(table).size > 0)
  const suggested = longest(useful.length > 0 ? useful : dated)
  // A row of current conditions or a summary beside the record is no rival to it.
  const rivals = useful.filter(({ dataRows }) => dataRows.length > 1 || suggested.dataRows.length < 5)
  const options = dated.map((table) => optionFor(table, dated))
  const taken = pickOption(reading, 'table', options, {
    isSettled: rivals.length <= 1,
    suggestion: optionFor(suggested, dated).value,
    offered: rivals.map((table) => optionFor(table, dated).value),
    text: `It holds ${rivals.length} tables of readings. Which one is wanted?`,
    evidence: 'The suggestion is the longest.',
  })
  return dated[options.findIndex(({ value }) => value === taken)]
}

/** Accounts for every line of the table's grid that is not one of its data rows. */
export function skipOtherLines(table: Table, all: Table[], reading: Reading): void {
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

import { headingOf, isUnitColumn } from './headings'
import type { Table } from './table'

const ELEMENT = /^(element|parameter|variable|quantity|параметр|элемент)( ?(id|name))?$/
const VALUE = /^(value|verdi|wert|значение)$/
const MOST_ELEMENTS = 200

/** Where each row names its variable beside one value, gives every variable a column of its own. */
export function widened(table: Table): Table {
  const { headings } = table
  const element = headings.find(({ words }) => ELEMENT.test(words))?.column
  const value = headings.find(({ words }) => VALUE.test(words))?.column
  if (element === undefined || value === undefined) return table
  const unit = headings.find(isUnitColumn)?.column ?? -1
  const nameOf = (cells: string[]): string => (cells[unit] ? `${cells[element]} (${cells[unit]})` : cells[element])
  const names = [...new Set(table.dataRows.map((row) => nameOf(table.cells(row))))].filter(Boolean)
  if (names.length > MOST_ELEMENTS) return table

  const widen = (cells: string[]): string[] => {
    const own = nameOf(cells)
    const added = names.map((name) => (name === own ? (cells[value] ?? '') : ''))
    return [...headings.map(({ column }) => cells[column] ?? ''), ...added, ...cells.slice(headings.length)]
  }
  return {
    ...table,
    headings: [...headings, ...names.map((name, i) => headingOf(name, headings.length + i))],
    cells: (row) => widen(table.cells(row)),
    sample: table.sample.map(widen),
    isLong: true,
  }
}

import { headingOf, isUnitColumn } from './headings'
import { legendFor } from './legends'
import type { Table } from './table'

const ELEMENT =
  /^((element|parameter|param|variable|quantity|data ?type|параметр|элемент)( ?(id|name|code))?|grootheid omschrijving|produkt code)$/
const VALUE = /^((data |obs |observed )?value|verdi|värde|wert|значение|numeriekewaarde)$/
const MOST_ELEMENTS = 200

/** Where each row names its variable beside one value, gives every variable a column of its own. */
export function withColumnForEachVariable(table: Table): Table {
  const { headings } = table
  const element = headings.find(({ words }) => ELEMENT.test(words))?.column
  const value = headings.find(({ words }) => VALUE.test(words))?.column
  if (element === undefined || value === undefined) return table
  const unit = headings.find(isUnitColumn)?.column ?? -1
  const nameOf = (cells: string[]): string => (cells[unit] ? `${cells[element]} (${cells[unit]})` : cells[element])
  const keyOf = (name: string): string =>
    name
      .normalize('NFKC')
      .toLowerCase()
      .replace(/\.$|\.(?= \()/, '')
  const written = [...new Set(table.dataRows.map((row) => nameOf(table.cells(row))))].filter(Boolean)
  if (written.length > MOST_ELEMENTS || written.length === 0) return table
  const names = [...Map.groupBy(written, keyOf).values()].map(([first]) => first)
  const columnOf = new Map(written.map((name) => [name, names.findIndex((other) => keyOf(other) === keyOf(name))]))

  const widen = (cells: string[]): string[] => {
    if (table.needsEveryCell && cells.length < headings.length) return cells
    const own = columnOf.get(nameOf(cells))
    const added = names.map((_, i) => (i === own ? (cells[value] ?? '') : ''))
    return [...headings.map(({ column }) => cells[column] ?? ''), ...added, ...cells.slice(headings.length)]
  }
  return {
    ...table,
    headings: [
      ...headings,
      ...names.map((name, i) => headingOf(name, headings.length + i, legendFor(name, table.notes))),
    ],
    cells: (row) => widen(table.cells(row)),
    sample: table.sample.map(widen),
    isLong: true,
    isReshaped: true,
  }
}

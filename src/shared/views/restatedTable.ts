import { shownUnit } from '../format'
import { suggestsDifference } from '../units/conversion'
import { type Display, isAsComputed, type Restatement, restatementOfStored } from '../units/display'
import { labelText, quantityTextIn, type UnitLabel, unitLabelOf } from '../units/labels'
import { type Cell, cellText, isNumeric, type TableSpec, type TextCell } from './table'

// A table's numbers change unit together with the header, row label or title that names it. Wherever it is not certain
// which numbers a label speaks for, that unit stays as it is throughout the table.

type Words = string | TextCell
type Label = UnitLabel | null

interface Labels {
  title: Label
  columns: Label[]
  rows: Label[]
}

const isText = (cell: Cell): cell is Words => cell !== null && !isNumeric(cell)
const saysItsUnit = (cell: Cell): boolean => !!cell && typeof cell === 'object' && 'figure' in cell && !!cell.withUnit

/** The stored unit of a number that stands without it; '' if the cell does not know; null if it is no such number. */
function bareUnitOf(cell: Cell): string | null {
  if (cell === null || isText(cell) || saysItsUnit(cell)) return null
  if ('number' in cell) return cell.unit
  return cell.figure.value === null ? null : cell.figure.unit
}

function symbolOf(cell: Cell): string | null {
  const unit = bareUnitOf(cell)
  return unit ? shownUnit(unit).symbol : null
}

const hasDigitsInText = (cell: Cell): boolean =>
  bareUnitOf(cell) === null && !saysItsUnit(cell) && /\d/.test(cellText(cell))
const isNumbersOnly = (cell: Cell): boolean => !/\p{L}/u.test(cellText(cell).replace(/\b(to|and|about)\b/g, ''))

/** The units whose labels may speak for a number that cannot be converted. */
function doubtfulSymbols({ rows }: TableSpec, labels: Labels): Set<string | undefined> {
  const doubtful = rows.flatMap((cells, row) =>
    cells.flatMap((cell, column): Label[] => {
      if (column === 0 && isText(cell)) return labels.columns[0] && hasDigitsInText(cell) ? [labels.columns[0]] : []
      const [above, around] = [labels.columns[column], [labels.rows[row], labels.title]]
      // In a row whose numbers know their unit, one that does not is a count.
      const unplaced = around.filter((label) => !cells.some((each) => symbolOf(each) === label?.symbol))
      if (hasDigitsInText(cell)) return above ? [above] : isNumbersOnly(cell) ? around : unplaced
      const unit = bareUnitOf(cell)
      if (unit === null) return []
      if (unit === '') return above ? (unplaced[0] ? [above, unplaced[0]] : []) : unplaced
      return above && above.symbol !== symbolOf(cell) ? [above] : []
    }),
  )
  return new Set(doubtful.map((label) => label?.symbol))
}

/** A column such as "Low" takes its unit from a neighbour, and so all labels of that unit must agree. */
function labelFor(cell: Cell, own: Label[], all: Label[]): UnitLabel | undefined {
  if (bareUnitOf(cell) === '') return own[0] ?? undefined
  const symbol = symbolOf(cell)
  return [...own, ...all].find((label): label is UnitLabel => label?.symbol === symbol)
}

function labelsOf(table: TableSpec, display: Display): Labels {
  const labelOf = (cell: Cell): Label => (isText(cell) ? unitLabelOf(cellText(cell), display) : null)
  const labels = {
    title: labelOf(table.title),
    columns: table.headers.map(labelOf),
    rows: table.rows.map(([first]) => labelOf(first ?? null)),
  }
  const all = [labels.title, ...labels.columns, ...labels.rows].filter((label) => label !== null)
  const doubtful = doubtfulSymbols(table, labels)
  table.rows.forEach((cells, row) => {
    cells.forEach((cell, column) => {
      const symbol = symbolOf(cell)
      if (!symbol || labelFor(cell, [labels.columns[column], labels.rows[row], labels.title], [])) return
      const targets = new Set(all.filter((label) => label.symbol === symbol).map(({ restated }) => restated?.symbol))
      if (targets.size > 1 || `${table.title} ${table.note}`.includes(`in ${symbol}`)) doubtful.add(symbol)
    })
  })
  const words = [table.title, ...table.headers, ...table.rows.map(([first]) => first ?? null)].map(cellText).join(', ')
  for (const label of all)
    if (doubtful.has(label.symbol) || (label.restated?.offset && suggestsDifference(words))) label.restated = null
  return labels
}

const reworded = (cell: Words, text: string): Words => (typeof cell === 'string' ? text : { ...cell, text })

function restatedCell(cell: Exclude<Cell, Words | null>, restated?: Restatement | null): Cell {
  if (!restated) return cell
  if (cell.decimals === undefined) return { ...cell, restated }
  return { ...cell, restated, decimals: Math.max(0, cell.decimals - Math.trunc(Math.log10(restated.scale))) }
}

/** The table in the chosen units. */
export function tableIn(table: TableSpec, display: Display): TableSpec {
  if (isAsComputed(display)) return table
  const labels = labelsOf(table, display)
  const all = [labels.title, ...labels.columns, ...labels.rows]
  const relabelled = (cell: Words, label: Label): Words => (label ? reworded(cell, labelText(label)) : cell)
  function cellIn(cell: Cell, row: number, column: number): Cell {
    if (cell === null) return cell
    if (isText(cell)) {
      if (column === 0) return relabelled(cell, labels.rows[row])
      const before = table.rows[row].slice(0, column).map(cellText).reverse().join(', ')
      return reworded(cell, quantityTextIn(cellText(cell), before, display))
    }
    if ('figure' in cell && cell.withUnit)
      return restatedCell(cell, restatementOfStored(cell.figure.unit, cell.figure.label, display))
    return restatedCell(cell, labelFor(cell, [labels.columns[column], labels.rows[row], labels.title], all)?.restated)
  }
  return {
    ...table,
    title: labels.title ? labelText(labels.title) : table.title,
    headers: table.headers.map((header, column) => relabelled(header, labels.columns[column])),
    rows: table.rows.map((cells, row) => cells.map((cell, column) => cellIn(cell, row, column))),
  }
}

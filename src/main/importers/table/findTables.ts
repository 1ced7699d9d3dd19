import type { Alignment, Grid } from '../grid'
import { identifyPublisher } from '../meaning/publishers'
import { isUnitWord } from '../meaning/units'
import { meaningOf } from '../meaning/vocabulary'
import { timeSourcesOf } from '../time/named'
import { isClock } from '../time/stamps'
import { type Block, filled, findBlocks, isComment } from './blocks'
import { headingOf, headingsOf, withoutCommentMark } from './headings'
import { legendFor, numberedColumns } from './legends'
import { withColumnForEachVariable } from './longForm'
import type { Sample } from './sample'
import { SAMPLE_ROWS, type Table } from './table'
import { withRowForEachTime } from './wideForm'

const MOST_PREAMBLE_ROWS = 300
const MOST_FOOTER_ROWS = 20

type Laid = Omit<Table, 'timeSources' | 'publisher' | 'isLong'>

/** Whether a row between the header and the data says more of the columns, as a row of units does. */
function describesColumns(grid: Grid, row: number): boolean {
  const cells = grid.cells(row)
  const texts = filled(cells).map(withoutCommentMark)
  if (texts.some(isUnitWord)) return true
  if (grid.align || isComment(cells)) return false
  const isSpread = texts.length > 1 || cells[0] === ''
  return isSpread && texts.some((text) => /\p{L}/u.test(text))
}

/** The row just above the names, if it gathers them into groups. */
function groupsAbove(grid: Grid, { header, above }: Block): string[] {
  if (header === null || grid.align || !above.includes(header - 1)) return []
  const cells = grid.cells(header - 1)
  const isGroupRow =
    cells.length === grid.cells(header).length && !isComment(cells) && filled(cells.slice(1)).length > 0
  return isGroupRow ? cells : []
}

/** Rows that are no part of a table, as text. A comment's commas are its own, and part no cells. */
function notesIn(grid: Grid, from: number, to: number): string[] {
  return Array.from({ length: to - from }, (_, i) => {
    const cells = filled(grid.cells(from + i))
    const asWritten = (grid.align || isComment(cells)) && grid.line?.(from + i).replace(/[,;\t]+$/, '')
    return withoutCommentMark((asWritten || cells.join('; ')).trim().replace(/^"(.*)"$/, '$1'))
  }).filter(Boolean)
}

/** Where a legend lists the columns, what passed for their header may be one of its lines, or any other comment. */
function columnsInLegend(grid: Grid, { dataRows }: Block): string[] | null {
  const cells = grid.cells(dataRows[0])
  const clock = grid.align ? cells.findIndex(isClock) : -1
  const lines = notesIn(grid, Math.max(0, dataRows[0] - MOST_PREAMBLE_ROWS), dataRows[0])
  const names = numberedColumns(lines, [cells.length, ...(clock > 0 ? [cells.length - 1] : [])])
  if (!names?.some((name) => meaningOf(headingOf(name, 0)))) return null
  return names.length < cells.length ? names.toSpliced(clock, 0, 'Time') : names
}

/** A damaged line must have no say in what the columns are taken for. */
function wellShaped(sample: Sample, width: number, { needsEveryCell }: Alignment): Sample {
  const kept = sample.filter((cells) => (cells.length < width ? !needsEveryCell : !cells.slice(width).some(Boolean)))
  return kept.length > sample.length / 2 ? kept : sample
}

function laidOut(grid: Grid, found: Block, isLast: boolean): Laid {
  const listed = columnsInLegend(grid, found)
  const isHeaded =
    found.header !== null &&
    filled(grid.cells(found.header)).length === listed?.length &&
    !/\d/.test(grid.cells(found.header).slice(0, 3).join())
  const block = listed && (!isHeaded || isComment(grid.cells(found.header ?? 0))) ? { ...found, header: null } : found
  const { header, above, dataRows, sections } = block
  const below = above.filter((row) => header !== null && row > header && describesColumns(grid, row))
  const headingRows = header === null ? [] : [header, ...below]
  const alignment = grid.align?.(headingRows, dataRows) ?? { cells: grid.cells, needsEveryCell: false }
  const sample = dataRows.slice(0, SAMPLE_ROWS).map(alignment.cells)
  const rows = {
    groups: groupsAbove(grid, block),
    names: header === null ? (listed ?? []) : alignment.cells(header),
    below: below.map(alignment.cells),
  }
  const top = header ?? dataRows[0]
  const preamble = notesIn(grid, Math.max(0, top - MOST_PREAMBLE_ROWS), top)
  const named = [rows.names, ...(grid.align ? [] : rows.below.slice(0, 1))].map(
    (cells) => cells.findLastIndex(Boolean) + 1,
  )
  // The usual length, so that two lines run together add no columns.
  const lengths = sample.map(({ length }) => length).sort((a, b) => a - b)
  const width = Math.max(...named, rows.groups.length) || lengths[Math.floor(0.8 * (lengths.length - 0.5))]
  const end = dataRows[dataRows.length - 1] + 1
  return {
    ...alignment,
    grid,
    dataRows,
    sections,
    headingRows: rows.groups.length > 0 ? [headingRows[0] - 1, ...headingRows] : headingRows,
    headings: headingsOf(rows, width, (name, column) =>
      listed && header !== null ? [listed[column]] : legendFor(name, preamble),
    ),
    titles: notesIn(grid, Math.max(Math.min(above[0] ?? top, top), top - MOST_PREAMBLE_ROWS), top),
    // Below any other table, the text is the title of the next.
    notes: [...preamble, ...(isLast ? notesIn(grid, end, Math.min(grid.rowCount, end + MOST_FOOTER_ROWS)) : [])],
    sample: wellShaped(sample, width, alignment),
  }
}

function asDescribed(grid: Grid, { columns, notes }: NonNullable<Grid['described']>): Laid {
  const dataRows = Array.from({ length: grid.rowCount }, (_, row) => row)
  const rows = { groups: [], names: columns.map(({ name }) => name), below: [] }
  return {
    grid,
    cells: grid.cells,
    needsEveryCell: true,
    dataRows,
    sections: [],
    headingRows: [],
    headings: headingsOf(rows, columns.length, (_, column) => columns[column].remarks ?? []),
    notes,
    titles: [],
    sample: dataRows.slice(0, SAMPLE_ROWS).map(grid.cells),
  }
}

/** Brings a table to a row for each time and a column for each variable. */
function tidied(laid: Laid): Table {
  const timed = { ...laid, timeSources: timeSourcesOf(laid.headings, laid.sample), publisher: null, isLong: false }
  const table = withColumnForEachVariable(withRowForEachTime(timed))
  return { ...table, publisher: identifyPublisher(table.headings) }
}

/** Every table in a grid, with or without dates. */
export function findTables(grid: Grid): Table[] {
  if (grid.described) return grid.rowCount > 0 ? [tidied(asDescribed(grid, grid.described))] : []
  return findBlocks(grid).map((block, i, { length }) => tidied(laidOut(grid, block, i === length - 1)))
}

import type { Grid } from '../grid'
import { identifyPublisher } from '../meaning/publishers'
import { isUnitWord } from '../meaning/units'
import { findTimeSources } from '../time/sources'
import { type Block, filled, findBlocks, isComment } from './blocks'
import { headingsOf, withoutCommentMark } from './headings'
import { widened } from './longForm'
import type { Table } from './table'

const SAMPLE_ROWS = 200
const MOST_PREAMBLE_ROWS = 300
const MOST_FOOTER_ROWS = 20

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

function preambleOf(grid: Grid, header: number): string[][] {
  const count = Math.min(header, MOST_PREAMBLE_ROWS)
  const rows = Array.from({ length: count }, (_, i) => filled(grid.cells(header - count + i)))
  return rows.filter(({ length }) => length > 0)
}

function footerOf(grid: Grid, { dataRows }: Block): string[][] {
  const first = dataRows[dataRows.length - 1] + 1
  const count = Math.min(grid.rowCount - first, MOST_FOOTER_ROWS)
  return Array.from({ length: count }, (_, i) => filled(grid.cells(first + i)))
}

function tableOf(grid: Grid, block: Block, isLast: boolean): Table {
  const { header, above, dataRows, sections } = block
  const below = above.filter((row) => header !== null && row > header && describesColumns(grid, row))
  const headingRows = header === null ? [] : [header, ...below]
  const alignment = grid.align?.(headingRows, dataRows) ?? { cells: grid.cells, needsEveryCell: false }
  const sample = dataRows.slice(0, SAMPLE_ROWS).map(alignment.cells)
  const names = header === null ? [] : alignment.cells(header)
  const groups = groupsAbove(grid, block)
  const preamble = preambleOf(grid, header ?? dataRows[0])
  const namedWidth = Math.max(names.findLastIndex((name) => name !== '') + 1, groups.length)
  const width = namedWidth || Math.max(...sample.map(({ length }) => length))
  const headings = headingsOf({ groups, names, below: below.map(alignment.cells), preamble }, width)
  // Below any other table, the text is the title of the next.
  const footer = isLast ? footerOf(grid, block) : []
  return widened({
    ...alignment,
    grid,
    dataRows,
    sections,
    headingRows: groups.length > 0 ? [headingRows[0] - 1, ...headingRows] : headingRows,
    headings,
    notes: [...preamble, ...footer].map((cells) => withoutCommentMark(cells.join(grid.align ? ' ' : '; '))),
    sample,
    timeSources: findTimeSources(headings, sample),
    publisher: identifyPublisher(headings),
    isLong: false,
  })
}

/** Every table in a grid, with or without dates. */
export const findTables = (grid: Grid): Table[] =>
  findBlocks(grid).map((block, i, { length }) => tableOf(grid, block, i === length - 1))

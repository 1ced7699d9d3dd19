import type { Alignment, Grid } from '../grid'
import { checkLimit } from '../limits'
import { identifyPublisher, type Publisher } from '../meaning/publishers'
import { isUnitWord } from '../meaning/units'
import { meaningOf } from '../meaning/vocabulary'
import { findTimeSources, isTimeHeading, type TimeSource } from '../time/columns'
import { isDateLike } from '../time/stamps'
import { isMissingWord, parseNumber } from '../values/numbers'
import { type Heading, headingOf, headingsOf, withoutCommentMark } from './headings'

const SAMPLE_ROWS = 200
const MOST_HEADING_ROWS = 5
const MOST_PREAMBLE_ROWS = 300

/** Rows under one header. Where the header is repeated, each repeat starts a section. */
interface Block {
  header: number | null
  /** The text rows just above the data, header included. */
  above: number[]
  dataRows: number[]
  sections: { firstRow: number; title: string }[]
}

export interface Table extends Alignment, Pick<Block, 'dataRows' | 'sections'> {
  grid: Grid
  headingRows: number[]
  headings: Heading[]
  sample: string[][]
  timeSources: TimeSource[]
  publisher: Publisher | null
}

export const isComment = (cells: string[]): boolean =>
  /^([#%!]|\/\/)/.test(cells[0] ?? '') && !isMissingWord(cells[0].replace(/^#\w+$/, 'name'))
const filled = (cells: string[]): string[] => cells.filter((cell) => cell !== '')

function isDataRow(cells: string[]): boolean {
  if (isComment(cells)) return false
  const present = cells.filter((cell) => !isMissingWord(cell))
  const numbers = present.filter((cell) => !Number.isNaN(parseNumber(cell))).length
  if (numbers >= 2 && numbers >= present.length / 2) return true
  if (present.length === 1 && cells.length > 1 && numbers === 1) return true
  return (
    present.some(isDateLike) &&
    (numbers > 0 || cells.length > present.length || present.every((cell) => /\d/.test(cell)))
  )
}

function knownNames(cells: string[]): number {
  const headings = filled(cells).map((cell, column) => headingOf(withoutCommentMark(cell), column))
  return headings.filter((heading) => heading.label.length < 80 && (isTimeHeading(heading) || meaningOf(heading)))
    .length
}

/** Of the text rows above some data, the one that names its columns, if any does. */
function findHeader(grid: Grid, above: number[], dataWidth: number, needsKnownName: boolean): number | null {
  const candidates = above.slice(-MOST_HEADING_ROWS).flatMap((row) => {
    const cells = grid.cells(row)
    const names = filled(cells)
    const known = knownNames(cells)
    const isUnitRow = names.filter(isUnitWord).length >= names.length / 2 && known < 2
    const isWideEnough = names.length >= Math.max(2, dataWidth * 0.5)
    if (isUnitRow || !isWideEnough || known < (isComment(cells) && needsKnownName ? 2 : needsKnownName ? 1 : 0))
      return []
    return {
      row,
      cells,
      misfit: Math.abs(names.length - dataWidth) / dataWidth,
      units: names.filter(isUnitWord).length / names.length,
      known,
    }
  })
  const score = ({ cells, misfit, units, known }: (typeof candidates)[number]): number =>
    Math.min(known, 1) - (grid.align ? 0.2 : 1) * misfit - 2 * units + (grid.align ? (0.5 * known) / cells.length : 0)
  // Among equals the later row wins: the earlier one is likelier to be a title or a legend.
  return (
    candidates.reduce<(typeof candidates)[number] | null>(
      (best, next) => (!best || score(next) >= score(best) ? next : best),
      null,
    )?.row ?? null
  )
}

function findBlocks(grid: Grid): Block[] {
  const blocks: Block[] = []
  let above: number[] = []
  let afterBlank = false
  for (let row = 0; row < grid.rowCount; row++) {
    const current = blocks.at(-1)
    if (current && above.length === 0 && current.dataRows.length > 3 && grid.startsWithDigit(row)) {
      current.dataRows.push(row)
      afterBlank = false
      continue
    }
    const cells = grid.cells(row)
    checkLimit('columns', cells.length)
    if (cells.every((cell) => cell === '')) afterBlank ||= above.length === 0
    else if (!isDataRow(cells)) above.push(row)
    else {
      const header = above.length > 0 ? findHeader(grid, above, filled(cells).length, !!current && !afterBlank) : null
      const isRepeat =
        header !== null && current?.header != null && grid.cells(header).join() === grid.cells(current.header).join()
      const section = (): Block['sections'][number] => {
        const title = above.findLast((other) => header !== null && other < header)
        return {
          firstRow: row,
          title: title === undefined ? '' : withoutCommentMark(filled(grid.cells(title)).join(' ')),
        }
      }
      if (!current || (header !== null && !isRepeat))
        blocks.push({ header, above, dataRows: [row], sections: [section()] })
      else {
        if (isRepeat) current.sections.push(section())
        current.dataRows.push(row)
      }
      checkLimit('tables', blocks.length)
      above = []
      afterBlank = false
    }
  }
  return blocks
}

function tableOf(grid: Grid, { header, above, dataRows, sections }: Block): Table {
  const below = above.filter((row) => {
    if (header === null || row <= header) return false
    const cells = filled(grid.cells(row)).map(withoutCommentMark)
    return (
      cells.some(isUnitWord) ||
      (!grid.align &&
        !isComment(grid.cells(row)) &&
        cells.some((cell) => /\p{L}/u.test(cell)) &&
        grid.cells(row).length > 1 &&
        (cells.length > 1 || grid.cells(row)[0] === ''))
    )
  })
  const headingRows = header === null ? [] : [header, ...below]
  const alignment = grid.align?.(headingRows, dataRows) ?? { cells: grid.cells, needsEveryCell: false }
  const sample = dataRows.slice(0, SAMPLE_ROWS).map(alignment.cells)
  const names = header === null ? [] : alignment.cells(header)
  const lastNamed = names.findLastIndex((name) => name !== '') + 1
  const upper = header !== null && !grid.align && above.includes(header - 1) ? grid.cells(header - 1) : []
  const isGroupRow = upper.length === names.length && !isComment(upper) && upper.slice(1).some((cell) => cell !== '')
  const preambleRows = Math.min(header ?? 0, MOST_PREAMBLE_ROWS)
  const preamble = Array.from({ length: preambleRows }, (_, i) => grid.cells((header ?? 0) - preambleRows + i))
    .map(filled)
    .filter(({ length }) => length > 0)
  const rows = { groups: isGroupRow ? upper : [], names, below: below.map(alignment.cells), preamble }
  const headings = headingsOf(
    rows,
    Math.max(lastNamed, rows.groups.length) || Math.max(...sample.map(({ length }) => length)),
  )
  return {
    ...alignment,
    grid,
    dataRows,
    sections,
    headingRows: isGroupRow && header !== null ? [header - 1, ...headingRows] : headingRows,
    headings,
    sample,
    timeSources: findTimeSources(headings, sample),
    publisher: identifyPublisher(headings),
  }
}

/** Every table in a grid, with or without dates. */
export const findTables = (grid: Grid): Table[] => findBlocks(grid).map((block) => tableOf(grid, block))

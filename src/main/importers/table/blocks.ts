import type { Grid } from '../grid'
import { checkLimit } from '../limits'
import { isUnitWord, splitQuantity, takeUnit, unitNamed } from '../meaning/units'
import { meaningOf } from '../meaning/vocabulary'
import { isTimeHeading } from '../time/names'
import { FIRST_YEAR, isClock, isDateLike, LAST_YEAR } from '../time/stamps'
import { WINTER } from '../time/winters'
import { isCalm } from '../values/compass'
import { isMissingWord, isNumber } from '../values/numbers'
import { headingOf, withoutCommentMark } from './headings'

const MOST_HEADING_ROWS = 5
/** Its numbers say what the columns are to be multiplied by. */
const SCALE_ROW = /^(scal(e|ing)([ _]factor)?|fa[ck]tor|multiplier|множитель):?$/i
/** A spreadsheet's serial day, or seconds since 1970, in our own decades. */
const COUNTED_TIME = /^([34]\d{4}([.,]\d+)?|1\d{9})$/
const LONGEST_NAME = 80

/** Rows under one header. Where the header is repeated, each repeat starts a section. */
export interface Block {
  header: number | null
  /** The text rows just above the data, header included. */
  above: number[]
  dataRows: number[]
  sections: { firstRow: number; title: string }[]
}

export const isComment = ([first = '']: string[]): boolean =>
  /^([#%!]|\/\/)/.test(first) && !/^#(N\/A|DIV\/0!|[A-Z]+[!?])$/.test(first)

export const filled = (cells: string[]): string[] => cells.filter((cell) => cell !== '')

/** "Year 1 2 3 … 12" or "Month 1990 1991 1992" names a column for each month, day, hour or year. */
function isCountingRow(cells: string[]): boolean {
  const first = cells.findIndex((cell) => /^\d+$/.test(cell))
  if (first < 1 || cells.slice(0, first).some((cell) => /\d/.test(cell))) return false
  const numbers = cells.slice(first).filter(isNumber).map(Number)
  const step = numbers[1] - numbers[0]
  const isEven = step > 0 && numbers.every((number, i) => number === numbers[0] + i * step)
  const isYears = step === 1 && numbers.length >= 3 && numbers[0] >= FIRST_YEAR && numbers[0] <= LAST_YEAR
  const isWholeDay = numbers.length >= 4 && numbers.length * step === 24 && numbers[0] <= step
  return isEven && (isYears || isWholeDay || (step === 1 && numbers[0] === 1 && numbers.length >= 12))
}

function isDataRow(cells: string[]): boolean {
  if (isComment(cells) || SCALE_ROW.test(cells[0]) || isCountingRow(cells)) return false
  const present = cells.filter((cell) => !isMissingWord(cell))
  const numbers = present.filter(isNumber).length
  // Quantities alone could be a row of heights under the header.
  const values = numbers > 0 ? numbers + present.filter(splitQuantity).length : 0
  if (values >= 2 && values >= present.length / 2) return true
  if (present.length === 1 && cells.length > 1 && numbers === 1) return true
  if (cells[0] === '' && numbers > 0 && present.some(isClock)) return true
  if (numbers >= 2 && present.some((cell) => COUNTED_TIME.test(cell))) return true
  if (numbers > 0 && WINTER.test(cells[0])) return true
  if (!present.some(isDateLike)) return false
  if (present.some(isCalm) && isDateLike(cells[0])) return true
  const hasGaps = cells.length > present.length
  return numbers > 0 || hasGaps || present.some(splitQuantity) || present.every((cell) => /\d|^[AP]M$/.test(cell))
}

function countKnownNames(names: string[]): number {
  const headings = names
    .filter(({ length }) => length < LONGEST_NAME)
    .map((name) => headingOf(withoutCommentMark(name), 0))
  return headings.filter((heading) => isTimeHeading(heading) || meaningOf(heading)).length
}

/** How well a row would do as the header of data so wide; null if it cannot be one. */
function headerScore(grid: Grid, row: number, widths: number[], needsKnownName: boolean): number | null {
  const cells = grid.cells(row)
  // Split on spaces, a unit in brackets falls apart from its name, and must not make the row look like one of units.
  const names = filled(cells).filter(
    (cell, i) => !(grid.align && i > 0 && /^[([]/.test(cell) && /^[\p{L}\d]/u.test(cells[i - 1])),
  )
  const known = countKnownNames(names)
  const unitShare = names.filter(isUnitWord).length / names.length
  const isUnitRow = unitShare >= 0.5 && known < 2
  const isBrokenData = known === 0 && !names.some((name) => /\p{L}{2}/u.test(name)) && /^\d/.test(names[0])
  if (isUnitRow || isBrokenData || names.length < Math.max(2, widths[0] / 2)) return null
  if (needsKnownName && known < (isComment(cells) ? 2 : 1)) return null
  // The first row of data may have blanks, so a name for each of its cells fits as well as one for each value.
  const misfit = Math.min(...widths.map((width) => Math.abs(names.length - width) / width))
  // Names parted by spaces fall into several words, so there the count says less and known names say more.
  const fit = grid.align ? (0.5 * known) / cells.length - 0.2 * misfit : -misfit
  return Math.min(known, 1) + fit - 2 * unitShare
}

/** Of the text rows above some data, the one that names its columns, if any does. */
function findHeader(grid: Grid, above: number[], widths: number[], needsKnownName: boolean): number | null {
  let best: { row: number; score: number } | undefined
  for (const row of above.slice(-MOST_HEADING_ROWS)) {
    const score = headerScore(grid, row, widths, needsKnownName)
    // Among equals the later row wins: the earlier one is likelier to be a title or a legend.
    if (score !== null && (!best || score >= best.score)) best = { row, score }
  }
  return best?.row ?? null
}

/** Split on spaces, "6:00 PM" and "3.3 m" would each count as two columns. */
function widthsOf(grid: Grid, cells: string[]): number[] {
  if (!grid.align) return [filled(cells).length, cells.length]
  return [filled(cells).filter((cell) => !(/^[AP]M$/.test(cell) || isUnitWord(cell))).length]
}

function sectionAt(grid: Grid, firstRow: number, above: number[], header: number | null): Block['sections'][number] {
  const title = header === null ? undefined : above.findLast((row) => row < header)
  return { firstRow, title: title === undefined ? '' : withoutCommentMark(filled(grid.cells(title)).join(' ')) }
}

function isSameRow(grid: Grid, a: number | null, b: number | null): boolean {
  return a !== null && b !== null && grid.cells(a).join() === grid.cells(b).join()
}

/** The units that the first row of units among these gives, in order. A capital M is a missing value. */
function unitsIn(grid: Grid, rows: number[]): string {
  for (const row of rows.slice(-MOST_HEADING_ROWS)) {
    const cells = filled(grid.cells(row)).map(withoutCommentMark)
    const units = cells.flatMap((cell) => (cell !== 'M' && unitNamed(cell)) || [])
    if (units.length > 0 && cells.filter(isUnitWord).length >= cells.length / 2) return units.join()
  }
  return ''
}

/** Rows under other units than those they follow must not be read in the earlier ones. */
function changesUnits(grid: Grid, { header, above: first }: Block, above: number[]): boolean {
  const units = unitsIn(grid, above)
  if (header === null || units === '') return false
  const inNames = grid.cells(header).flatMap((name) => unitNamed(takeUnit(name.slice(0, LONGEST_NAME)).unitText) ?? [])
  return (
    units !==
    (unitsIn(
      grid,
      first.filter((row) => row > header),
    ) || inNames.join())
  )
}

/** Adds the rows from this one on that start with a digit, and gives the last of them. */
function addDatedRun(grid: Grid, first: number, block: Block): number {
  let end = first + 1
  while (end < grid.rowCount && grid.startsWithDigit(end)) end++
  const { dataRows } = block
  const offset = dataRows.length - first
  // Grown at once, since a million pushes copy the list many times over.
  dataRows.length = offset + end
  for (let row = first; row < end; row++) dataRows[offset + row] = row
  return end - 1
}

/** Sorts a grid's rows into runs of data, each with the text above it. */
export function findBlocks(grid: Grid): Block[] {
  const blocks: Block[] = []
  let current: Block | undefined
  let above: number[] = []
  let afterBlank = false
  for (let row = 0; row < grid.rowCount; row++) {
    if (current && above.length === 0 && current.dataRows.length > 3 && grid.startsWithDigit(row)) {
      row = addDatedRun(grid, row, current)
      afterBlank = false
      continue
    }
    const cells = grid.cells(row)
    checkLimit('columns', cells.length)
    if (cells.every((cell) => cell === '')) {
      afterBlank ||= above.length === 0
      continue
    }
    if (!isDataRow(cells)) {
      above.push(row)
      continue
    }
    // A remark in the midst of the data must not start a new table.
    const header = findHeader(grid, above, widthsOf(grid, cells), current !== undefined && !afterBlank)
    if (!current || (header !== null && !isSameRow(grid, header, current.header))) {
      current = { header, above, dataRows: [], sections: [] }
      checkLimit('tables', blocks.push(current))
    } else if (above.length > 0 && changesUnits(grid, current, above)) {
      current = { header: header ?? current.header, above, dataRows: [], sections: [] }
      checkLimit('tables', blocks.push(current))
    }
    if (header !== null || current.dataRows.length === 0) current.sections.push(sectionAt(grid, row, above, header))
    current.dataRows.push(row)
    above = []
    afterBlank = false
  }
  return blocks
}

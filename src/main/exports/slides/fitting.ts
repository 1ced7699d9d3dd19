import { cellText, type TableSpec } from '@shared/views/table'
import { sum } from '../../models/statistics/descriptive'
import { CELL_PADDING_EMS, columnShares, linesOf } from '../office/columns'
import type { Frame } from '../office/shapes'
import { type Part, PIXELS_PER_POINT } from './slide'

// PowerPoint lets text run off a slide, so everything is measured here, and made smaller or shorter until it fits.

export const GAP = 18
/** A line's height over its font's size, with a little to spare. */
const LEADING = 1.22
export const POINT_SPACING = 8
export const BULLET_INDENT = 16
export const CELL_MARGIN = { across: 5, down: 4 }
const SIZES = [18, 16, 15, 14, 13, 12]
const TABLE_SCALE = 0.85
const LOWEST_PICTURE = 200
const MORE = 'The report has the rest.'

export interface Placed extends Frame {
  part: Part
  /** Of its text, in points. */
  size: number
}

const heightOf = (text: string, width: number, size: number): number =>
  linesOf(text, width / (size * PIXELS_PER_POINT)) * size * PIXELS_PER_POINT * LEADING

export const columnWidths = (table: TableSpec, width: number, size: number): number[] =>
  columnShares(table, width / (size * PIXELS_PER_POINT)).map((share) => share * width)

/** The header's comes first. */
export function rowHeights(table: TableSpec, width: number, size: number): number[] {
  const widths = columnWidths(table, width, size).map((each) =>
    Math.max(size, each + 1 - CELL_PADDING_EMS * size * PIXELS_PER_POINT),
  )
  return [table.headers, ...table.rows].map(
    (row) =>
      2 * CELL_MARGIN.down * PIXELS_PER_POINT +
      Math.max(...row.map((cell, i) => heightOf(cellText(cell), widths[i], size))),
  )
}

export const NOTE_SIZE = 10
export const noteHeight = ({ note }: TableSpec, width: number): number =>
  note ? 6 + heightOf(note, width, NOTE_SIZE) : 0

const sizeFor = ({ kind }: Part, size: number): number => (kind === 'table' ? Math.round(TABLE_SCALE * size) : size)

function naturalHeight(part: Part, width: number, size: number): number {
  if (part.kind === 'picture') return LOWEST_PICTURE
  if (part.kind === 'table')
    return sum(rowHeights(part.table, width, sizeFor(part, size))) + noteHeight(part.table, width)
  const paragraphs = [...(part.heading ? [part.heading] : []), ...part.items]
  return sum(
    paragraphs.map(
      (text) => heightOf(text, width - BULLET_INDENT * PIXELS_PER_POINT, size) + POINT_SPACING * PIXELS_PER_POINT,
    ),
  )
}

function halved(text: string): string {
  const signs = [...text]
  return signs.length > 40 ? `${signs.slice(0, signs.length / 2).join('')}…` : text
}

/** Without its last row or point. Of the only one, half the words. */
function shorter(part: Part): Part {
  if (part.kind === 'picture') return part
  if (part.kind === 'points')
    return { ...part, items: part.items.length > 1 ? part.items.slice(0, -1) : part.items.map(halved) }
  const { table } = part
  const cut = (row: TableSpec['rows'][number]): string[] => row.map((cell) => halved(cellText(cell)))
  const [headers, rows] =
    table.rows.length > 1 ? [table.headers, table.rows.slice(0, -1)] : [cut(table.headers), table.rows.map(cut)]
  return { ...part, table: { ...table, headers, rows, note: MORE } }
}

/** Stacks the parts of a column, in the largest type at which they fit. */
export function fitColumn(given: Part[], { left, top, width, height }: Frame): Placed[] {
  const parts = [...given]
  const heights = (size: number): number[] => parts.map((part) => naturalHeight(part, width, size))
  const spare = (size: number): number => height - sum(heights(size)) - GAP * (parts.length - 1)
  const hasPicture = parts.some(({ kind }) => kind === 'picture')
  // Beside a picture, large type would take the room that the picture is there for.
  const size = SIZES.slice(hasPicture ? 3 : 0).find((each) => spare(each) >= 0) ?? Math.min(...SIZES)
  for (let tries = 1000; spare(size) < 0 && tries > 0; tries--) {
    const ofText = heights(size).map((each, i) => (parts[i].kind === 'picture' ? 0 : each))
    const tallest = ofText.indexOf(Math.max(...ofText))
    parts[tallest] = shorter(parts[tallest])
  }
  const growth = spare(size) / parts.filter(({ kind }) => kind === 'picture').length
  let reached = top
  return heights(size).map((natural, i) => {
    const part = parts[i]
    const placed = {
      part,
      size: sizeFor(part, size),
      left,
      top: reached,
      width,
      height: natural + (part.kind === 'picture' ? growth : 0),
    }
    reached += placed.height + GAP
    return placed
  })
}

/** The largest of the sizes at which bold text fits a frame, and as much of the text as the smallest can hold. */
export function fitText(text: string, { width, height }: Frame, sizes: number[]): { text: string; size: number } {
  const fits = (words: string, size: number): boolean => heightOf(words, 0.94 * width, size) <= height
  const size = sizes.find((each) => fits(text, each)) ?? Math.min(...sizes)
  let signs = [...text]
  while (signs.length > 2 && !fits(signs.join(''), size))
    signs = [...signs.slice(0, Math.floor(0.9 * signs.length) - 1), '…']
  return { text: signs.join(''), size }
}

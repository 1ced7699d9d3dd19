import { isInDoubt } from '@shared/figure'
import { type Cell, cellText, isNumeric, type TableSpec, type TextCell } from '@shared/views/table'

// How a table looks, in whichever format it is set.

const MOST_KEPT_TOGETHER = { rows: 14, characters: 700 }
const MOST_COLUMNS_AT_FULL_SIZE = 7
const DEEPEST_SHADE = 0.4
export const WARNED = '▲'

export interface CellLook extends Pick<TextCell, 'tone' | 'colour'> {
  /** The opacity of the blue behind it. */
  shade: number
  isWarned: boolean
}

export function lookOf(cell: Cell): CellLook {
  const plain = { shade: 0, isWarned: false }
  if (cell === null || typeof cell === 'string') return plain
  if ('text' in cell) return { ...plain, tone: cell.tone, colour: cell.colour }
  if ('figure' in cell) return { ...plain, isWarned: isInDoubt(cell.figure) }
  return { ...plain, shade: DEEPEST_SHADE * (cell.shade ?? 0) }
}

export const numberColumns = ({ headers, rows }: TableSpec): boolean[] =>
  headers.map((_, column) => rows.some((row) => isNumeric(row[column] ?? null)))

/** A longer table may break between its rows, and repeats its header. */
export const isKeptTogether = ({ rows }: TableSpec): boolean =>
  rows.length <= MOST_KEPT_TOGETHER.rows && rows.flat().map(cellText).join('').length <= MOST_KEPT_TOGETHER.characters

export const isDense = ({ headers }: TableSpec): boolean => headers.length > MOST_COLUMNS_AT_FULL_SIZE

export const remarksOn = ({ rows, note }: TableSpec): string =>
  [note, rows.flat().some((cell) => lookOf(cell).isWarned) && `${WARNED} marks a figure that has a warning.`]
    .filter(Boolean)
    .join(' ')

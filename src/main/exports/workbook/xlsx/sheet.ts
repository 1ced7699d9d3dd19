export type Scalar = number | string | boolean

export type Look =
  | 'title'
  | 'lead'
  | 'note'
  | 'header'
  | 'section'
  | 'plain'
  | 'muted'
  | 'total'
  | 'alert'
  /** May be changed, and everything follows. */
  | 'input'
  /** Worked out by Polynya, and not by the workbook. */
  | 'fixed'

export type Accepts = { options: string[] } | { min: number; max: number; whole?: boolean }

/** A `value` is never run, whatever it starts with. Only `formula` is. */
export interface Cell {
  value?: number | string
  formula?: string
  look?: Look
  format?: string
  align?: 'left' | 'right'
  /** How many columns it covers. */
  span?: number
  /** Room to keep for a formula whose text may grow. */
  lines?: number
  accepts?: Accepts
  /** Turns red while it shows a text other than this. */
  calmText?: string
}

export type Row = (Cell | null)[]

export interface Sheet {
  name: string
  /** In characters. */
  widths: number[]
  rows: Row[]
  frozen?: { rows: number; columns: number }
  tabColour?: string
  /** When printed. Left out, it is one page across and as many down as it needs. */
  pages?: { across: number; down?: number }
}

export interface Book {
  sheets: Sheet[]
  /** What each defined name refers to. */
  names: Map<string, string>
}

/** Columns count from 0, and rows from 1 as the spreadsheet numbers them. */
export const columnName = (column: number): string =>
  (column >= 26 ? columnName(Math.floor(column / 26) - 1) : '') + String.fromCharCode(65 + (column % 26))
export const at = (column: number, row: number): string => `${columnName(column)}${row}`
export const pinned = (column: number, row: number): string => `$${columnName(column)}$${row}`
export const across = (row: number, from: number, to: number): string => `${pinned(from, row)}:${pinned(to, row)}`
export const down = (column: number, from: number, to: number): string =>
  `${pinned(column, from)}:${pinned(column, to)}`
export const onSheet = (name: string, address: string): string => `'${name.replaceAll("'", "''")}'!${address}`

export const text = (value: string, look: Look = 'plain', span = 1): Cell => ({ value, look, span })

/** A heading that runs the width of a table. Its cells stay apart, so that a frozen pane cuts no merged cell. */
export const band = (label: string, width: number): Row =>
  Array.from({ length: width }, (_, column) => text(column === 0 ? label : '', 'section'))

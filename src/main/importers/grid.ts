/** Rows of trimmed cells: a text file, a sheet or a list of records, before anything is known of their meaning. */
export interface Grid {
  /** How it was understood, for the user: "UTF-8, semicolons". */
  format: string
  /** The sheet's name, if it has one. */
  name: string
  rowCount: number
  cells(row: number): string[]
  lineNumber(row: number): number
  /** A row as it is written, in a text file. */
  line?(row: number): string
  /** A quick test that spares splitting most rows of a long table. */
  startsWithDigit(row: number): boolean
  /** False where a comma in a number is as likely to part thousands. */
  commasAreDecimal: boolean
  /** The last line has no line end, as when a download stops. */
  endsMidLine: boolean
  /** A faster `cells` for one pass: unused columns may be blank, and a row holds only until the next is asked for. */
  only?(isUnused: boolean[]): (row: number) => string[]
  /** For text with a separator: its bytes, and where each row starts in them. */
  delimited?: { bytes: Uint8Array; starts: Uint32Array; separator: number }
  /** For a format that names its columns itself. Then every row is data. */
  described?: { columns: DescribedColumn[]; notes: string[] }
  /** For text parted by spaces, where only a whole table shows what a column is. */
  align?(headingRows: number[], dataRows: number[]): Alignment
}

export interface DescribedColumn {
  name: string
  /** Its unit or its description. */
  remarks?: string[]
}

export interface Alignment {
  cells(row: number): string[]
  /** A row with a cell too few cannot be trusted, since there is no telling which is missing. */
  needsEveryCell: boolean
}

export const isDigit = (code: number): boolean => code >= 48 && code <= 57

export function gridOfRows(format: string, name: string, rowCount: number, cells: Grid['cells']): Grid {
  return {
    format,
    name,
    rowCount,
    cells,
    lineNumber: (row) => row + 1,
    startsWithDigit: () => false,
    commasAreDecimal: false,
    endsMidLine: false,
  }
}

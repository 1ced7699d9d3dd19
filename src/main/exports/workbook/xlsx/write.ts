import writeXlsxFile, {
  type CellObject,
  type Feature,
  type Image,
  type Sheet as LibrarySheet,
} from 'write-excel-file/node'
import { sum } from '../../../models/statistics/descriptive'
import { calculatorOf } from './calculate'
import type { Entry } from './functions'
import { ALERT, FONT, LOOKS } from './looks'
import { finishBook, finishSheet, spelled } from './markup'
import { at, type Book, type Cell, pinned, type Sheet } from './sheet'

type FileContent = Image['content']

/** In points. */
const TALLEST_ROW = 409

function contentOf({ formula, value }: Cell): CellObject {
  if (formula) return { type: 'Formula', value: formula }
  if (typeof value !== 'string') return { value }
  // The library looks texts up in a plain object, where "constructor" is already taken. It drops the NUL on writing.
  return { value: value in {} ? `${value}\0` : spelled(value) }
}

/** Excel fits no row to a merged cell or to a formula's text, so the height is estimated. */
function heightOf(shown: Entry, width: number, fontSize: number, least = 1): number {
  const perLine = (1.05 * width * FONT.fontSize) / fontSize
  const paragraphs = typeof shown === 'string' ? shown.split('\n') : ['']
  const lines = sum(paragraphs.map(({ length }) => Math.max(1, Math.ceil(length / perLine))))
  return Math.min(TALLEST_ROW, 2 + 1.3 * fontSize * Math.max(least, lines))
}

function styled(cell: Cell, shown: Entry, column: number, width: number): CellObject {
  const { look = 'plain', span = 1, format, align = format ? 'right' : 'left' } = cell
  const { fontSize = FONT.fontSize } = LOOKS[look]
  const wrap = look !== 'section'
  return {
    ...LOOKS[look],
    ...contentOf(cell),
    ...(span > 1 && { columnSpan: span }),
    ...(format && typeof cell.value !== 'string' && { format }),
    ...(cell.value === undefined && !cell.formula && { type: Number }),
    align,
    alignVertical: 'top',
    // Keeps left-aligned text off a number in the column before it.
    ...(align === 'left' && column > 0 && { indent: 1 }),
    wrap,
    height: heightOf(wrap ? shown : '', width, fontSize, cell.lines),
  }
}

function librarySheet(sheet: Sheet, shown: Entry[][]): LibrarySheet<FileContent> {
  const { name, rows, widths, frozen } = sheet
  const alerts = rows.flatMap((cells, row) =>
    cells.flatMap((cell, column) => {
      if (cell?.calmText === undefined) return []
      const [place, address] = [{ row: row + 1, column: column + 1 }, pinned(column, row + 1)]
      const formula = `AND(ISTEXT(${address}),${address}<>"${cell.calmText}")`
      return { cellRange: { from: place, to: place }, condition: { formula }, style: ALERT }
    }),
  )
  return {
    sheet: name,
    data: rows.map((cells, row) =>
      cells.flatMap((cell, column) => {
        if (!cell) return null
        const span = cell.span ?? 1
        const own = styled(cell, shown[row][column], column, sum(widths.slice(column, column + span)))
        return column === cells.length - 1 ? [own, ...Array<null>(span - 1).fill(null)] : own
      }),
    ),
    columns: widths.map((width) => ({ width })),
    stickyRowsCount: frozen?.rows,
    stickyColumnsCount: frozen?.columns,
    showGridLines: false,
    orientation: 'landscape',
    ...(alerts.length > 0 && { conditionalFormatting: alerts }),
  }
}

export async function toXlsx(book: Book): Promise<Uint8Array> {
  const shownIn = calculatorOf(book)
  const shown = book.sheets.map((sheet) => sheet.rows.map((cells) => cells.map((cell) => shownIn(sheet, cell))))
  const resultsOn = (index: number): Map<string, Entry> =>
    new Map(shown[index].flatMap((entries, row) => entries.map((entry, column) => [at(column, row + 1), entry])))
  const finishing: Feature<FileContent> = {
    files: {
      transform: {
        'xl/workbook.xml': { transform: (xml) => finishBook(xml, book) },
        'xl/worksheets/sheet{id}.xml': {
          transform: (xml, _, { sheetIndex }) => finishSheet(xml, book.sheets[sheetIndex], resultsOn(sheetIndex)),
        },
      },
    },
  }
  const sheets = book.sheets.map((sheet, index) => librarySheet(sheet, shown[index]))
  return writeXlsxFile(sheets, { ...FONT, features: [finishing] }).toBuffer()
}

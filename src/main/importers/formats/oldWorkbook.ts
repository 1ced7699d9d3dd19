import { type CellObject, read, SSF, set_cptable, type WorkBook } from '@e965/xlsx'
import * as codePages from '@e965/xlsx/dist/cpexcel.full.mjs'
import { dayOf, MS_PER_DAY } from '@shared/calendar'
import { InputError } from '@shared/errors'
import type { Grid } from '../grid'
import { checkLimit } from '../limits'
import { sheetGrid } from './sheet'

/** The container is made of whole sectors of this size. */
const SECTOR_BYTES = 512

// Workbooks from before 1997 hold their text in a code page.
set_cptable(codePages)

function open(bytes: Uint8Array): WorkBook {
  const damaged = new InputError('The workbook is cut off or damaged, or it is another kind of Office file.')
  if (bytes.length % SECTOR_BYTES !== 0) throw damaged
  try {
    return read(Buffer.from(bytes), { dense: true, cellNF: true, cellText: false, cellFormula: false })
  } catch (error) {
    if (!/password|encrypt/i.test(String(error))) throw damaged
    throw new InputError('The workbook has a password. Save it without one first.')
  }
}

function contentOf(cell: CellObject | undefined, epochDay: number): unknown {
  if (!cell || cell.t === 'e') return null
  const isDate = typeof cell.v === 'number' && typeof cell.z === 'string' && SSF.is_date(cell.z)
  return isDate ? new Date((epochDay + Number(cell.v)) * MS_PER_DAY) : cell.v
}

/** The sheets of an .xls workbook. */
export function oldWorkbookGrids(bytes: Uint8Array): Grid[] {
  const { SheetNames, Sheets, Workbook } = open(bytes)
  const epochDay = Workbook?.WBProps?.date1904 ? dayOf(1904, 1, 1) : dayOf(1899, 12, 30)
  return SheetNames.map((name) => {
    const rows = Sheets[name]?.['!data'] ?? []
    const width = rows.reduce((widest, cells) => Math.max(widest, cells.length), 0)
    checkLimit('columns', width)
    checkLimit('cells', width * rows.length)
    return sheetGrid(
      name,
      Array.from(rows, (cells) => Array.from({ length: width }, (_, column) => contentOf(cells?.[column], epochDay))),
    )
  })
}

import { InputError } from '@shared/errors'
import { zipSync } from 'fflate'
import readXlsxFile from 'read-excel-file/node'
import type { Grid } from '../grid'
import { checkLimit } from '../limits'
import { newRoom, unzip } from './archive'
import { sheetGrid } from './sheet'

const FILLED_CELL = /<(?:\w+:)?c r="([A-Z]+)(\d+)"[^<>/]*>/g

/** The reader makes room for every cell up to the furthest, however empty the sheet is between. */
function checkExtent(sheet: Uint8Array): void {
  let [rows, columns] = [0, 0]
  for (const [, letters, row] of Buffer.from(sheet).toString('latin1').matchAll(FILLED_CELL)) {
    rows = Math.max(rows, Number(row))
    columns = Math.max(
      columns,
      [...letters].reduce((number, letter) => number * 26 + letter.charCodeAt(0) - 64, 0),
    )
  }
  checkLimit('lines', rows)
  checkLimit('columns', columns)
  checkLimit('cells', rows * columns)
}

/** The reader knows only date1904="1", and LibreOffice writes "true". */
const withPlainEpoch = (workbook: Uint8Array): Uint8Array =>
  Buffer.from(String(Buffer.from(workbook)).replace(/date1904\s*=\s*(["'])true\1/i, 'date1904="1"'))

export async function workbookGrids(bytes: Uint8Array): Promise<Grid[]> {
  const parts = await unzip(bytes, newRoom(), (name) => /\.(xml|rels)$/.test(name))
  for (const [name, part] of Object.entries(parts)) if (name.startsWith('xl/worksheets/')) checkExtent(part)
  parts['xl/workbook.xml'] = withPlainEpoch(parts['xl/workbook.xml'])
  // Packed anew, since the reader would trust sizes in the archive that the limit has not seen.
  const sheets = await readXlsxFile(Buffer.from(zipSync(parts, { level: 0 }))).catch(() => {
    throw new InputError('The workbook is cut off or damaged.')
  })
  return sheets.map(({ sheet, data }) => sheetGrid(sheet, data))
}

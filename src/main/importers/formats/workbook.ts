import { crc32 } from 'node:zlib'
import { InputError } from '@shared/errors'
import { type UnzipFileInfo, type Unzipped, unzipSync, zipSync } from 'fflate'
import readXlsxFile from 'read-excel-file/node'
import { type Grid, gridOfRows } from '../grid'
import { checkLimit, LIMITS, unpacksTooLarge } from '../limits'

const FILLED_CELL = /<(?:\w+:)?c r="([A-Z]+)(\d+)"[^<>/]*>/g
const DAMAGED = 'The workbook is cut off or damaged.'

function unpack(bytes: Uint8Array): Unzipped {
  let size = 0
  const isNeeded = ({ name, originalSize }: UnzipFileInfo): boolean => {
    size += originalSize
    return size <= LIMITS.unpackedBytes && /\.(xml|rels)$/.test(name)
  }
  let parts: Unzipped
  try {
    parts = unzipSync(bytes, { filter: isNeeded })
  } catch {
    throw new InputError(DAMAGED)
  }
  if (size > LIMITS.unpackedBytes) throw unpacksTooLarge()
  if (!parts['xl/workbook.xml']) {
    throw new InputError('It is a zip archive, not an .xlsx workbook. Unpack it and import its files.')
  }
  return parts
}

/** The unpacker checks no sums, and a changed byte can be a changed digit. The archive lists each part's sum. */
function checkIntact(archive: Buffer, part: Uint8Array): void {
  const sum = Buffer.alloc(4)
  sum.writeUInt32LE(crc32(part))
  if (!archive.includes(sum)) throw new InputError(DAMAGED)
}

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

function cellText(cell: unknown): string {
  if (!(cell instanceof Date)) return String(cell ?? '').trim()
  if (Number.isNaN(cell.getTime())) return ''
  const stamp = new Date(Math.round(cell.getTime() / 1000) * 1000).toISOString().slice(0, 19)
  // A time of day with no date is a fraction of the day on which the workbook's calendar starts.
  return /^(1899-12-3|1904-01-01)/.test(stamp) ? stamp.slice(11) : stamp.replace('T00:00:00', '')
}

export async function workbookGrids(bytes: Uint8Array): Promise<Grid[]> {
  const archive = Buffer.from(bytes)
  const parts = unpack(archive)
  for (const [name, part] of Object.entries(parts)) {
    checkIntact(archive, part)
    if (name.startsWith('xl/worksheets/')) checkExtent(part)
  }
  // Packed anew, since the reader would trust sizes in the archive that the limit has not seen.
  const sheets = await readXlsxFile(Buffer.from(zipSync(parts, { level: 0 }))).catch(() => {
    throw new InputError(DAMAGED)
  })
  return sheets.map(({ sheet, data }) =>
    gridOfRows(`Workbook, sheet "${sheet}"`, sheet, data.length, (row) => data[row].map(cellText)),
  )
}

import { InputError } from '@shared/errors'
import { unzipSync } from 'fflate'
import readXlsxFile from 'read-excel-file/node'
import { type Grid, gridOfRows } from '../grid'
import { LIMITS, unpacksTooLarge } from '../limits'

const DAMAGED = 'The workbook is cut off or damaged.'

function checkArchive(bytes: Uint8Array): void {
  const names: string[] = []
  let unpacked = 0
  try {
    unzipSync(bytes, {
      filter({ name, originalSize }) {
        names.push(name)
        unpacked += originalSize
        return false
      },
    })
  } catch {
    throw new InputError(DAMAGED)
  }
  if (unpacked > LIMITS.unpackedBytes) throw unpacksTooLarge()
  if (!names.includes('xl/workbook.xml'))
    throw new InputError('It is a zip archive, not an .xlsx workbook. Unpack it and import its files.')
}

function cellText(cell: unknown): string {
  if (!(cell instanceof Date)) return String(cell ?? '').trim()
  if (Number.isNaN(cell.getTime())) return ''
  const stamp = new Date(Math.round(cell.getTime() / 1000) * 1000).toISOString().slice(0, 19)
  // A time of day with no date is a fraction of the day on which the workbook's calendar starts.
  return /^(1899-12-3|1904-01-01)/.test(stamp) ? stamp.slice(11) : stamp.replace('T00:00:00', '')
}

export async function workbookGrids(bytes: Uint8Array): Promise<Grid[]> {
  checkArchive(bytes)
  const sheets = await readXlsxFile(Buffer.from(bytes)).catch(() => {
    throw new InputError(DAMAGED)
  })
  return sheets.map(({ sheet, data }) =>
    gridOfRows(`Workbook, sheet "${sheet}"`, sheet, data.length, (row) => data[row].map(cellText)),
  )
}

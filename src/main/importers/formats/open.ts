import { InputError } from '@shared/errors'
import type { Grid } from '../grid'
import type { Reading } from '../reading'
import { isZip, startsWith } from './archive'
import { decodeText } from './encoding'
import { fixedRecordGrid } from './fixedRecords'
import { textGrid } from './text'

const OTHER_FORMATS: [signature: string, message: string][] = [
  ['%PDF', 'It is a PDF. Copy its table and paste that instead.'],
  ['GRIB', 'It is a GRIB file. Download the point series as NetCDF or CSV instead.'],
  ['SQLite format', 'It is a database or a project, not a data file.'],
  ['CDF\x05', 'It is NetCDF in the CDF-5 layout. Convert it to NetCDF-4 first.'],
  ['7z\xbc\xaf', 'It is a 7-Zip archive. Unpack it and import its files.'],
  ['Rar!\x1a', 'It is a RAR archive. Unpack it and import its files.'],
]
const JSON_START = /^\s*(\[\s*)?(\{\s*["}]|\[\s*["\d-])/

export const isNetcdf = (bytes: Uint8Array): boolean =>
  ['\x89HDF', 'CDF\x01', 'CDF\x02'].some((signature) => startsWith(bytes, signature))

/** Tells a table's format from its first bytes, never from its name. The larger readers load only when needed. */
export async function openGrids(bytes: Uint8Array, reading: Reading): Promise<Grid[]> {
  if (bytes.length === 0) throw new InputError('It is empty.')
  if (isZip(bytes)) return (await import('./workbook')).workbookGrids(bytes)
  if (startsWith(bytes, '\xd0\xcf\x11\xe0')) return (await import('./oldWorkbook')).oldWorkbookGrids(bytes)
  const other = OTHER_FORMATS.find(([signature]) => startsWith(bytes, signature))
  if (other) throw new InputError(other[1])
  const text = decodeText(bytes, reading.choices.encoding)
  const { start } = text
  if (JSON_START.test(start.slice(0, 1000))) return (await import('./json')).jsonGrids(String(text.bytes))
  if (start[0] === '*' && text.bytes.includes('\n*END OF HEADER') && start.includes('$TABLE: CHANNELS'))
    return [(await import('./iosHeader')).iosGrid(String(text.bytes))]
  return [fixedRecordGrid(text, reading) ?? textGrid(text)]
}

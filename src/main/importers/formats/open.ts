import { gunzipSync } from 'node:zlib'
import { InputError, type Warning } from '@shared/errors'
import type { Encoding } from '@shared/importing'
import type { Grid } from '../grid'
import { LIMITS, unpacksTooLarge } from '../limits'
import { decodeText } from './encoding'
import { textGrid } from './text'

const startsWith = (bytes: Uint8Array, signature: string): boolean =>
  [...signature].every((character, i) => bytes[i] === character.charCodeAt(0))

const OTHER_FORMATS: [signature: string, message: string][] = [
  ['\xd0\xcf\x11\xe0', 'It is an old or password-protected Excel workbook. Save it as .xlsx or .csv first.'],
  ['%PDF', 'It is a PDF. Copy its table and paste that instead.'],
  ['GRIB', 'It is a GRIB file. Download the point series as NetCDF or CSV instead.'],
  ['SQLite format', 'It is a database or a project, not a data file.'],
  ['CDF\x05', 'It is NetCDF in the CDF-5 layout. Convert it to NetCDF-4 first.'],
]

function gunzip(bytes: Uint8Array): Uint8Array {
  try {
    return gunzipSync(bytes, { maxOutputLength: LIMITS.unpackedBytes })
  } catch (error) {
    if (error instanceof RangeError) throw unpacksTooLarge()
    throw new InputError('The gzip archive is cut off or damaged. Download or copy it again.')
  }
}

/** Tells a file's format from its first bytes, never from its name. The larger readers load only when needed. */
export async function openGrids(
  packed: Uint8Array,
  encoding: Encoding | undefined,
  warnings: Warning[],
): Promise<Grid[]> {
  const bytes = startsWith(packed, '\x1f\x8b') ? gunzip(packed) : packed
  if (bytes.length === 0) throw new InputError('It is empty.')
  if (startsWith(bytes, 'PK\x03\x04')) return (await import('./workbook')).workbookGrids(bytes)
  if (startsWith(bytes, '\x89HDF')) return [await (await import('./netcdf')).netcdfGrid(bytes, 'hdf5', warnings)]
  if (startsWith(bytes, 'CDF\x01') || startsWith(bytes, 'CDF\x02')) {
    return [await (await import('./netcdf')).netcdfGrid(bytes, 'classic', warnings)]
  }
  const other = OTHER_FORMATS.find(([signature]) => startsWith(bytes, signature))
  if (other) throw new InputError(other[1])
  const decoded = decodeText(bytes, encoding)
  return [textGrid(decoded.text, decoded.encoding)]
}

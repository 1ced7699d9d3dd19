import { InputError } from '@shared/errors'
import { formatNumber } from '@shared/format'

const MB = 1_000_000

export const LIMITS = {
  fileBytes: 250 * MB,
  unpackedBytes: 400 * MB,
  files: 1000,
  lines: 10_000_000,
  columns: 2000,
  lineLength: 100_000,
  tables: 200,
  /** Of a grid. */
  points: 5_000_000,
  /** On one sheet of a workbook, empty ones included. */
  cells: 50_000_000,
}

export function checkFileSize(bytes: number): void {
  if (bytes <= LIMITS.fileBytes) return
  const [size, limit] = [bytes, LIMITS.fileBytes].map((count) => formatNumber(count / MB))
  throw new InputError(`It is too large: ${size} MB, where the limit for one import is ${limit} MB.`)
}

export function unpacksTooLarge(): InputError {
  return new InputError(`It is too large: it unpacks to more than the limit of ${LIMITS.unpackedBytes / MB} MB.`)
}

export function checkLimit(limit: 'files' | 'lines' | 'columns' | 'tables' | 'points' | 'cells', count: number): void {
  if (count > LIMITS[limit])
    throw new InputError(`It has too many ${limit}: the limit is ${formatNumber(LIMITS[limit])}.`)
}

import { isoTime } from '@shared/calendar'
import { InputError } from '@shared/errors'
import { keysOf } from '@shared/fields'
import type { ImportChoices, ImportReport } from '@shared/importing'
import { VARIABLE_NAMES, type Variable } from '@shared/variables'
import { isMonthly } from '../models/statistics/monthly'
import { readDownload } from './download'
import type { DataFile } from './formats/archive'
import { filesToJoin } from './joining'
import { levelJumpWarning } from './levelJump'
import { checkFileSize, checkLimit } from './limits'
import type { Position } from './places'
import {
  estimatesWarning,
  publisherUnitsWarning,
  repeatsOf,
  skippedWarning,
  summarise,
  suspectWarning,
} from './quality'
import type { ReadFile } from './readFile'
import { newReading, type Reading } from './reading'
import type { Column } from './values/convert'

export type { DataFile, Position }

/** Rows in order of time, repeats included. */
export interface ImportedData {
  report: ImportReport
  times: Float64Array
  columns: Partial<Record<Variable, Column>>
}

function distinctBy<T>(items: T[], keyOf: (item: T) => string): T[] {
  const seen = new Set<string>()
  return items.filter((item) => !seen.has(keyOf(item)) && seen.add(keyOf(item)))
}

function joined<T extends Float64Array | Uint8Array>(parts: T[], Whole: new (length: number) => T): T {
  if (parts.length === 1) return parts[0]
  const whole = new Whole(parts.reduce((length, part) => length + part.length, 0))
  let offset = 0
  for (const part of parts) {
    whole.set(part, offset)
    offset += part.length
  }
  return whole
}

/** The rows in order of time, or null if they already are. Repeats keep the file's order. */
function timeOrder(times: Float64Array): Uint32Array | null {
  let inOrderUpTo = 1
  while (times[inOrderUpTo] >= times[inOrderUpTo - 1]) inOrderUpTo++
  if (inOrderUpTo >= times.length) return null
  const rows = Array.from(times.keys())
  return Uint32Array.from(rows.sort((a, b) => times[a] - times[b] || a - b))
}

function inOrder<T extends Float64Array | Uint8Array>(values: T, order: Uint32Array | null): T {
  return order ? (values.map((_, row) => values[order[row]]) as T) : values
}

const emptyColumn = (rows: number): Column => ({
  values: new Float64Array(rows).fill(Number.NaN),
  quality: new Uint8Array(rows),
})

function joinedColumn(files: ReadFile[], variable: Variable, order: Uint32Array | null): Column {
  const parts = files.map(({ variables, times }) => variables.get(variable) ?? emptyColumn(times.length))
  const [values, quality] = [parts.map((part) => part.values), parts.map((part) => part.quality)]
  return {
    values: inOrder(joined<Float64Array>(values, Float64Array), order),
    quality: inOrder(joined<Uint8Array>(quality, Uint8Array), order),
  }
}

function merge(files: ReadFile[], whole: Reading): ImportedData {
  const unsorted = joined<Float64Array>(
    files.map(({ times }) => times),
    Float64Array,
  )
  const order = timeOrder(unsorted)
  const times = inOrder(unsorted, order)
  const questions = distinctBy(
    [...whole.questions, ...files.flatMap(({ reading }) => reading.questions)],
    ({ about, variable }) => `${about} ${variable}`,
  )
  const columns: ImportedData['columns'] = {}
  const variables: ImportReport['variables'] = {}
  for (const variable of VARIABLE_NAMES) {
    const parts = files.flatMap((file) => file.variables.get(variable) ?? [])
    if (parts.length === 0 || questions.some((question) => question.variable === variable)) continue
    const column = joinedColumn(files, variable, order)
    const summary = summarise(column)
    if (summary.count === 0) continue
    // A unit that had to be assumed for one file is the one worth showing.
    const { column: label, unitInFile, unitOrigin } = parts.find((part) => part.unitOrigin !== 'file') ?? parts[0]
    columns[variable] = column
    variables[variable] = { column: label, unitInFile, unitOrigin, ...summary }
  }
  const isLong = files.some((file) => file.isLong)
  const repeats = repeatsOf(times, Object.values(columns), isLong)
  const skipped = files.flatMap(({ reading }) => [...reading.skipped.values()])
  const warnings = [
    ...whole.warnings,
    ...publisherUnitsWarning(variables),
    ...files.flatMap(({ reading }) => reading.warnings),
    ...VARIABLE_NAMES.flatMap((variable) => (variables[variable] ? suspectWarning(variable, variables[variable]) : [])),
    ...estimatesWarning(columns.airTemperature),
    ...keysOf(columns).flatMap((variable) => levelJumpWarning(variable, times, columns[variable] as Column)),
    ...repeats.warnings,
    ...skipped.flatMap(skippedWarning),
  ]
  const { format, publisher, timeColumn, timeResolution, preview, reading } =
    files.find((file) => file.times.length === 0) ?? files[0]
  const report: ImportReport = {
    rows: times.length,
    first: times.length > 0 ? isoTime(times[0]) : '',
    last: times.length > 0 ? isoTime(times[times.length - 1]) : '',
    warnings: distinctBy(warnings, ({ message }) => message),
    variables,
    questions,
    format,
    publisher,
    timeColumn,
    timeResolution: isMonthly(times) ? 'month' : timeResolution,
    repeatedTimes: repeats.count,
    skipped,
    alternatives: { ...reading.alternatives, ...whole.alternatives },
    preview,
  }
  return { report, times, columns }
}

/** A column that the user names must be in one of the files at least. */
function checkColumnsFound(files: ReadFile[]): void {
  for (const [variable, absence] of files[0].reading.absentColumns ?? []) {
    if (files.every(({ reading }) => reading.absentColumns?.has(variable)))
      throw new InputError(`Cannot import ${files[0].reading.fileName}. ${absence.message}`, absence.field)
  }
}

/**
 * Reads one or several files into one record. What they leave unsettled is in the report's questions.
 * `near` is the field's position, which a grid point is suggested by.
 */
export async function readDataset(
  files: DataFile[],
  choices: ImportChoices = {},
  onProgress: (share: number) => void = () => {},
  near?: Position,
): Promise<ImportedData> {
  const readingOf = (name: string, isOneOfSeveral: boolean): Reading => ({
    ...newReading(name, choices),
    near,
    absentColumns: isOneOfSeveral || files.length > 1 ? new Map() : undefined,
  })
  const read: ReadFile[] = []
  for (const [i, file] of files.entries()) {
    try {
      checkLimit('files', files.length)
      checkFileSize(files.slice(0, i + 1).reduce((bytes, other) => bytes + other.bytes.length, 0))
      read.push(...(await readDownload(file, readingOf, (share) => onProgress((i + share) / files.length))))
    } catch (error) {
      throw error instanceof InputError
        ? new InputError(`Cannot import ${file.name}. ${error.message}`, error.field)
        : error
    }
  }
  checkColumnsFound(read)
  if (new Set(read.map(({ timeResolution }) => timeResolution === 'year')).size > 1) {
    throw new InputError('These files mix yearly values with dated readings. Import them as two datasets.')
  }
  const whole = newReading('', choices)
  return merge(filesToJoin(read, whole), whole)
}

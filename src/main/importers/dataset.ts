import { isoTime } from '@shared/calendar'
import { InputError, type Warning } from '@shared/errors'
import { countOf, formatQuantity, lowerFirst } from '@shared/format'
import type { ImportChoices, ImportReport, SkippedLines, VariableSummary } from '@shared/importing'
import { VARIABLE_NAMES, VARIABLES, type Variable } from '@shared/variables'
import { checkFileSize, checkLimit } from './limits'
import { type DataFile, type ReadFile, readFile } from './readFile'
import { type Column, QUALITY } from './values/convert'

export type { DataFile }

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

function join<T extends Float64Array | Uint8Array>(parts: T[], create: (length: number) => T): T {
  if (parts.length === 1) return parts[0]
  const whole = create(parts.reduce((length, part) => length + part.length, 0))
  parts.reduce((offset, part) => {
    whole.set(part, offset)
    return offset + part.length
  }, 0)
  return whole
}

const joinFloats = (parts: Float64Array[]): Float64Array => join(parts, (length) => new Float64Array(length))

/** The rows in order of time, or null if they already are. Repeats keep the file's order. */
function timeOrder(times: Float64Array): Uint32Array | null {
  if (times.every((time, i) => i === 0 || time >= times[i - 1])) return null
  const rows = Array.from(times.keys())
  return Uint32Array.from(rows.sort((a, b) => times[a] - times[b] || a - b))
}

function summarise({ values, quality }: Column): Omit<VariableSummary, 'column' | 'unitInFile' | 'unitOrigin'> {
  let [count, total, min, max, flagged, impossible] = [0, 0, Infinity, -Infinity, 0, 0]
  for (let row = 0; row < values.length; row++) {
    const value = values[row]
    if (Number.isNaN(value)) continue
    count++
    total += value
    if (value < min) min = value
    if (value > max) max = value
    if (quality[row] === QUALITY.flagged) flagged++
    else if (quality[row] === QUALITY.impossible) impossible++
  }
  return { count, min, max, mean: total / count, suspect: flagged + impossible, flagged, impossible }
}

function suspectWarning(variable: Variable, { flagged, impossible }: VariableSummary): Warning[] {
  const { label, unit, possible } = VARIABLES[variable]
  const range = possible.map((limit) => formatQuantity(limit, unit)).join(' to ')
  const causes = [
    flagged > 0 && `${flagged} flagged by the publisher`,
    impossible > 0 && `${impossible} impossible (outside ${range})`,
  ]
  const message = `Analyses leave out some values of ${lowerFirst(label)}: ${causes.filter(Boolean).join(' and ')}.`
  return flagged + impossible > 0 ? [{ code: 'suspect-values', message }] : []
}

function repeatsOf({ times, columns }: Omit<ImportedData, 'report'>): { count: number; warnings: Warning[] } {
  const series = Object.values(columns)
  let [count, conflicts] = [0, 0]
  for (let row = 1; row < times.length; row++) {
    if (times[row] !== times[row - 1]) continue
    count++
    if (series.some(({ values }) => Math.abs(values[row] - values[row - 1]) > 0)) conflicts++
  }
  const differing = conflicts > 0 ? `, ${conflicts} with other values` : ''
  const message = `${countOf(count, 'row')} repeated an earlier time${differing}. Analyses take the first reading at each time.`
  return { count, warnings: count > 0 ? [{ code: 'repeated-times', message }] : [] }
}

/** Titles, comments and blank lines are only listed; a line that might have been data is also a warning. */
function skippedWarning({ file, reason, count, lines }: SkippedLines): Warning[] {
  if (!/date|cells/.test(reason)) return []
  return [
    {
      code: 'skipped-lines',
      message: `${countOf(count, 'line')} of ${file} skipped, first line ${lines[0][0]}: ${reason}.`,
    },
  ]
}

function merge(files: ReadFile[]): ImportedData {
  const unsorted = joinFloats(files.map(({ times }) => times))
  const order = timeOrder(unsorted)
  const inOrder = <T extends Float64Array | Uint8Array>(values: T): T =>
    order ? (values.map((_, row) => values[order[row]]) as T) : values
  const questions = distinctBy(
    files.flatMap(({ reading }) => reading.questions),
    ({ about, variable }) => `${about} ${variable}`,
  )
  const times = inOrder(unsorted)
  const columns: ImportedData['columns'] = {}
  const variables: ImportReport['variables'] = {}
  for (const variable of VARIABLE_NAMES) {
    const parts = files.map((file) => file.variables.get(variable))
    const first = parts.find((part) => part !== undefined)
    if (!first || questions.some((question) => question.variable === variable)) continue
    const column = {
      values: inOrder(joinFloats(parts.map((part, i) => part?.values ?? files[i].times.map(() => Number.NaN)))),
      quality: inOrder(
        join<Uint8Array>(
          parts.map((part, i) => part?.quality ?? new Uint8Array(files[i].times.length)),
          (length) => new Uint8Array(length),
        ),
      ),
    }
    const summary = summarise(column)
    if (summary.count === 0) continue
    columns[variable] = column
    variables[variable] = {
      column: first.column,
      unitInFile: first.unitInFile,
      unitOrigin: first.unitOrigin,
      ...summary,
    }
  }
  const repeats = repeatsOf({ times, columns })
  const skipped = files.flatMap(({ reading }) => [...reading.skipped.values()])
  const warnings = [
    ...files.flatMap(({ reading }) => reading.warnings),
    ...VARIABLE_NAMES.flatMap((variable) => (variables[variable] ? suspectWarning(variable, variables[variable]) : [])),
    ...repeats.warnings,
    ...skipped.flatMap(skippedWarning),
  ]
  const { format, publisher, timeColumn, timeResolution, preview, reading } = files[0]
  const report: ImportReport = {
    rows: times.length,
    first: isoTime(times[0]),
    last: isoTime(times[times.length - 1]),
    warnings: distinctBy(warnings, ({ message }) => message),
    variables,
    questions,
    format,
    publisher,
    timeColumn,
    timeResolution,
    repeatedTimes: repeats.count,
    skipped,
    alternatives: reading.alternatives,
    preview,
  }
  return { report, times, columns }
}

/** Reads one or several files into one record. What they leave unsettled is in the report's questions. */
export async function readDataset(
  files: DataFile[],
  choices: ImportChoices = {},
  onProgress: (share: number) => void = () => {},
): Promise<ImportedData> {
  const read: ReadFile[] = []
  for (const [i, file] of files.entries()) {
    try {
      checkLimit('files', files.length)
      checkFileSize(files.slice(0, i + 1).reduce((bytes, other) => bytes + other.bytes.length, 0))
      read.push(await readFile(file, choices, (share) => onProgress((i + share) / files.length)))
    } catch (error) {
      throw error instanceof InputError
        ? new InputError(`Cannot import ${file.name}. ${error.message}`, error.field)
        : error
    }
  }
  if (new Set(read.map(({ timeResolution }) => timeResolution === 'year')).size > 1) {
    throw new InputError('These files mix yearly values with dated readings. Import them as two datasets.')
  }
  return merge(read)
}

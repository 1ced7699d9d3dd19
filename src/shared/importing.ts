import { z } from 'zod'
import { choice, keysOf, year } from './fields'
import { FILE_UNITS, VARIABLE_NAMES } from './variables'

export const DATE_ORDERS = { dmy: 'day, month, year', mdy: 'month, day, year', ymd: 'year, month, day' }
export type DateOrder = keyof typeof DATE_ORDERS

export const ENCODINGS = ['utf-8', 'utf-16le', 'utf-16be', 'windows-1251', 'windows-1252'] as const
export type Encoding = (typeof ENCODINGS)[number]

export const ALL_STATIONS = 'all'
export const NO_COLUMN = 'none'
/** Parts the columns that give the time together, as in "Date + Time". */
export const TIME_JOINER = ' + '

const variable = choice('A variable', VARIABLE_NAMES)

/** The user's answers about a file. Whatever is left out is worked out from the file, or asked. */
export const importChoicesSchema = z.strictObject({
  encoding: choice('The encoding', ENCODINGS).optional(),
  table: z.string().optional(),
  time: z.string().optional(),
  /** For rows with no time of their own: that of the first, and the minutes from each to the next. */
  start: z.string().optional(),
  stepMinutes: z.number('The step must be a number of minutes.').positive('The step must be above zero.').optional(),
  dateOrder: choice('The date order', keysOf(DATE_ORDERS)).optional(),
  centuryStart: year('The first year that two digits can mean').optional(),
  decimal: choice('The decimal mark', ['point', 'comma']).optional(),
  station: z.string().optional(),
  files: z.string().optional(),
  /** Of a grid: a latitude and a longitude, as 69.5,57.25. */
  point: z.string().optional(),
  missing: z.array(z.number('A missing-value code must be a number.')).max(50).optional(),
  columns: z.partialRecord(variable, z.string()).optional(),
  units: z.partialRecord(variable, choice('A unit', keysOf(FILE_UNITS))).optional(),
})
export type ImportChoices = z.output<typeof importChoicesSchema>

const option = z.object({ value: z.string(), label: z.string() })
export type Option = z.output<typeof option>

/** Something that the file does not settle. With a variable it leaves that out; without, it stops the import. */
const question = z.object({
  about: z.enum(['table', 'time', 'dateOrder', 'decimal', 'station', 'files', 'point', 'columns', 'units']),
  variable: variable.optional(),
  text: z.string(),
  options: z.array(option),
  suggestion: z.string(),
  evidence: z.string(),
})
export type Question = z.output<typeof question>

const variableSummary = z.object({
  column: z.string(),
  unitInFile: z.enum(keysOf(FILE_UNITS)),
  unitOrigin: z.enum(['file', 'publisher', 'inferred', 'user']),
  count: z.number(),
  min: z.number(),
  max: z.number(),
  mean: z.number(),
  /** Flagged or impossible, so left out of analyses. */
  suspect: z.number(),
  flagged: z.number(),
  impossible: z.number(),
})
export type VariableSummary = z.output<typeof variableSummary>

const skippedLines = z.object({
  file: z.string(),
  reason: z.string(),
  count: z.number(),
  /** First and last line number of each run of lines. */
  lines: z.array(z.tuple([z.number(), z.number()])),
})
export type SkippedLines = z.output<typeof skippedLines>

export const importReportSchema = z.object({
  rows: z.number(),
  /** Both are empty while the time column is unknown. */
  first: z.string(),
  last: z.string(),
  warnings: z.array(z.object({ code: z.string(), message: z.string() })),
  variables: z.partialRecord(variable, variableSummary),
  questions: z.array(question),
  /** How the file was understood, in a few words: encoding and separator, or the sheet. */
  format: z.string(),
  publisher: z.string().nullable(),
  timeColumn: z.string(),
  timeResolution: z.enum(['year', 'month', 'day', 'time']),
  repeatedTimes: z.number(),
  skipped: z.array(skippedLines),
  /** What each choice could be, for correcting one that was not asked. */
  alternatives: z.partialRecord(
    z.enum(['table', 'time', 'dateOrder', 'station', 'files', 'point']),
    z.object({ options: z.array(option), taken: z.string() }),
  ),
  preview: z.object({ headers: z.array(z.string()), rows: z.array(z.array(z.string())) }),
})
export type ImportReport = z.output<typeof importReportSchema>
export type TimeResolution = ImportReport['timeResolution']

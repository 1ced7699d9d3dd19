import { createHash } from 'node:crypto'
import { InputError } from '@shared/errors'
import { keysOf } from '@shared/fields'
import { type ImportChoices, type ImportReport, importChoicesSchema, importReportSchema } from '@shared/importing'
import type { Variable } from '@shared/variables'
import { and, eq, inArray, notInArray } from 'drizzle-orm'
import type { DataFile, ImportedData } from '../importers/dataset'
import type { Column } from '../importers/values/convert'
import type { Db } from './database'
import { files, readingColumns, readingFiles, readings } from './schema'

export interface NewReading extends ImportedData {
  files: DataFile[]
  choices: ImportChoices
}

export interface ReadingInfo {
  fileNames: string[]
  choices: ImportChoices
  report: ImportReport
  /** Why the rest is empty, where the stored report cannot be read. */
  damage?: string
}

export const sha256 = (data: Uint8Array | string): string => createHash('sha256').update(data).digest('hex')
const toBuffer = (view: ArrayBufferView): Buffer => Buffer.from(view.buffer, view.byteOffset, view.byteLength)
const missing = (id: string): InputError =>
  new InputError(
    `The project holds no sound data for the reading "${id}". Remove its dataset on the Site screen, and import the file again.`,
    'datasets',
  )

/** A blob need not start on a multiple of eight bytes, as a view on it must. */
const toFloats = (blob: Buffer): Float64Array =>
  blob.byteOffset % 8 === 0
    ? new Float64Array(blob.buffer, blob.byteOffset, blob.length >> 3)
    : new Float64Array(new Uint8Array(blob).buffer, 0, blob.length >> 3)

export const storedReadings = (db: Db): string[] =>
  db
    .select({ id: readings.id })
    .from(readings)
    .all()
    .map(({ id }) => id)

/** Returns the reading's id, which follows from its content. */
export function storeReading(db: Db, reading: NewReading): string {
  const hashes = reading.files.map(({ bytes }) => sha256(bytes))
  const id = sha256(JSON.stringify([hashes, reading.choices, reading.report])).slice(0, 24)
  if (storedReadings(db).includes(id)) return id
  db.insert(readings)
    .values({ id, choices: reading.choices, report: reading.report, times: toBuffer(reading.times) })
    .run()
  reading.files.forEach(({ name, bytes }, position) => {
    db.insert(files)
      .values({ sha256: hashes[position], bytes: toBuffer(bytes) })
      .onConflictDoNothing()
      .run()
    db.insert(readingFiles).values({ readingId: id, position, name, sha256: hashes[position] }).run()
  })
  for (const variable of keysOf(reading.columns)) {
    const { values, quality } = reading.columns[variable] as Column
    db.insert(readingColumns)
      .values({ readingId: id, variable, values: toBuffer(values), quality: toBuffer(quality) })
      .run()
  }
  return id
}

function describingRow(db: Db, id: string): { choices: unknown; report: unknown } | undefined {
  try {
    return db
      .select({ choices: readings.choices, report: readings.report })
      .from(readings)
      .where(eq(readings.id, id))
      .get()
  } catch (error) {
    throw error instanceof SyntaxError ? missing(id) : error
  }
}

/** Stands in for what cannot be read, so that the dataset can still be listed and removed. It offers no variable. */
export const unreadableInfo = (reason: string): ReadingInfo => ({
  fileNames: [],
  choices: {},
  damage: reason,
  report: {
    rows: 0,
    first: '',
    last: '',
    warnings: [{ code: 'damaged', message: reason }],
    variables: {},
    questions: [],
    format: '',
    publisher: null,
    timeColumn: '',
    timeResolution: 'time',
    repeatedTimes: 0,
    skipped: [],
    alternatives: {},
    preview: { headers: [], rows: [] },
  },
})

export function readingInfo(db: Db, id: string): ReadingInfo {
  const row = describingRow(db, id)
  const [choices, report] = [importChoicesSchema.safeParse(row?.choices), importReportSchema.safeParse(row?.report)]
  if (!choices.success || !report.success) throw missing(id)
  const names = db
    .select({ name: readingFiles.name })
    .from(readingFiles)
    .where(eq(readingFiles.readingId, id))
    .orderBy(readingFiles.position)
    .all()
  return { fileNames: names.map(({ name }) => name), choices: choices.data, report: report.data }
}

export function originalFiles(db: Db, id: string): DataFile[] {
  return db
    .select({ name: readingFiles.name, bytes: files.bytes })
    .from(readingFiles)
    .innerJoin(files, eq(files.sha256, readingFiles.sha256))
    .where(eq(readingFiles.readingId, id))
    .orderBy(readingFiles.position)
    .all()
}

const LATEST_TIME = Date.UTC(2202, 0)
const EARLIEST_TIME = Date.UTC(1699, 0)

export function readColumn(db: Db, id: string, variable: Variable): { times: Float64Array; column: Column } | null {
  const row = db
    .select({ times: readings.times, values: readingColumns.values, quality: readingColumns.quality })
    .from(readingColumns)
    .innerJoin(readings, eq(readings.id, readingColumns.readingId))
    .where(and(eq(readingColumns.readingId, id), eq(readingColumns.variable, variable)))
    .get()
  if (!row) return null
  const [times, values] = [toFloats(row.times), toFloats(row.values)]
  if ([row.times, row.values].some(({ length }) => length !== 8 * row.quality.length)) throw missing(id)
  for (let i = 0, earliest = EARLIEST_TIME; i < times.length; earliest = times[i++])
    if (!(times[i] >= earliest && times[i] < LATEST_TIME)) throw missing(id)
  return { times, column: { values, quality: row.quality } }
}

/** To store in another project. Its choices and report are as they were written, so that it keeps its id there. */
export function wholeReading(db: Db, id: string): NewReading {
  const { report } = readingInfo(db, id)
  const stored = keysOf(report.variables).flatMap((variable) => {
    const found = readColumn(db, id, variable)
    return found ? [{ variable, ...found }] : []
  })
  if (stored.length === 0) throw missing(id)
  return {
    ...(describingRow(db, id) as Pick<NewReading, 'choices' | 'report'>),
    files: originalFiles(db, id),
    times: stored[0].times,
    columns: Object.fromEntries(stored.map(({ variable, column }) => [variable, column])),
  }
}

export function dropReadings(db: Db, ids: string[]): void {
  if (ids.length === 0) return
  db.delete(readings).where(inArray(readings.id, ids)).run()
  db.delete(files)
    .where(notInArray(files.sha256, db.select({ sha256: readingFiles.sha256 }).from(readingFiles)))
    .run()
}

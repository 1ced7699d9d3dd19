import { randomUUID } from 'node:crypto'
import { closeSync, copyFileSync, existsSync, openSync, readSync, renameSync, rmSync } from 'node:fs'
import { basename } from 'node:path'
import { InputError } from '@shared/errors'
import Database from 'better-sqlite3'
import { type BetterSQLite3Database, drizzle } from 'drizzle-orm/better-sqlite3'
import { migrate } from 'drizzle-orm/better-sqlite3/migrator'
import { readMigrationFiles } from 'drizzle-orm/migrator'
import { MIGRATIONS_FOLDER } from '../paths'
import { damaged, explainFailure } from './failures'

/** "PLNY". */
export const APPLICATION_ID = 0x504c4e59
export const PROJECT_EXTENSION = '.polynya'

export type Db = BetterSQLite3Database & { $client: Database.Database }

/** Judged from the bytes alone, so that SQLite never touches a file that is not ours. */
function checkHeader(path: string): void {
  const header = Buffer.alloc(100)
  const file = openSync(path, 'r')
  try {
    readSync(file, header, 0, header.length, 0)
  } finally {
    closeSync(file)
  }
  if (header.toString('latin1', 0, 16) !== 'SQLite format 3\0')
    throw new InputError(`${basename(path)} is not a Polynya project, or its start is damaged.`)
  if (header.readUInt32BE(68) !== APPLICATION_ID)
    throw new InputError(`${basename(path)} is another program's SQLite database, not a Polynya project.`)
}

function connect(path: string, fileMustExist: boolean): Db {
  const client = new Database(path, { fileMustExist, timeout: 10_000 })
  client.pragma('trusted_schema = OFF')
  // The default rollback journal leaves no side file at rest; this makes each commit survive a power cut.
  client.pragma('synchronous = FULL')
  return drizzle(client)
}

/** SQLite ignores the foreign-key switch inside the migrator's transaction, and a rebuilt table would empty its children. */
function applyMigrations(db: Db, migrationsFolder: string): boolean {
  db.$client.pragma('foreign_keys = OFF')
  migrate(db, { migrationsFolder })
  db.$client.pragma(`user_version = ${readMigrationFiles({ migrationsFolder }).length}`)
  const orphans = db.$client.pragma('foreign_key_check') as unknown[]
  db.$client.pragma('foreign_keys = ON')
  return orphans.length === 0
}

/** Fills a file under another name and then moves it into place, so that a failure leaves nothing half-written. */
export function writeWhole(path: string, fill: (temporary: string) => void): void {
  const temporary = `${path}.${randomUUID().slice(0, 8)}.tmp`
  try {
    fill(temporary)
    renameSync(temporary, path)
  } catch (error) {
    throw explainFailure(error, path)
  } finally {
    rmSync(temporary, { force: true })
  }
}

export function refuseExisting(path: string): void {
  if (existsSync(path))
    throw new InputError(`${basename(path)} already exists, and Polynya never overwrites a project.`)
}

export function createDatabase(path: string, fill: (db: Db) => void, migrationsFolder = MIGRATIONS_FOLDER): void {
  refuseExisting(path)
  writeWhole(path, (temporary) => {
    closeSync(openSync(temporary, 'wx'))
    const db = connect(temporary, false)
    try {
      db.$client.pragma('auto_vacuum = FULL')
      db.$client.pragma(`application_id = ${APPLICATION_ID}`)
      applyMigrations(db, migrationsFolder)
      db.transaction(() => fill(db))
    } finally {
      db.$client.close()
    }
  })
}

export function copyDatabase(db: Db, path: string): void {
  db.$client.prepare('VACUUM INTO ?').run(path)
}

/** How many of the shipped migrations the file has had. The migrator itself would not notice a newer file. */
function formatOf(db: Db, path: string, shipped: { hash: string }[]): number {
  const client = db.$client
  const newer = new InputError(`${basename(path)} was saved by a newer release of Polynya. Update Polynya to open it.`)
  if (Number(client.pragma('user_version', { simple: true })) > shipped.length) throw newer
  if (
    client.prepare("SELECT 1 FROM sqlite_schema WHERE type IN ('trigger', 'view') OR sql LIKE 'CREATE VIRTUAL%'").get()
  ) {
    throw damaged(path, 'it holds triggers or views, which Polynya never writes')
  }
  const applied = client.prepare('SELECT hash FROM __drizzle_migrations ORDER BY created_at').pluck().all()
  if (applied.length > shipped.length) throw newer
  if (applied.length === 0 || applied.some((hash, i) => hash !== shipped[i].hash))
    throw damaged(path, 'its format is not one that any release wrote')
  if (client.pragma('quick_check(1)', { simple: true }) !== 'ok')
    throw damaged(path, "it fails SQLite's integrity check")
  return applied.length
}

export const backupPathOf = (path: string, format: number): string =>
  `${path.replace(/\.polynya$/i, '')}.format-${format}-backup${PROJECT_EXTENSION}`

export function openDatabase(path: string, migrationsFolder = MIGRATIONS_FOLDER): Db {
  let db: Db | undefined
  try {
    checkHeader(path)
    db = connect(path, true)
    const opened = db
    const shipped = readMigrationFiles({ migrationsFolder })
    const format = formatOf(opened, path, shipped)
    if (format === shipped.length) return opened
    const backup = backupPathOf(path, format)
    writeWhole(backup, (temporary) => copyDatabase(opened, temporary))
    if (applyMigrations(opened, migrationsFolder)) return opened
    opened.$client.close()
    writeWhole(path, (temporary) => copyFileSync(backup, temporary))
    throw new InputError(
      `${basename(path)} could not be upgraded, since some of its entries refer to others that are gone. It is left as it was.`,
    )
  } catch (error) {
    db?.$client.close()
    throw explainFailure(error, path)
  }
}

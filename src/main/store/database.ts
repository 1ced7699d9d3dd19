import { randomUUID } from 'node:crypto'
import { closeSync, existsSync, fsyncSync, linkSync, openSync, readSync, renameSync, rmSync } from 'node:fs'
import { basename } from 'node:path'
import { InputError } from '@shared/errors'
import Database from 'better-sqlite3'
import { type BetterSQLite3Database, drizzle } from 'drizzle-orm/better-sqlite3'
import { type MigrationMeta, readMigrationFiles } from 'drizzle-orm/migrator'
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

/** After a failed write SQLite leaves the file half-changed, with its journal beside it, until somebody reads it. */
export function finishRollback(db: Db): void {
  try {
    db.$client.pragma('user_version')
  } catch {
    // The disk is still failing. The journal stays, and the next opening plays it back.
  }
}

const appliedMigrations = (db: Db): unknown[] =>
  db.$client.prepare('SELECT hash FROM __drizzle_migrations ORDER BY rowid').pluck().all()

/**
 * Runs drizzle's files, but not through its migrator: that commits before references can be checked, skips a
 * back-dated entry, and looks at what is due before it holds the lock.
 */
function applyMigrations(db: Db, path: string, shipped: MigrationMeta[]): void {
  const client = db.$client
  const apply = (): void => {
    client.exec(
      'CREATE TABLE IF NOT EXISTS __drizzle_migrations (id SERIAL PRIMARY KEY, hash text NOT NULL, created_at numeric)',
    )
    for (const { sql, hash, folderMillis } of shipped.slice(appliedMigrations(db).length)) {
      for (const statement of sql) client.exec(statement)
      client.prepare('INSERT INTO __drizzle_migrations (hash, created_at) VALUES (?, ?)').run(hash, folderMillis)
    }
    client.pragma(`user_version = ${appliedMigrations(db).length}`)
    if (client.prepare('PRAGMA foreign_key_check').get())
      throw new InputError(
        `${basename(path)} could not be upgraded, since some of its entries refer to others that are gone. It is left as it was.`,
      )
  }
  // SQLite ignores this switch inside a transaction, and with it on a rebuilt table would empty its children.
  client.pragma('foreign_keys = OFF')
  client.transaction(apply).immediate()
  client.pragma('foreign_keys = ON')
}

function discard(path: string): void {
  try {
    rmSync(path, { force: true })
  } catch {
    // Tidying up must not hide the failure that led to it.
  }
}

function flush(path: string): void {
  const file = openSync(path, 'r+')
  try {
    fsyncSync(file)
  } finally {
    closeSync(file)
  }
}

function writeAside(path: string, fill: (temporary: string) => void, place: (temporary: string) => void): void {
  const temporary = `${path}.${randomUUID().slice(0, 8)}.tmp`
  try {
    fill(temporary)
    flush(temporary)
    place(temporary)
  } catch (error) {
    throw explainFailure(error, path)
  } finally {
    discard(temporary)
    discard(`${temporary}-journal`)
  }
}

/** Fills a file under another name and then moves it into place, so that a failure leaves nothing half-written. */
export function writeWhole(path: string, fill: (temporary: string) => void): void {
  writeAside(path, fill, (temporary) => renameSync(temporary, path))
}

export function refuseExisting(path: string): void {
  if (existsSync(path))
    throw new InputError(`${basename(path)} already exists, and Polynya never overwrites a project.`)
}

/** As `writeWhole`, for a project: it replaces nothing, not even a file that appears while it is being filled. */
export function writeNewProject(path: string, fill: (temporary: string) => void): void {
  refuseExisting(path)
  writeAside(path, fill, (temporary) => {
    refuseExisting(path)
    // SQLite would play the journal of a crashed, since deleted namesake into the new file.
    rmSync(`${path}-journal`, { force: true })
    try {
      linkSync(temporary, path)
    } catch {
      // Unlike a rename, a link fails if the name is taken; but memory sticks and some shares have none.
      refuseExisting(path)
      renameSync(temporary, path)
    }
  })
}

export function createDatabase(path: string, fill: (db: Db) => void, migrationsFolder = MIGRATIONS_FOLDER): void {
  writeNewProject(path, (temporary) => {
    closeSync(openSync(temporary, 'wx'))
    const db = connect(temporary, false)
    try {
      db.$client.pragma('auto_vacuum = FULL')
      db.$client.pragma(`application_id = ${APPLICATION_ID}`)
      applyMigrations(db, path, readMigrationFiles({ migrationsFolder }))
      db.transaction(() => fill(db))
    } finally {
      db.$client.close()
    }
  })
}

export function copyDatabase(db: Db, path: string): void {
  db.$client.prepare('VACUUM INTO ?').run(path)
}

const quoted = (name: string): string => `"${name.replaceAll('"', '""')}"`

/** SQLite lets any column hold a value of any type, or compute one, and the code that reads it expects neither. */
function hasSoundColumns({ $client: client }: Db): boolean {
  const columns = client
    .prepare<[], { owner: string; name: string; type: string; hidden: number }>(
      `SELECT t.name AS owner, c.name, lower(c.type) AS type, c.hidden
       FROM sqlite_schema t, pragma_table_xinfo(t.name) c WHERE t.type = 'table'`,
    )
    .all()
  return columns.every(({ owner, name, type, hidden }) => {
    if (hidden) return false
    if (!['text', 'blob', 'integer', 'real'].includes(type)) return true
    const strays = `SELECT 1 FROM ${quoted(owner)} WHERE typeof(${quoted(name)}) NOT IN ('null', ?)`
    return client.prepare(strays).get(type) === undefined
  })
}

/** How many of the shipped migrations the file has had. */
function formatOf(db: Db, path: string, shipped: { hash: string }[]): number {
  const client = db.$client
  const newer = new InputError(`${basename(path)} was saved by a newer release of Polynya. Update Polynya to open it.`)
  if (Number(client.pragma('user_version', { simple: true })) > shipped.length) throw newer
  // A virtual table is one with no pages of its own.
  if (client.prepare("SELECT 1 FROM sqlite_schema WHERE type NOT IN ('table', 'index') OR rootpage = 0").get())
    throw damaged(path, 'it holds triggers or views, which Polynya never writes')
  const applied = appliedMigrations(db)
  if (applied.length > shipped.length) throw newer
  if (applied.length === 0 || applied.some((hash, i) => hash !== shipped[i].hash))
    throw damaged(path, 'its format is not one that any release wrote')
  if (client.pragma('quick_check(1)', { simple: true }) !== 'ok')
    throw damaged(path, "it fails SQLite's integrity check")
  if (!hasSoundColumns(db)) throw damaged(path, 'it holds values of a kind that Polynya never writes')
  return applied.length
}

export const backupPathOf = (path: string, format: number): string =>
  `${path.replace(/\.polynya$/i, '')}.format-${format}-backup${PROJECT_EXTENSION}`

/** An earlier backup may be another project's, or have been worked in since, so the next free name is taken. */
function backUp(db: Db, path: string, format: number): string {
  for (let number = 1; ; number++) {
    const backup = backupPathOf(path, format).replace(/(?=\.polynya$)/, number > 1 ? `-${number}` : '')
    try {
      writeNewProject(backup, (temporary) => copyDatabase(db, temporary))
      return backup
    } catch (error) {
      if (!existsSync(backup)) throw error
    }
  }
}

function upgrade(db: Db, path: string, format: number, shipped: MigrationMeta[]): void {
  const backup = backUp(db, path, format)
  try {
    applyMigrations(db, path, shipped)
  } catch (error) {
    finishRollback(db)
    // Each new attempt would leave one more copy.
    if (!existsSync(`${path}-journal`)) discard(backup)
    throw error
  }
}

export function openDatabase(path: string, migrationsFolder = MIGRATIONS_FOLDER): Db {
  let db: Db | undefined
  try {
    checkHeader(path)
    db = connect(path, true)
    const opened = db
    const shipped = readMigrationFiles({ migrationsFolder })
    const format = opened.transaction(() => formatOf(opened, path, shipped))
    if (format < shipped.length) upgrade(opened, path, format, shipped)
    return opened
  } catch (error) {
    db?.$client.close()
    throw explainFailure(error, path)
  }
}

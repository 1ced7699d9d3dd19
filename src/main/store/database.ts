import { closeSync, existsSync, openSync } from 'node:fs'
import { basename } from 'node:path'
import { InputError } from '@shared/errors'
import Database from 'better-sqlite3'
import { type BetterSQLite3Database, drizzle } from 'drizzle-orm/better-sqlite3'
import { type MigrationMeta, readMigrationFiles } from 'drizzle-orm/migrator'
import { MIGRATIONS_FOLDER } from '../paths'
import { explainFailure } from './failures'
import { discard, PROJECT_EXTENSION, writeNewProject } from './files'
import { APPLICATION_ID, appliedMigrations, checkHeader, formatOf } from './recognise'

export type Db = BetterSQLite3Database & { $client: Database.Database }

function connect(path: string, fileMustExist: boolean): Db {
  const client = new Database(path, { fileMustExist, timeout: 10_000 })
  try {
    client.pragma('trusted_schema = OFF')
    // The default rollback journal leaves no side file at rest. A commit is the journal's deletion, so it survives a
    // power cut only if the folder is synced too, which EXTRA does. On macOS a plain sync stops at the drive's cache.
    client.pragma('synchronous = EXTRA')
    client.pragma('fullfsync = ON')
    // Series are read once and kept elsewhere, so filling a larger cache only slows the opening.
    client.pragma('cache_size = -2000')
    return drizzle(client)
  } catch (error) {
    // A damaged file fails here, and Windows lets no backup take the place of a file that is open.
    client.close()
    throw error
  }
}

/** After a failed write SQLite leaves the file half-changed, with its journal beside it, until somebody reads it. */
export function finishRollback(db: Db): void {
  try {
    db.$client.pragma('user_version')
  } catch {
    // The disk is still failing. The journal stays, and the next opening plays it back.
  }
}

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
    for (const { sql, hash, folderMillis } of shipped.slice(appliedMigrations(client).length)) {
      for (const statement of sql) client.exec(statement)
      client.prepare('INSERT INTO __drizzle_migrations (hash, created_at) VALUES (?, ?)').run(hash, folderMillis)
    }
    client.pragma(`user_version = ${appliedMigrations(client).length}`)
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

export function createDatabase(path: string, fill: (db: Db) => void, migrationsFolder = MIGRATIONS_FOLDER): void {
  writeNewProject(path, (temporary) => {
    closeSync(openSync(temporary, 'wx'))
    const db = connect(temporary, false)
    try {
      // Series are large blobs, which larger pages make three times quicker to check.
      db.$client.pragma('page_size = 16384')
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
    const format = opened.transaction(() => formatOf(opened.$client, path, shipped))
    if (format < shipped.length) upgrade(opened, path, format, shipped)
    return opened
  } catch (error) {
    db?.$client.close()
    throw explainFailure(error, path)
  }
}

import { closeSync, openSync, readSync } from 'node:fs'
import { basename } from 'node:path'
import { InputError } from '@shared/errors'
import type { Database } from 'better-sqlite3'
import { damaged } from './failures'

/** "PLNY". */
export const APPLICATION_ID = 0x504c4e59

/** Judged from the bytes alone, so that SQLite never touches a file that is not ours. */
export function checkHeader(path: string): void {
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

export const appliedMigrations = (client: Database): unknown[] =>
  client.prepare('SELECT hash FROM __drizzle_migrations ORDER BY rowid').pluck().all()

const quoted = (name: string): string => `"${name.replaceAll('"', '""')}"`

/** SQLite lets any column hold a value of any type, or compute one, and the code that reads it expects neither. */
function hasSoundColumns(client: Database): boolean {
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

/** How many of the shipped migrations the file has had. Refuses one that no release of Polynya left so. */
export function formatOf(client: Database, path: string, shipped: { hash: string }[]): number {
  const newer = new InputError(`${basename(path)} was saved by a newer release of Polynya. Update Polynya to open it.`)
  if (Number(client.pragma('user_version', { simple: true })) > shipped.length) throw newer
  // A virtual table is one with no pages of its own.
  if (client.prepare("SELECT 1 FROM sqlite_schema WHERE type NOT IN ('table', 'index') OR rootpage = 0").get())
    throw damaged(path, 'it holds triggers or views, which Polynya never writes')
  const applied = appliedMigrations(client)
  if (applied.length > shipped.length) throw newer
  if (applied.length === 0 || applied.some((hash, i) => hash !== shipped[i].hash))
    throw damaged(path, 'its format is not one that any release wrote')
  if (client.pragma('quick_check(1)', { simple: true }) !== 'ok')
    throw damaged(path, "it fails SQLite's integrity check")
  if (!hasSoundColumns(client)) throw damaged(path, 'it holds values of a kind that Polynya never writes')
  return applied.length
}

import { cpSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { readDataset } from '@main/importers/dataset'
import { MIGRATIONS_FOLDER } from '@main/paths'
import { Project } from '@main/store/project'
import Database from 'better-sqlite3'
import { onTestFinished } from 'vitest'
import { hardWinterCsv, scratchPath } from './product'

export const scratchFolder = () => mkdtempSync(scratchPath('folder-'))

/** Closed when the test ends. */
export function opened(path) {
  const project = new Project(path)
  onTestFinished(() => project.close())
  return project
}

/** An empty project in a folder of its own. */
export function newProject(path = join(scratchFolder(), 'field.polynya')) {
  Project.create(path, () => ({ name: 'Field' }))
  return opened(path)
}

export async function stationReading(name = 'station.csv', text = hardWinterCsv()) {
  const files = [{ name, bytes: new TextEncoder().encode(text) }]
  return { ...(await readDataset(files, {})), files, choices: {} }
}

export const rename = (project, name) => project.edit(`Rename to ${name}`, (study) => ({ ...study, name }))

export const addDataset = (project, reading, id = 'station') =>
  project.edit('Import', (study, addReading) => {
    study.datasets.push({ id, name: id, credit: '', reading: addReading(reading), keepSuspect: [] })
  })

export const removeDatasets = (project) => project.edit('Remove', (study) => ({ ...study, datasets: [] }))

/** Reaches the file as another program would. */
export function withSqlite(path, use) {
  const db = new Database(path)
  try {
    return use(db)
  } finally {
    db.close()
  }
}

export const runSql = (path, sql) => withSqlite(path, (db) => void db.unsafeMode().exec(sql))
export const countRows = (path, table) =>
  withSqlite(path, (db) => db.prepare(`SELECT count(*) FROM ${table}`).pluck().get())
export const formatOf = (path) => withSqlite(path, (db) => db.pragma('user_version', { simple: true }))

/** The shipped migrations and one more, as a later release would have them. */
export function laterMigrations(statements, { folder = scratchFolder(), laterBy = 1000 } = {}) {
  cpSync(MIGRATIONS_FOLDER, folder, { recursive: true })
  const journalFile = join(folder, 'meta/_journal.json')
  const journal = JSON.parse(readFileSync(journalFile, 'utf8'))
  const last = journal.entries.at(-1)
  journal.entries.push({ ...last, idx: last.idx + 1, when: last.when + laterBy, tag: 'later' })
  writeFileSync(journalFile, JSON.stringify(journal))
  writeFileSync(join(folder, 'later.sql'), statements.join(';\n--> statement-breakpoint\n'))
  return folder
}

/** What drizzle-kit writes to change a column of `readings`, whose children are deleted with it. */
export function rebuildOfReadings(path) {
  const create = withSqlite(path, (db) =>
    db.prepare("SELECT sql FROM sqlite_schema WHERE name = 'readings'").pluck().get(),
  )
  return [
    'PRAGMA foreign_keys=OFF',
    create.replace('readings', '__new_readings'),
    'INSERT INTO __new_readings SELECT * FROM readings',
    'DROP TABLE readings',
    'ALTER TABLE __new_readings RENAME TO readings',
    'PRAGMA foreign_keys=ON',
  ]
}

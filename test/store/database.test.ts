import { readdirSync, readFileSync, rmSync, truncateSync, writeFileSync } from 'node:fs'
import { dirname } from 'node:path'
import { backupPathOf, openDatabase } from '@main/store/database'
import { Project } from '@main/store/project'
import { InputError } from '@shared/errors'
import { describe, expect, test } from 'vitest'
import {
  addDataset,
  countRows,
  formatOf,
  laterMigrations,
  newProject,
  opened,
  rebuildOfReadings,
  rename,
  runSql,
  stationReading,
} from '../support/projects'

async function filledProject() {
  const project = newProject()
  addDataset(project, await stationReading())
  project.close()
  return project.path
}

const upgrade = (path, migrations) => openDatabase(path, migrations).$client.close()
const sql = (text) => (path) => runSql(path, text)
const setting = (key, value) => sql(`UPDATE settings SET value = '${value}' WHERE key = '${key}'`)

function expectRefused(path, open, message) {
  const before = readFileSync(path)
  expect(open).toThrow(InputError)
  expect(open).toThrow(message)
  expect(readFileSync(path).equals(before)).toBe(true)
  expect(readdirSync(dirname(path))).toEqual(['field.polynya'])
}

function foreignDatabase(path) {
  rmSync(path)
  runSql(path, 'PRAGMA journal_mode = WAL; CREATE TABLE songs (title text)')
}

function newerRelease(path) {
  const backup = backupPathOf(path, formatOf(path))
  upgrade(path, laterMigrations(['DROP TABLE history']))
  rmSync(backup)
}

const NESTED = `{"name":{"kind":"source","text":"","value":${'['.repeat(50_000)}${']'.repeat(50_000)}}}`

test.each([
  ['an empty file', (path) => truncateSync(path), /not a Polynya project/],
  ['a text file', (path) => writeFileSync(path, 'Date,Temperature\n'), /not a Polynya project/],
  ["another program's database", foreignDatabase, /another program's SQLite/],
  ['a newer release', newerRelease, /newer release/],
  ['half a file', (path) => truncateSync(path, 30_000), /damaged/],
  ['overwritten pages', (path) => writeFileSync(path, readFileSync(path).fill(7, 12_288, 24_576)), /damaged/],
  ['an unknown format', sql("UPDATE __drizzle_migrations SET hash = 'other'"), /damaged/],
  ['a missing table', sql('DROP TABLE settings'), /damaged/],
  ['a trigger', sql('CREATE TRIGGER t AFTER INSERT ON history BEGIN DELETE FROM files; END'), /triggers or views/],
  ['a view', sql('CREATE VIEW v AS SELECT 1'), /triggers or views/],
  ['a virtual table', sql('CREATE VIRTUAL TABLE v USING fts5(text)'), /triggers or views/],
  ['a computed column', sql('ALTER TABLE settings ADD extra text AS (hex(key))'), /damaged/],
  ['a study that is not JSON', setting('economics', '{'), /damaged/],
  ['a study out of range', setting('economics', '{"discountRate":-1}'), /damaged.*economics.discountRate/],
  ['a study with an unknown key', setting('site', '{"file":"other.csv"}'), /damaged.*site/],
  ['a study nested without end', setting('provenance', NESTED), /damaged/],
  ['a number for a blob', sql('UPDATE readings SET times = 5'), /damaged/],
  ['a blob for a text', sql("UPDATE history SET label = x'00'"), /damaged/],
])('%s is refused and left byte for byte', async (_, spoil, message) => {
  const path = await filledProject()
  spoil(path)
  expectRefused(path, () => Project.verify(path), message)
})

test.each([
  ['an import report that is none', "UPDATE readings SET report = '[]'"],
  ['too few values', 'UPDATE reading_columns SET "values" = zeroblob(8)'],
  ['a ragged end', 'UPDATE reading_columns SET "values" = zeroblob(length("values") + 3)'],
  ['too few flags', "UPDATE reading_columns SET quality = x'00'"],
  ['times that are no dates', "UPDATE readings SET times = unhex(replace(hex(zeroblob(length(times))), '0', 'F'))"],
  ['times out of order', 'UPDATE readings SET times = unhex(hex(substr(times, 9)) || hex(substr(times, 1, 8)))'],
])('a series with %s is refused', async (_, spoil) => {
  const project = opened(await filledProject())
  runSql(project.path, spoil)
  const read = () => project.records.series(project.study().datasets[0], 'airTemperature')
  expectRefused(project.path, read, /no sound data/)
})

test('a damaged step of history cannot be restored, but does not stop new edits', async () => {
  const project = opened(await filledProject())
  runSql(project.path, "UPDATE history SET study = x'0102', readings = '[{}]'")
  expectRefused(project.path, () => project.step('undo'), /earlier state .* damaged/)
  rename(project, 'Still works')
  expect(project.study().name).toBe('Still works')
})

describe('an upgrade', () => {
  test('that rebuilds a parent table keeps its children, and makes its copy first', async () => {
    const path = await filledProject()
    const [format, study] = [formatOf(path), opened(path).study()]
    const db = openDatabase(path, laterMigrations(rebuildOfReadings(path)))
    expect(db.$client.pragma('foreign_keys', { simple: true })).toBe(1)
    db.$client.close()
    expect([formatOf(path), countRows(path, 'reading_columns'), countRows(path, 'reading_files')]).toEqual([
      format + 1,
      1,
      1,
    ])
    expect(opened(backupPathOf(path, format)).study()).toEqual(study)
    expect(readdirSync(dirname(path))).toHaveLength(2)
  })

  test.each([
    ['orphans rows', ['DELETE FROM readings'], /could not be upgraded/],
    ['fails halfway', ['DELETE FROM history', 'DROP TABLE absent'], /left untouched/],
  ])('that %s leaves the file byte for byte', async (_, statements, message) => {
    const [path, migrations] = [await filledProject(), laterMigrations(statements)]
    expectRefused(path, () => upgrade(path, migrations), message)
  })

  test('keeps an earlier backup of the same name', async () => {
    const path = await filledProject()
    const earlier = backupPathOf(path, formatOf(path))
    writeFileSync(earlier, 'earlier')
    upgrade(path, laterMigrations(['CREATE TABLE later (id text)']))
    expect(readFileSync(earlier, 'utf8')).toBe('earlier')
    expect(opened(earlier.replace(/\.polynya$/, '-2.polynya')).study().datasets).toHaveLength(1)
  })

  test('runs once, even if its author had a slow clock', async () => {
    const path = await filledProject()
    const migrations = laterMigrations(['CREATE TABLE later AS SELECT 1'], { laterBy: -1000 })
    upgrade(path, migrations)
    upgrade(path, migrations)
    expect(countRows(path, 'later')).toBe(1)
    expect(readdirSync(dirname(path))).toHaveLength(2)
  })
})

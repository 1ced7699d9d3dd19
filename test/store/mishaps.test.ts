import { spawn, spawnSync } from 'node:child_process'
import { hash } from 'node:crypto'
import { once } from 'node:events'
import { chmodSync, copyFileSync, existsSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs'
import { basename, dirname, join, resolve } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { serialize } from 'node:v8'
import { backupPathOf, openDatabase } from '@main/store/database'
import { Project } from '@main/store/project'
import { build } from 'vite'
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { hardWinterCsv, scratchFile, scratchPath } from '../support/product'
import {
  addDataset,
  countRows,
  formatOf,
  laterMigrations,
  newProject,
  rebuildOfReadings,
  scratchFolder,
  stationReading,
  withSqlite,
} from '../support/projects'
import { scratchApp } from '../support/scratchApp'

const WINTERS = 10
let child: string
let readingFile: string
let reading: Awaited<ReturnType<typeof stationReading>>

beforeAll(async () => {
  const app = scratchApp()
  await build({
    configFile: false,
    logLevel: 'error',
    resolve: { alias: { '@shared': resolve('src/shared'), '@main': resolve('src/main') } },
    ssr: { noExternal: true, external: ['better-sqlite3'] },
    build: { ssr: 'test/support/storeChild.ts', outDir: join(app, 'child') },
  })
  child = join(app, 'child/storeChild.js')
  for (const folder of [dirname(app), app]) chmodSync(folder, 0o755)
  reading = await stationReading('station.csv', hardWinterCsv(WINTERS))
  readingFile = scratchFile('reading.bin', serialize(reading))
  // A process that is killed leaves no compiled code for the next, so one is let run to its end.
  const path = scratchPath()
  Project.create(path, () => ({ name: 'Field' }))
  await once(start(['imports', path, readingFile, '2']), 'close')
})

function start(words) {
  const env = { ...process.env, NODE_COMPILE_CACHE: scratchPath('compiled') }
  return spawn(process.execPath, [child, ...words], { env, stdio: ['ignore', 'pipe', 'inherit'] })
}

/** Returns the last number that the process acknowledged. */
async function killAfter(delayMs, words) {
  const running = start(words)
  let output = ''
  running.stdout.on('data', (text) => {
    output += text
  })
  const closed = once(running, 'close')
  await Promise.race([once(running.stdout, 'data'), closed])
  await sleep(delayMs)
  running.kill('SIGKILL')
  expect((await closed)[1]).toBe('SIGKILL')
  return Number(output.trim().split('\n').at(-1))
}

const expectSound = (path) =>
  withSqlite(path, (db) => {
    expect(db.pragma('integrity_check', { simple: true })).toBe('ok')
    expect(db.pragma('foreign_key_check')).toEqual([])
  })

/** Delays of up to 50 ms, in which the process gets through several writes. */
const moments = (count, seed) =>
  Array.from({ length: count }, (_, i) => hash('sha256', `${seed} ${i}`, 'buffer').readUInt16BE() % 51)

const copyOf = (path) => {
  const copy = join(scratchFolder(), basename(path))
  copyFileSync(path, copy)
  return copy
}

describe('a killed process', () => {
  test('loses nothing acknowledged, at 200 moments of edits, imports and upgrades', { timeout: 400_000 }, async () => {
    let caughtWriting = 0
    const noteJournal = (path) => {
      if (existsSync(`${path}-journal`)) caughtWriting++
    }

    async function duringEdits() {
      const { path } = newProject()
      for (const delay of moments(80, 1)) {
        const acknowledged = await killAfter(delay, ['edits', path])
        noteJournal(path)
        const project = new Project(path)
        const { name, description } = project.study()
        project.close()
        expect([acknowledged, acknowledged + 1]).toContain(Number(description))
        expect(name).toBe(description ? `Edit ${description}` : 'Field')
        expect(countRows(path, 'history')).toBe(Math.min(200, Number(description)))
        expectSound(path)
      }
    }

    async function duringImports() {
      const empty = newProject().path
      for (const delay of moments(60, 2)) {
        const path = copyOf(empty)
        const acknowledged = await killAfter(delay, ['imports', path, readingFile])
        noteJournal(path)
        const project = new Project(path)
        const { datasets } = project.study()
        const lengths = datasets.map((dataset) => project.records.series(dataset, 'airTemperature').values.length)
        project.close()
        expect([acknowledged, acknowledged + 1]).toContain(datasets.length)
        expect(lengths).toEqual(datasets.map(() => 365 * WINTERS))
        expect(countRows(path, 'files')).toBe(datasets.length)
        expectSound(path)
      }
    }

    async function duringUpgrades() {
      const old = newProject()
      addDataset(old, reading)
      const [format, migrations] = [formatOf(old.path), laterMigrations(rebuildOfReadings(old.path))]
      for (const delay of moments(60, 3)) {
        const folder = scratchFolder()
        const path = join(folder, `${await killAfter(delay, ['upgrades', old.path, migrations, folder])}.polynya`)
        noteJournal(path)
        openDatabase(path, migrations).$client.close()
        expect([formatOf(path), formatOf(backupPathOf(path, format))]).toEqual([format + 1, format])
        for (const file of [path, backupPathOf(path, format)]) {
          expectSound(file)
          for (const table of ['datasets', 'history', 'reading_columns']) expect(countRows(file, table)).toBe(1)
        }
        rmSync(folder, { recursive: true })
      }
    }

    await Promise.all([duringEdits(), duringImports(), duringUpgrades()])
    expect(caughtWriting).toBeGreaterThan(0)
  })

  test('leaves no journal that could spoil a new project of the same name', async () => {
    const old = newProject()
    addDataset(old, reading)
    old.close()
    const journal = withSqlite(old.path, (db) => {
      // With so small a cache, the journal is completed and the file written before any commit.
      db.exec('PRAGMA cache_size = 1; BEGIN; UPDATE files SET bytes = zeroblob(1000000)')
      return readFileSync(`${old.path}-journal`)
    })
    const path = scratchPath('namesake.polynya')
    scratchFile('namesake.polynya-journal', journal)
    expect(newProject(path).study().datasets).toEqual([])
    expectSound(path)
  })
})

describe('two processes at once', () => {
  test('keep every edit of both', async () => {
    const project = newProject()
    const ends = await Promise.all([1, 2].map(() => once(start(['visits', project.path, '30']), 'exit')))
    expect(ends.map(([code]) => code)).toEqual([0, 0])
    expect(project.study().description).toBe('60')
  })

  test('upgrade a file once', async () => {
    const { path } = newProject()
    const [format, migrations] = [formatOf(path), laterMigrations(['CREATE TABLE later (id text)'])]
    const ends = await Promise.all([1, 2, 3].map(() => once(start(['upgrade', path, migrations]), 'exit')))
    expect(ends.map(([code]) => code)).toEqual([0, 0, 0])
    expect([formatOf(path), formatOf(backupPathOf(path, format))]).toEqual([format + 1, format])
  })
})

function expectRefusal(path, run, message) {
  const before = readFileSync(path)
  const { status, stderr, stdout } = run()
  expect(stderr).toMatch(message)
  expect(stderr).toMatch(/^InputError/)
  expect(status).toBe(2)
  expect(readFileSync(path).equals(before)).toBe(true)
  expect(readdirSync(dirname(path))).toEqual([basename(path)])
  return stdout
}

describe.skipIf(process.platform === 'win32')('a full disk', () => {
  const limitedTo = (bytes, words) => () =>
    spawnSync('sh', ['-c', `ulimit -f ${Math.ceil(bytes / 512)}; exec "$@"`, 'sh', process.execPath, child, ...words], {
      encoding: 'utf8',
    })

  test('refuses an import', () => {
    const { path } = newProject()
    expectRefusal(path, limitedTo(statSync(path).size, ['imports', path, readingFile, '1']), /field.polynya .*full/)
  })

  test("refuses an import too large for SQLite's cache, and takes back what was already written", () => {
    const { path } = newProject()
    const large = scratchFile('large.bin', serialize({ ...reading, files: [{ bytes: new Uint8Array(30_000_000) }] }))
    expectRefusal(path, limitedTo(4 * statSync(path).size, ['imports', path, large, '1']), /full/)
  })

  test('leaves no half of a duplicate', () => {
    const { path } = newProject()
    expectRefusal(path, limitedTo(8192, ['duplicate', path, `${path}-2.polynya`]), /-2.polynya .*full/)
  })

  test('stops an upgrade, at its backup or later, without calling the file damaged', () => {
    const { path } = newProject()
    const migrations = laterMigrations(['CREATE TABLE later AS SELECT zeroblob(30000000) AS filler'])
    for (const room of [8192, 4 * statSync(path).size])
      expectRefusal(path, limitedTo(room, ['upgrade', path, migrations]), /full/)
  })
})

describe.skipIf(process.platform === 'win32')('without the right to write', () => {
  test.each([
    ['file', 0o444, 0o777],
    ['folder', 0o666, 0o555],
  ])('a project in a read-only %s is read, and an edit refused', (_, fileMode, folderMode) => {
    const { path } = newProject()
    chmodSync(path, fileMode)
    chmodSync(dirname(path), folderMode)
    onTestFinished(() => chmodSync(dirname(path), 0o755))
    const options = { encoding: 'utf8', env: { ...process.env, UNPRIVILEGED: '1' } }
    const edit = () => spawnSync(process.execPath, [child, 'edits', path, '1'], options)
    expect(expectRefusal(path, edit, /field.polynya or its folder is read-only/)).toBe('0\n')
  })
})

import { spawn, spawnSync } from 'node:child_process'
import { hash } from 'node:crypto'
import { once } from 'node:events'
import {
  chmodSync,
  closeSync,
  copyFileSync,
  cpSync,
  existsSync,
  openSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
} from 'node:fs'
import { basename, dirname, join, resolve } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { serialize } from 'node:v8'
import { backupPathOf, openDatabase } from '@main/store/database'
import { Project } from '@main/store/project'
import { build } from 'vite'
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { runWithRoomFor } from '../support/fullDisk'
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

function start(words, stdout = 'ignore') {
  const env = { ...process.env, NODE_COMPILE_CACHE: scratchPath('compiled') }
  return spawn(process.execPath, [child, ...words], { env, stdio: ['ignore', stdout, 'inherit'] })
}

/**
 * Starting a process costs far more than its writes. A frozen one has left on disk just what a kill would, so where
 * Linux can tell that it has frozen, each is caught several times, and killed the last time.
 */
const CATCHES_EACH = process.platform === 'linux' ? 10 : 1
const isFrozen = ({ pid }) => /\) T /.test(readFileSync(`/proc/${pid}/stat`, 'latin1'))

/**
 * Catches processes after each of the delays. `prepare` fills a folder and returns the task. `check` is given that
 * folder as the process left it, and the last number that it acknowledged.
 */
async function catchAt(delays, prepare, check) {
  for (let first = 0; first < delays.length; first += CATCHES_EACH) {
    const folder = scratchFolder()
    const log = openSync(`${folder}.log`, 'w')
    const running = start(prepare(folder), log)
    closeSync(log)
    onTestFinished(() => void running.kill('SIGKILL'))
    const closed = once(running, 'close')
    const said = () => readFileSync(`${folder}.log`, 'utf8').trim().split('\n').at(-1)
    const until = async (isDone) => {
      while (!isDone() && running.exitCode === null) await sleep(2)
    }
    await until(said)

    const own = delays.slice(first, first + CATCHES_EACH)
    for (const delay of own.slice(0, -1)) {
      await sleep(delay)
      running.kill('SIGSTOP')
      await until(() => isFrozen(running))
      const copy = scratchFolder()
      cpSync(folder, copy, { recursive: true })
      check(copy, Number(said()))
      rmSync(copy, { recursive: true })
      running.kill('SIGCONT')
    }
    await sleep(own.at(-1))
    running.kill('SIGKILL')
    expect((await closed)[1]).toBe('SIGKILL')
    check(folder, Number(said()))
    rmSync(folder, { recursive: true })
  }
}

const expectSound = (path) =>
  withSqlite(path, (db) => {
    expect(db.pragma('integrity_check', { simple: true })).toBe('ok')
    expect(db.pragma('foreign_key_check')).toEqual([])
  })

/** Delays of up to 50 ms, in which the process gets through several writes. */
const moments = (count, seed) =>
  Array.from({ length: count }, (_, i) => hash('sha256', `${seed} ${i}`, 'buffer').readUInt16BE() % 51)

describe('a killed process', () => {
  test('loses nothing acknowledged, at 200 moments of edits, imports and upgrades', { timeout: 400_000 }, async () => {
    let caughtWriting = 0
    const noteJournal = (path) => {
      if (existsSync(`${path}-journal`)) caughtWriting++
    }
    const fieldIn = (folder) => join(folder, 'field.polynya')
    const empty = newProject().path
    const onEmpty =
      (task, ...rest) =>
      (folder) => {
        copyFileSync(empty, fieldIn(folder))
        return [task, fieldIn(folder), ...rest]
      }

    await catchAt(moments(80, 1), onEmpty('edits'), (folder, acknowledged) => {
      const path = fieldIn(folder)
      noteJournal(path)
      const project = new Project(path)
      const { name, description } = project.study()
      project.close()
      expect([acknowledged, acknowledged + 1]).toContain(Number(description))
      expect(name).toBe(description ? `Edit ${description}` : 'Field')
      expect(countRows(path, 'history')).toBe(Math.min(200, Number(description)))
      expectSound(path)
    })

    await catchAt(moments(60, 2), onEmpty('imports', readingFile), (folder, acknowledged) => {
      const path = fieldIn(folder)
      noteJournal(path)
      const project = new Project(path)
      const { datasets } = project.study()
      const lengths = datasets.map((dataset) => project.records.series(dataset, 'airTemperature').values.length)
      project.close()
      expect([acknowledged, acknowledged + 1]).toContain(datasets.length)
      expect(lengths).toEqual(datasets.map(() => 365 * WINTERS))
      expect(countRows(path, 'files')).toBe(datasets.length)
      expectSound(path)
    })

    const old = newProject()
    addDataset(old, reading)
    const [format, migrations] = [formatOf(old.path), laterMigrations(rebuildOfReadings(old.path))]
    const upgrades = (folder) => ['upgrades', old.path, migrations, folder]
    await catchAt(moments(60, 3), upgrades, (folder, acknowledged) => {
      const path = join(folder, `${acknowledged}.polynya`)
      noteJournal(path)
      openDatabase(path, migrations).$client.close()
      expect([formatOf(path), formatOf(backupPathOf(path, format))]).toEqual([format + 1, format])
      for (const file of [path, backupPathOf(path, format)]) {
        expectSound(file)
        for (const table of ['datasets', 'history', 'reading_columns']) expect(countRows(file, table)).toBe(1)
      }
    })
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
  const limitedTo = (bytes, words) => () => runWithRoomFor(bytes, [process.execPath, child, ...words])

  test.each(['sh', 'bash'])('is simulated at the same size by %s, whatever its blocks', (shell) => {
    const file = scratchPath(`filled by ${shell}`)
    runWithRoomFor(8192, ['dd', 'if=/dev/zero', `of=${file}`, 'bs=512', 'count=64'], shell)
    expect(statSync(file).size).toBe(8192)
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

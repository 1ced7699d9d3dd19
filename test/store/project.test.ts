import { copyFileSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { Project } from '@main/store/project'
import { originalFiles } from '@main/store/readings'
import { listRevisions, saveRevision, stepLabel } from '@main/store/snapshots'
import { InputError } from '@shared/errors'
import { describe, expect, test } from 'vitest'
import { hardWinterCsv } from '../support/product'
import {
  addDataset,
  countRows,
  newProject,
  opened,
  removeDatasets,
  rename,
  runSql,
  scratchFolder,
  stationReading,
} from '../support/projects'
import { renameWhileOpen } from '../support/windowsFiles'

const beside = (project, name) => join(dirname(project.path), name)
const neighbours = (project) => readdirSync(dirname(project.path))

describe('creating', () => {
  test('works under a path with spaces and Cyrillic, and leaves one file even while it is open', async () => {
    const folder = join(scratchFolder(), 'Мои проекты 100% #1')
    mkdirSync(folder)
    const project = newProject(join(folder, "Долгинское 'А'.polynya"))
    addDataset(project, await stationReading())
    expect(neighbours(project)).toEqual(["Долгинское 'А'.polynya"])
    project.duplicate(beside(project, "Копия 'Б'.polynya"))
    expect(opened(beside(project, "Копия 'Б'.polynya")).study()).toEqual(project.study())
  })

  test('never replaces a file, even one that appears meanwhile', () => {
    const path = join(scratchFolder(), 'taken.polynya')
    const racing = () => {
      writeFileSync(path, 'theirs')
      return { name: 'Ours' }
    }
    expect(() => Project.create(path, racing)).toThrow(/already exists/)
    expect(() => Project.create(path, () => ({ name: 'Ours' }))).toThrow(/already exists/)
    expect(() => newProject().duplicate(path)).toThrow(/already exists/)
    expect(readFileSync(path, 'utf8')).toBe('theirs')
    expect(readdirSync(dirname(path))).toEqual(['taken.polynya'])
  })

  test('names the cause where no file can be', () => {
    const project = newProject()
    expect(() => newProject(beside(project, 'gone/new.polynya'))).toThrow(/new.polynya was not found/)
    expect(() => newProject(join(project.path, 'new.polynya'))).toThrow(/new.polynya was not found/)
    expect(() => newProject(beside(project, `${'я'.repeat(300)}.polynya`))).toThrow(InputError)
    expect(neighbours(project)).toEqual(['field.polynya'])
  })
})

test('a duplicate holds no history and no trace of what was deleted', async () => {
  const project = newProject()
  rename(project, 'Secret name')
  addDataset(project, await stationReading('secret.csv', `# Secret station\n${hardWinterCsv()}`))
  project.write((db) => saveRevision(db, 'Secret revision', '2020-01-01', project.study()))
  removeDatasets(project)
  rename(project, 'Public')
  const copy = opened(beside(project, 'copy.polynya'))
  project.duplicate(copy.path)
  expect(copy.study()).toEqual(project.study())
  expect(() => copy.step('undo')).toThrow('nothing to undo')
  expect(/secret/i.test(readFileSync(copy.path, 'latin1'))).toBe(false)
  expect(readFileSync(project.path).includes('Secret station')).toBe(true)
  expect(project.read(listRevisions)).toHaveLength(1)
})

describe('undo', () => {
  test('and redo work across reopening, until a new edit', () => {
    const project = newProject()
    for (const name of ['One', 'Two']) rename(project, name)
    const after = (direction) => {
      const again = opened(project.path)
      again.step(direction)
      return again.study().name
    }
    expect(['undo', 'undo', 'redo'].map(after)).toEqual(['One', 'Field', 'One'])
    expect(project.read((db) => stepLabel(db, 'redo'))).toBe('Rename to Two')
    rename(opened(project.path), 'Three')
    expect(() => after('redo')).toThrow('nothing to redo')
  })

  test('brings back a removed dataset with its series and its original file', async () => {
    const project = newProject()
    addDataset(project, await stationReading())
    removeDatasets(project)
    const again = opened(project.path)
    again.step('undo')
    const [dataset] = again.study().datasets
    expect(again.records.series(dataset, 'airTemperature').values).toHaveLength(365)
    expect(String(again.read((db) => originalFiles(db, dataset.reading))[0].bytes)).toBe(hardWinterCsv())
  })

  test('keeps 200 steps, and drops data that none of them needs', async () => {
    const project = newProject()
    addDataset(project, await stationReading())
    removeDatasets(project)
    for (let i = 0; i < 199; i++) rename(project, `Name ${i}`)
    expect(countRows(project.path, 'files')).toBe(1)
    rename(project, 'Last')
    expect(['history', 'files', 'reading_columns'].map((table) => countRows(project.path, table))).toEqual([200, 0, 0])
  })
})

describe('an edit', () => {
  test('that is partly invalid, or changes nothing, stores nothing', async () => {
    const [project, reading] = [newProject(), await stationReading()]
    const before = readFileSync(project.path)
    const partlyValid = (study, addReading) => {
      study.datasets.push({ id: 'station', name: 'Station', reading: addReading(reading) })
      study.economics.discountRate = -1
    }
    expect(() => project.edit('Bad', partlyValid)).toThrow(expect.objectContaining({ field: 'economics.discountRate' }))
    const dataless = (study) => void study.datasets.push({ id: 'station', name: 'Station', reading: 'none' })
    expect(() => project.edit('Bad', dataless)).toThrow(/holds no data/)
    rename(project, 'Field')
    expect(project.study().datasets).toEqual([])
    expect(readFileSync(project.path).equals(before)).toBe(true)
  })

  test('that does not fit is refused, and saved once there is room', async () => {
    const [project, reading] = [newProject(), await stationReading('station.csv', hardWinterCsv(10))]
    project.read((db) => db.$client.pragma('max_page_count = 1'))
    expect(() => addDataset(project, reading)).toThrow(/the disk is full/)
    expect(project.study().datasets).toEqual([])
    project.read((db) => db.$client.pragma('max_page_count = 1000000'))
    addDataset(project, reading)
    expect(opened(project.path).study().datasets).toHaveLength(1)
  })

  test('is in the one file even after another program has switched to a write-ahead log', () => {
    const project = newProject()
    runSql(project.path, 'PRAGMA journal_mode = WAL')
    rename(project, 'Edited')
    expect(neighbours(project)).toEqual(['field.polynya'])
    copyFileSync(project.path, beside(project, 'mailed.polynya'))
    expect(opened(beside(project, 'mailed.polynya')).study().name).toBe('Edited')
  })
})

describe.skipIf(process.platform === 'win32')('while it is open, a file', () => {
  test('that is moved refuses edits until it is back', () => {
    const project = newProject()
    rename(project, 'Before')
    renameWhileOpen(project.path, beside(project, 'moved.polynya'))
    expect(() => rename(project, 'Lost')).toThrow(/moved, renamed or deleted/)
    expect(neighbours(project)).toEqual(['moved.polynya'])
    renameWhileOpen(beside(project, 'moved.polynya'), project.path)
    expect(project.study().name).toBe('Before')
  })

  test.each([
    ['a rename', renameWhileOpen],
    ['a copy over it', copyFileSync],
  ])('that is replaced by %s is read afresh and not overwritten', async (_, replace) => {
    const [project, synced] = [newProject(), newProject()]
    project.show()
    rename(synced, 'Synced')
    addDataset(synced, await stationReading())
    synced.close()
    replace(synced.path, project.path)
    expect(() => rename(project, 'Ours')).toThrow(/Another program/)
    project.edit('Describe', (study) => ({ ...study, description: 'Ours' }))
    expect(opened(project.path).study()).toMatchObject({ name: 'Synced', description: 'Ours', datasets: [{}] })
  })
})

describe('with another program on the same project', () => {
  function twoPrograms() {
    const ours = newProject()
    ours.show()
    return [ours, opened(ours.path)]
  }

  test('edits of different inputs are both kept', async () => {
    const [ours, theirs] = twoPrograms()
    addDataset(theirs, await stationReading(), 'theirs')
    addDataset(ours, await stationReading(), 'ours')
    expect(theirs.study().datasets.map(({ id }) => id)).toEqual(['theirs', 'ours'])
  })

  test('an edit of the same input is refused once', () => {
    const [ours, theirs] = twoPrograms()
    rename(theirs, 'Theirs')
    expect(() => rename(ours, 'Ours')).toThrow(/Another program has just changed/)
    expect(ours.study().name).toBe('Theirs')
    rename(ours, 'Ours')
    expect(theirs.study().name).toBe('Ours')
  })

  test('a list saved whole does not drop an entry that it never saw', async () => {
    const [ours, theirs] = twoPrograms()
    addDataset(theirs, await stationReading())
    expect(() => removeDatasets(ours)).toThrow(/Another program/)
    expect(ours.study().datasets).toHaveLength(1)
  })

  test('undo does not take back an edit that was never shown', () => {
    const [ours, theirs] = twoPrograms()
    rename(ours, 'Ours')
    rename(theirs, 'Theirs')
    expect(() => ours.step('undo')).toThrow(/Another program/)
    expect(ours.study().name).toBe('Theirs')
  })
})

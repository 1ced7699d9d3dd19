import { copyFileSync, readdirSync, readFileSync, renameSync, truncateSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { openDatabase } from '@main/store/database'
import { writeWhole } from '@main/store/files'
import { describe, expect, test } from 'vitest'
import { newProject, opened, runSql, scratchFolder } from '../support/projects'
import { intercept, openFiles, systemError } from '../support/windowsFiles'

test('a commit is synced with its folder, and past the cache of a Mac’s drive', () => {
  const { $client: client } = openDatabase(newProject().path)
  const settings = ['synchronous', 'fullfsync'].map((name) => client.pragma(name, { simple: true }))
  client.close()
  // SQLite's number for EXTRA is 3.
  expect(settings).toEqual([3, 1])
})

test.each([
  ['its schema overwritten', (path) => writeFileSync(path, readFileSync(path).fill(7, 100, 16_384))],
  ['half of it gone', (path) => truncateSync(path, 30_000)],
  ['a study that is not JSON', (path) => runSql(path, "UPDATE settings SET value = '{'")],
])('a project with %s is let go of, so that its backup can take its place', (_, spoil) => {
  const { path } = newProject()
  copyFileSync(path, `${path}.backup`)
  spoil(path)
  const project = opened(path)
  expect(() => project.study()).toThrow(/damaged/)
  expect(openFiles(path)).toEqual([])
  renameSync(`${path}.backup`, path)
  expect(project.study().name).toBe('Field')
})

describe('with a virus scanner', () => {
  function block(name, code, times) {
    let refusals = 0
    intercept(name, (real, path) => {
      if (String(path).endsWith('.tmp') && refusals++ < times) throw systemError(code, path)
      return real()
    })
  }

  function overwrite(folder) {
    writeFileSync(join(folder, 'report.html'), 'old')
    writeWhole(join(folder, 'report.html'), (temporary) => writeFileSync(temporary, 'new'))
  }
  const contents = (folder) => readdirSync(folder).map((name) => readFileSync(join(folder, name), 'utf8'))

  test.each([
    ['renameSync', 'EPERM'],
    ['renameSync', 'EACCES'],
    ['renameSync', 'EBUSY'],
    ['openSync', 'EBUSY'],
  ])('%s is tried again after %s', (name, code) => {
    const folder = scratchFolder()
    block(name, code, 3)
    overwrite(folder)
    expect(contents(folder)).toEqual(['new'])
  })

  test.each([
    ['has links', 0],
    ['has none', Infinity],
  ])('a new project gets its place, and nothing is left over, on a drive that %s', (_, linksRefused) => {
    const folder = scratchFolder()
    block('linkSync', 'EPERM', linksRefused)
    block('renameSync', 'EBUSY', 2)
    block('rmSync', 'EBUSY', 2)
    expect(newProject(join(folder, 'new.polynya')).study().name).toBe('Field')
    expect(readdirSync(folder)).toEqual(['new.polynya'])
  })

  test('a file that stays blocked is refused in words, and the old one is kept', () => {
    const folder = scratchFolder()
    block('renameSync', 'EBUSY', Infinity)
    expect(() => overwrite(folder)).toThrow(/report.html is in use by another program/)
    expect(contents(folder)).toEqual(['old'])
  })
})

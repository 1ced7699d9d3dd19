import { mkdirSync } from 'node:fs'
import { join } from 'node:path'
import { entryFor, noteRecent, recentPaths, safeFileName } from '@main/hosts/recent'
import { expect, test } from 'vitest'
import { scratchFile, scratchPath } from '../support/product'
import { newProject, scratchFolder } from '../support/projects'

test('the recent list starts afresh when damaged, and holds the last twenty once each', () => {
  scratchFile('recent.json', '["half')
  expect(recentPaths()).toEqual([])
  for (let i = 0; i < 25; i++) noteRecent(`p${i}`)
  noteRecent('p10')
  expect(recentPaths().slice(0, 3)).toEqual(['p10', 'p24', 'p23'])
  expect([recentPaths().length, new Set(recentPaths()).size]).toEqual([20, 20])
})

test('a project out of reach is left off the list', () => {
  const file = scratchFile('Поле.polynya', '')
  mkdirSync(scratchPath('folder.polynya'))
  const paths = [scratchPath('gone.polynya'), scratchPath('x'.repeat(300)), scratchPath('folder.polynya'), file]
  expect(paths.flatMap((path) => entryFor(path, path))).toMatchObject([{ project: file, name: 'Поле' }])
})

test.each([
  ['../A: "B"?', '-A- -B--'],
  [' . ', 'Project'],
  ['con', 'Project con'],
  ['NUL.v2', 'Project NUL.v2'],
])('the name %j gives the file %j', (name, file) => expect(safeFileName(name)).toBe(file))

test.each(['я', '冰', '🧊'])('a long name of %s still gives a file', (letter) => {
  const file = safeFileName(`a${letter.repeat(100)}`)
  expect(file.isWellFormed()).toBe(true)
  expect(newProject(join(scratchFolder(), `${file}.polynya`)).study().name).toBe('Field')
})

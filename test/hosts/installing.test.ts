import { spawnSync } from 'node:child_process'
import { readFileSync, writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { expect, test } from 'vitest'
import { wrongNode } from '../../bin/nodeVersion.js'
import { scratchFolder } from '../support/projects'

const read = (path) => readFileSync(path, 'utf8')
const lock = JSON.parse(read('package-lock.json'))

test('the Nodes that are let in are those of package.json, which the README names and CI tries', () => {
  expect(JSON.parse(read('package.json')).engines.node).toBe('^20.19.0 || >=22.12.0')
  expect(['20.19.0', '20.20.2', '22.12.0', '23.0.0', '24.1.0'].filter(wrongNode)).toEqual([])
  expect(['12.22.12', '18.20.8', '20.18.3', '21.7.3', '22.11.0'].filter((version) => !wrongNode(version))).toEqual([])
  expect(read('README.md')).toMatch(/20\.19.*22\.12/)
  expect(read('.ci/run')).toContain('OLDEST_NODE=20.19.0')
})

test('another Node gets one sentence, before anything is installed', () => {
  const env = { ...process.env, npm_config_user_agent: 'npm/10.9.0 node/v22.11.0 win32 x64 workspaces/false' }
  const options = { cwd: scratchFolder(), env, encoding: 'utf8' }
  const { status, stderr } = spawnSync(process.execPath, [resolve('scripts/prepare.js')], options)
  expect(stderr).toMatch(/^Polynya needs Node .* but this is Node 22\.11\.0: [^\n]*\.\n$/)
  expect(status).toBe(1)
})

test('the lock file keeps npm from compiling SQLite (if not, `node scripts/markPrebuilt.js`)', () => {
  expect(lock.packages['node_modules/better-sqlite3'].gypfile).toBe(false)
})

test('that mark is put back after npm has dropped it', () => {
  const cwd = scratchFolder()
  const dropped = structuredClone(lock)
  delete dropped.packages['node_modules/better-sqlite3'].gypfile
  writeFileSync(join(cwd, 'package-lock.json'), JSON.stringify(dropped))
  spawnSync(process.execPath, [resolve('scripts/markPrebuilt.js')], { cwd })
  expect(JSON.parse(read(join(cwd, 'package-lock.json')))).toEqual(lock)
})

test('no package that users install has an install script, and the lock file names no registry', () => {
  const entries = Object.entries(lock.packages).filter(([path]) => path)
  expect(entries.filter(([, { hasInstallScript, dev }]) => hasInstallScript && !dev)).toEqual([])
  expect(entries.filter(([, { resolved }]) => resolved)).toEqual([])
})

test('the installers need no administrator, and cover both kinds of Mac', () => {
  expect(JSON.parse(read('electron-builder.json'))).toMatchObject({
    win: { target: ['nsis', 'zip'] },
    nsis: { oneClick: true, perMachine: false },
    mac: { target: [{ target: 'dmg', arch: ['arm64', 'x64'] }] },
  })
})

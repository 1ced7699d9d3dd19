import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { copyFileSync, existsSync, readdirSync, readFileSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { createInterface } from 'node:readline'
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { hardWinterCsv, LAUNCHER, polynya, scratchFile, scratchPath } from '../support/product'
import { laterMigrations, opened, scratchFolder } from '../support/projects'
import { scratchApp } from '../support/scratchApp'

const EXAMPLE = scratchPath('Пример один.polynya')
beforeAll(() => expect(polynya(['example', 'dolginskoye', EXAMPLE]).status).toBe(0))

function freshExample() {
  const path = scratchPath()
  copyFileSync(EXAMPLE, path)
  return path
}

const noDates = scratchFile('no dates.csv', 'a,b\nx,y\n')

test.each([
  ['an unknown command', ['compair'], /neither a command/],
  ['an unknown flag', ['get', EXAMPLE, '--colour'], /--colour/],
  ['a missing project', ['compare', scratchPath('gone.polynya')], /gone.polynya was not found/],
  ['a file that is no project', ['get', noDates], /not a Polynya project/],
  ['an example over a project', ['example', 'dolginskoye', EXAMPLE], /never overwrites/],
  ['a path through a file', ['example', 'dolginskoye', join(noDates, 'new.polynya')], /was not found/],
  ['a data file with no dates', ['import', EXAMPLE, noDates], /date|time/],
  ['broken JSON', ['set', EXAMPLE, scratchFile('broken.json', '{\n"name":\nx\n}')], /not valid JSON/],
  [
    'an unknown key',
    ['calc', 'ice.growth', scratchFile('key.json', '{"method":"zubov","freezingDegreeDays":1,"snow":1}')],
    /snow/,
  ],
  ['a port that is none', ['serve', '--port', 'x', '--dir', scratchPath('served')], /port/],
])('%s exits with 2 and one line, and changes nothing', (_, words, cause) => {
  const before = readFileSync(EXAMPLE)
  const { status, stdout, stderr } = polynya(words)
  expect(stderr).toMatch(/^polynya: .*\n$/)
  expect(stderr).toMatch(cause)
  expect([status, stdout]).toEqual([2, ''])
  expect(readFileSync(EXAMPLE).equals(before)).toBe(true)
})

test('set takes what get gives, all or nothing, even as PowerShell saves it', () => {
  const path = freshExample()
  const got = polynya(['get', path])
  const utf16 = scratchFile('study.json', Buffer.from(`\ufeff${got.stdout}`, 'utf16le'))
  expect(polynya(['set', path, utf16]).stdout).toBe('Saved 0 changes.\n')
  const withRate = (discountRate) => ({
    ...got.json(),
    name: 'Changed',
    economics: { ...got.json().economics, discountRate },
  })
  const set = (study) => polynya(['set', path, '-'], { input: JSON.stringify(study) })
  expect(set(withRate(-1))).toMatchObject({ status: 2, stderr: expect.stringContaining('economics.discountRate') })
  expect(readFileSync(path).equals(readFileSync(EXAMPLE))).toBe(true)
  expect(set(withRate(0.12)).status).toBe(0)
  expect(opened(path).study()).toEqual(withRate(0.12))
})

test('calc answers one input, or a list with refusals in place', () => {
  const calc = (input) => polynya(['calc', 'ice.growth', '-'], { input: JSON.stringify(input) }).json()
  const input = { method: 'zubov', freezingDegreeDays: 625 }
  const answer = { outputs: { thickness: 0.5 }, warnings: [] }
  expect(calc(input)).toEqual(answer)
  expect(calc([{ ...input, freezingDegreeDays: -1 }, input])).toEqual([
    { error: { field: 'freezingDegreeDays', message: expect.any(String) } },
    answer,
  ])
})

test('compare --json has the promised keys, and follows an import only with --use', () => {
  const [path, station] = [freshExample(), scratchFile('hard.csv', hardWinterCsv())]
  const compare = () => polynya(['compare', path, '--json']).json()
  const numbers = (...keys) => Object.fromEntries(keys.map((key) => [key, expect.any(Number)]))
  expect(polynya(['import', path, station]).status).toBe(0)
  expect(opened(path).study().site.sources).toEqual(opened(EXAMPLE).study().site.sources)
  const before = compare()
  expect(before).toMatchObject({ currency: 'RUB', ...numbers('discountRate') })
  expect(before.scenarios[0]).toMatchObject({
    name: expect.stringMatching(/^A/),
    irrs: expect.any(Array),
    warnings: expect.any(Array),
    ...numbers('npv', 'capex', 'opex', 'taxes', 'revenue', 'oilBarrels'),
  })
  expect(before.scenarios[0].years[0]).toMatchObject(numbers('year', 'oilBarrels', 'netCashFlow', 'discountFactor'))
  expect(polynya(['import', path, station, '--use']).status).toBe(0)
  const [a, b] = compare().scenarios
  expect(a.npv).toBeLessThan(before.scenarios[0].npv)
  expect(b.npv).toBe(before.scenarios[1].npv)
})

const olderNode = (process.env.PATH ?? '')
  .split(delimiter)
  .map((folder) => join(folder, process.platform === 'win32' ? 'node.exe' : 'node'))
  .find((node) => existsSync(node) && /^v2[01]\./.test(spawnSync(node, ['-v'], { encoding: 'utf8' }).stdout))

test.skipIf(!olderNode)('it works when started by Node 20', () => {
  const run = (words, input = '') => spawnSync(olderNode, [LAUNCHER, ...words], { encoding: 'utf8', input })
  expect(JSON.parse(run(['get', EXAMPLE]).stdout).name).toBe('Dolginskoye')
  expect(run(['set', EXAMPLE, '-'], '{"name":5}')).toMatchObject({ status: 2, stderr: expect.stringContaining('name') })
})

describe.skipIf(process.platform === 'win32')('opening the app', () => {
  const env = { ...process.env, BROWSER: 'true' }
  const installedAs = (script) => ({ 'path.txt': 'electron', 'dist/electron': `#!/bin/sh\n${script}\n` })
  const launcherOf = (electronFiles) => join(scratchApp(electronFiles), 'bin/polynya.js')
  const firstLine = async (stream) => (await once(createInterface(stream), 'line'))[0]

  async function start(node, words) {
    const child = spawn(node, words, { env })
    onTestFinished(() => void child.kill())
    const [address, note] = await Promise.all([child.stdout, child.stderr].map(firstLine))
    return { child, address, note }
  }

  test.each([
    ['cannot be fetched', { 'install.js': 'process.exit(1)' }],
    ['does not start', installedAs('exit 1')],
  ])('falls back on the browser, saying so, where Electron %s', async (_, electronFiles) => {
    const { child, address, note } = await start(process.execPath, [launcherOf(electronFiles), EXAMPLE])
    expect(note).toBe('Electron is not available here, so Polynya opens in your browser.')
    expect(decodeURIComponent(address)).toMatch(/#\/Пример один.polynya$/)
    expect((await fetch(address)).status).toBe(200)
    child.kill()
    expect((await once(child, 'exit'))[0]).toBe(0)
  })

  test('hands the project to Electron where there is one', () => {
    const launcher = launcherOf(installedAs('echo "$2" > "$POLYNYA_HOME/given"'))
    const run = spawnSync(process.execPath, [launcher, EXAMPLE], { env, encoding: 'utf8', timeout: 60_000 })
    expect(run).toMatchObject({ status: 0, stdout: '', stderr: '' })
    expect(readFileSync(scratchPath('given'), 'utf8')).toContain('Пример один.polynya')
  })

  test('a later release takes the upload of an older project, and keeps nothing beside it', async () => {
    const [app, folder] = [scratchApp(), scratchFolder()]
    laterMigrations(['CREATE TABLE later (id text)'], { folder: join(app, 'migrations') })
    const { address } = await start(process.execPath, [join(app, 'bin/polynya.js'), 'serve', '--dir', folder])
    const upload = `${address.replace('/?', '/upload/project?')}&name=Old.polynya`
    expect((await fetch(upload, { method: 'POST', body: readFileSync(EXAMPLE) })).status).toBe(200)
    expect(readdirSync(folder)).toEqual(['Old.polynya'])
  })

  test('serve prints its address first, and does not outlive its launcher', async () => {
    const { child, address } = await start(olderNode ?? process.execPath, [
      LAUNCHER,
      'serve',
      '--dir',
      scratchPath('served'),
    ])
    expect((await fetch(address)).status).toBe(200)
    child.kill('SIGKILL')
    // The pipes close only when the server, which shares them, has gone too.
    expect((await once(child, 'close'))[1]).toBe('SIGKILL')
  })
})

test('the built program reads and writes the formats whose libraries it loads late', () => {
  for (const file of ['colleague.xlsx', 'era5-packed.nc', 'era5-valid-time.nc'])
    expect(polynya(['inspect', `test/fixtures/importers/${file}`, '--json']).stderr).not.toMatch(/^polynya:/m)
  const [project, workbook] = [scratchPath(), scratchPath('late.xlsx')]
  polynya(['example', 'platform', project])
  expect(polynya(['export', project, workbook])).toMatchObject({ status: 0, stderr: '' })
  expect(readFileSync(workbook, 'latin1')).toMatch(/^PK/)
})

test('a revision is saved, compared and restored, and a section is shown', () => {
  const project = scratchPath()
  polynya(['example', 'platform', project])
  const study = polynya(['get', project]).json()
  polynya(['revision', 'save', project, 'First'])
  polynya(['set', project, '-'], {
    input: JSON.stringify({ ...study, economics: { ...study.economics, discountRate: 0.2 } }),
  })
  const { npvs, differences } = polynya(['revision', 'compare', project, 'First', '--json']).json()
  expect(differences).toMatchObject([{ what: 'Discount rate', after: '20%' }])
  polynya(['revision', 'restore', project, 'First'])
  const { rows } = polynya(['show', project, 'comparison', '--json'])
    .json()
    .blocks.find(({ kind }) => kind === 'table')
  expect(rows[0][1] * 1e6).toBeCloseTo(npvs[0].before, -1)
})

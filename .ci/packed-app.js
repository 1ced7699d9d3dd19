// Packs the app as the installers do, around a file that stands in for Electron's binary, and runs every entry point
// from the unpacked archive, where nothing of the checkout is within reach.
import assert from 'node:assert/strict'
import { execFileSync } from 'node:child_process'
import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire, isBuiltin } from 'node:module'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { extractAll } from '@electron/asar'

/** What electron-builder looks for in the binary to set the fuses: a sentinel, a version, a count and their states. */
const FUSES = 'dL7pKGdnNz796PbbjQWNKmHXBZaB9tsX\x01\x09101100011'
const SYSTEMS = ['win32-x64', 'darwin-x64', 'darwin-arm64', 'linux-x64']
const IMPORTED = ['colleague.xlsx', 'era5-packed.nc', 'era5-valid-time.nc']

const folder = mkdtempSync(join(tmpdir(), 'polynya-packed-'))
const app = join(folder, 'app')
process.env.POLYNYA_HOME = folder
process.on('exit', () => rmSync(folder, { recursive: true, force: true }))

const filesIn = (path) =>
  readdirSync(path, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map(({ parentPath, name }) => join(parentPath, name))

function pack() {
  const [electron, release] = [join(folder, 'electron'), join(folder, 'release')]
  mkdirSync(join(electron, 'resources'), { recursive: true })
  writeFileSync(join(electron, 'electron'), FUSES)
  const words = ['--linux', 'dir', '--x64', `-c.electronDist=${electron}`, `-c.directories.output=${release}`]
  execFileSync(process.execPath, ['node_modules/electron-builder/cli.js', ...words, '--publish', 'never'], {
    encoding: 'utf8',
  })
  const archive = join(release, 'linux-unpacked/resources/app.asar')
  for (const system of SYSTEMS) {
    const binary = `${archive}.unpacked/node_modules/better-sqlite3/prebuilds/${system}.node`
    assert.ok(existsSync(binary), `SQLite's binary for ${system} is not beside the archive`)
  }
  extractAll(archive, app)
  assert.deepEqual(
    readdirSync(join(app, 'node_modules')).filter((name) => /^node-(bin|linux|darwin|win)-/.test(name)),
    [],
    'A second Node is packed',
  )
  mkdirSync(join(app, 'node_modules/electron'))
  writeFileSync(join(app, 'node_modules/electron/package.json'), '{ "type": "module", "main": "index.js" }')
  cpSync('test/support/electronStandIn.js', join(app, 'node_modules/electron/index.js'))
}

/** Covers what is loaded only late, and so is not reached by the runs below. */
function checkContents() {
  for (const file of ['out', 'migrations'].flatMap(filesIn))
    assert.ok(existsSync(join(app, file)), `${file} is missing from the package`)
  for (const file of filesIn(join(app, 'out/main')).filter((name) => name.endsWith('.js'))) {
    const code = readFileSync(file, 'utf8')
    for (const [, early, late] of code.matchAll(/^import (?:.* from )?"([^"]+)";$|^[^*\n]*\bimport\("([^"]+)"\)/gm)) {
      const name = early ?? late
      const needed = name.startsWith('.')
        ? join(dirname(file), name)
        : join(app, 'node_modules', /^(@[^/]+\/)?[^/]+/.exec(name)[0])
      assert.ok(isBuiltin(name) || existsSync(needed), `${file} needs ${name}, which is not packed`)
    }
  }
}

async function useShell() {
  const { main } = createRequire(import.meta.url)(join(app, 'package.json'))
  const electron = await import(pathToFileURL(join(app, 'node_modules/electron/index.js')))
  await import(pathToFileURL(join(app, main)))
  await electron.becomeReady()
  const [home] = electron.seen.windows[0].urls
  const ask = (path, init) => electron.seen.handler(new Request(new URL(path, home), init))
  async function call(procedure, input) {
    const init = { method: 'POST', headers: { 'content-type': 'application/json' }, body: JSON.stringify(input) }
    const { result, error } = await (await ask(`api/${procedure}`, init)).json()
    assert.ifError(error)
    return result.data
  }

  const page = await (await ask('/')).text()
  const assets = page.match(/assets\/[^"]+/g)
  for (const asset of assets) assert.equal((await ask(asset)).status, 200, asset)

  electron.answers.save = join(folder, 'study.polynya')
  const project = await call('projects.createExample', { example: 'dolginskoye' })
  for (const format of ['xlsx', 'pdf']) {
    const jobId = await call('exports.start', { project, format })
    let status = { state: 'running' }
    while (status.state === 'running') status = await call('jobs.status', { jobId })
    assert.equal(status.state, 'done', status.message)
    electron.answers.save = join(folder, `study.${format}`)
    await call('exports.deliver', { jobId, fileName: `study.${format}` })
    assert.ok(readFileSync(electron.answers.save).length > 10_000)
  }
  electron.app.emit('will-quit')
  return project
}

function useCommandLine(project) {
  const polynya = (...words) =>
    execFileSync(process.execPath, [join(app, 'out/main/cli.js'), ...words], { encoding: 'utf8', stdio: 'pipe' })
  assert.match(polynya('compare', project), /beats/)
  for (const file of IMPORTED) JSON.parse(polynya('inspect', join('test/fixtures/importers', file), '--json'))
}

pack()
checkContents()
useCommandLine(await useShell())
console.log('The packed app works against the stand-in for Electron.')

import { existsSync, readFileSync, rmSync } from 'node:fs'
import { createRequire } from 'node:module'
import { homedir } from 'node:os'
import { join } from 'node:path'
import { projectRoute } from '@shared/routes'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { scratchPath } from '../support/product'
import { newProject, scratchFolder } from '../support/projects'
import { scratchApp } from '../support/scratchApp'

const HOME = 'polynya://app/'

/** Loads the built shell, by Node itself, from a fresh copy of the app. */
function launch({ words = [], ...answers } = {}) {
  const root = scratchApp({
    'package.json': '{"name":"electron","type":"module","main":"index.js"}',
    'index.js': readFileSync('test/support/electronStandIn.js', 'utf8'),
  })
  const load = createRequire(join(root, 'package.json'))
  const electron = load(join(root, 'node_modules/electron/index.js'))
  Object.assign(electron.answers, answers)
  const { argv } = process
  process.argv = ['electron', root, ...words]
  try {
    load(join(root, 'out/main/electron.js'))
  } finally {
    process.argv = argv
  }
  onTestFinished(() => void electron.app.emit('will-quit'))
  async function call(procedure, input = {}) {
    const init = { method: 'POST', headers: { 'content-type': 'application/json' }, body: JSON.stringify(input) }
    const { result, error } = await (await electron.seen.handler(new Request(`${HOME}api/${procedure}`, init))).json()
    if (error) throw new Error(error.message)
    return result.data
  }
  const click = (label) =>
    electron.seen.menu
      .flatMap(({ submenu }) => submenu ?? [])
      .find((item) => item.label === label)
      .click()
  return { ...electron, call, click }
}

async function running(options?: Parameters<typeof launch>[0]) {
  const shell = launch(options)
  await shell.becomeReady()
  return { ...shell, window: shell.seen.windows[0] }
}

function isPrevented(emitter, name, details = {}, ...rest) {
  const preventDefault = vi.fn()
  emitter.emit(name, { ...details, preventDefault }, ...rest)
  return preventDefault.mock.calls.length > 0
}

test('the window is sandboxed, gets no permission and cannot leave the app', async () => {
  const { seen, window } = await running()
  expect(seen.spellChecker).toBe(false)
  // The app-wide switch would strip the --no-sandbox without which an AppImage cannot start on some systems.
  expect(seen.sandbox).toBeUndefined()
  expect(window.options.webPreferences).toEqual({
    sandbox: true,
    contextIsolation: true,
    nodeIntegration: false,
    spellcheck: false,
  })
  const grant = vi.fn()
  seen.onPermissionRequest({}, 'media', grant)
  expect(grant.mock.calls).toEqual([[false]])
  expect(seen.onPermissionCheck({}, 'geolocation')).toBe(false)
  expect(window.onWindowOpen({ url: HOME })).toEqual({ action: 'deny' })
  expect(isPrevented(window.webContents, 'will-attach-webview')).toBe(true)
  const isBlocked = (url) => isPrevented(window.webContents, 'will-navigate', { url })
  for (const url of [
    'https://other.example/',
    'file:///dropped.html',
    'polynya://app.other/',
    'polynya://app@other/',
    '',
  ])
    expect(isBlocked(url), url).toBe(true)
  expect(isBlocked(`${HOME}#/x`)).toBe(false)
})

test('the page is served on its own scheme, with its content security policy', async () => {
  const { seen, window } = await running()
  expect(seen.schemes).toEqual([
    { scheme: 'polynya', privileges: { standard: true, secure: true, supportFetchAPI: true } },
  ])
  expect(window.urls).toEqual([HOME])
  const page = await seen.handler(new Request(HOME))
  expect(page.headers.get('content-security-policy')).toContain("default-src 'none'")
  expect(await page.text()).toContain('<script')
  expect((await seen.handler(new Request('polynya://other/'))).status).toBe(404)
})

test('a second instance hands its project to the first and quits', async () => {
  const { path } = newProject()
  const second = await running({ words: [path], hasLock: false })
  expect(second.seen).toMatchObject({ quits: 1, windows: [], lockData: { project: path } })
  const first = await running()
  for (const data of [second.seen.lockData, null]) first.app.emit('second-instance', {}, [], '', data)
  expect(first.seen.windows.map(({ urls }) => urls)).toEqual([[HOME, HOME + projectRoute(path)]])
})

test('a project opens from the arguments, or when asked for before the app is ready', async () => {
  const { path } = newProject(join(scratchFolder(), 'Поле #1.polynya'))
  expect((await running({ words: [path] })).window.urls).toEqual([HOME + projectRoute(path)])
  const { app, seen, becomeReady, call } = launch()
  expect(isPrevented(app, 'open-file', {}, path)).toBe(true)
  await becomeReady()
  expect(seen.windows[0].urls).toEqual([HOME + projectRoute(path)])
  expect((await call('study.state', { project: path })).study.name).toBe('Field')
})

test('the page reaches only the files picked in a dialog', async () => {
  const { answers, seen, call, click, window } = await running()
  const { path } = newProject()
  await expect(call('projects.open', { project: path })).rejects.toThrow(/File › Open/)
  expect([await call('projects.choose'), await call('projects.create', { name: 'New' })]).toEqual([null, null])
  answers.open = path
  click('Open…')
  await expect.poll(() => window.urls.at(-1)).toBe(HOME + projectRoute(path))
  await call('projects.open', { project: path })
  await expect.poll(() => seen.recent).toEqual([path])
  expect((await call('projects.start')).recent).toMatchObject([{ project: path }])
  answers.save = join(scratchFolder(), 'New')
  expect(existsSync(await call('projects.create', { name: 'New' }))).toBe(true)
  answers.save = path
  await expect(call('projects.create', { name: 'New' })).rejects.toThrow(/never overwrites/)
})

test('menu commands reach the page, or bring back a closed window', async () => {
  const { seen, click, window } = await running()
  for (const label of ['New project…', 'Duplicate…', 'Start page', 'Undo', 'Redo']) click(label)
  expect(window.scripts.map((script) => /detail: '(\w+)'/.exec(script)[1])).toEqual([
    'new',
    'duplicate',
    'start',
    'undo',
    'redo',
  ])
  window.close()
  click('Start page')
  expect(seen.windows[1].urls).toEqual([HOME])
})

test('a window opens where the Documents folder is broken, and dialogs start at home', async () => {
  rmSync(scratchPath('recent.json'), { force: true })
  const { seen, window, call } = await running({ documents: null })
  expect(window.urls).toEqual([HOME])
  await call('projects.create', { name: 'New' })
  expect(seen.dialogs).toMatchObject([{ defaultPath: join(homedir(), 'New.polynya') }])
})

test('file dialogs belong to the window, even one that had been closed, and ask before they overwrite', async () => {
  const { seen, window, call, click } = await running()
  await call('projects.choose')
  await call('projects.create', { name: 'New' })
  expect(seen.dialogs.map(({ parent }) => parent === window)).toEqual([true, true])
  expect(seen.dialogs[1].properties).toContain('showOverwriteConfirmation')
  window.close()
  click('Open…')
  expect(seen.dialogs[2].parent).toBe(seen.windows[1])
  expect(seen.windows[1].urls).toEqual([HOME])
})

describe('when the page objects to unloading', () => {
  async function objecting(prepareToLeave) {
    const shell = await running()
    Object.assign(shell.window.page, { objects: true, prepareToLeave })
    return shell
  }
  const turn = () => new Promise(setImmediate)

  test.each([
    ['close', ({ window }) => window.close(), 0],
    ['quit', ({ app }) => app.quit(), 1],
  ])('a %s waits for the save and then goes ahead, with no question', async (_, leave, quits) => {
    const saving = Promise.withResolvers()
    const shell = await objecting(() => saving.promise)
    leave(shell)
    leave(shell)
    await turn()
    expect([shell.window.isDestroyed(), shell.seen.quits]).toEqual([false, 0])
    saving.resolve({ isSaved: true, runs: 0 })
    await turn()
    expect([shell.window.isDestroyed(), shell.seen.quits, shell.seen.dialogs]).toEqual([true, quits, []])
  })

  test.each([
    ['a long run', async () => ({ isSaved: true, runs: 1 }), /^A calculation is still running/],
    ['a refused edit', async () => ({ isSaved: false, runs: 0 }), /last edit has not been saved/],
    ['a page that fails', () => Promise.reject(new Error('gone')), /last edit has not been saved/],
  ])('%s is dropped only if the user says so', async (_, prepareToLeave, detail) => {
    const { app, window, seen, answers } = await objecting(prepareToLeave)
    app.quit()
    await turn()
    expect(seen.dialogs).toMatchObject([{ detail: expect.stringMatching(detail), defaultId: 0, cancelId: 0 }])
    expect(window.isDestroyed()).toBe(false)
    answers.button = seen.dialogs[0].buttons.indexOf('Close anyway')
    window.close()
    await turn()
    // The quit was called off, so on macOS the app stays.
    expect([window.isDestroyed(), seen.quits]).toEqual([true, 0])
  })
})

test.runIf(process.platform === 'linux')('Electron is asked for the region where the system does not say', async () => {
  for (const name of ['LC_ALL', 'LC_NUMERIC', 'LANG']) vi.stubEnv(name, '')
  const { call } = await running({ locale: 'nb-NO' })
  expect(await call('preferences.decimalMark')).toEqual({ system: ',', chosen: null })
})

test('a page that crashes can be reloaded', async () => {
  const { window } = await running()
  window.webContents.emit('render-process-gone', {}, { reason: 'oom' })
  await expect.poll(() => window.reloads).toBe(1)
})

test('prints the report in a hidden, sandboxed window and saves it where the user says', async () => {
  const folder = scratchFolder()
  const { call, answers, seen } = await running()
  answers.save = join(folder, 'Study.polynya')
  const project = await call('projects.create', { name: 'Study' })
  const jobId = await call('exports.start', { project, format: 'pdf' })
  await expect.poll(async () => (await call('jobs.status', { jobId })).state).toBe('done')

  await expect(call('exports.deliver', { jobId, fileName: 'Study.pdf' })).rejects.toThrow(/never takes the place/)
  answers.save = join(folder, 'Handed over.pdf')
  expect(await call('exports.deliver', { jobId, fileName: 'A/B.pdf' })).toMatchObject({ savedAs: 'Handed over.pdf' })
  expect(readFileSync(answers.save, 'utf8')).toContain('<h1>Study</h1>')
  expect(seen.printOptions).toMatchObject({ preferCSSPageSize: true, printBackground: true })
  expect(seen.windows[1].options).toMatchObject({ show: false, webPreferences: { sandbox: true } })
})

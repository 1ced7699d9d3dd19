import { readdirSync, readFileSync, symlinkSync } from 'node:fs'
import { request } from 'node:http'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import { startBrowserHost } from '@main/hosts/browser/server'
import { afterEach, beforeEach, expect, test } from 'vitest'
import { polynya } from '../support/product'
import { newProject, runSql, scratchFolder } from '../support/projects'

let folder: string
let host: Awaited<ReturnType<typeof startBrowserHost>>
let port: string
let token: string

beforeEach(async () => {
  folder = scratchFolder()
  host = await startBrowserHost(folder)
  const address = new URL(host.address)
  ;[port, token] = [address.port, address.searchParams.get('token')]
})
afterEach(() => host.close())

/** Not `fetch`, which tidies paths and sets Host itself. */
function ask(path, headers = {}, body = undefined) {
  return new Promise((resolve, reject) => {
    request({ host: '127.0.0.1', port, path, headers, method: body ? 'POST' : 'GET', agent: false }, async (reply) =>
      resolve({ status: reply.statusCode, headers: reply.headers, body: await text(reply) }),
    )
      .on('error', reject)
      .end(body)
  })
}

const bearer = () => ({ authorization: `Bearer ${token}` })

async function call(procedure, input = {}) {
  const { body } = await ask(
    `/api/${procedure}`,
    { ...bearer(), 'content-type': 'application/json' },
    JSON.stringify(input),
  )
  const { result, error } = JSON.parse(body)
  if (error) throw new Error(error.message)
  return result.data
}

test('it asks for its token everywhere', async () => {
  expect(host.address).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/\?token=[0-9a-f]{48}$/)
  for (const path of ['/', '/api/projects.start', `/?token=${'0'.repeat(48)}`, '/?token='])
    expect((await ask(path)).status).toBe(401)
  expect((await ask('/upload/project', {}, 'bytes')).status).toBe(401)
})

test('the token becomes a cookie that only its own page can use', async () => {
  const [given] = (await ask(`/?token=${token}`)).headers['set-cookie']
  expect(given).toMatch(/HttpOnly; SameSite=Strict/)
  const from = async (site) =>
    (await ask('/api/projects.start', { cookie: given.split(';')[0], 'sec-fetch-site': site })).status
  expect(await Promise.all(['same-origin', 'none', 'same-site', 'cross-site'].map(from))).toEqual([200, 200, 401, 401])
})

test('a foreign Host or Origin is refused, token or not', async () => {
  const foreign = [{ host: `other.example:${port}` }, { origin: 'http://other.example' }, { origin: 'null' }]
  for (const header of foreign) expect((await ask('/', { ...bearer(), ...header })).status).toBe(403)
  expect((await ask('/', { ...bearer(), origin: `http://127.0.0.1:${port}` })).status).toBe(200)
})

test('it serves the page under its content security policy, and no other file', async () => {
  const page = await ask('/', bearer())
  expect(page.headers['content-security-policy']).toMatch(/default-src 'none'; script-src 'self';.*connect-src 'self';/)
  const script = await ask(`/${/assets\/[^"]+\.js/.exec(page.body)[0]}`, bearer())
  expect(script.headers['content-type']).toBe('text/javascript')
  for (const path of ['/../main/cli.js', '/assets/..%2f..%2fmain%2fcli.js', '/assets/..\\..\\main\\cli.js'])
    expect((await ask(path, bearer())).status).toBe(404)
})

test('no project outside its folder can be opened or made', async () => {
  const outside = newProject(join(folder, '../outside.polynya')).path
  const names = [outside, '../outside.polynya', '..\\outside.polynya', 'notes.txt']
  if (process.platform !== 'win32') {
    symlinkSync(outside, join(folder, 'link.polynya'))
    names.push('link.polynya')
  }
  for (const project of names) await expect(call('projects.open', { project })).rejects.toThrow(/projects folder/)
  expect((await call('projects.start')).recent).toEqual([])
  expect(await call('projects.create', { name: '../escape' })).toBe('-escape.polynya')
})

test('projects are created, duplicated and listed with the last opened first', async () => {
  const project = await call('projects.create', { name: 'Поле А' })
  expect(await call('projects.create', { name: 'Поле А' })).toBe('Поле А 2.polynya')
  const copy = await call('projects.duplicate', { project })
  for (const name of [copy, project]) await call('projects.open', { project: name })
  expect((await call('projects.start')).recent.map(({ name }) => name)).toEqual(['Поле А', 'Поле А copy', 'Поле А 2'])
})

test('an uploaded project is kept only if it is sound', async () => {
  const { path } = newProject()
  const upload = async () =>
    JSON.parse((await ask('/upload/project?name=Mailed.polynya', bearer(), readFileSync(path))).body)
  expect(await upload()).toEqual({ result: 'Mailed.polynya' })
  expect((await call('study.state', { project: 'Mailed.polynya' })).study.name).toBe('Field')
  runSql(path, 'CREATE VIEW v AS SELECT 1')
  expect((await upload()).message).toMatch(/^Mailed.polynya is damaged/)
  expect(readdirSync(folder)).toEqual(['Mailed.polynya'])
})

test('the window notices an edit from the command line, and does not overwrite it', async () => {
  const project = await call('projects.create', { name: 'Field' })
  const { study, version } = await call('study.state', { project })
  const input = JSON.stringify({ ...study, name: 'From a script' })
  expect(polynya(['set', join(folder, project), '-'], { input }).status).toBe(0)
  expect(await call('study.version', { project })).not.toBe(version)
  const set = (path, value) => call('study.edit', { project, changes: [{ op: 'set', path, value }] })
  await expect(set('name', 'From the window')).rejects.toThrow(/Another program/)
  await set('description', 'Ours')
  expect((await call('study.state', { project })).study).toMatchObject({ name: 'From a script', description: 'Ours' })
})

test('a port in use and a folder that is a file are refused in words', async () => {
  await expect(startBrowserHost(folder, Number(port))).rejects.toThrow(/Choose another with --port/)
  await expect(startBrowserHost(newProject().path)).rejects.toThrow(/already the name of a file/)
})

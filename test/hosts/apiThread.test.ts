import { ApiThread } from '@main/hosts/thread/apiThread'
import { expect, onTestFinished, test } from 'vitest'
import { scratchFile } from '../support/product'

test('a thread that dies fails the request in hand with a message, and the next one is served', async () => {
  const dying = scratchFile(
    'dying.mjs',
    `import { parentPort } from 'node:worker_threads'
    parentPort.on('message', ({ id, url, closed }) => {
      if (closed) return Atomics.notify(closed, 0, Atomics.store(closed, 0, 1))
      if (url.endsWith('die')) process.exit(1)
      parentPort.postMessage({ kind: 'response', id, status: 204, headers: [], body: null })
    })`,
  )
  const api = new ApiThread({ projectsFolder: '' }, undefined, dying)
  onTestFinished(() => api.close())
  const failed = await api.handle(new Request('polynya://app/die'))
  expect((await failed.json()).error.message).toContain('stopped unexpectedly')
  expect((await api.handle(new Request('polynya://app/'))).status).toBe(204)
})

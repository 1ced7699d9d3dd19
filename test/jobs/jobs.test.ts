import { Jobs } from '@main/jobs/jobs'
import { Threads } from '@main/jobs/threads'
import { InputError } from '@shared/errors'
import { expect, onTestFinished, test } from 'vitest'
import { hardWinterCsv, scratchFile } from '../support/product'

const UNRULY_WORKER = `
import { parentPort, threadId } from 'node:worker_threads'
parentPort.on('message', ({ task, input }) => {
  parentPort.postMessage({ kind: 'progress', share: 0.5 })
  if (task === 'exit' || input === 'fatal') process.exit(3)
  if (task === 'throw') throw new Error('broken')
  while (task === 'spin');
  parentPort.postMessage({ kind: 'done', output: task === 'thread' ? threadId : input })
})`

function threadsOf(file?: string) {
  const threads = new Threads(2, file)
  onTestFinished(() => threads.close())
  return threads
}

const unruly = () => threadsOf(scratchFile('worker.mjs', UNRULY_WORKER))
const fileOf = (text) => ({ files: [{ name: 'station.csv', bytes: new TextEncoder().encode(text) }], choices: {} })

test('the built worker reads a file, and passes a refusal on as one', async () => {
  const threads = threadsOf()
  await expect(threads.run('readDataset', fileOf('no dates here'))).rejects.toThrow(InputError)
  expect((await threads.run('readDataset', fileOf(hardWinterCsv()))).times).toHaveLength(365)
})

test.each([
  ['exit', /stopped unexpectedly \(exit code 3\)/],
  ['throw', /stopped unexpectedly \(broken\)/],
])('a worker that dies by %s fails its own job only', async (task, message) => {
  const [threads, jobs] = [unruly(), new Jobs()]
  const ids = [task, 'echo'].map((name) => jobs.start((control) => threads.run(name, 1, control)))
  expect(await Promise.all(ids.map((id) => jobs.status(id, 60_000)))).toMatchObject([
    { state: 'failed', message: expect.stringMatching(message) },
    { state: 'done', progress: 1 },
  ])
  expect(await threads.map('echo', [1, 2, 3])).toEqual([1, 2, 3])
})

test('a job shows its progress, and is cancelled even in an endless loop', async () => {
  const [threads, jobs] = [unruly(), new Jobs()]
  const id = jobs.start((control) => threads.run('spin', null, control))
  await expect.poll(() => jobs.status(id, 10)).toMatchObject({ state: 'running', progress: 0.5 })
  jobs.cancel(id)
  expect((await jobs.status(id, 60_000)).state).toBe('cancelled')
  expect(await threads.run('echo', 7)).toBe(7)
  await expect(jobs.status('unknown', 0)).rejects.toThrow(/no longer known/)
})

test('a map keeps its order, reports rising progress, and fails with its first failure', async () => {
  const [threads, shares] = [unruly(), []]
  expect(await threads.map('echo', [5, 4, 3, 2, 1], { onProgress: (share) => shares.push(share) })).toEqual([
    5, 4, 3, 2, 1,
  ])
  expect(shares).toEqual(shares.toSorted((a, b) => a - b))
  expect(shares.at(-1)).toBe(1)
  await expect(threads.map('echo', [1, 'fatal', 3])).rejects.toThrow(/stopped unexpectedly/)
})

test('an input that cannot be sent does not strand its thread', async () => {
  const threads = unruly()
  const first = await threads.run('thread', null)
  await expect(threads.run('echo', () => {})).rejects.toThrow(/could not be cloned/)
  expect(await threads.run('thread', null)).toBe(first)
})

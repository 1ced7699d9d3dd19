import { parentPort, workerData } from 'node:worker_threads'
import { InputError, messageOf } from '@shared/errors'
import { TASKS, type TaskName, type WorkerReply } from './tasks'

const reply = (message: WorkerReply): void => parentPort?.postMessage(message)

if (workerData?.isForModels) void import('./monteCarlo')

parentPort?.on('message', async ({ task, input }: { task: TaskName; input: never }) => {
  try {
    reply({ kind: 'done', output: await TASKS[task](input, (share) => reply({ kind: 'progress', share })) })
  } catch (error) {
    reply({ kind: 'failed', message: messageOf(error), field: error instanceof InputError ? error.field : null })
  }
})

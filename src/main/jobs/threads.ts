import { availableParallelism } from 'node:os'
import { Worker } from 'node:worker_threads'
import { InputError } from '@shared/errors'
import { WORKER_FILE } from '../paths'
import type { Progress } from './pieces'
import type { TaskInput, TaskName, TaskOutput, WorkerReply } from './tasks'

/** With the default for short-lived objects, collecting them takes an eighth of an export. */
const HEAP = { maxOldGenerationSizeMb: 3000, maxYoungGenerationSizeMb: 192 }

export interface Control {
  signal?: AbortSignal
  onProgress?: Progress
  /** Prefers a thread that has run this task, and so has its code loaded. */
  after?: TaskName
}

/** Worker threads, kept warm between tasks. Cancelling a task ends its thread, so tasks need not check for it. */
export class Threads {
  readonly size: number
  private readonly file: string
  private readonly idle = new Set<Worker>()
  private readonly lastOn = new Map<TaskName, Worker>()

  constructor(size = Math.min(8, availableParallelism()), file = WORKER_FILE) {
    this.size = size
    this.file = file
  }

  private take(preferred?: Worker): Worker {
    const [waiting] = preferred && this.idle.has(preferred) ? [preferred] : this.idle
    if (waiting) {
      this.idle.delete(waiting)
      return waiting
    }
    return this.start()
  }

  private start(workerData?: { isForModels: boolean }): Worker {
    const worker = new Worker(this.file, { workerData, resourceLimits: HEAP })
    const forget = (): boolean => this.idle.delete(worker)
    return worker.on('error', forget).on('exit', forget)
  }

  /** Has the other threads load the models while this one does. */
  warmUp(): void {
    while (this.idle.size < this.size - 1) {
      const worker = this.start({ isForModels: true })
      worker.unref()
      this.idle.add(worker)
    }
  }

  run<Name extends TaskName>(
    task: Name,
    input: TaskInput<Name>,
    { signal, onProgress, after }: Control = {},
  ): Promise<TaskOutput<Name>> {
    if (signal?.aborted) return Promise.reject(signal.reason)
    const worker = this.take(after && this.lastOn.get(after))
    this.lastOn.set(task, worker)
    worker.ref()
    return new Promise((resolve, reject) => {
      const release = (isSound: boolean): void => {
        worker.off('message', onMessage).off('error', onDeath).off('exit', onDeath).unref()
        signal?.removeEventListener('abort', onAbort)
        if (isSound && this.idle.size < this.size) this.idle.add(worker)
        else void worker.terminate()
      }
      const onAbort = (): void => {
        release(false)
        reject(signal?.reason)
      }
      const onDeath = (cause: Error | number): void => {
        release(false)
        const why = typeof cause === 'number' ? `exit code ${cause}` : cause.message
        reject(new InputError(`The calculation stopped unexpectedly (${why}). Nothing was changed; try again.`))
      }
      const onMessage = (reply: WorkerReply): void => {
        if (reply.kind === 'progress') {
          onProgress?.(reply.share)
          return
        }
        release(true)
        if (reply.kind === 'done') resolve(reply.output as TaskOutput<Name>)
        else reject(reply.field === null ? new Error(reply.message) : new InputError(reply.message, reply.field))
      }
      worker.on('message', onMessage).on('error', onDeath).on('exit', onDeath)
      signal?.addEventListener('abort', onAbort)
      try {
        worker.postMessage({ task, input })
      } catch (error) {
        // Left as it is, the thread would keep the process alive for ever.
        release(true)
        reject(error)
      }
    })
  }

  /** Runs one task for each input, on all threads. The outputs keep the inputs' order. */
  async map<Name extends TaskName>(
    task: Name,
    inputs: TaskInput<Name>[],
    { signal, onProgress }: Control = {},
  ): Promise<TaskOutput<Name>[]> {
    const outputs: TaskOutput<Name>[] = []
    const shares = inputs.map(() => 0)
    const failure = new AbortController()
    const either = signal ? AbortSignal.any([signal, failure.signal]) : failure.signal
    let next = 0
    const lane = async (): Promise<void> => {
      while (next < inputs.length) {
        const index = next++
        const advance = (share: number): void => {
          shares[index] = share
          onProgress?.(shares.reduce((total, part) => total + part, 0) / inputs.length)
        }
        outputs[index] = await this.run(task, inputs[index], { signal: either, onProgress: advance })
        advance(1)
      }
    }
    await Promise.all(Array.from({ length: Math.min(this.size, inputs.length) }, lane)).finally(() => failure.abort())
    return outputs
  }

  close(): void {
    for (const worker of this.idle) void worker.terminate()
    this.idle.clear()
  }
}

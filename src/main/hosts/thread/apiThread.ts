import { Worker } from 'node:worker_threads'
import { messageOf } from '@shared/errors'
import { API_FILE } from '../../paths'
import type { FromApi, Native, Setup, ToApi } from './protocol'

const LONGEST_CLOSE_MS = 3000

const stopped = (): Response => {
  const message = 'The calculation stopped unexpectedly. What was saved is kept; try again.'
  return Response.json({ message, error: { message, code: -32603, data: {} } }, { status: 500 })
}

/**
 * Runs the API on a thread of its own, so that no calculation or disk holds up the main thread, which Electron's
 * windows and menus need. A thread that dies is replaced at the next request.
 */
export class ApiThread {
  readonly picked = new Set<string>()
  private readonly setup: Setup
  private readonly native?: Native
  private readonly file: string
  private readonly waiting = new Map<number, (response: Response) => void>()
  private worker: Worker | null = null
  private requests = 0

  constructor(setup: Setup, native?: Native, file = API_FILE) {
    this.setup = setup
    this.native = native
    this.file = file
    this.running()
  }

  private running(): Worker {
    if (this.worker) return this.worker
    const worker = new Worker(this.file, { workerData: this.setup })
    this.worker = worker
    return worker
      .on('message', (message: FromApi) => void this.receive(message, worker))
      .on('error', console.error)
      .on('exit', () => {
        if (this.worker === worker) this.worker = null
        for (const answer of this.waiting.values()) answer(stopped())
        this.waiting.clear()
      })
  }

  private async receive(message: FromApi, worker: Worker): Promise<void> {
    const { id } = message
    if (message.kind === 'response') {
      this.waiting.get(id)?.(new Response(message.body, message))
      this.waiting.delete(id)
      return
    }
    const outcome = await this.native?.[message.name](message.argument).then(
      (value) => ({ value }),
      (error) => ({ failure: messageOf(error) }),
    )
    worker.postMessage({ kind: 'nativeAnswer', id, ...outcome } satisfies ToApi)
  }

  readonly handle = async (request: Request): Promise<Response> => {
    const { url, method, headers } = request
    const body = request.body && (await request.arrayBuffer())
    const id = ++this.requests
    const message: ToApi = { kind: 'request', id, url, method, headers: [...headers], body, picked: [...this.picked] }
    return new Promise((resolve) => {
      this.waiting.set(id, resolve)
      this.running().postMessage(message, body ? [body] : [])
    })
  }

  /** Blocks until a write in progress has ended, since Electron waits for no promise when it quits. */
  close(): void {
    if (!this.worker) return
    const closed = new Int32Array(new SharedArrayBuffer(4))
    this.worker.postMessage({ kind: 'close', closed } satisfies ToApi)
    Atomics.wait(closed, 0, 0, LONGEST_CLOSE_MS)
    void this.worker.terminate()
  }
}

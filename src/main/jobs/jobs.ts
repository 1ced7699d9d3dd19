import { randomUUID } from 'node:crypto'
import { InputError, messageOf } from '@shared/errors'
import type { Control } from './threads'

const MOST_KEPT = 50

export type JobControl = Required<Omit<Control, 'after'>>

export interface JobStatus {
  state: 'running' | 'done' | 'failed' | 'cancelled'
  progress: number
  message: string
}

/** Long work that a window starts, watches and cancels by separate calls, since Electron's handler gets no abort signal. */
export class Jobs {
  private readonly jobs = new Map<string, { status: JobStatus; abort: AbortController; ended: Promise<void> }>()

  start(work: (control: JobControl) => Promise<void>): string {
    const id = randomUUID()
    const abort = new AbortController()
    const status: JobStatus = { state: 'running', progress: 0, message: '' }
    const onProgress = (progress: number): void => {
      status.progress = progress
    }
    const ended = work({ signal: abort.signal, onProgress }).then(
      () => void Object.assign(status, { state: 'done', progress: 1 }),
      (error) =>
        void Object.assign(
          status,
          abort.signal.aborted ? { state: 'cancelled' } : { state: 'failed', message: messageOf(error) },
        ),
    )
    this.jobs.set(id, { status, abort, ended })
    for (const [old, job] of [...this.jobs].slice(0, -MOST_KEPT))
      if (job.status.state !== 'running') this.jobs.delete(old)
    return id
  }

  /** Answers when the job ends, or after `waitMs` with how far it has come. */
  async status(id: string, waitMs: number): Promise<JobStatus> {
    const job = this.jobs.get(id)
    if (!job) throw new InputError('That calculation is no longer known. Start it again.')
    await Promise.race([job.ended, new Promise((resolve) => setTimeout(resolve, waitMs).unref())])
    return { ...job.status }
  }

  cancel(id: string): void {
    this.jobs.get(id)?.abort.abort()
  }

  cancelAll(): void {
    for (const id of this.jobs.keys()) this.cancel(id)
  }
}

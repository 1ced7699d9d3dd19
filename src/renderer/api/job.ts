import { messageOf } from '@shared/errors'
import { api } from './client'

export interface JobState {
  /** Null when it is not running. */
  progress: number | null
  error: string | null
}

/** Long work as a window follows it. It goes on whether or not a screen is watching. */
export class Job {
  state: JobState = { progress: null, error: null }
  private current: Promise<string> | null = null
  private readonly watchers = new Set<() => void>()

  readonly watch = (watcher: () => void): (() => void) => {
    this.watchers.add(watcher)
    return () => this.watchers.delete(watcher)
  }

  private tell(progress: number | null, error: string | null = null): void {
    this.state = { progress, error }
    for (const watcher of this.watchers) watcher()
  }

  readonly cancel = (): void => {
    this.current?.then((jobId) => api.jobs.cancel.mutate({ jobId })).catch(() => {})
    this.current = null
    this.tell(null)
  }

  /** Resolves to whether it finished. Starting again cancels the run before. */
  readonly run = async (start: () => Promise<string>): Promise<boolean> => {
    this.cancel()
    const started = start()
    this.current = started
    this.tell(0)
    try {
      const jobId = await started
      while (this.current === started) {
        const status = await api.jobs.status.query({ jobId })
        if (this.current !== started) break
        if (status.state === 'failed') throw new Error(status.message)
        this.tell(status.state === 'running' ? status.progress : null)
        if (status.state !== 'running') return status.state === 'done'
      }
    } catch (failure) {
      if (this.current === started) this.tell(null, messageOf(failure))
    }
    return false
  }
}

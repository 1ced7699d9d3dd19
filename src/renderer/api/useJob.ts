import { messageOf } from '@shared/errors'
import { useCallback, useEffect, useRef, useState } from 'react'
import { api } from './client'

export interface Job {
  /** Null when it is not running. */
  progress: number | null
  error: string | null
  /** Resolves to whether it finished. Starting again cancels the run before. */
  run(start: () => Promise<string>): Promise<boolean>
  cancel(): void
}

export function useJob(): Job {
  const [progress, setProgress] = useState<number | null>(null)
  const [error, setError] = useState<string | null>(null)
  const current = useRef<Promise<string> | null>(null)

  const cancel = useCallback(() => {
    current.current?.then((jobId) => api.jobs.cancel.mutate({ jobId })).catch(() => {})
    current.current = null
    setProgress(null)
  }, [])

  const run = useCallback(
    async (start: () => Promise<string>) => {
      cancel()
      const started = start()
      current.current = started
      setError(null)
      setProgress(0)
      try {
        const jobId = await started
        while (current.current === started) {
          const status = await api.jobs.status.query({ jobId })
          if (current.current !== started) break
          if (status.state === 'failed') throw new Error(status.message)
          setProgress(status.state === 'running' ? status.progress : null)
          if (status.state !== 'running') return status.state === 'done'
        }
      } catch (failure) {
        if (current.current !== started) return false
        setError(messageOf(failure))
        setProgress(null)
      }
      return false
    },
    [cancel],
  )

  useEffect(() => cancel, [cancel])
  return { progress, error, run, cancel }
}

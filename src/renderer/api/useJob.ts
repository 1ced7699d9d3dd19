import { useEffect, useState, useSyncExternalStore } from 'react'
import { Job, type JobState } from './job'
import { useProject } from './project'

export type WatchedJob = JobState & Pick<Job, 'run' | 'cancel'>

function useWatched(job: Job): WatchedJob {
  return { ...useSyncExternalStore(job.watch, () => job.state), run: job.run, cancel: job.cancel }
}

/** A job that ends with the component that started it. */
export function useJob(): WatchedJob {
  const [job] = useState(() => new Job())
  useEffect(() => job.cancel, [job])
  return useWatched(job)
}

/** A job that goes on while the user looks at other screens, until the project is closed. */
export const useProjectJob = (name: string): WatchedJob => useWatched(useProject().jobNamed(name))

import type { Change } from '@shared/study/paths'
import { useCallback, useState } from 'react'
import { api, type Outputs } from '../api/client'
import { useProject, useProjectQuery } from '../api/project'

/** The change is null once the typing at that path is saved, refused, given up or not a number. */
export type OnTyping = (path: string, change: Change | null) => void

/**
 * The ranking as it would be with what is being typed, if there is one. Nothing is saved before Enter, since the 7 on the
 * way to 75 would be a step of undo, and would drop the score's range.
 */
export function useTypedRanking(): [Outputs['screening']['preview'] | null, OnTyping] {
  const { version } = useProject()
  const [change, setChange] = useState<Change | null>(null)
  const { data } = useProjectQuery(['typed ranking', change], async (project) =>
    change ? { path: change.path, ...(await api.screening.preview.query({ project, change })) } : null,
  )
  const onTyping = useCallback<OnTyping>(
    (path, next) => setChange((now) => next ?? (now?.path === path ? null : now)),
    [],
  )
  // Its rows are those of the study that it was made from.
  return [data && data.version === version && data.path === change?.path ? data : null, onTyping]
}

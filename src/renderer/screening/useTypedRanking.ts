import type { Screening } from '@shared/results/screening'
import type { Change } from '@shared/study/paths'
import { useCallback, useRef, useState } from 'react'
import { api } from '../api/client'
import { useProject, useResults } from '../api/project'

/** Null once the typing is saved, given up or not a number. */
export type OnTyping = (change: Change | null) => void

/**
 * The ranking as it would be with what is being typed. Nothing is saved before Enter, since the 7 on the way to 75
 * would be a step of undo, and would drop the score's range.
 */
export function useTypedRanking(): [Screening, OnTyping] {
  const { project } = useProject()
  const saved = useResults('screening')
  const [preview, setPreview] = useState<{ basis: Screening; screening: Screening } | null>(null)
  const [typing, basis] = [useRef<Change | null>(null), useRef(saved)]
  basis.current = saved

  const onTyping = useCallback<OnTyping>(
    async (change) => {
      typing.current = change
      const askedOn = basis.current
      // A refusal is told at the field, on Enter.
      const screening = change && (await api.screening.preview.query({ project, change }).catch(() => null))
      if (typing.current === change) setPreview(screening && { basis: askedOn, screening })
    },
    [project],
  )
  return [preview?.basis === saved ? preview.screening : saved, onTyping]
}

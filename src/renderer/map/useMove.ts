import type { PlanePoint } from '@shared/results/layout'
import { changesToMove, withMarkAt } from '@shared/views/map/moves'
import type { MapScene, Mark } from '@shared/views/map/scene'
import { useRef, useState } from 'react'
import { newId } from '../api/edits'
import { useProject } from '../api/project'

interface Move {
  /** With the mark where it was last put, even if that is not saved yet. */
  shown: MapScene
  /** Starts a new step of undo. */
  begin(): void
  moveTo(mark: Mark, to: PlanePoint): Promise<void>
}

/** Saves along a drag or a run of keys, as often as the project keeps up. */
export function useMove(scene: MapScene): Move {
  const { drag } = useProject()
  const gesture = useRef<{ id: string; scene: MapScene } | null>(null)
  const [unsaved, setUnsaved] = useState<{ id: string; to: PlanePoint } | null>(null)
  return {
    shown: unsaved ? withMarkAt(scene, unsaved.id, unsaved.to) : scene,
    begin() {
      gesture.current = null
    },
    async moveTo({ id }, to) {
      // A step can take the place of the one before, so each holds all that the gesture changes.
      gesture.current ??= { id: newId(), scene }
      const { id: step, scene: before } = gesture.current
      const mark = before.marks.find((each) => each.id === id)
      if (!mark) return
      const held = { id, to }
      setUnsaved(held)
      await drag(step, changesToMove(before, mark, to))
      setUnsaved((now) => (now === held ? null : now))
    },
  }
}

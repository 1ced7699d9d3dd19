import { type ReactNode, useRef, useState } from 'react'
import { type Changes, newId } from '../api/edits'
import { useProject } from '../api/project'
import { useChosen } from './useChosen'

interface Props {
  label: string
  value: number
  max: number
  step: number
  className?: string
  changesFor(value: number): Changes
}

/** Saves along a drag, as often as the project keeps up. A drag, or a run of keys, is one step of undo. */
export function Slider({ label, value, max, step, className, changesFor }: Props): ReactNode {
  const { drag } = useProject()
  const dragId = useRef(newId())
  const begin = (): void => {
    dragId.current = newId()
  }
  const [shown, slide] = useChosen(value, (to) => drag(dragId.current, changesFor(to)))
  // The scale must not move under the pointer.
  const [held, hold] = useState<{ max: number; step: number } | null>(null)
  return (
    <input
      type="range"
      aria-label={label}
      className={className}
      {...(held ?? { max, step })}
      value={shown}
      onChange={(event) => slide(event.target.valueAsNumber)}
      onFocus={begin}
      onPointerDown={() => {
        begin()
        hold({ max, step })
      }}
      onPointerUp={() => hold(null)}
      onPointerCancel={() => hold(null)}
    />
  )
}

import { type ReactNode, useId, useState } from 'react'
import type { Changes } from '../api/edits'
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

/** Saves along a drag, as often as the project keeps up. */
export function Slider({ label, value, max, step, className, changesFor }: Props): ReactNode {
  const [{ drag }, id] = [useProject(), useId()]
  const [shown, slide] = useChosen(value, (to) => drag(id, changesFor(to)))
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
      onPointerDown={() => hold({ max, step })}
      onPointerUp={() => hold(null)}
      onPointerCancel={() => hold(null)}
    />
  )
}

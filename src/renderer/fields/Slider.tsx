import { type ReactNode, useRef, useState } from 'react'

interface Props {
  label: string
  value: number
  max: number
  step: number
  className?: string
  /** Resolves once the value is saved or refused. */
  onValue(value: number): Promise<unknown>
}

/** Saves along a drag with one edit under way at a time, and always ends on the last position. */
export function Slider({ label, value, max, step, className, onValue }: Props): ReactNode {
  const [unsaved, setUnsaved] = useState<number | null>(null)
  // The scale must not move under the pointer.
  const [held, hold] = useState<{ max: number; step: number } | null>(null)
  const wanted = useRef<number | null>(null)

  async function slide(to: number): Promise<void> {
    const isSaving = wanted.current !== null
    wanted.current = to
    setUnsaved(to)
    if (isSaving) return
    for (let sent: number | null = null; sent !== wanted.current; ) {
      sent = wanted.current
      await onValue(sent)
    }
    wanted.current = null
    setUnsaved(null)
  }

  return (
    <input
      type="range"
      aria-label={label}
      className={className}
      {...(held ?? { max, step })}
      value={unsaved ?? value}
      onChange={(event) => slide(event.target.valueAsNumber)}
      onPointerDown={() => hold({ max, step })}
      onPointerUp={() => hold(null)}
      onPointerCancel={() => hold(null)}
    />
  )
}

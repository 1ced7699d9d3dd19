import type { Xy } from '@shared/views/drawing'
import type { PointerEvent } from 'react'

/** Less than this many pixels is a click with an unsteady hand. */
const SLACK = 3

export const ARROWS: Record<string, Xy | undefined> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
}

/** Tells how far a pointer has come from where it went down, until it is let go. */
export function follow(down: PointerEvent<HTMLElement>, onMove: (by: Xy) => void): void {
  if (down.button !== 0) return
  const element: HTMLElement = down.currentTarget
  const { clientX, clientY, pointerId } = down
  const following = new AbortController()
  const { signal } = following
  let hasMoved = false
  element.setPointerCapture(pointerId)
  element.addEventListener(
    'pointermove',
    (event) => {
      const by: Xy = [event.clientX - clientX, event.clientY - clientY]
      hasMoved ||= Math.hypot(...by) >= SLACK
      if (hasMoved && event.pointerId === pointerId) onMove(by)
    },
    { signal },
  )
  element.addEventListener('lostpointercapture', () => following.abort(), { signal })
}

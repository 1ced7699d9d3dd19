import { useEffect, useEffectEvent } from 'react'

const STEP_MS = 50
/** Enough for folds within folds, each of which builds its content only when it opens. */
const MOST_STEPS = 8

/** The input at a path, or the first one within it. */
function inputAt(path: string): HTMLElement | null {
  const at = CSS.escape(path)
  return document.querySelector(`main :is([data-path="${at}"], [data-path^="${at}."]) :is(input, select, textarea)`)
}

/** Puts the cursor in the input that the address names, opening the folds that hide it and leaving the others shut. */
export function useReveal(path: string | undefined, onDone: () => void): void {
  const done = useEffectEvent(onDone)
  useEffect(() => {
    if (!path) return
    const opened: HTMLDetailsElement[] = []
    let steps = 0
    const timer = setInterval(() => {
      const exact = inputAt(path)
      if (!exact && ++steps < MOST_STEPS) {
        for (const fold of document.querySelectorAll<HTMLDetailsElement>('main details:not([open])')) {
          fold.open = true
          opened.push(fold)
        }
        return
      }
      clearInterval(timer)
      // What has no field of its own, such as a list, is typed beside the rest of its entry.
      const input = exact ?? inputAt(path.replace(/\.[^.]+$/, ''))
      for (const fold of opened) fold.open = fold.contains(input)
      input?.focus()
      input?.scrollIntoView({ block: 'center' })
      done()
    }, STEP_MS)
    return () => clearInterval(timer)
  }, [path])
}

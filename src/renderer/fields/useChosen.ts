import { useState } from 'react'

/** Shows a choice while it is being saved, so that the next key or click starts from it. */
export function useChosen<T>(stored: T, save: (value: T) => unknown): [T, (value: T) => Promise<void>] {
  const [unsaved, setUnsaved] = useState<{ value: T } | null>(null)
  async function choose(value: T): Promise<void> {
    const chosen = { value }
    setUnsaved(chosen)
    try {
      await save(value)
    } finally {
      setUnsaved((now) => (now === chosen ? null : now))
    }
  }
  return [unsaved ? unsaved.value : stored, choose]
}

/** Computes once for each key, which must be JSON and hold everything that the result depends on. */
export type Remember = <T>(key: unknown, compute: () => T) => T

/** Keeps the results that were used last. */
export function memoryOf(size: number): Remember {
  const memory = new Map<string, unknown>()
  return <T>(key: unknown, compute: () => T): T => {
    const text = JSON.stringify(key)
    const value = memory.has(text) ? (memory.get(text) as T) : compute()
    memory.delete(text)
    memory.set(text, value)
    if (memory.size > size) memory.delete(memory.keys().next().value ?? '')
    return value
  }
}

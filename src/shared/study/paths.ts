import { z } from 'zod'
import { InputError } from '../errors'

// A path is dotted, and names a list's entry by its id, so that it survives reordering: scenarios.a.rigs.north.kind

type Container = Record<string, unknown>

export const isContainer = (value: unknown): value is Container => typeof value === 'object' && value !== null
const idOf = (entry: unknown): unknown => (isContainer(entry) ? entry.id : undefined)

/** Of plain data. The order of an object's keys does not count, nor does a key whose value is undefined. */
export function sameValue(a: unknown, b: unknown): boolean {
  if (a === b) return true
  if (!isContainer(a) || !isContainer(b)) return false
  if (Array.isArray(a) || Array.isArray(b))
    return Array.isArray(a) && Array.isArray(b) && a.length === b.length && a.every((item, i) => sameValue(item, b[i]))
  for (const key in a) if (!sameValue(a[key], Object.hasOwn(b, key) ? b[key] : undefined)) return false
  for (const key in b) if (!Object.hasOwn(a, key) && b[key] !== undefined) return false
  return true
}

function childOf(parent: unknown, key: string): unknown {
  if (Array.isArray(parent)) return parent.find((entry) => idOf(entry) === key)
  return isContainer(parent) && Object.hasOwn(parent, key) ? parent[key] : undefined
}

const MOST_PATHS_KEPT = 20_000

/** Every evaluation asks about the same few thousand paths. */
export function keptByPath<T>(find: (path: string) => T): (path: string) => T {
  const kept = new Map<string, T>()
  return (path) => {
    const known = kept.get(path)
    if (known !== undefined) return known
    if (kept.size >= MOST_PATHS_KEPT) kept.clear()
    const found = find(path)
    kept.set(path, found)
    return found
  }
}

export const keysIn = keptByPath((path): readonly string[] => path.split('.'))
export const valueAt = (root: unknown, path: string): unknown => keysIn(path).reduce(childOf, root)

/** Rewrites a path of list positions as one of ids. */
export function stablePath(root: unknown, positions: PropertyKey[]): string {
  let node = root
  return positions
    .map((key) => {
      node = isContainer(node) ? node[String(key)] : undefined
      return typeof key === 'number' && typeof idOf(node) === 'string' ? idOf(node) : String(key)
    })
    .join('.')
}

export const changeSchema = z.discriminatedUnion('op', [
  z.strictObject({ op: z.literal('set'), path: z.string(), value: z.unknown() }),
  z.strictObject({ op: z.literal('add'), path: z.string(), value: z.unknown() }),
  z.strictObject({ op: z.literal('remove'), path: z.string() }),
])

export type Change = z.output<typeof changeSchema>

export function applyChange(root: unknown, change: Change): void {
  const keys = change.path.split('.')
  const key = keys.pop() ?? ''
  const parent = keys.reduce(childOf, root)
  const target = childOf(parent, key)
  const gone = new InputError('That entry is no longer in the project.', change.path)
  if (!isContainer(parent) || key === '__proto__') throw gone
  if (change.op === 'add') {
    if (!Array.isArray(target)) throw gone
    target.push(change.value)
  } else if (Array.isArray(parent)) {
    if (target === undefined) throw gone
    parent.splice(parent.indexOf(target), 1, ...(change.op === 'set' ? [change.value] : []))
  } else if (change.op === 'set') parent[key] = change.value
  else delete parent[key]
}

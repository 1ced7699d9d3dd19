import { z } from 'zod'
import { InputError } from '../errors'

// A path is dotted, and names a list's entry by its id, so that it survives reordering: scenarios.a.rigs.north.kind

type Container = Record<string, unknown>

export const sameValue = (a: unknown, b: unknown): boolean => a === b || JSON.stringify(a) === JSON.stringify(b)
export const isContainer = (value: unknown): value is Container => typeof value === 'object' && value !== null
const idOf = (entry: unknown): unknown => (isContainer(entry) ? entry.id : undefined)

function childOf(parent: unknown, key: string): unknown {
  if (Array.isArray(parent)) return parent.find((entry) => idOf(entry) === key)
  return isContainer(parent) && Object.hasOwn(parent, key) ? parent[key] : undefined
}

export const valueAt = (root: unknown, path: string): unknown => path.split('.').reduce(childOf, root)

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

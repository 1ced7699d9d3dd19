import { isContainer } from './study/paths'

/** A new value in brackets, or the patches of those members of an object or list that differ. */
export type Patch = [value: unknown] | { [key: string]: Patch }

type Members = Record<string, unknown>

function withMember(patch: Members | null, key: string | number, member: Patch | null): Members | null {
  if (!member) return patch
  // With no prototype, a member that a user has named "__proto__" is one like any other.
  const members = patch ?? Object.create(null)
  members[key] = member
  return members
}

function listPatch(before: unknown[], after: unknown[]): Patch | null {
  if (before.length !== after.length) return [after]
  let patch: Members | null = null
  for (let i = 0; i < after.length; i++) patch = withMember(patch, i, patchBetween(before[i], after[i]))
  return patch as Patch | null
}

/** The order of the keys counts, since tables list members in it. JSON leaves out those that are undefined. */
function objectPatch(before: Members, after: Members): Patch | null {
  const keys = Object.keys(before)
  let patch: Members | null = null
  let count = 0
  for (const key in after) {
    const was = before[key]
    const is = after[key]
    if (key !== keys[count++] || (was === undefined) !== (is === undefined)) return [after]
    if (was !== is) patch = withMember(patch, key, patchBetween(was, is))
  }
  return count === keys.length ? (patch as Patch | null) : [after]
}

/** What turns the JSON of one value into that of another, or null if they are the same. */
export function patchBetween(before: unknown, after: unknown): Patch | null {
  if (before === after) return null
  if (!isContainer(before) || !isContainer(after) || Array.isArray(before) !== Array.isArray(after)) return [after]
  return Array.isArray(before) && Array.isArray(after) ? listPatch(before, after) : objectPatch(before, after)
}

/** Leaves `before` as it is, and shares with it every part that has not changed. */
export function patched<T>(before: T, patch: Patch | null): T {
  if (!patch) return before
  if (Array.isArray(patch)) return patch[0] as T
  const after = (Array.isArray(before) ? [...before] : { ...before }) as Members
  for (const key of Object.keys(patch)) after[key] = patched(after[key], patch[key])
  return after as T
}

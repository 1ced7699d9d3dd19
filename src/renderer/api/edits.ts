import { type Change, valueAt } from '@shared/study/paths'
import type { Study } from '@shared/study/study'

/**
 * What is on screen may lack edits that are still on their way. So changes that carry over any of the study are given
 * as a function, which is called with the study as it stands when their turn comes.
 */
export type Changes = Change[] | ((latest: Study) => Change[])

export const set = (path: string, value: unknown): Change => ({ op: 'set', path, value })
export const add = (path: string, value: unknown): Change => ({ op: 'add', path, value })
export const remove = (path: string): Change => ({ op: 'remove', path })
export const update =
  <T>(path: string, change: (present: T) => unknown): Changes =>
  (study) => [set(path, change(valueAt(study, path) as T))]
export const newId = (): string => crypto.randomUUID().slice(0, 8)

/** "Platform", or "Platform 2" if that is taken. */
export function freeName(wanted: string, taken: { name: string }[]): string {
  for (let number = 1; ; number++) {
    const name = number === 1 ? wanted : `${wanted} ${number}`
    if (!taken.some((entry) => entry.name === name)) return name
  }
}

/** Keeps the project's other notes of where its inputs came from. */
export const addNotes = ({ provenance }: Study, byPath: object): Change =>
  set('provenance', { ...provenance, ...byPath })

import { type RunKind, type RunResults, soundResult } from '@shared/results/runs'
import { eq } from 'drizzle-orm'
import { version } from '../../../package.json'
import type { Db } from './database'
import { sha256 } from './readings'
import { runs } from './schema'

interface StoredRun<Result> {
  inputsHash: string
  seconds: number
  result: Result
}

/** The release is part of it, since another may compute otherwise. */
export const hashOfInputs = (spec: unknown): string => sha256(JSON.stringify([version, spec]))

export function saveRun(db: Db, kind: RunKind, id: string, run: StoredRun<unknown>): void {
  db.insert(runs)
    .values({ key: `${kind} ${id}`, ...run })
    .onConflictDoUpdate({ target: runs.key, set: run })
    .run()
}

/** A damaged run counts as never made, since it can be made again. */
export function readRun<Kind extends RunKind>(db: Db, kind: Kind, id: string): StoredRun<RunResults[Kind]> | null {
  try {
    const row = db
      .select()
      .from(runs)
      .where(eq(runs.key, `${kind} ${id}`))
      .get()
    if (!row || !Number.isFinite(row.seconds)) return null
    const result = soundResult(kind, row.result)
    return result && { inputsHash: row.inputsHash, seconds: row.seconds, result }
  } catch (error) {
    if (error instanceof SyntaxError) return null
    throw error
  }
}

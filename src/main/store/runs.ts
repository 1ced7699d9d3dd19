import { eq } from 'drizzle-orm'
import { version } from '../../../package.json'
import type { Db } from './database'
import { sha256 } from './readings'
import { runs } from './schema'

export type StoredRun = Omit<typeof runs.$inferSelect, 'key'>

/** The release is part of it, since another may compute otherwise. */
export const hashOfInputs = (spec: unknown): string => sha256(JSON.stringify([version, spec]))

export function saveRun(db: Db, kind: string, id: string, run: StoredRun): void {
  db.insert(runs)
    .values({ key: `${kind} ${id}`, ...run })
    .onConflictDoUpdate({ target: runs.key, set: run })
    .run()
}

export function readRun(db: Db, kind: string, id: string): StoredRun | undefined {
  return db
    .select()
    .from(runs)
    .where(eq(runs.key, `${kind} ${id}`))
    .get()
}

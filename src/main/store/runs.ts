import { eq } from 'drizzle-orm'
import type { Db } from './database'
import { runs } from './schema'

export type StoredRun = Omit<typeof runs.$inferSelect, 'key'>

export function saveRun(db: Db, key: string, run: StoredRun): void {
  db.insert(runs)
    .values({ key, ...run })
    .onConflictDoUpdate({ target: runs.key, set: run })
    .run()
}

export const readRun = (db: Db, key: string): StoredRun | undefined =>
  db.select().from(runs).where(eq(runs.key, key)).get()

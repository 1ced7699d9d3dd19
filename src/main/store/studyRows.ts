import { keysOf } from '@shared/fields'
import { sameValue } from '@shared/study/paths'
import type { Study } from '@shared/study/study'
import type { Db } from './database'
import * as tables from './schema'

const LIST_TABLES = { datasets: tables.datasets, structures: tables.structures, scenarios: tables.scenarios }
const isList = (key: string): key is keyof typeof LIST_TABLES => key in LIST_TABLES

/** The study as stored, still to be checked. */
export function readStudyRows(db: Db): unknown {
  const settings = db
    .select()
    .from(tables.settings)
    .all()
    .map(({ key, value }) => [key, value])
  const lists = Object.entries(LIST_TABLES).map(([key, table]) => [
    key,
    db
      .select()
      .from(table)
      .orderBy(table.position)
      .all()
      .map(({ id, name, definition }) => ({ id, name, ...(definition as object) })),
  ])
  return Object.fromEntries([...settings, ...lists])
}

/** Writes only the parts that differ from `stored`. */
export function writeStudyRows(db: Db, study: Study, stored?: Study): void {
  for (const key of keysOf(study).filter((part) => !sameValue(study[part], stored?.[part]))) {
    if (isList(key)) {
      db.delete(LIST_TABLES[key]).run()
      study[key].forEach(({ id, name, ...definition }, position) => {
        db.insert(LIST_TABLES[key]).values({ id, name, position, definition }).run()
      })
    } else {
      const value = study[key]
      db.insert(tables.settings)
        .values({ key, value })
        .onConflictDoUpdate({ target: tables.settings.key, set: { value } })
        .run()
    }
  }
}

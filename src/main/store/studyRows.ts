import { keysOf } from '@shared/fields'
import { sameValue } from '@shared/study/paths'
import type { Study } from '@shared/study/study'
import { and, eq, notInArray } from 'drizzle-orm'
import type { Db } from './database'
import * as tables from './schema'

const { datasets, structures, criteria, concepts, scenarios, scores, settings } = tables
const LIST_TABLES = { datasets, structures, criteria, concepts, scenarios }
type ListKey = keyof typeof LIST_TABLES

const isList = (key: string): key is ListKey => key in LIST_TABLES

/** The study as stored, still to be checked. */
export function readStudyRows(db: Db): unknown {
  const scored = Map.groupBy(db.select().from(scores).all(), ({ conceptId }) => conceptId)
  const scoresOf = (id: string): object =>
    Object.fromEntries((scored.get(id) ?? []).map(({ conceptId: _, criterionId, ...score }) => [criterionId, score]))
  const lists = Object.entries(LIST_TABLES).map(([key, table]) => [
    key,
    db
      .select()
      .from(table)
      .orderBy(table.position)
      .all()
      .map(({ id, name, definition }) => ({
        id,
        name,
        ...(definition as object),
        ...(table === concepts && { scores: scoresOf(id) }),
      })),
  ])
  return Object.fromEntries([
    ...db
      .select()
      .from(settings)
      .all()
      .map(({ key, value }) => [key, value]),
    ...lists,
  ])
}

function writeList(db: Db, key: ListKey, study: Study, stored?: Study): void {
  const table = LIST_TABLES[key]
  db.delete(table)
    .where(
      notInArray(
        table.id,
        study[key].map(({ id }) => id),
      ),
    )
    .run()
  study[key].forEach((entry, position) => {
    if (sameValue(entry, stored?.[key][position])) return
    const { id, name, scores: _, ...definition } = { scores: null, ...entry }
    db.insert(table)
      .values({ id, name, position, definition })
      .onConflictDoUpdate({ target: table.id, set: { name, position, definition } })
      .run()
  })
}

function writeScores(db: Db, study: Study, stored?: Study): void {
  for (const { id: conceptId, scores: now } of study.concepts) {
    const before = stored?.concepts.find(({ id }) => id === conceptId)?.scores ?? {}
    for (const criterionId of keysOf({ ...before, ...now }).filter((id) => !sameValue(before[id], now[id]))) {
      db.delete(scores)
        .where(and(eq(scores.conceptId, conceptId), eq(scores.criterionId, criterionId)))
        .run()
      if (now[criterionId])
        db.insert(scores)
          .values({ conceptId, criterionId, ...now[criterionId] })
          .run()
    }
  }
}

/** Writes only the parts that differ from `stored`. */
export function writeStudyRows(db: Db, study: Study, stored?: Study): void {
  for (const key of keysOf(study).filter((part) => !sameValue(study[part], stored?.[part]))) {
    const value = study[key]
    if (isList(key)) writeList(db, key, study, stored)
    else db.insert(settings).values({ key, value }).onConflictDoUpdate({ target: settings.key, set: { value } }).run()
  }
  writeScores(db, study, stored)
}

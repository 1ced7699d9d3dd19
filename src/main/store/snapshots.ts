import { constants, deflateRawSync, inflateRawSync } from 'node:zlib'
import { InputError } from '@shared/errors'
import { parseStudy, type Study } from '@shared/study/study'
import { asc, desc, eq, lte } from 'drizzle-orm'
import { z } from 'zod'
import type { Db } from './database'
import { history, revisions } from './schema'

const UNDO_STEPS = 200
const LARGEST_STUDY_BYTES = 100_000_000

const snapshotOf = (study: Study): { study: Buffer; readings: string[] } => ({
  study: deflateRawSync(JSON.stringify(study), { level: constants.Z_BEST_SPEED }),
  readings: study.datasets.map(({ reading }) => reading),
})

function studyIn(row: { study: Buffer }): Study {
  try {
    return parseStudy(JSON.parse(inflateRawSync(row.study, { maxOutputLength: LARGEST_STUDY_BYTES }).toString()))
  } catch {
    throw new InputError('That earlier state of the project is damaged and cannot be restored.')
  }
}

export function recordEdit(db: Db, label: string, before: Study): void {
  db.delete(history).where(eq(history.undone, true)).run()
  db.insert(history)
    .values({ label, undone: false, ...snapshotOf(before) })
    .run()
  const oldest = db.select({ id: history.id }).from(history).orderBy(desc(history.id)).limit(1).offset(UNDO_STEPS).get()
  if (oldest) db.delete(history).where(lte(history.id, oldest.id)).run()
}

export type Direction = 'undo' | 'redo'

function nextStep(db: Db, direction: Direction): typeof history.$inferSelect | undefined {
  const order = direction === 'undo' ? desc(history.id) : asc(history.id)
  return db
    .select()
    .from(history)
    .where(eq(history.undone, direction === 'redo'))
    .orderBy(order)
    .limit(1)
    .get()
}

export const stepLabel = (db: Db, direction: Direction): string | null => nextStep(db, direction)?.label ?? null

/** Swaps the present study for the one on the other side of the next step, and returns that. */
export function takeStep(db: Db, direction: Direction, present: Study): Study {
  const step = nextStep(db, direction)
  if (!step) throw new InputError(`There is nothing to ${direction}.`)
  db.update(history)
    .set({ undone: direction === 'undo', ...snapshotOf(present) })
    .where(eq(history.id, step.id))
    .run()
  return studyIn(step)
}

export interface Revision {
  id: number
  label: string
  savedOn: string
}

export const listRevisions = (db: Db): Revision[] =>
  db
    .select({ id: revisions.id, label: revisions.label, savedOn: revisions.savedOn })
    .from(revisions)
    .orderBy(desc(revisions.id))
    .all()

export function saveRevision(db: Db, label: string, savedOn: string, study: Study): void {
  if (listRevisions(db).some((revision) => revision.label === label))
    throw new InputError(`There is already a revision named "${label}".`, 'name')
  db.insert(revisions)
    .values({ label, savedOn, ...snapshotOf(study) })
    .run()
}

export function readRevision(db: Db, id: number): { label: string; study: Study } {
  const row = db.select().from(revisions).where(eq(revisions.id, id)).get()
  if (!row) throw new InputError('There is no such revision.')
  return { label: row.label, study: studyIn(row) }
}

/** A damaged step of history must not stand in the way of new edits. */
const readingIds = z.array(z.string()).catch([])

export const readingsInSnapshots = (db: Db): string[] =>
  [history, revisions]
    .flatMap((table) => db.select({ readings: table.readings }).from(table).all())
    .flatMap(({ readings }) => readingIds.parse(readings))

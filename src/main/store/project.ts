import { statSync } from 'node:fs'
import { basename } from 'node:path'
import { InputError } from '@shared/errors'
import { changesBetween, describePath, updateVariants } from '@shared/study/differences'
import { type Change, sameValue, valueAt } from '@shared/study/paths'
import { checkGrowth } from '@shared/study/size'
import { parseStudy, type Study, type StudyInput } from '@shared/study/study'
import { copyDatabase, createDatabase, type Db, finishRollback, openDatabase } from './database'
import { damaged, explainFailure } from './failures'
import { writeNewProject } from './files'
import { dropReadings, type NewReading, storedReadings, storeReading } from './readings'
import { type StoredRecords, storedRecords } from './records'
import { history, revisions } from './schema'
import { type Direction, readingsInSnapshots, recordEdit, takeStep } from './snapshots'
import { readStudyRows, writeStudyRows } from './studyRows'

export type AddReading = (reading: NewReading) => string

interface EditOptions {
  /** Variants do not follow their bases. */
  exactly?: boolean
  /** Edits in a row with the same id are one step of undo. */
  drag?: string
}

function dropUnusedReadings(db: Db, study: Study): void {
  const spare = storedReadings(db).filter((id) => !study.datasets.some(({ reading }) => reading === id))
  const kept = new Set(spare.length > 0 ? readingsInSnapshots(db) : [])
  dropReadings(
    db,
    spare.filter((id) => !kept.has(id)),
  )
}

const overlap = (a: string, b: string): boolean => `${a}.`.startsWith(`${b}.`) || `${b}.`.startsWith(`${a}.`)

const placeOf = (change: Change): string =>
  change.op === 'add' ? `${change.path}.${valueAt(change.value, 'id')}` : change.path

/** An open project file. Each edit is one transaction, and one step of undo. */
export class Project {
  readonly path: string
  readonly records: StoredRecords = storedRecords((query) => this.read(query))
  private db: Db | null = null
  private fingerprint = ''
  private cached: { study: Study; dataVersion: unknown } | null = null
  /** The study as the user last saw it. */
  private shown: Study | null = null
  private lastDrag: { id: string; study: Study } | null = null

  constructor(path: string) {
    this.path = path
  }

  static create(path: string, build: (addReading: AddReading) => StudyInput): void {
    createDatabase(path, (db) => writeStudyRows(db, parseStudy(build((reading) => storeReading(db, reading)))))
  }

  /** Refuses a file that is no sound project, under the name that the user knows it by. */
  static verify(path: string, knownAs = basename(path)): void {
    const project = new Project(path)
    try {
      project.study()
    } catch (error) {
      throw error instanceof InputError ? new InputError(error.message.replace(basename(path), () => knownAs)) : error
    } finally {
      project.close()
    }
  }

  /** Differs whenever the file has been written to or replaced, by anyone. */
  version(): string {
    try {
      const { ino, size, mtimeNs, ctimeNs } = statSync(this.path, { bigint: true })
      return `${ino}-${size}-${mtimeNs}-${ctimeNs}`
    } catch (error) {
      this.close()
      throw explainFailure(error, this.path)
    }
  }

  /** Sync tools replace a file under an open connection, so any change from outside opens it afresh. */
  private connection(): Db {
    if (this.db?.$client.inTransaction) return this.db
    const version = this.version()
    if (this.db && version === this.fingerprint) return this.db
    this.close()
    this.db = openDatabase(this.path)
    this.fingerprint = version
    return this.db
  }

  read<T>(query: (db: Db) => T): T {
    try {
      const db = this.connection()
      return db.transaction(() => query(db))
    } catch (error) {
      throw explainFailure(error, this.path)
    }
  }

  write<T>(change: (db: Db) => T): T {
    try {
      const db = this.connection()
      // Another program may have switched to a write-ahead log, which keeps edits in a side file that is not mailed.
      if (!db.$client.inTransaction) db.$client.pragma('journal_mode = DELETE')
      const result = db.transaction(() => change(db), { behavior: 'immediate' })
      this.fingerprint = this.version()
      return result
    } catch (error) {
      if (this.db && !(error instanceof InputError)) finishRollback(this.db)
      throw explainFailure(error, this.path)
    } finally {
      this.cached = null
    }
  }

  private load(db: Db): Study {
    try {
      return parseStudy(readStudyRows(db))
    } catch (error) {
      if (error instanceof RangeError) throw damaged(this.path, 'its study is nested too deeply')
      throw error instanceof InputError
        ? damaged(this.path, `its study is not valid at ${error.field || 'the top'} (${error.message})`)
        : error
    }
  }

  /** Not to be changed in place: use `edit`. */
  study(): Study {
    try {
      return this.read((db) => {
        // File times are too coarse on some drives to show every write by another program.
        const dataVersion = db.$client.pragma('data_version', { simple: true })
        if (!this.cached || this.cached.dataVersion !== dataVersion) this.cached = { study: this.load(db), dataVersion }
        return this.cached.study
      })
    } catch (error) {
      // The file may be damaged, and Windows lets no backup take the place of one that is open.
      if (!this.db?.$client.inTransaction) this.close()
      throw error
    }
  }

  /** Notes a study as the one seen: the next edit is refused if someone else has since changed the same input. */
  show(study = this.study()): Study {
    this.shown = study
    return this.shown
  }

  /** `change` alters the draft, or returns a whole new study. Nothing is stored unless all of it is valid. */
  edit(
    label: string,
    change: (draft: Study, addReading: AddReading) => unknown,
    { exactly, drag }: EditOptions = {},
  ): void {
    let isWritten = false
    let dataVersion: unknown
    this.shown = this.write((db) => {
      const before = this.study()
      dataVersion = this.cached?.dataVersion
      const draft = structuredClone(before)
      const edited = parseStudy(change(draft, (reading) => storeReading(db, reading)) ?? draft)
      const movesVariants = !exactly && !sameValue(before.scenarios, edited.scenarios)
      if (movesVariants) updateVariants(before, edited)
      const after = movesVariants ? parseStudy(edited) : edited
      if (sameValue(before, after)) return before
      checkGrowth(before, after)
      this.checkNoClash(before, after)
      const held = storedReadings(db)
      const lost = after.datasets.find(({ reading }) => !held.includes(reading))
      if (lost)
        throw new InputError(
          `The project holds no data for the dataset "${lost.name}". Import its file instead.`,
          `datasets.${lost.id}.reading`,
        )
      if (drag === undefined || this.lastDrag?.id !== drag || this.lastDrag.study !== before)
        recordEdit(db, label, before)
      isWritten = true
      writeStudyRows(db, after, before)
      dropUnusedReadings(db, after)
      return after
    })
    // Only another connection's commit changes the data version, so this holds until there is one.
    this.cached = { study: this.shown, dataVersion }
    if (isWritten) this.lastDrag = drag === undefined ? null : { id: drag, study: this.shown }
  }

  private checkNoClash(stored: Study, edited: Study): void {
    const theirs = changesBetween(this.shown ?? stored, stored).map(placeOf)
    const clash =
      theirs.length > 0 &&
      changesBetween(stored, edited).find((ours) => theirs.some((place) => overlap(placeOf(ours), place)))
    if (!clash) return
    this.shown = stored
    throw new InputError(
      `Another program has just changed "${describePath(stored, clash.path)}". Your edit was not saved; make it again to replace that.`,
      clash.path,
    )
  }

  step(direction: Direction): void {
    this.shown = this.write((db) => {
      const present = this.load(db)
      if (this.shown && !sameValue(this.shown, present)) {
        this.shown = present
        throw new InputError(
          `Another program has just changed the project, so there is now something else to ${direction}. Nothing was changed.`,
        )
      }
      const other = takeStep(db, direction, present)
      writeStudyRows(db, other, present)
      return other
    })
  }

  /** The copy has no undo history and no revisions, so nothing that was deleted travels with it. */
  duplicate(path: string): void {
    writeNewProject(path, (temporary) => {
      copyDatabase(this.connection(), temporary)
      const copy = new Project(temporary)
      try {
        copy.write((db) => {
          db.$client.pragma('secure_delete = ON')
          db.delete(history).run()
          db.delete(revisions).run()
          dropUnusedReadings(db, copy.load(db))
        })
      } finally {
        copy.close()
      }
    })
  }

  close(): void {
    this.db?.$client.close()
    this.db = null
    this.cached = null
  }
}

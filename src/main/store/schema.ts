import { blob, integer, primaryKey, real, sqliteTable, text } from 'drizzle-orm/sqlite-core'

const json = (name: string) => text(name, { mode: 'json' }).notNull()
const bytes = (name: string) => blob(name, { mode: 'buffer' }).notNull()

/** A list of the study: what a person would look for has a column, and the rest of each entry is JSON. */
const entryColumns = () => ({
  id: text('id').primaryKey(),
  position: integer('position').notNull(),
  name: text('name').notNull(),
  definition: json('definition'),
})

/** The parts of the study that have no table of their own, by their key in it. */
export const settings = sqliteTable('settings', { key: text('key').primaryKey(), value: json('value') })

export const datasets = sqliteTable('datasets', entryColumns())
export const structures = sqliteTable('structures', entryColumns())
export const concepts = sqliteTable('concepts', entryColumns())
export const criteria = sqliteTable('criteria', entryColumns())

export const scores = sqliteTable(
  'scores',
  {
    conceptId: text('concept_id')
      .notNull()
      .references(() => concepts.id, { onDelete: 'cascade' }),
    criterionId: text('criterion_id')
      .notNull()
      .references(() => criteria.id, { onDelete: 'cascade' }),
    value: real('value'),
    low: real('low'),
    high: real('high'),
    rationale: text('rationale').notNull(),
  },
  (table) => [primaryKey({ columns: [table.conceptId, table.criterionId] })],
)

export const scenarios = sqliteTable('scenarios', entryColumns())

export const files = sqliteTable('files', { sha256: text('sha256').primaryKey(), bytes: bytes('bytes') })

/** Some files as read with some choices. Never changed: another mapping is another reading. */
export const readings = sqliteTable('readings', {
  id: text('id').primaryKey(),
  choices: json('choices'),
  report: json('report'),
  times: bytes('times'),
})

const readingId = () =>
  text('reading_id')
    .notNull()
    .references(() => readings.id, { onDelete: 'cascade' })

export const readingFiles = sqliteTable(
  'reading_files',
  {
    readingId: readingId(),
    position: integer('position').notNull(),
    name: text('name').notNull(),
    sha256: text('sha256')
      .notNull()
      .references(() => files.sha256),
  },
  (table) => [primaryKey({ columns: [table.readingId, table.position] })],
)

export const readingColumns = sqliteTable(
  'reading_columns',
  { readingId: readingId(), variable: text('variable').notNull(), values: bytes('values'), quality: bytes('quality') },
  (table) => [primaryKey({ columns: [table.readingId, table.variable] })],
)

const snapshotColumns = () => ({
  id: integer('id').primaryKey({ autoIncrement: true }),
  label: text('label').notNull(),
  /** The whole study as deflated JSON. */
  study: bytes('study'),
  /** The readings that it needs kept. */
  readings: json('readings').$type<string[]>(),
})

/** Each row holds the study on the other side of one edit. */
export const history = sqliteTable('history', {
  ...snapshotColumns(),
  undone: integer('undone', { mode: 'boolean' }).notNull(),
})

export const revisions = sqliteTable('revisions', { ...snapshotColumns(), savedOn: text('saved_on').notNull() })

/** The latest result of each long run. */
export const runs = sqliteTable('runs', {
  key: text('key').primaryKey(),
  inputsHash: text('inputs_hash').notNull(),
  seconds: real('seconds').notNull(),
  result: json('result'),
})

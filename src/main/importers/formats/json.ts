// Tables in JSON: a list of records, lists side by side, rows under a list of names, or values keyed by date.
import { InputError } from '@shared/errors'
import { type Grid, gridOfRows } from '../grid'
import { checkLimit } from '../limits'
import { isDateLike } from '../time/stamps'

type JsonObject = Record<string, unknown>
type Row = Map<string, string>

interface JsonTable {
  path: string
  names: string[]
  rowCount: number
  cells(row: number): string[]
}

const DEEPEST = 12
/** Keys that only wrap others, and add nothing to a column's name. */
const WRAPPER = /^(properties|data|details|instant|observations?|values?|attributes|fields|parameters?)$/i
const NAME_LISTS = ['columnNames', 'columns', 'fields', 'headers', 'header']
const ROW_LISTS = ['rows', 'data', 'values']

const isObject = (value: unknown): value is JsonObject =>
  typeof value === 'object' && value !== null && !Array.isArray(value)
const isPlain = (value: unknown): boolean => typeof value !== 'object' || value === null
const isPlainList = (value: unknown): value is unknown[] => Array.isArray(value) && value.every(isPlain)
const isRecords = (value: unknown): value is JsonObject[] =>
  Array.isArray(value) && value.some(isObject) && value.every((item) => item === null || isObject(item))
const cellOf = (value: unknown): string => (isPlain(value) ? String(value ?? '').trim() : '')
const isIndex = (key: string): boolean => /^\d+$/.test(key) || isDateLike(key)
const isIndexed = (value: unknown): value is JsonObject =>
  isObject(value) && Object.keys(value).length > 0 && Object.keys(value).every(isIndex)

function parse(written: string): unknown {
  // Python writes a missing number as NaN, which JSON does not have.
  const text = written.replace(/(?:\bNaN|-?\bInfinity)(?=\s*[,\]}])/g, 'null')
  try {
    return JSON.parse(text)
  } catch {
    // Logs and some services give a record on each line.
    try {
      return text
        .trim()
        .split(/\s*\n\s*/)
        .map((line) => JSON.parse(line))
    } catch {
      throw new InputError('The JSON is cut off or damaged. Download or copy it again.')
    }
  }
}

/** A record's cells. One that holds a list of records gives a row for each, as a time with its observations does. */
function rowsOf(record: JsonObject, prefix = '', depth = 0): Row[] {
  const own: Row = new Map()
  let inner: Row[] = []
  for (const [key, value] of Object.entries(record)) {
    const isWrapper = WRAPPER.test(key) && (prefix !== '' || !isPlain(value))
    const name = isWrapper ? prefix : prefix ? `${prefix}.${key}` : key
    if (isPlain(value)) own.set(name, cellOf(value))
    else if (depth < DEEPEST && (isObject(value) || isRecords(value))) {
      const rows = [value]
        .flat()
        .filter(isObject)
        .flatMap((item) => rowsOf(item, name, depth + 1))
      if (rows.length === 1) for (const [column, cell] of rows[0]) own.set(column, cell)
      else if (rows.length > inner.length) inner = rows
    }
  }
  return inner.length === 0 ? [own] : inner.map((row) => new Map([...own, ...row]))
}

function ofRecords(records: unknown[], path: string): JsonTable {
  const rows = records.filter(isObject).flatMap((record) => rowsOf(record))
  const seen = new Set<string>()
  for (const row of rows) for (const name of row.keys()) seen.add(name)
  const names = [...seen]
  return { path, names, rowCount: rows.length, cells: (row) => names.map((name) => rows[row].get(name) ?? '') }
}

function ofRows(names: unknown[], rows: unknown[][], path: string): JsonTable {
  const nameOf = (name: unknown): string => cellOf(isObject(name) ? (name.name ?? name.id) : name)
  return { path, names: names.map(nameOf), rowCount: rows.length, cells: (row) => rows[row].map(cellOf) }
}

function underNames(object: JsonObject, path: string): JsonTable | null {
  const [names, rows] = [NAME_LISTS, ROW_LISTS].map((keys) => keys.map((key) => object[key]).find(Array.isArray))
  if (!names || !rows?.length || !rows.every(Array.isArray)) return null
  const { index, columnUnits } = object
  if (Array.isArray(index))
    return ofRows(
      ['time', ...names],
      rows.map((row, i) => [index[i], ...row]),
      path,
    )
  const units = Array.isArray(columnUnits) ? columnUnits.map(cellOf) : []
  return ofRows(
    names.map((name, i) => (units[i] ? `${cellOf(name)} (${units[i]})` : name)),
    rows,
    path,
  )
}

function sideBySide(object: JsonObject, path: string): JsonTable | null {
  const lists = Object.entries(object).flatMap(([name, value]) => {
    const list = isObject(value) ? (value.values ?? value.data) : value
    return isPlainList(list) ? [{ name, list }] : []
  })
  const rowCount = lists.reduce((longest, { list }) => Math.max(longest, list.length), 0)
  const columns = lists.filter(({ list }) => list.length === rowCount)
  const short = lists.find(({ list }) => list.length < rowCount && list.length > Math.max(4, rowCount / 2))
  if (short && lists.some(({ list }) => isDateLike(cellOf(list[0]))))
    throw new InputError(`Its lists differ in length: "${short.name}" has ${short.list.length} values of ${rowCount}.`)
  if (columns.length < 2 || rowCount === 0) return null
  return {
    path,
    names: columns.map(({ name }) => name),
    rowCount,
    cells: (row) => columns.map(({ list }) => cellOf(list[row])),
  }
}

function byIndex(object: JsonObject, path: string): JsonTable | null {
  const timeOf = (key: string): JsonObject => (/^\d{1,5}$/.test(key) ? {} : { time: key })
  if (
    isIndexed(object) &&
    Object.values(object).every((value) => isPlain(value) || (isObject(value) && !isIndexed(value)))
  ) {
    const name = path.split('.').at(-1) || 'value'
    const records = Object.entries(object).map(([key, value]) => ({
      ...timeOf(key),
      ...(isObject(value) ? value : { [name]: value }),
    }))
    return ofRecords(records, path)
  }
  const columns = Object.entries(object).filter(
    (entry): entry is [string, JsonObject] => isIndexed(entry[1]) && Object.values(entry[1]).every(isPlain),
  )
  if (columns.length === 0) return null
  const keys = [...new Set(columns.flatMap(([, column]) => Object.keys(column)))]
  const recordAt = (key: string): JsonObject => Object.fromEntries(columns.map(([name, column]) => [name, column[key]]))
  return ofRecords(
    keys.map((key) => ({ ...timeOf(key), ...recordAt(key) })),
    path,
  )
}

function tablesIn(value: unknown, path: string, depth: number): JsonTable[] {
  if (isPlain(value) || depth > DEEPEST) return []
  if (Array.isArray(value) && value.length > 0 && value.every(isPlainList)) {
    const isHeaded = value[0].every((cell) => typeof cell === 'string' && !/^[\d-]/.test(cell))
    return [
      isHeaded
        ? ofRows(value[0], value.slice(1), path)
        : ofRows(
            value[0].map(() => ''),
            value,
            path,
          ),
    ]
  }
  const whole = isObject(value) && (underNames(value, path) ?? sideBySide(value, path) ?? byIndex(value, path))
  if (whole && (whole.rowCount > 4 || whole.cells(0).some(isDateLike))) return [whole]
  const within = (): JsonTable[] =>
    Object.entries(value as object).flatMap(([key, inner]) => tablesIn(inner, path ? `${path}.${key}` : key, depth + 1))
  if (!isRecords(value)) return [...(whole ? [whole] : []), ...within()]
  // A list of places, each with its own series, is no table itself.
  const table = ofRecords(value, path)
  const isDated = table.cells(0).some(isDateLike) && table.rowCount > 1
  const inner = isDated || value.length > 200 ? [] : within().filter(({ rowCount }) => rowCount > table.rowCount)
  return inner.length > 0 ? inner : [table]
}

/** What the rest of the document says: each column's unit and description, and the code for a missing value. */
function gatherRemarks(value: unknown, key: string, remarks: Map<string, string[]>, notes: string[], depth = 0): void {
  if (!isObject(value) || depth > DEEPEST) return
  const unit = cellOf(value.units ?? value.unit)
  const description = cellOf(value.longname ?? value.long_name ?? value.name)
  if (unit) remarks.set(key === 'parameter' ? 'value' : key, [description, unit].filter(Boolean))
  for (const [name, inner] of Object.entries(value)) {
    if (/units$/i.test(key) && typeof inner === 'string') remarks.set(name, [inner])
    else if (/^_?(fill|missing)_?value$/i.test(name)) notes.push(`Missing value: ${cellOf(inner)}`)
    else gatherRemarks(inner, name, remarks, notes, depth + 1)
  }
}

export function jsonGrids(text: string): Grid[] {
  const document = parse(text)
  const tables = tablesIn(document, '', 0).filter(({ rowCount, names }) => rowCount > 0 && names.length > 0)
  if (tables.length === 0) throw new InputError('The JSON holds no list of readings. The download may have failed.')
  checkLimit('tables', tables.length)
  const [remarks, notes] = [new Map<string, string[]>(), [] as string[]]
  gatherRemarks(Array.isArray(document) ? document[0] : document, '', remarks, notes)
  return tables.map(({ path, names, rowCount, cells }) => {
    checkLimit('columns', names.length)
    checkLimit('lines', rowCount)
    const columns = names.map((name) => ({ name, remarks: remarks.get(name) }))
    return { ...gridOfRows(path ? `JSON, "${path}"` : 'JSON', path, rowCount, cells), described: { columns, notes } }
  })
}

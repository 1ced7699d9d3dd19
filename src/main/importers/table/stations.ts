import { ALL_STATIONS } from '@shared/importing'
import { countBelow } from '../../models/statistics/descriptive'
import type { Mapping } from '../meaning/mapping'
import { stationInNotes } from '../meaning/notes'
import { kilometresBetween, readPosition } from '../places'
import { pickOption, type Reading } from '../reading'
import type { Timeline } from '../time/timeline'
import { isMissingWord } from '../values/numbers'
import type { Heading } from './heading'
import { columnOf, spreadOver } from './sample'
import type { Table } from './table'

const STATION_COLUMN =
  /^((stations?|stn|st|staid|site|buoy|stasjon|станция|станции|location|sted|ort|пункт|wmo|climate)( ?(id|no|nr|name|number|navn))?|(индекс|номер|название) (вмо|станции)|name|navn|source id|platform id|sdo id|stöð|meetpunt identificatie|stasjonsnavn|метеостанция)($| id de| nom de)/
const STATION_NAME = /name|navn|назв/
const MOST_STATIONS = 500
const ROWS_PROBED = 2000

/** Sections under repeated headers are pages of one record, unless they cover the same time. */
function sectionsOverlap(table: Table, { timeOf }: Timeline): boolean {
  const { sections, dataRows } = table
  const spans = sections.map(({ firstRow }, i) => {
    const lastIndex = countBelow(dataRows, sections[i + 1]?.firstRow ?? Infinity) - 1
    const ends = [firstRow, dataRows[lastIndex], dataRows[Math.max(lastIndex - 1, countBelow(dataRows, firstRow))]]
    const times = ends.map((row) => timeOf(table.cells(row))).filter(Number.isFinite)
    return [Math.min(...times), Math.max(...times)]
  })
  return spans.sort((a, b) => a[0] - b[0]).some(([from, to], i) => i > 0 && spans[i - 1][1] - from > (to - from) / 2)
}

/** With no column named for it, a label that changes while the time repeats still marks several series. */
function unnamedStationColumn(table: Table, { timeOf, source }: Timeline): number | undefined {
  const { dataRows } = table
  const probed = new Set([...dataRows.slice(0, ROWS_PROBED / 4), ...spreadOver(dataRows, ROWS_PROBED)])
  const rows = [...probed].map(table.cells)
  const distinct = (keyOf: (cells: string[]) => string): number => new Set(rows.map(keyOf)).size
  if (table.publisher || distinct((cells) => String(timeOf(cells))) > 0.95 * rows.length) return undefined
  return table.headings.find(
    ({ column }) =>
      !source.columns.includes(column) &&
      distinct((cells) => cells[column]) <= Math.min(50, rows.length / 3) &&
      distinct((cells) => `${timeOf(cells)} ${cells[column]}`) > 0.98 * rows.length,
  )?.column
}

/** The station of each data row, by the title over its section. */
function namesBySection({ sections, grid, dataRows }: Table): string[] {
  const starts = sections.map(({ firstRow }) => firstRow)
  const areDistinct = new Set(sections.map(({ title }) => title)).size === sections.length
  const names = sections.map(
    ({ title, firstRow }) => (areDistinct && title) || `from line ${grid.lineNumber(firstRow)}`,
  )
  return dataRows.map((row) => names[countBelow(starts, row + 1) - 1])
}

/** The station of each data row, by its name. A number outlasts a renaming, so it keeps the first name that it had. */
function namesByColumn(table: Table, { timeOf }: Timeline, nameColumn: number, idColumn = nameColumn): string[] {
  const nameOfId = new Map<string, string>()
  const used = new Set<string>()
  let [lastId, lastName] = ['', '']
  return table.dataRows.map((row) => {
    const cells = table.cells(row)
    const id = cells[idColumn]
    // A spreadsheet often names the station only on its first row, and a footer names none.
    if (!id || id === lastId || Number.isNaN(timeOf(cells))) return lastName
    const key = id.normalize().toLowerCase()
    const name = cells[nameColumn] || id
    lastId = id
    lastName = nameOfId.get(key) ?? (used.has(name) ? `${name} ${id}` : name)
    nameOfId.set(key, lastName)
    used.add(lastName)
    return lastName
  })
}

/** A hindcast cut out over an area has every grid point at every time. A drifting buoy has one place at each. */
function namesByPosition(table: Table, { timeOf }: Timeline): string[] | null {
  const [latitude, longitude] = [/^(lat|latitude|широта)$/, /^(lon|long|longitude|долгота)$/].map(
    (pattern) => table.headings.find(({ words }) => pattern.test(words))?.column,
  )
  if (latitude === undefined || longitude === undefined) return null
  const placeOf = (cells: string[]): string => `${cells[latitude]}/${cells[longitude]}`
  const places = table.dataRows.map((row) => placeOf(table.cells(row)))
  const count = new Set(places).size
  if (count === 1) return null
  const times = new Set(table.dataRows.map((row) => timeOf(table.cells(row))))
  return times.size < 0.6 * places.length && count <= places.length / 2 ? places : null
}

function stationNames(table: Table, timeline: Timeline): string[] {
  const columns = table.headings.filter(({ words }) => STATION_COLUMN.test(words))
  if (columns.length > 0) {
    const name = columns.find(({ words }) => STATION_NAME.test(words)) ?? columns[0]
    const isId = (heading: Heading): boolean =>
      heading !== name && columnOf(table.sample, heading.column).some((cell) => /\d/.test(cell))
    return namesByColumn(table, timeline, name.column, columns.find(isId)?.column)
  }
  if (table.isLong) return []
  if (table.sections.length > 1 && sectionsOverlap(table, timeline)) return namesBySection(table)
  const places = namesByPosition(table, timeline)
  if (places) return places
  const column = unnamedStationColumn(table, timeline)
  return column === undefined ? [] : namesByColumn(table, timeline, column)
}

/** Where the stations are grid points and the field's position is known: those with data, the nearest first, and then the rest. */
function nearestFirst(table: Table, names: string[], mappings: Mapping[], { near }: Reading): string[] | null {
  if (!near || !readPosition(names[0])) return null
  const held = new Map(names.map((name) => [name, new Set<Mapping>()]))
  for (const [i, row] of table.dataRows.entries()) {
    const cells = table.cells(row)
    for (const mapping of mappings)
      if (!isMissingWord(cells[mapping.headings[0].column] ?? '')) held.get(names[i])?.add(mapping)
  }
  return [...held]
    .map(([name, { size }]) => ({ name, size, distance: kilometresBetween(near, readPosition(name) ?? near) }))
    .sort((a, b) => b.size - a.size || a.distance - b.distance)
    .map(({ name }) => name)
}

/** Where a table holds several stations, tells which of its rows belong to the chosen one. */
export function stationFilter(
  table: Table,
  timeline: Timeline,
  mappings: Mapping[],
  reading: Reading,
): ((index: number) => boolean) | null {
  const names = stationNames(table, timeline)
  const counts = new Map<string, number>()
  for (const name of names) if (name) counts.set(name, (counts.get(name) ?? 0) + 1)
  if (counts.size <= 1) reading.station = [...counts.keys()][0] ?? stationInNotes(table.notes)
  if (counts.size === 0 || (counts.size === 1 && reading.choices.station === undefined)) return null
  const nearest = nearestFirst(table, names, mappings, reading)
  const stations = nearest ?? [...counts.keys()].sort((a, b) => (counts.get(b) ?? 0) - (counts.get(a) ?? 0))
  const options = [
    ...stations.slice(0, MOST_STATIONS).map((value) => ({ value, label: value })),
    { value: ALL_STATIONS, label: 'All, as one record' },
  ]
  const taken = pickOption(reading, 'station', options, {
    isSettled: false,
    suggestion: stations[0],
    text: `It holds ${counts.size} stations. Which one represents the site?`,
    evidence: nearest
      ? `Of those with data, "${stations[0]}" is nearest the field.`
      : `"${stations[0]}" has the most rows (${counts.get(stations[0])}).`,
  })
  return taken === ALL_STATIONS ? null : (index) => names[index] === taken
}

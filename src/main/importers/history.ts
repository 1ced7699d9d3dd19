import { dayOfTime, yearOf, yearStart } from '@shared/calendar'
import { InputError, type Warning } from '@shared/errors'
import { countOf } from '@shared/format'
import { warningsOf } from '../models/model'
import { type DataFile, unpack } from './formats/archive'
import { openGrids } from './formats/open'
import { newReading } from './reading'
import { findTables } from './table/findTables'
import { timelineOf } from './time/timeline'
import { doubtedMark, isMissingWord, newTally, parseNumber } from './values/numbers'

export interface History {
  firstYear: number
  columns: { label: string; volumes: number[]; warnings: Warning[] }[]
}

const MOST_YEARS = 200

/** A monthly or daily record that stops in mid-year would pass for a steep decline. */
function endsMidYear(days: number[]): boolean {
  const [before, last] = days.toSorted((a, b) => a - b).slice(-2)
  return last + 1.5 * (last - before) < yearStart(yearOf(last) + 1)
}

/** Every numeric column of a dated table, summed by calendar year. An empty cell adds nothing, and a part year at the end is left out. */
export async function readHistory(file: DataFile): Promise<History> {
  const { name, bytes } = (await unpack(file)).reduce((a, b) => (b.bytes.length > a.bytes.length ? b : a))
  const reading = newReading(name, {})
  const tables = (await openGrids(bytes, reading))
    .flatMap(findTables)
    .filter(({ timeSources }) => timeSources.length > 0)
  const [table] = tables.sort((a, b) => b.dataRows.length - a.dataRows.length)
  if (!table) throw new InputError(`${name} has no column of years or dates.`)
  const { timeOf, source } = timelineOf(table, reading)
  const rows = table.dataRows
    .map(table.cells)
    .filter((cells) => Number.isFinite(timeOf(cells)))
    .map((cells) => ({ year: yearOf(dayOfTime(timeOf(cells))), cells }))
  if (new Set(rows.map(({ cells }) => timeOf(cells))).size < rows.length)
    throw new InputError(`${name} repeats its dates, as a table of several fields does. Keep one field's rows.`)
  const byYear = Map.groupBy(rows, ({ year }) => year)
  const [firstYear, lastYear] = [Math.min(...byYear.keys()), Math.max(...byYear.keys())]
  if (lastYear - firstYear >= MOST_YEARS)
    throw new InputError(`${name} runs from ${firstYear} to ${lastYear}, which is too long for a production history.`)
  const isCut = lastYear > firstYear && endsMidYear(rows.map(({ cells }) => dayOfTime(timeOf(cells))))
  const years = Array.from(
    { length: lastYear - firstYear + (isCut ? 0 : 1) },
    (_, i) => byYear.get(firstYear + i) ?? [],
  )
  const headings = table.headings.filter(({ column }) => !source.columns.includes(column))
  const tallies = headings.map(({ column }) => {
    const tally = newTally()
    for (const { cells } of rows) parseNumber(cells[column] ?? '', tally)
    return tally
  })
  const columns = headings
    .map(({ label, column }, i) => {
      // So that 1,020 beside 980 is not taken for a little over one.
      const mark = doubtedMark(tallies[i], tallies, true) ?? undefined
      const read = (cells: string[]): number => parseNumber(cells[column] ?? '', undefined, mark)
      const unread = rows.filter(({ cells }) => Number.isNaN(read(cells)) && !isMissingWord(cells[column] ?? ''))
      return {
        label,
        volumes: years.map((inYear) =>
          Math.max(
            0,
            inYear.reduce((total, { cells }) => total + (read(cells) || 0), 0),
          ),
        ),
        warnings: warningsOf([
          isCut && { code: 'part-year', message: `${lastYear} is a part year, and is left out.` },
          unread.length > 0 && {
            code: 'unread-cells',
            message: `Left out ${countOf(unread.length, 'cell')} with no number, such as "${unread[0].cells[column]}" in ${unread[0].year}.`,
          },
        ]),
      }
    })
    .filter(({ volumes }) => volumes.some((volume) => volume > 0))
  if (columns.length === 0) throw new InputError(`${name} has no column of volumes.`)
  return { firstYear, columns }
}

// Tables with a column for each year, month, day or hour.
import { dateParts, dayOfTime, MS_PER_DAY, MS_PER_HOUR } from '@shared/calendar'
import { countBelow } from '../../models/statistics/descriptive'
import { checkLimit } from '../limits'
import { isUnitWord } from '../meaning/units'
import { meaningOf } from '../meaning/vocabulary'
import type { TimeSource } from '../time/source'
import { findTimeSources } from '../time/sources'
import { FIRST_YEAR, LAST_YEAR, monthNumber, StampReader } from '../time/stamps'
import { WINTER, yearOf } from '../time/winters'
import { isUsualMissingCode } from '../values/missing'
import { isMissingWord } from '../values/numbers'
import type { Heading } from './heading'
import { headingOf, isUnitColumn } from './headings'
import { spreadOver } from './sample'
import { misshapen, SAMPLE_ROWS, type Table } from './table'

const ROMAN_MONTHS = ['I', 'II', 'III', 'IV', 'V', 'VI', 'VII', 'VIII', 'IX', 'X', 'XI', 'XII']
const COUNTED = /^(?:(h|hr|hour|kl|d|day|dag|tag|m|mo|month|val|value)[ _.-]?)?(\d\d?)(:00(?::00)?|00| ?h|z)?$/i
const YEAR_IN_TITLE = /(?<![\d.,])(1[7-9]|2[01])\d\d(?![\d]|[.,]\d)/g
const LONGEST_TITLE = 120

/** The columns that each stand for one value of a part of the time. */
interface Across {
  part: 'Year' | 'Month' | 'Day' | 'Hour'
  columns: { column: number; value: string }[]
}

const counting = (first: number, count: number, step = 1): number[] =>
  Array.from({ length: count }, (_, i) => first + i * step)

function monthOf({ code }: Heading): number {
  const named =
    /^\p{L}{3,9}\.?$/u.test(code) && !/^(mark|marg|decl|deci|sens|main|sepa)/i.test(code) ? monthNumber(code) : 0
  return named || ROMAN_MONTHS.indexOf(code) + 1
}

function acrossByName(headings: Heading[]): Across | null {
  const having = (valueIn: (heading: Heading) => string | number | false): Across['columns'] =>
    headings.flatMap((heading) =>
      valueIn(heading) === false ? [] : { column: heading.column, value: String(valueIn(heading)) },
    )
  const months = having((heading) => monthOf(heading) || false)
  if (months.length >= 4 && new Set(months.map(({ value }) => value)).size === months.length)
    return { part: 'Month', columns: months }
  const years = having(
    ({ code }) =>
      (/^\d{4}$/.test(code) || WINTER.test(code)) && yearOf(code) >= FIRST_YEAR && yearOf(code) <= LAST_YEAR && code,
  )
  if (years.length >= 3) return { part: 'Year', columns: years }

  const columns = having(({ code }) => COUNTED.test(code) && Number(COUNTED.exec(code)?.[2]))
  const numbers = columns.map(({ value }) => Number(value))
  const runs = (first: number, step = 1): boolean => numbers.join() === counting(first, numbers.length, step).join()
  const isClocked = columns.every(({ column }) => /^(h|kl)|(:00|h|z)$/i.test(headings[column].code))
  const isWholeDay = numbers.length >= 4 && numbers[0] <= 24 / numbers.length && runs(numbers[0], 24 / numbers.length)
  if (numbers.length === 12 && runs(1) && !isClocked) return { part: 'Month', columns }
  if (isWholeDay || (isClocked && numbers.length >= 3 && Math.max(...numbers) <= 24)) return { part: 'Hour', columns }
  return numbers.length >= 28 && numbers.length <= 31 && runs(1) ? { part: 'Day', columns } : null
}

/** With no header, only the count of values after the date tells: 12 after a year, perhaps with its mean, 31 or 24. */
function acrossByCount({ headings, timeSources: [source] }: Table): Across | null {
  if (!source || !headings.every(({ isUnnamed }) => isUnnamed)) return null
  const first = Math.max(...source.columns) + 1
  const count = headings.length - first
  const from = (part: Across['part'], start: number, length: number): Across => ({
    part,
    columns: counting(start, length).map((value, i) => ({ column: first + i, value: String(value) })),
  })
  if (source.resolution === 'year') return count === 12 || count === 13 ? from('Month', 1, 12) : null
  if (source.resolution === 'month') return count === 31 ? from('Day', 1, 31) : null
  return count === 24 ? from('Hour', 0, 24) : null
}

/** The values have no name of their own, so they go by a title or a sheet's name that says what they are. */
function valueHeading({ headings, titles, grid }: Table, { columns }: Across, column: number): Heading {
  const { remarks, unitText } = headings[columns[0].column]
  const stated = titles.flatMap((note) => /^(?:units?|enhet|einheit)\s*[:=;]\s*(.+)/i.exec(note)?.[1] ?? [])
  const units = [unitText, ...stated].filter(isUnitWord).slice(0, 1)
  const phrases = [...remarks, ...titles.toReversed(), grid.name].flatMap((title) => [title, ...title.split(/[;:] /)])
  const hasElements = headings.some(({ words }) => /^(element|param|variable)/.test(words))
  const named = phrases
    .filter(({ length }) => length <= LONGEST_TITLE && !hasElements)
    .map((title) => headingOf(title.replace(/;(?= )/g, ','), column, units))
    .find((heading) => meaningOf(heading))
  return named ?? headingOf('Value', column, units)
}

/** A yearbook has a table of days and months for each year, which its title names. */
function yearsInTitles({ sections, titles, grid }: Table): string[] | null {
  const yearIn = (texts: string[]): string => {
    const years = new Set(texts.flatMap((text) => text.match(YEAR_IN_TITLE) ?? []))
    return years.size === 1 ? [...years][0] : ''
  }
  const years = sections.map(
    ({ title }) => yearIn([title]) || (sections.length === 1 ? yearIn([...titles, grid.name]) : ''),
  )
  return years.length > 0 && years.every(Boolean) ? years : null
}

function timeSourceFor(
  { part }: Across,
  column: number,
  headings: Heading[],
  sample: string[][],
): TimeSource | undefined {
  if (part === 'Year' || part === 'Month')
    return findTimeSources(headings.slice(0, -1), sample).find(({ columns }) => columns.includes(column))
  const [base] = findTimeSources(headings.slice(0, column), sample)
  const starts = base ? sample.map((cells) => base.read(cells, new StampReader())).filter(Number.isFinite) : []
  if (!base || base.resolution === 'year' || starts.some((time) => time % MS_PER_DAY !== 0)) return undefined
  const shape = { label: `${base.label} + ${part}`, columns: [...base.columns, column], note: base.note }
  if (part === 'Hour')
    return {
      ...shape,
      read: (cells, stamps) => base.read(cells, stamps) + stamps.timed(Number(cells[column]) * MS_PER_HOUR),
    }
  return {
    ...shape,
    read(cells, stamps) {
      const { year, month, day } = dateParts(dayOfTime(base.read(cells, stamps)))
      return day === 1 ? stamps.midnight(year, month, Number(cells[column])) : Number.NaN
    },
  }
}

function unstacked(table: Table, across: Across, titleYears: string[] | null): Table | null {
  const { part, columns } = across
  const { grid, dataRows, sections } = table
  checkLimit('lines', dataRows.length * columns.length)
  const kept = table.headings.filter((heading) => heading.column < columns[0].column || isUnitColumn(heading))
  const added = [...(titleYears ? ['Year'] : []), part]
  const partColumn = kept.length + added.length - 1
  const headings = [
    ...kept.map((heading, column) => ({ ...heading, column })),
    ...added.map((name, i) => headingOf(name, kept.length + i)),
    valueHeading(table, across, partColumn + 1),
  ]
  const sectionStarts = sections.map(({ firstRow }) => firstRow)
  let rows = dataRows.flatMap((row) => {
    const cells = table.cells(row)
    if (misshapen(cells, table)) return { row, cells: [] as string[] }
    const year = titleYears ? [titleYears[countBelow(sectionStarts, row + 1) - 1]] : []
    const leading = [...kept.map(({ column }) => cells[column] ?? ''), ...year]
    return columns
      .filter(({ column }) => !isMissingWord(cells[column] ?? ''))
      .map(({ column, value }) => ({ row, cells: [...leading, value, cells[column]] }))
  })
  const spread = spreadOver(rows, SAMPLE_ROWS).map(({ cells }) => cells)
  const source = timeSourceFor(across, partColumn, headings, spread)
  if (!source) return null
  // The 30th of February is filled with a code, and is no fault.
  const isPadding = (cells: string[]): boolean =>
    isUsualMissingCode(Number.parseFloat(cells[partColumn + 1] ?? '')) &&
    Number.isNaN(source.read(cells, new StampReader()))
  if (part !== 'Hour') rows = rows.filter(({ cells }) => !isPadding(cells))
  const [first, last] = [columns[0], columns[columns.length - 1]].map(({ column }) => table.headings[column].label)
  const beyond = table.headings.filter(
    (heading) => !kept.includes(heading) && !columns.some(({ column }) => column === heading.column),
  )
  const leftOut =
    beyond.length > 0
      ? ` Left out: ${beyond
          .slice(0, 4)
          .map(({ label }) => `"${label}"`)
          .join(', ')}${beyond.length > 4 ? ' and more' : ''}.`
      : ''
  const note =
    `"${first}" to "${last}" are read as a column for each ${part.toLowerCase()}.${leftOut} ${source.note ?? ''}`.trim()
  const starts = rows.map(({ row }) => row)
  return {
    ...table,
    grid: { ...grid, lineNumber: (row) => grid.lineNumber(rows[row]?.row ?? 0), endsMidLine: false },
    headings,
    cells: (row) => rows[row].cells,
    needsEveryCell: true,
    dataRows: rows.map((_, i) => i),
    sections: sections
      .map(({ firstRow, title }) => ({ firstRow: countBelow(starts, firstRow), title }))
      .filter(({ firstRow }) => firstRow < rows.length),
    sample: rows.slice(0, SAMPLE_ROWS).map(({ cells }) => cells),
    timeSources: [{ ...source, note }],
    isReshaped: true,
    written: table,
  }
}

/** Gives each value of such a table a row of its own. Any other table is returned as it is. */
export function withRowForEachTime(table: Table): Table {
  const across = acrossByName(table.headings) ?? acrossByCount(table)
  if (!across) return table
  const titleYears = across.part === 'Month' || across.part === 'Day' ? yearsInTitles(table) : null
  return unstacked(table, across, null) ?? (titleYears && unstacked(table, across, titleYears)) ?? table
}

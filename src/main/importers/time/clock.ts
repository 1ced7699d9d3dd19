import { MS_PER_DAY, MS_PER_HOUR } from '@shared/calendar'
import type { Heading } from '../table/heading'
import { between, columnOf, holdsMostly, type Sample, wholeBetween } from '../table/sample'
import { parseNumber } from '../values/numbers'
import { PARTS, withoutZone } from './names'
import { clockTime, isClock, parseClock } from './stamps'

/** The time of day, where it is in columns apart from the date. */
export interface Clock {
  columns: number[]
  read(cells: string[]): number
}

const inColumn = (column: number, read: (cell: string) => number): Clock => ({
  columns: [column],
  read: (cells) => read(cells[column] ?? ''),
})

/** A column of hours may also hold 0630, 063000, 06.30, 6.5 or a fraction of the day. */
function numericClock(hour: number, free: Heading[], sample: Sample): Clock {
  const cells = columnOf(sample, hour)
  if (cells.some((cell) => /^\d{5,6}$/.test(cell))) {
    return inColumn(hour, (cell) => {
      const digits = parseNumber(cell)
      return clockTime(Math.floor(digits / 10_000), Math.floor(digits / 100) % 100, digits % 100)
    })
  }
  if (cells.some((cell) => /^\d{3,4}$/.test(cell))) {
    return inColumn(hour, (cell) => clockTime(Math.floor(parseNumber(cell) / 100), parseNumber(cell) % 100))
  }
  if (cells.every((cell) => /^\d\d\.[0-5]\d$/.test(cell))) {
    return inColumn(hour, (cell) => parseClock(cell.replace('.', ':')))
  }
  if (cells.some((cell) => /[.,]\d*[1-9]/.test(cell))) {
    const minutesPerUnit = (cells.some((cell) => parseNumber(cell) > 1) ? MS_PER_HOUR : MS_PER_DAY) / 60_000
    return inColumn(hour, (cell) => {
      const minutes = Math.round(parseNumber(cell) * minutesPerUnit)
      return clockTime(Math.floor(minutes / 60), minutes % 60)
    })
  }
  const columns = [hour]
  // Only the next column will do: further off, "Min" is a minimum.
  for (const pattern of [PARTS.minute, PARTS.second]) {
    const next = free.find(({ column }) => column === hour + columns.length)
    if (!next || !pattern.test(withoutZone(next)) || !holdsMostly(sample, next.column, between(0, 60))) break
    columns.push(next.column)
  }
  const part = (row: string[], i: number): number => (i < columns.length ? parseNumber(row[columns[i]] ?? '') : 0)
  return { columns, read: (row) => clockTime(part(row, 0), part(row, 1), part(row, 2)) }
}

/** "H" is as often a height and "Std" a deviation, so these are hours only where they tell a day's rows apart. */
function isUnsaidHour(heading: Heading, sample: Sample, dateColumns: number[]): boolean {
  if (!heading.isUnnamed && !/^(h|std|ч)$/.test(heading.words)) return false
  if (!columnOf(sample, heading.column).every(wholeBetween(0, 24))) return false
  const distinct = (columns: number[]): number =>
    new Set(sample.map((cells) => columns.map((column) => cells[column]).join())).size
  return distinct([...dateColumns, heading.column]) > 1.5 * distinct(dateColumns)
}

const hasSeconds = (cell: string): boolean => /^([01]\d|2[0-4]|\d)[0-5]\d[0-5]\d$|^\d{1,4}$/.test(cell)

/** AM and PM may stand in the column after the time. */
function withHalfOfDay(column: number, sample: Sample): Clock | null {
  if (!holdsMostly(sample, column + 1, (cell) => /^[ap]\.?m\.?$/i.test(cell))) return null
  return { columns: [column, column + 1], read: (cells) => parseClock(`${cells[column]} ${cells[column + 1]}`) }
}

export function findClock(headings: Heading[], sample: Sample, dateColumns: number[]): Clock | null {
  const free = headings.filter(({ column }) => !dateColumns.includes(column))
  const followsDate = ({ column }: Heading): boolean => column === Math.max(...dateColumns) + 1
  const isHour = (heading: Heading): boolean => PARTS.hour.test(withoutZone(heading))
  const mayBeClock = (heading: Heading): boolean =>
    heading.isUnnamed || isHour(heading) || followsDate(heading) || /^(date ?)?time (\w+|of day)$/.test(heading.words)

  const written = free.find((heading) => mayBeClock(heading) && holdsMostly(sample, heading.column, isClock))
  if (written) return withHalfOfDay(written.column, sample) ?? inColumn(written.column, parseClock)
  const hour =
    free.find((heading) => isHour(heading) && holdsMostly(sample, heading.column, between(0, 2400))) ??
    free.find((heading) => isHour(heading) && columnOf(sample, heading.column).every(hasSeconds)) ??
    free.find((heading) => followsDate(heading) && isUnsaidHour(heading, sample, dateColumns))
  return hour ? (withHalfOfDay(hour.column, sample) ?? numericClock(hour.column, free, sample)) : null
}

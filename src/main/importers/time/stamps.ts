import { dayOf, MS_PER_DAY, MS_PER_HOUR, twoDigitsAt } from '@shared/calendar'
import type { DateOrder, TimeResolution } from '@shared/importing'

export const FIRST_YEAR = 1700
export const LAST_YEAR = 2200
export const DEFAULT_CENTURY_START = 1940
const FIRST_TIME = dayOf(FIRST_YEAR, 1, 1) * MS_PER_DAY
const END_TIME = dayOf(LAST_YEAR + 1, 1, 1) * MS_PER_DAY

const MONTH_NAMES = [
  /^(jan|jän|янв)/,
  /^(feb|fév|фев)/,
  /^(mar|mär|mrz|mrt|maa|мар)/,
  /^(apr|avr|апр)/,
  /^(may|mai|maí|maj|mei|ма[йя])/,
  /^(jun|juin|июн)/,
  /^(jul|juil|июл)/,
  /^(aug|aoû|авг)/,
  /^(sep|сен)/,
  /^(o[ck]t|окт)/,
  /^(nov|ноя)/,
  /^(de[csz]|déc|дек)/,
]

const CLOCK =
  /^(\d\d?)(?:[:.h](\d\d)(?:[:.](\d\d)(?:[.,]\d+)?)?)?(?:\s?([ap])\.?m\.?)? ?(z|(?:utc|gmt)?[+-](?:0?\d|1[0-4])(?::?\d\d)?|[a-zа-я]{3,4})?$/i
const THREE_NUMBERS = /^(\d{1,4})([-./])\s?(\d\d?)\2\s?(\d{4}|\d\d?)(?!\d)(.*)$/
const SPACED_NUMBERS = /^(\d{4})( ) *(\d\d?) +(\d\d?)(?!\d)(.*)$/
const DAY_AND_MONTH_NAME =
  /^(\d{4}|\d\d?)(?:st|nd|rd|th|\.)?[-/\s]*(\p{L}{3,9})\.?[-/\s,]*(\d{4}|\d\d?)(?!\d)(?:\s*г\.?)?(.*)$/u
const MONTH_NAME_AND_DAY = /^(\p{L}{3,9})\.?[-/\s]*(\d\d?)(?:st|nd|rd|th)?[-/\s,]+(\d{4}|\d\d)(?!\d)(.*)$/u
const MONTH_AND_YEAR = /^(?:(\d{4})[-/.M](\d\d)|(\d\d?)[-./](\d{4})|(\p{L}{3,9})\.?[-\s]+(\d{4}))$/u
const COMPACT = /^(\d{4})(\d\d)(\d\d)(?:[T_:\s-]?(\d\d):?(?:(\d\d):?(\d\d)?)?z?)?$/i
const ORDINAL = /^(\d{4})-(\d{3})([T ].*|)$/
const CLOCK_FIRST = /^(\d\d?:\d\d(?::\d\d)?(?: ?[ap]m)?),? +(.{6,})$/i
/** What a spreadsheet's bare time of day is exported with. */
const EXCEL_DAY_ZERO = /^1899-12-3[01][ T]/
const WEEKDAY = /^(mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,?\s+/i

const fourDigitsAt = (text: string, at: number): number => twoDigitsAt(text, at) * 100 + twoDigitsAt(text, at + 2)

export const monthNumber = (name: string): number =>
  MONTH_NAMES.findIndex((pattern) => pattern.test(name.toLowerCase())) + 1

export function clockTime(hour: number, minute = 0, second = 0): number {
  const time = ((hour * 60 + minute) * 60 + second) * 1000
  return hour >= 0 && minute >= 0 && minute < 60 && second >= 0 && second <= 60 && time <= MS_PER_DAY
    ? time
    : Number.NaN
}

function clockOf(match: RegExpExecArray): number {
  const [, hours, minutes = '0', seconds = '0', half] = match
  if (half && Number(hours) > 12) return Number.NaN
  const hour = half ? (Number(hours) % 12) + (half.toLowerCase() === 'p' ? 12 : 0) : Number(hours)
  return clockTime(hour, Number(minutes), Number(seconds))
}

/** Milliseconds into the day for 13:30 or 1:30 PM; NaN for anything else, a bare number included. */
export function parseClock(cell: string): number {
  const match = /:|m\.?$/i.test(cell) ? CLOCK.exec(cell.length > 15 ? cell.replace(EXCEL_DAY_ZERO, '') : cell) : null
  return match ? clockOf(match) : Number.NaN
}

export const isClock = (cell: string): boolean => !Number.isNaN(parseClock(cell))

/** Reads the dates of one column, and keeps note of how they were written. */
export class StampReader {
  resolution: TimeResolution = 'month'
  hasShortYears = false
  /** Whether a date was met that another order would read differently. */
  dependsOnOrder = false
  readonly offsets = new Set<string>()
  private lastDate = ''
  private readonly order: DateOrder
  private readonly centuryStart: number

  constructor(order: DateOrder = 'dmy', centuryStart = DEFAULT_CENTURY_START) {
    this.order = order
    this.centuryStart = centuryStart
  }

  /** The time as written, with no shift for a zone; NaN if the cell is no date. */
  read(cell: string): number {
    const plain = this.readPlain(cell)
    if (!Number.isNaN(plain) || cell.length < 6 || cell.length > 60) return plain
    const text = cell.replace(WEEKDAY, '').replace(CLOCK_FIRST, '$2 $1')
    const numbers = THREE_NUMBERS.exec(text) ?? SPACED_NUMBERS.exec(text)
    if (numbers) return this.readNumbers(numbers[1], numbers[3], numbers[4]) + this.readRest(numbers[5])
    const compact = COMPACT.exec(text)
    if (compact) {
      const [year, month, day, hour, minute, second] = compact.slice(1).map((part) => Number(part ?? 0))
      return this.midnight(year, month, day) + (compact[4] ? this.timed(clockTime(hour, minute, second)) : 0)
    }
    const ordinal = ORDINAL.exec(text)
    if (ordinal) return this.dayOfYear(Number(ordinal[1]), Number(ordinal[2])) + this.readRest(ordinal[3])
    return this.readWithMonthName(text)
  }

  /** A blank cell repeats the last date read. */
  readOrRepeat(cell: string): number {
    this.lastDate = cell || this.lastDate
    return this.read(this.lastDate)
  }

  /** A time that was worked out from a count. */
  counted(time: number): number {
    if (!(time >= FIRST_TIME && time < END_TIME)) return Number.NaN
    if (time % MS_PER_DAY !== 0) this.resolution = 'time'
    else if (this.resolution === 'month') this.resolution = 'day'
    return time
  }

  midnight(year: number, month: number, day: number): number {
    const fullYear =
      year >= 0 && year < 100 ? this.centuryStart + ((year - (this.centuryStart % 100) + 100) % 100) : year
    const time = fullYear >= FIRST_YEAR && fullYear <= LAST_YEAR ? dayOf(fullYear, month, day) * MS_PER_DAY : Number.NaN
    if (Number.isNaN(time)) return time
    if (year < 100) this.hasShortYears = true
    if (this.resolution === 'month' && day !== 1) this.resolution = 'day'
    return time
  }

  /** Day 1 is 1 January, and a fraction is the time of day. */
  dayOfYear(year: number, day: number): number {
    const exists = day >= 1 && day < dayOf(year + 1, 1, 1) - dayOf(year, 1, 1) + 1
    return exists ? this.counted(this.midnight(year, 1, 1) + Math.round((day - 1) * MS_PER_DAY)) : Number.NaN
  }

  timed(timeOfDay: number): number {
    if (timeOfDay >= 0) this.resolution = 'time'
    return timeOfDay
  }

  /** The commonest forms, read without a pattern since a file can hold millions. */
  private readPlain(cell: string): number {
    const { length } = cell
    const hasSeconds = cell[16] === ':' && (length === 19 || (length === 20 && cell[19] === 'Z'))
    if (length !== 10 && length !== 16 && !hasSeconds) return Number.NaN
    const date = this.readPlainDate(cell)
    if (length === 10) return date
    if (Number.isNaN(date) || cell[13] !== ':' || (cell[10] !== 'T' && cell[10] !== ' ')) return Number.NaN
    const seconds = hasSeconds ? twoDigitsAt(cell, 17) : 0
    return date + this.timed(clockTime(twoDigitsAt(cell, 11), twoDigitsAt(cell, 14), seconds))
  }

  private readPlainDate(cell: string): number {
    if (cell[4] === '-' && cell[7] === '-') {
      return this.midnight(fourDigitsAt(cell, 0), twoDigitsAt(cell, 5), twoDigitsAt(cell, 8))
    }
    if ((cell[2] !== '.' && cell[2] !== '/') || cell[5] !== cell[2] || this.order === 'ymd') return Number.NaN
    const dayAt = this.order === 'dmy' ? 0 : 3
    const date = this.midnight(fourDigitsAt(cell, 6), twoDigitsAt(cell, 3 - dayAt), twoDigitsAt(cell, dayAt))
    this.dependsOnOrder ||= !Number.isNaN(date)
    return date
  }

  private readNumbers(first: string, second: string, third: string): number {
    const [a, b, c] = [Number(first), Number(second), Number(third)]
    if (first.length === 4) return this.midnight(a, b, c)
    this.dependsOnOrder = true
    if (this.order === 'ymd') return first.length === 2 && third.length <= 2 ? this.midnight(a, b, c) : Number.NaN
    if (third.length === 1) return Number.NaN
    return this.order === 'dmy' ? this.midnight(c, b, a) : this.midnight(c, a, b)
  }

  private readWithMonthName(text: string): number {
    const dayFirst = DAY_AND_MONTH_NAME.exec(text)
    if (dayFirst) {
      const [, first, month, last, rest] = dayFirst
      const [day, year] = first.length === 4 ? [last, first] : [first, last]
      return this.midnight(Number(year), monthNumber(month), Number(day)) + this.readRest(rest)
    }
    const monthFirst = MONTH_NAME_AND_DAY.exec(text)
    if (monthFirst) {
      return (
        this.midnight(Number(monthFirst[3]), monthNumber(monthFirst[1]), Number(monthFirst[2])) +
        this.readRest(monthFirst[4])
      )
    }
    const month = MONTH_AND_YEAR.exec(text)
    if (!month) return Number.NaN
    return this.midnight(
      Number(month[1] ?? month[4] ?? month[6]),
      month[5] ? monthNumber(month[5]) : Number(month[2] ?? month[3]),
      1,
    )
  }

  private readRest(rest: string): number {
    if (/^\s*(z|utc)?$/i.test(rest)) return 0
    const match = CLOCK.exec(rest.replace(/^(?:[T_:\s,-]|at\b|kl\.?)+/i, '').replace(/^(\d\d)(\d\d)(?!\d)/, '$1:$2'))
    if (!match) return Number.NaN
    if (match[5] && this.offsets.size < 5) this.offsets.add(match[5])
    return this.timed(clockOf(match))
  }
}

const anyOrder = [new StampReader('dmy'), new StampReader('mdy'), new StampReader('ymd')]

/** Among readings, 1012.05 and 12.1987 are numbers and not months. */
export const isDateLike = (cell: string): boolean =>
  !/^(\d{4}\.\d\d|\d\.\d{4})$/.test(cell) && anyOrder.some((reader) => !Number.isNaN(reader.read(cell)))

const EXCEL_EPOCH_DAY = dayOf(1899, 12, 30)

/** Excel holds times as fractions of a day, often rounded, so this snaps to the minute. */
export const excelTime = (serial: number): number => Math.round((serial + EXCEL_EPOCH_DAY) * 1440) * (MS_PER_HOUR / 60)

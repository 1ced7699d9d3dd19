// Most rows of a long record hold bare numbers, on the same day as the row above. These are read straight from the
// bytes, several times quicker than by way of cells. Any other row is left to the full reader, which sets the day.
import { MS_PER_DAY } from '@shared/calendar'
import type { Grid } from '../grid'
import { clockTime } from '../time/stamps'
import { type MarkTally, POWERS_OF_TEN } from '../values/numbers'

const [RETURN, SPACE, QUOTE, COMMA, MINUS, POINT, ZERO, COLON] = [...'\r ",-.0:'].map((mark) => mark.charCodeAt(0))
const CLOCK_AT_END = /[ T,;|\t](\d\d):(\d\d)(?::(\d\d))?(Z?)$/
const MOST_DIGITS = 15

/** A column that needs nothing but its numbers. */
export interface PlainColumn {
  column: number
  values: Float64Array
  tally: MarkTally
  missing: number[]
}

export class PlainRows {
  private readonly text: NonNullable<Grid['delimited']>
  private readonly width: number
  private readonly columns: PlainColumn[]
  private readonly tallies: (MarkTally | undefined)[]
  private readonly numbers: Float64Array
  private readonly timeColumns: [first: number, last: number]
  /** The time of the last row read in full: the bytes before its clock, and what follows them. */
  private date = new Uint8Array()
  private midnight = Number.NaN
  private hasSeconds = false
  private zone = 0

  /** The time's columns must stand side by side, the clock last. */
  constructor(text: NonNullable<Grid['delimited']>, width: number, timeColumns: number[], columns: PlainColumn[]) {
    this.text = text
    this.width = width
    this.columns = columns
    this.tallies = Array.from({ length: width }, (_, i) => columns.find(({ column }) => column === i)?.tally)
    this.numbers = new Float64Array(width)
    this.timeColumns = [timeColumns[0], timeColumns[timeColumns.length - 1]]
  }

  /** Takes the day from a row that was read in full. */
  follow(cells: string[], time: number): void {
    const [first, last] = this.timeColumns
    const written = cells.slice(first, last + 1).join(String.fromCharCode(this.text.separator))
    const clock = CLOCK_AT_END.exec(written)
    const midnight = clock ? time - clockTime(Number(clock[1]), Number(clock[2]), Number(clock[3] ?? 0)) : Number.NaN
    this.midnight = midnight % MS_PER_DAY === 0 ? midnight : Number.NaN
    if (!clock) return
    this.date = Buffer.from(written.slice(0, clock.index + 1))
    this.hasSeconds = clock[3] !== undefined
    this.zone = clock[4].length
  }

  /** Stores a row's numbers at an index and gives its time, or NaN if the row is not plain. */
  read(row: number, index: number): number {
    if (Number.isNaN(this.midnight)) return Number.NaN
    const { bytes, starts, separator } = this.text
    const end = starts[row + 1] - (bytes[starts[row + 1] - 2] === RETURN ? 2 : 1)
    let at = starts[row]
    let time = Number.NaN
    for (let column = 0; column < this.width; column++, at++) {
      const tally = this.tallies[column]
      if (column === this.timeColumns[0]) {
        time = this.timeAt(at)
        at += this.date.length + (this.hasSeconds ? 8 : 5) + this.zone
        column = this.timeColumns[1]
      } else if (tally) at = this.readNumber(at, end, column, tally)
      else while (at < end && bytes[at] !== separator && bytes[at] !== QUOTE) at++
      if (column === this.width - 1 ? at !== end : at >= end || bytes[at] !== separator) return Number.NaN
    }
    for (let i = 0; i < this.columns.length; i++) {
      const { column, values, missing } = this.columns[i]
      const value = this.numbers[column]
      values[index] = missing.length > 0 && missing.includes(value) ? Number.NaN : value
    }
    return time
  }

  private twoDigits(at: number): number {
    const tens = this.text.bytes[at] - ZERO
    const ones = this.text.bytes[at + 1] - ZERO
    return tens >= 0 && tens <= 9 && ones >= 0 && ones <= 9 ? 10 * tens + ones : -1
  }

  private timeAt(start: number): number {
    const { date, hasSeconds } = this
    const { bytes } = this.text
    for (let i = 0; i < date.length; i++) if (bytes[start + i] !== date[i]) return Number.NaN
    const at = start + date.length
    if (bytes[at + 2] !== COLON || (hasSeconds && bytes[at + 5] !== COLON)) return Number.NaN
    if (this.zone > 0 && String.fromCharCode(bytes[at + (hasSeconds ? 8 : 5)]) !== 'Z') return Number.NaN
    return (
      this.midnight + clockTime(this.twoDigits(at), this.twoDigits(at + 3), hasSeconds ? this.twoDigits(at + 6) : 0)
    )
  }

  /** Reads as `parseNumber` does, and gives where the number ends. That is past the row if it is no plain number. */
  private readNumber(start: number, end: number, column: number, tally: MarkTally): number {
    const { bytes, separator } = this.text
    let at = start
    while (at < end && bytes[at] === SPACE) at++
    const isNegative = bytes[at] === MINUS
    const first = isNegative ? ++at : at
    let digits = 0
    let markAt = -1
    for (; at < end; at++) {
      const code = bytes[at]
      if (code >= ZERO && code < COLON) digits = digits * 10 + (code - ZERO)
      else if (markAt < 0 && (code === POINT || (code === COMMA && separator !== COMMA))) markAt = at
      else break
    }
    if (at === first && !isNegative) {
      this.numbers[column] = Number.NaN
      return at
    }
    const count = at - first - (markAt < 0 ? 0 : 1)
    if (count === 0 || count > MOST_DIGITS || (at < end && bytes[at] !== separator)) return end + 1
    if (markAt >= 0) {
      const isDoubtful = at - markAt === 4 && markAt > first && markAt - first <= 3 && bytes[first] !== ZERO
      if (bytes[markAt] === POINT && !isDoubtful) tally.points++
      else if (!isDoubtful) tally.commas++
      else if (bytes[markAt] === POINT) tally.doubtfulPoints++
      else tally.doubtfulCommas++
      digits /= POWERS_OF_TEN[at - markAt - 1]
    } else if (digits >= 100 && digits < 999) tally.hundreds++
    this.numbers[column] = isNegative ? -digits : digits
    return at
  }
}

import { countOf } from '@shared/format'
import { type FileUnit, isDirection, toStored } from '@shared/variables'
import { type FlagRule, flagRulesOf } from '../meaning/flags'
import { type Mapping, measuredAs } from '../meaning/mapping'
import { splitQuantity, unitFor } from '../meaning/units'
import type { Reading } from '../reading'
import { isCalm, parseCompassPoint } from '../values/compass'
import { QUALITY } from '../values/convert'
import { isUsualMissingCode } from '../values/missing'
import { doubtedMark, isMissingWord, isNumber, type MarkTally, newTally, parseNumber } from '../values/numbers'
import type { RawColumn } from '../values/raw'
import type { Heading } from './heading'
import { isUnitColumn } from './headings'
import type { PlainColumn } from './plainRows'
import { holdsMostly } from './sample'
import type { Table } from './table'

interface Setting {
  heading: Heading
  mapping: Mapping
  table: Table
  reading: Reading
  /** Codes for no reading, besides the publisher's. */
  missing: number[]
  /** Where flagged rows are marked; two columns of one variable share it. */
  quality: Uint8Array
}

const MIXED_NUMBER = /^(\d+) (\d\d?)\/(2|4|8|16)$/
const LETTER_AFTER = /^([-+]?\d+(?:[.,]\d+)?) ?([A-Za-z])$/
const FOOTNOTE_MARK = / ?[*†]{1,3}$/

const partOf = (cell: string, part: number | undefined, mark = ','): string =>
  part === undefined ? cell : (cell.split(mark)[part] ?? '')

/** Reads one column's cells into numbers, and keeps what must be said of them. */
export class ColumnReader {
  private readonly setting: Setting
  private readonly values: Float64Array
  readonly tally = newTally()
  private readonly missing: number[]
  private readonly flags: FlagRule[]
  private readonly unitColumn: number
  private readonly isMostlyBare: boolean
  private lettered = { count: 0, example: '' }
  private stated: RawColumn['stated']
  private inBrackets = 0
  private footnoted = 0
  private unreadable = { count: 0, example: '', row: 0 }

  constructor(setting: Setting) {
    const { heading, mapping, table } = setting
    const { missing = [] } = mapping.published
    const next = table.headings[heading.column + 1]
    this.setting = setting
    this.values = new Float64Array(table.dataRows.length)
    this.missing = [...missing, ...setting.missing]
    this.flags = flagRulesOf(heading, mapping, table)
    this.isMostlyBare = holdsMostly(table.sample, heading.column, isNumber, 0)
    this.unitColumn = next && isUnitColumn(next) ? next.column : -1
  }

  get columnsRead(): number[] {
    return [this.setting.heading.column, ...this.flags.map(({ column }) => column), this.unitColumn]
  }

  /** Null where a cell needs more than its own number: a flag, a unit, or the user's decimal mark. */
  get plain(): PlainColumn | null {
    const { heading, mapping, reading } = this.setting
    const isPlain =
      this.flags.length === 0 && this.unitColumn < 0 && mapping.published.part === undefined && !reading.choices.decimal
    return isPlain ? { column: heading.column, values: this.values, tally: this.tally, missing: this.missing } : null
  }

  read(cells: string[], index: number, row: number): void {
    const { heading, mapping, quality } = this.setting
    const { part, partedBy } = mapping.published
    let cell = partOf(cells[heading.column] ?? '', part, partedBy)
    if (this.unitColumn >= 0 && cells[this.unitColumn] && !isMissingWord(cell)) cell += ` ${cells[this.unitColumn]}`
    let value = this.numberIn(cell)
    if (Number.isNaN(value)) value = this.readText(cell, index, row)
    else if (value < 0 && cell[0] === '(') this.inBrackets++
    this.values[index] = this.missing.length > 0 && this.missing.includes(value) ? Number.NaN : value
    for (const { column, isBad, isEstimated } of this.flags) {
      if (isBad(cells[column] ?? '')) quality[index] = QUALITY.flagged
      else if (isEstimated?.(cells[column] ?? '')) quality[index] ||= QUALITY.estimated
    }
  }

  finish(rows: number, allTallies: MarkTally[]): RawColumn {
    this.warnOfUnreadable()
    this.warnOfBrackets()
    this.warnOfFootnotes()
    this.warnOfLetters()
    this.askDecimalMark(allTallies)
    const stated = this.stated && { ...this.stated, values: this.stated.values.subarray(0, rows) }
    return { values: this.values.subarray(0, rows), stated }
  }

  private numberIn(cell: string): number {
    return parseNumber(cell, this.tally, this.setting.reading.choices.decimal)
  }

  /** Gives the bare number in the cell, if it has one after all. */
  private readText(cell: string, index: number, row: number): number {
    if (isMissingWord(cell)) return Number.NaN
    const [, number, letter] = LETTER_AFTER.exec(cell) ?? []
    if (letter && this.isFlagLetter(letter)) return this.readLettered(number, letter, index)
    if (this.readQuantity(cell, index) || this.readCompassPoint(cell, index)) return Number.NaN
    const value = this.readAnnotated(cell)
    if (!Number.isNaN(value)) return value
    const isStill = this.setting.mapping.variable === 'windSpeed' && /^(calm|stille|штиль)$/i.test(cell)
    if (isStill) this.state(index, 0, 'm/s')
    else if (this.unreadable.count++ === 0) this.unreadable = { count: 1, example: cell.slice(0, 40), row }
    return Number.NaN
  }

  /** Among bare numbers, 9.9M is a flagged value and not so many metres. */
  private isFlagLetter(letter: string): boolean {
    if (this.setting.table.publisher?.letters?.[letter]) return true
    return this.isMostlyBare && (letter === 'M' || letter === 'S' || !this.unitNamed(letter))
  }

  private readLettered(number: string, letter: string, index: number): number {
    const { table, quality } = this.setting
    const meaning = table.publisher?.letters?.[letter]
    if (meaning === 'missing' || (Number(number) <= -999 && isUsualMissingCode(Number(number)))) return Number.NaN
    if (meaning !== 'good') quality[index] = QUALITY.flagged
    if (!meaning && this.lettered.count++ === 0) this.lettered.example = number + letter
    return this.numberIn(number)
  }

  /** A number with a footnote's mark, or with a fraction as inches have. */
  private readAnnotated(cell: string): number {
    const [, whole, above, below] = MIXED_NUMBER.exec(cell) ?? []
    if (whole && Number(above) < Number(below)) return Number(whole) + Number(above) / Number(below)
    const value = FOOTNOTE_MARK.test(cell) ? this.numberIn(cell.replace(FOOTNOTE_MARK, '')) : Number.NaN
    if (!Number.isNaN(value)) this.footnoted++
    return value
  }

  private readQuantity(cell: string, index: number): boolean {
    const quantity = splitQuantity(cell)
    const unit = quantity && this.unitNamed(quantity.unitText)
    if (!unit) return false
    const value = this.numberIn(quantity.number)
    const isCode = this.missing.includes(value) || (Math.abs(value) >= 999 && isUsualMissingCode(value))
    if (!isCode) this.state(index, value, unit)
    return true
  }

  private unitNamed(text: string): FileUnit | null {
    const { heading, mapping } = this.setting
    return unitFor(measuredAs(mapping), text, heading)
  }

  private readCompassPoint(cell: string, index: number): boolean {
    if (!isDirection(this.setting.mapping.variable)) return false
    const degrees = parseCompassPoint(cell)
    if (Number.isNaN(degrees)) return isCalm(cell)
    this.state(index, degrees, this.unitNamed('deg') ?? 'deg')
    return true
  }

  private state(index: number, value: number, unit: FileUnit): void {
    this.stated ??= { unit, values: new Float64Array(this.values.length).fill(Number.NaN) }
    this.stated.values[index] = toStored(value, unit)
  }

  private warnOfUnreadable(): void {
    const { heading, table, reading } = this.setting
    const { count, example, row } = this.unreadable
    if (count === 0) return
    const message = `${countOf(count, 'cell')} of "${heading.label}" could not be read as a number and taken as missing, first "${example}" on line ${table.grid.lineNumber(row)}.`
    reading.warnings.push({ code: 'unreadable-cells', message })
  }

  /** Spreadsheets bracket negative numbers, but observers bracket doubtful ones. */
  private warnOfBrackets(): void {
    if (this.inBrackets === 0) return
    const message = `${countOf(this.inBrackets, 'number')} in brackets in "${this.setting.heading.label}" taken as negative.`
    this.setting.reading.warnings.push({ code: 'bracketed-numbers', message })
  }

  private warnOfFootnotes(): void {
    if (this.footnoted === 0) return
    const message = `${countOf(this.footnoted, 'number')} with a footnote's mark in "${this.setting.heading.label}" taken as written.`
    this.setting.reading.warnings.push({ code: 'footnoted-numbers', message })
  }

  private warnOfLetters(): void {
    const { count, example } = this.lettered
    if (count === 0) return
    const message = `${countOf(count, 'number')} with a letter, such as "${example}", in "${this.setting.heading.label}" taken as flagged.`
    this.setting.reading.warnings.push({ code: 'lettered-numbers', message })
  }

  private askDecimalMark(allTallies: MarkTally[]): void {
    const { heading, table, reading } = this.setting
    const suggestion = doubtedMark(this.tally, allTallies, table.grid.commasAreDecimal)
    if (reading.choices.decimal || !suggestion) return
    reading.questions.push({
      about: 'decimal',
      text: 'Which mark is the decimal one?',
      options: [
        { value: 'comma', label: 'Comma: 1,234 is a little over one' },
        { value: 'point', label: 'Point: 1,234 is over a thousand' },
      ],
      suggestion,
      evidence: `In "${heading.label}", one mark is always followed by three digits, so it could also part thousands.`,
    })
  }
}

import { InputError } from '@shared/errors'
import { formatNumber } from '@shared/format'
import { dsvFormat } from 'd3-dsv'
import { type Grid, isDigit } from '../grid'
import { checkLimit, LIMITS } from '../limits'
import { splitQuantity } from '../meaning/units'
import { isDateLike } from '../time/stamps'
import { isNumber } from '../values/numbers'
import { alignColumns, splitOnSpaces } from './aligned'

const SEPARATORS = { '\t': 'tabs', ';': 'semicolons', '|': 'bars', ',': 'commas', ' ': 'aligned columns' }
type Separator = keyof typeof SEPARATORS

const SAMPLE_ROWS = 120
const MOST_LINES_IN_A_CELL = 20
const OPENS_A_CELL = /(^|[\t;|,])"([^"]|"")*$/
const CLOSES_A_CELL = /^([^"]|"")*"([\t;|,\r]|$)/
const END_OF_FILE_MARK = '\x1a'

interface Records {
  starts: number[]
  /** Only kept once a quoted cell has spanned lines; until then a record's number is its line's. */
  lineNumbers: number[] | null
}

function countQuotes(text: string, from: number, to: number): number {
  let count = 0
  for (let i = from; i < to; i++) if (text.charCodeAt(i) === 34) count++
  return count
}

/** Where a quoted cell that this line leaves open ends. An inch mark in a remark must not swallow the lines below. */
function closingLine(
  text: string,
  start: number,
  end: number,
  lineEnd: (from: number) => number,
): { end: number; linesOn: number } | null {
  if (countQuotes(text, start, end) % 2 === 0 || !OPENS_A_CELL.test(text.slice(start, end))) return null
  for (let linesOn = 1, from = end + 1; linesOn <= MOST_LINES_IN_A_CELL && from < text.length; linesOn++) {
    const to = lineEnd(from)
    if (to - from > LIMITS.lineLength) return null
    if (countQuotes(text, from, to) % 2 === 1)
      return CLOSES_A_CELL.test(text.slice(from, to)) ? { end: to, linesOn } : null
    from = to + 1
  }
  return null
}

function indexRecords(text: string, newline: string): Records {
  const records: Records = { starts: [], lineNumbers: null }
  const hasQuotes = text.includes('"')
  const lineEnd = (from: number): number => {
    const end = text.indexOf(newline, from)
    return end < 0 ? text.length : end
  }
  let start = 0
  for (let line = 1; start < text.length; line++) {
    let end = lineEnd(start)
    if (end - start > LIMITS.lineLength) {
      throw new InputError(`Line ${line} is too long: the limit is ${formatNumber(LIMITS.lineLength)} characters.`)
    }
    if (line > LIMITS.lines) checkLimit('lines', line)
    records.starts.push(start)
    records.lineNumbers?.push(line)
    const closing = hasQuotes ? closingLine(text, start, end, lineEnd) : null
    if (closing) {
      records.lineNumbers ??= records.starts.map((_, i) => i + 1)
      end = closing.end
      line += closing.linesOn
    }
    start = end + 1
  }
  records.starts.push(start)
  return records
}

const isPrintedAscii = (code: number): boolean => code > 32 && code < 127

/** Trimming is slow enough to skip where there is nothing to trim. */
function cellBetween(line: string, from: number, to: number): string {
  if (from === to) return ''
  const cell = line.slice(from, to)
  return isPrintedAscii(line.charCodeAt(from)) && isPrintedAscii(line.charCodeAt(to - 1)) ? cell : cell.trim()
}

function splitterFor(separator: Separator): (line: string) => string[] {
  if (separator === ' ') return splitOnSpaces
  const { parseRows } = dsvFormat(separator)
  const padding = new RegExp(`(^|[${separator}]) +"|" +(?=[${separator}]|$)`, 'g')
  return (line) => {
    if (line.includes('"')) {
      const [cells = []] = parseRows(line.replace(padding, '$1"'))
      return cells.map((cell) => cell.trim())
    }
    const cells: string[] = []
    let from = 0
    for (let to = line.indexOf(separator); to >= 0; to = line.indexOf(separator, from)) {
      cells.push(cellBetween(line, from, to))
      from = to + 1
    }
    cells.push(cellBetween(line, from, line.length))
    return cells
  }
}

/** One array serves every row. Having seen sampled rows kept, V8 may put new ones in its old heap, doubling memory. */
function reusingSplitter(line: (row: number) => string, separator: Separator, isUnused: boolean[]): Grid['cells'] {
  const cells: string[] = []
  const splitInFull = splitterFor(separator)
  return (row) => {
    const text = line(row)
    let count = 0
    let quote = text.indexOf('"')
    for (let from = 0; from <= text.length; count++) {
      const isQuoted = quote === from
      const closing = isQuoted ? text.indexOf('"', from + 1) : from
      const next = text.indexOf(separator, closing)
      const to = next < 0 ? text.length : next
      // Doubled, padded and stray quotes are rare, and left to the full parser.
      const isPlain = isQuoted ? closing > from && closing === to - 1 : quote < 0 || quote > to
      if (!isPlain) return splitInFull(text)
      const inset = isQuoted ? 1 : 0
      cells[count] = isUnused[count] ? '' : cellBetween(text, from + inset, to - inset)
      if (isQuoted) quote = text.indexOf('"', to)
      from = to + 1
    }
    if (cells.length > count) cells.length = count
    return cells
  }
}

/** The right separator leaves the most characters in cells that are whole numbers or dates. */
function chooseSeparator(lines: string[]): Separator {
  const scores = (Object.keys(SEPARATORS) as Separator[]).map((separator) => {
    const split = splitterFor(separator)
    // The library ends a quoted cell at any character, so a line must be seen to hold the separator.
    const rows = lines.filter((line) => line.replace(/"[^"]*"/g, '').includes(separator)).map(split)
    const readable = rows.flat().filter((cell) => isNumber(cell) || isDateLike(cell) || splitQuantity(cell))
    return { separator, score: readable.join('').replace(/\D/g, '').length }
  })
  const best = Math.max(...scores.map(({ score }) => score))
  // Commas and spaces also occur inside cells, so a rarer separator wins if it does nearly as well.
  return (scores.find(({ score }) => score >= 0.8 * best) ?? scores[0]).separator
}

export function textGrid(fullText: string, encoding: string): Grid {
  const text = fullText.endsWith(END_OF_FILE_MARK) ? fullText.slice(0, -1) : fullText
  const newline = /\r(?!\n)/.test(text.slice(0, LIMITS.lineLength)) && text.split('\n', 3).length < 3 ? '\r' : '\n'
  const { starts, lineNumbers } = indexRecords(text, newline)
  const rowCount = starts.length - 1
  const line = (row: number): string => {
    const end = starts[row + 1] - 1
    return text.slice(starts[row], text.charCodeAt(end - 1) === 13 ? end - 1 : end)
  }
  const samples = Math.min(rowCount, SAMPLE_ROWS)
  // The odd offset keeps a sample from landing only on the blank lines of a double-spaced file.
  const sampleRow = (i: number): number =>
    Math.min(rowCount - 1, Math.floor((i * rowCount) / samples) + (rowCount > 2 * samples ? i % 2 : 0))
  const separator = chooseSeparator(Array.from({ length: samples }, (_, i) => line(sampleRow(i)).slice(0, 4000)))
  const split = splitterFor(separator)
  return {
    format: `${encoding.toUpperCase().replace('WINDOWS', 'Windows')}, ${SEPARATORS[separator]}`,
    name: '',
    rowCount,
    line,
    cells: (row) => split(line(row)),
    only: separator === ' ' ? undefined : (isUnused) => reusingSplitter(line, separator, isUnused),
    lineNumber: (row) => lineNumbers?.[row] ?? row + 1,
    startsWithDigit: (row) => isDigit(text.charCodeAt(starts[row] + (text.charCodeAt(starts[row]) === 34 ? 1 : 0))),
    commasAreDecimal: separator === ';',
    endsMidLine: !/[\r\n]\s*$/.test(text.slice(-200)),
    align: separator === ' ' ? (headingRows, dataRows) => alignColumns(line, headingRows, dataRows) : undefined,
  }
}

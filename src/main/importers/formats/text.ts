import { dsvFormat } from 'd3-dsv'
import { type Grid, isDigit } from '../grid'
import { splitQuantity } from '../meaning/units'
import { isDateLike } from '../time/stamps'
import { isNumber } from '../values/numbers'
import { alignColumns, splitOnSpaces } from './aligned'
import type { Text } from './encoding'
import { indexLines } from './lines'

const SEPARATORS = { '\t': 'tabs', ';': 'semicolons', '|': 'bars', ',': 'commas', ' ': 'aligned columns' }
type Separator = keyof typeof SEPARATORS

const SAMPLE_ROWS = 120
const END_OF_FILE_MARK = 0x1a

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

export function textGrid({ bytes: whole, encoding }: Text): Grid {
  const bytes = whole.at(-1) === END_OF_FILE_MARK ? whole.subarray(0, -1) : whole
  const { starts, lineNumbers } = indexLines(bytes)
  const rowCount = starts.length - 1
  const line = (row: number): string => {
    const end = starts[row + 1] - 1
    return bytes.toString('utf8', starts[row], bytes[end - 1] === 13 ? end - 1 : end)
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
    delimited: separator === ' ' ? undefined : { bytes, starts, separator: separator.charCodeAt(0) },
    lineNumber: (row) => lineNumbers?.[row] ?? row + 1,
    startsWithDigit: (row) => isDigit(bytes[starts[row] + (bytes[starts[row]] === 34 ? 1 : 0)]),
    commasAreDecimal: separator === ';',
    endsMidLine: !/[\r\n]\s*$/.test(String(bytes.subarray(-200))),
    align: separator === ' ' ? (headingRows, dataRows) => alignColumns(line, headingRows, dataRows) : undefined,
  }
}

import { InputError } from '@shared/errors'
import { formatNumber } from '@shared/format'
import { checkLimit, LIMITS } from '../limits'

const MOST_LINES_IN_A_CELL = 20
const OPENS_A_CELL = /(^|[\t;|,])"([^"]|"")*$/
const CLOSES_A_CELL = /^([^"]|"")*"([\t;|,\r]|$)/
const [LINE_FEED, RETURN, QUOTE] = [10, 13, 34]

/** The rows of a text. Each is a line, unless a quoted cell runs over several. */
export interface Lines {
  /** Where each starts in the bytes, and lastly where one more would. */
  starts: Uint32Array
  /** Only kept once a quoted cell has spanned lines; until then a row's number is its line's. */
  lineNumbers: number[] | null
}

function newlineOf(bytes: Buffer): number {
  const second = bytes.indexOf(LINE_FEED, bytes.indexOf(LINE_FEED) + 1)
  return second < 0 && /\r(?!\n)/.test(bytes.toString('latin1', 0, LIMITS.lineLength)) ? RETURN : LINE_FEED
}

function lineStarts(bytes: Buffer): Uint32Array {
  const newline = newlineOf(bytes)
  let starts = new Uint32Array(Math.min(LIMITS.lines, bytes.length >> 4) + 2)
  let count = 0
  for (let start = 0; start < bytes.length; ) {
    const found = bytes.indexOf(newline, start)
    const end = found < 0 ? bytes.length : found
    if (++count > LIMITS.lines) checkLimit('lines', count)
    if (end - start > LIMITS.lineLength)
      throw new InputError(`Line ${count} is too long: the limit is ${formatNumber(LIMITS.lineLength)} characters.`)
    if (count === starts.length) {
      const full = starts
      starts = new Uint32Array(2 * count)
      starts.set(full)
    }
    start = end + 1
    starts[count] = start
  }
  return starts.subarray(0, count + 1)
}

/** How many more lines a quoted cell that this one leaves open takes. An inch mark in a remark must not swallow any. */
function linesToClose(bytes: Buffer, starts: Uint32Array, line: number): number {
  const hasOddQuotes = (at: number): boolean => {
    let count = 0
    for (let i = starts[at]; i < starts[at + 1]; i++) if (bytes[i] === QUOTE) count++
    return count % 2 === 1
  }
  const textOf = (at: number): string => bytes.toString('latin1', starts[at], starts[at + 1] - 1)
  if (!hasOddQuotes(line) || !OPENS_A_CELL.test(textOf(line))) return 0
  for (let more = 1; more <= MOST_LINES_IN_A_CELL && line + more < starts.length - 1; more++)
    if (hasOddQuotes(line + more)) return CLOSES_A_CELL.test(textOf(line + more)) ? more : 0
  return 0
}

export function indexLines(bytes: Buffer): Lines {
  const starts = lineStarts(bytes)
  if (!bytes.includes(QUOTE)) return { starts, lineNumbers: null }
  const lineNumbers: number[] = []
  for (let line = 0; line < starts.length - 1; line += 1 + linesToClose(bytes, starts, line)) lineNumbers.push(line + 1)
  if (lineNumbers.length === starts.length - 1) return { starts, lineNumbers: null }
  return { starts: Uint32Array.from([...lineNumbers, starts.length], (number) => starts[number - 1]), lineNumbers }
}

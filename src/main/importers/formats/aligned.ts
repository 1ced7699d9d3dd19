import type { Alignment } from '../grid'
import { isUnitWord, splitQuantity } from '../meaning/units'
import { meaningOf } from '../meaning/vocabulary'
import { headingOf } from '../table/headings'
import { isClock, isDateLike } from '../time/stamps'

const MOST_ROWS_MEASURED = 5000
const TOUCHING_MINUS = /(\.\d{1,6})(?=-\d{1,6}\.\d+(?:[\s-]|$))/g

export function splitOnSpaces(line: string): string[] {
  if (!line.includes('"')) return line.trim().split(/\s+/)
  return (line.match(/"[^"]*"|\S+/g) ?? ['']).map((word) => word.replace(/^"|"$/g, ''))
}

/** A comment mark before the names is no column. It becomes a space, so that nothing moves. */
const uncommented = (line: string): string => line.replace(/^\s*[#%!]+/, (mark) => ' '.repeat(mark.length))

function joinWhere(words: string[], belongsToPrevious: (word: string, previous: string) => boolean): string[] {
  const joined: string[] = []
  for (const word of words) {
    const previous = joined.at(-1)
    if (previous !== undefined && belongsToPrevious(word, previous)) joined[joined.length - 1] = `${previous} ${word}`
    else joined.push(word)
  }
  return joined
}

const withUnitsJoined = (line: string): string[] => joinWhere(splitOnSpaces(line), (word) => /^[([]/.test(word))
const splitOnWideGaps = (line: string): string[] => line.trim().split(/\s{2,}/)
/** Keeps "3.3 m" together. A lone M, S or C is likelier to be a flag or a compass point. */
function splitValues(written: string): string[] {
  // In fixed widths, a minus can touch the number before it.
  const line = written.replace(TOUCHING_MINUS, '$1 ')
  const isUnitOf = (word: string, previous: string): boolean =>
    /^\D/.test(word) && !/^[MSCF]$/.test(word) && splitQuantity(`${previous} ${word}`) !== null
  return /[a-zK°%]/.test(line) ? joinWhere(splitOnSpaces(line), isUnitOf) : splitOnSpaces(line)
}

const withClockJoined = (line: string): string[] =>
  joinWhere(splitValues(line), (word, previous) => (isClock(word) || /^[AP]M$/.test(word)) && isDateLike(previous))

const isOneValue = (cell: string): boolean =>
  !cell.includes(' ') || isDateLike(cell) || isClock(cell) || splitQuantity(cell) !== null || !/\d/.test(cell)

function occupied(lines: string[]): boolean[] {
  const used: boolean[] = []
  for (const line of lines) for (let i = 0; i < line.length; i++) used[i] ||= line[i] !== ' '
  return used
}

/** A stretch of the table between two gutters. */
interface Span {
  from: number
  to: number
  /** It has both a word of the header and values. */
  isWhole: boolean
  isFlushLeft: boolean
  isFlushRight: boolean
}

/** The spans between gutters, in runs that only single spaces part. */
function runsOfSpans(headings: string[], data: string[]): Span[][] {
  const [inHeading, inData] = [occupied(headings), occupied(data)]
  const runs: Span[][] = []
  for (let from = 0; from < Math.max(inHeading.length, inData.length); from++) {
    if (!inHeading[from] && !inData[from]) continue
    let to = from
    while (inHeading[to] || inData[to]) to++
    const isWhole =
      (headings.length === 0 || inHeading.slice(from, to).includes(true)) && inData.slice(from, to).includes(true)
    const span = {
      from,
      to,
      isWhole,
      isFlushLeft: inHeading[from] && inData[from],
      isFlushRight: inHeading[to - 1] && inData[to - 1],
    }
    if (runs.at(-1)?.at(-1)?.to === from - 1) runs[runs.length - 1].push(span)
    else runs.push([span])
    from = to
  }
  return runs
}

/** Of the words between two columns of values, the first that belongs to the second, as in "Wind dir Wind speed". */
function startOfNextName(run: Span[], left: number, right: number, start: number, names: string): Span {
  const end = run.find(({ isWhole }, i) => i > right && isWhole) ? run[right].to : run[run.length - 1].to
  const isKnown = (from: number, to: number): boolean => meaningOf(headingOf(names.slice(from, to), 0)) !== null
  const scoreOf = ({ from, to }: Span): number => {
    const word = names.slice(from, to).trim()
    const isAligned =
      (from === run[left + 1].from && run[left].isFlushRight && run[right].isFlushRight) ||
      (from === run[right].from && run[left].isFlushLeft && run[right].isFlushLeft)
    const endsName =
      /^[([]/.test(word) ||
      isUnitWord(word) ||
      word === '' ||
      /^(speed|spd|dir|direction|temp|temperature|height|period|level|thickness)\b/.test(word)
    return (
      Number(isAligned) +
      Number(/^\p{Lu}/u.test(word)) +
      Number(isKnown(start, from)) +
      Number(isKnown(from, end)) -
      3 * Number(endsName)
    )
  }
  return run.slice(left + 1, right + 1).reduce((best, span) => (scoreOf(span) >= scoreOf(best) ? span : best))
}

/** Where each column starts. One space parts the words of a name, or a date from its time, unless both sides are whole columns. */
function columnStarts(headings: string[], data: string[]): number[] {
  return runsOfSpans(headings, data).flatMap((run) => {
    const wholes = run.flatMap(({ isWhole }, i) => (isWhole ? i : []))
    const starts = [run[0].from]
    for (const [i, right] of wholes.slice(1).entries()) {
      const isPlain = right === wholes[i] + 1
      starts.push((isPlain ? run[right] : startOfNextName(run, wholes[i], right, starts[i], headings[0])).from)
    }
    return starts
  })
}

/** Two lines run together, or one knocked out of place, must not hide the gutters of all the others. */
function withoutStrays(lines: string[]): string[] {
  const lengths = lines.map((line) => line.trimEnd().length).sort((a, b) => a - b)
  const usual = lengths[Math.floor(0.8 * (lengths.length - 0.5))]
  const unjoined = lines.filter((line) => line.trimEnd().length < 1.6 * usual)
  const filledAt: number[] = Array(Math.ceil(1.6 * usual)).fill(0)
  for (const line of unjoined) for (let i = 0; i < line.length; i++) if (line[i] > ' ') filledAt[i]++
  const isRare = (i: number): boolean => filledAt[i] <= unjoined.length / 12
  /** Its value reaches across a gutter, into the column beyond. */
  const bridges = (line: string): boolean =>
    [...line.matchAll(/\S+/g)].some(({ 0: word, index }) => {
      const first = Array.from(word, (_, i) => isRare(index + i)).indexOf(true)
      return first >= 0 && (isRare(index + word.length - 1) || Array.from(word.slice(0, first)).length > 0)
    })
  const kept = unjoined.filter((line) => !bridges(line))
  return kept.length >= 0.8 * lines.length && kept.length > 0 ? kept : unjoined
}

function cutAt(starts: number[], text: string): string[] {
  // A value that straddles two columns belongs to neither.
  if (starts.some((start) => text[start - 1] > ' ' && text[start] > ' ')) return [text]
  return starts.map((start, i) => text.slice(i === 0 ? 0 : start, starts[i + 1]).trim())
}

type Split = (line: string) => string[]

interface Pairing {
  splitHeading: Split
  splitData: Split
  width: number
  /** Every row has that many words. */
  isExact: boolean
}

/** Pairs names and values word for word, if some way of splitting the names gives as many. */
function wordForWord(headings: string[], data: string[], splitData: Split): Pairing | null {
  const counts = data.map((text) => splitData(text).length)
  const width = counts.toSorted((a, b) => a - b)[Math.ceil(counts.length * 0.95) - 1]
  const splitHeading: Split = (text) =>
    [splitOnWideGaps, withUnitsJoined, splitOnSpaces]
      .map((split) => split(text))
      .find(({ length }) => length === width) ?? []
  const fits = (text: string): boolean => splitHeading(text).length > 0
  if (headings.length > 0 && !fits(headings[0])) return null
  return { splitHeading, splitData, width, isExact: counts.every((count) => count === width) && headings.every(fits) }
}

/** Finds how the names line up with the values: by position or word for word. */
export function alignColumns(line: (row: number) => string, headingRows: number[], dataRows: number[]): Alignment {
  const headings = headingRows.map((row) => uncommented(line(row)))
  const stride = Math.ceil(dataRows.length / MOST_ROWS_MEASURED)
  const data = withoutStrays(dataRows.filter((_, i) => i % stride === 0).map(line))
  const aligned = (splitHeading: Split, splitData: Split): Alignment => ({
    needsEveryCell: true,
    cells: (row) => (row < dataRows[0] ? splitHeading(uncommented(line(row))) : splitData(line(row))),
  })

  const starts = columnStarts(headings, data)
  const byPosition: Split = (text) => cutAt(starts, text)
  // Words can agree in number by chance, so a table whose every name stands over one value goes by position.
  const names = headings.length > 0 ? byPosition(headings[0]) : []
  const rows = data.map(byPosition)
  const isEachOverValues = names.every((name, i) => name !== '' && !/\s\s/.test(name) && rows.some((cells) => cells[i]))
  const isPlainlyRuled =
    headings.length > 0 &&
    (isEachOverValues || splitOnWideGaps(headings[0]).join() === names.join()) &&
    rows.every((cells) => cells.every(isOneValue))
  if (isPlainlyRuled) return aligned(byPosition, byPosition)

  const pairings = [splitValues, withClockJoined].flatMap((split) => wordForWord(headings, data, split) ?? [])
  const pairing = pairings.find(({ isExact }) => isExact) ?? pairings.find(({ width }) => width > starts.length)
  return pairing ? aligned(pairing.splitHeading, pairing.splitData) : aligned(byPosition, byPosition)
}

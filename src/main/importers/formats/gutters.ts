// Columns by position: the gutters of spaces that run down a table.
import { isUnitWord } from '../meaning/units'
import { meaningOf } from '../meaning/vocabulary'
import { headingOf } from '../table/headings'

const MOST_SUSPECTS = 300
/** Of a column's values, the share that must end or start at one place for the rest to be out of line. */
const FLUSH_SHARE = 0.8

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
export function columnStarts(headings: string[], data: string[]): number[] {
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

const wordCount = (line: string): number => line.match(/\S+/g)?.length ?? 0
const usualOf = (numbers: number[]): number =>
  numbers.toSorted((a, b) => a - b)[Math.floor(0.8 * (numbers.length - 0.5))]

/** Two lines run together, or one knocked out of place, must not change the columns of all the others. */
export function withoutStrays(headings: string[], lines: string[]): string[] {
  const longest = 1.6 * Math.max(usualOf(lines.map((line) => line.trimEnd().length)), 0.7 * (headings[0]?.length ?? 0))
  const unjoined = lines.filter((line) => line.trimEnd().length < longest)
  const filledAt = new Uint16Array(Math.ceil(longest))
  for (const line of unjoined) for (let i = 0; i < line.length; i++) if (line[i] > ' ') filledAt[i]++
  const isCommon = (i: number): boolean => filledAt[i] > Math.max(1, unjoined.length / 20)
  const suspects = unjoined.filter((line) => line.split('').some((character, i) => character > ' ' && !isCommon(i)))
  if (unjoined.length < 5 || suspects.length > MOST_SUSPECTS) return unjoined.length > 0 ? unjoined : lines

  const outline = Array.from(filledAt, (_, i) => (isCommon(i) ? '0' : ' ')).join('')
  const words = Math.max(usualOf(unjoined.map(wordCount)), wordCount(outline))
  const namesAt = (starts: number[]): string[] => cutAt(starts, headings[0] ?? '')
  const names = namesAt(columnStarts(headings, [outline]))
  const trials = suspects.map((line) => {
    const starts = columnStarts(headings, [outline, line])
    const room = cutAt(starts, outline).map((cell) => Math.max(1, wordCount(cell)))
    const isCrowded =
      headings.length > 0 &&
      cutAt(starts, line).some((cell, i) => (cell.match(/(?<!\S)[-+]?\d/g)?.length ?? 0) > room[i])
    return {
      line,
      isCrowded,
      addsColumn: starts.length > names.length,
      changes: namesAt(starts).join() !== names.join(),
    }
  })
  // A column that is seldom filled adds to the words of its line. A value out of place does not.
  const isAlone = trials.filter(({ addsColumn }) => addsColumn).length === 1
  const strays = new Set(
    trials
      .filter(
        ({ line, isCrowded, addsColumn, changes }) =>
          isCrowded || (addsColumn ? isAlone && wordCount(line) <= words : changes),
      )
      .map(({ line }) => line),
  )
  return strays.size <= Math.max(1, unjoined.length / 10) ? unjoined.filter((line) => !strays.has(line)) : unjoined
}

export function cutAt(starts: number[], text: string): string[] {
  // A value that straddles two columns belongs to neither.
  if (starts.some((start) => text[start - 1] > ' ' && text[start] > ' ')) return [text]
  return starts.map((start, i) => text.slice(i === 0 ? 0 : start, starts[i + 1]).trim())
}

/** Where a column's number starts and ends on a line, a flag after it aside. */
function edgesIn(text: string, from: number, to: number | undefined): number[] | null {
  const number = /^(\s*)[-+]?\d[\d.,]*(?=[A-Za-z*]?\s*$)/.exec(text.slice(from, to))
  return number && [from + number[1].length, from + number[0].length]
}

/**
 * Cuts lines at the columns' starts. Where a value was dropped and the rest moved up, a line also seems to have a blank.
 * It is told by a number that is not flush with its column, and is left uncut.
 */
export function cutterFor(starts: number[], lines: string[]): (text: string) => string[] {
  const flush = starts.map((start, i) => {
    const edges = lines.map((line) => edgesIn(line, start, starts[i + 1])).filter((found) => found !== null)
    return [0, 1].map((side) => {
      const [usual] = [...Map.groupBy(edges, (edge) => edge[side]).values()].sort((a, b) => b.length - a.length)
      return usual?.length > 2 && usual.length >= FLUSH_SHARE * edges.length ? usual[0][side] : Number.NaN
    })
  })
  const isOutOfLine = (text: string): boolean =>
    flush.some(([left, right], i) => {
      const edges = left >= 0 || right >= 0 ? edgesIn(text, starts[i], starts[i + 1]) : null
      return edges !== null && edges[0] !== left && edges[1] !== right
    })
  const areManyOut = lines.filter(isOutOfLine).length > Math.max(1, lines.length / 20)
  const end = usualOf(lines.map((line) => line.trimEnd().length))
  return (text) => {
    const cells = cutAt(starts, text)
    const isPushedOut = text.trimEnd().length > end + 1
    return !areManyOut && (isPushedOut || cells.includes('')) && isOutOfLine(text) ? [text] : cells
  }
}

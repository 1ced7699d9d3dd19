import type { Alignment } from '../grid'
import { splitQuantity } from '../meaning/units'
import { isClock, isDateLike } from '../time/stamps'

const MOST_ROWS_MEASURED = 5000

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
function splitValues(line: string): string[] {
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

/** Where each column starts, from the gutters that run down the whole table. */
function columnStarts(headings: string[], data: string[]): number[] {
  const [inHeading, inData] = [occupied(headings), occupied(data)]
  const width = Math.max(inHeading.length, inData.length)
  const starts: number[] = []
  let seen = { heading: false, data: false, end: 0 }
  for (let from = 0; from < width; from++) {
    if (!inHeading[from] && !inData[from]) continue
    let to = from
    while (inHeading[to] || inData[to]) to++
    const span = {
      heading: inHeading.slice(from, to).includes(true),
      data: inData.slice(from, to).includes(true),
      end: to,
    }
    // One space parts the words of a name, or a date from its time, unless both sides are whole columns.
    const continues =
      starts.length > 0 && from - seen.end === 1 && !(span.heading && span.data && seen.heading && seen.data)
    if (!continues) starts.push(from)
    seen = continues ? { heading: seen.heading || span.heading, data: seen.data || span.data, end: to } : span
    from = to
  }
  return starts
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
  const data = dataRows.filter((_, i) => i % stride === 0).map(line)
  const aligned = (splitHeading: Split, splitData: Split): Alignment => ({
    needsEveryCell: true,
    cells: (row) => (row < dataRows[0] ? splitHeading(uncommented(line(row))) : splitData(line(row))),
  })

  const starts = columnStarts(headings, data)
  const byPosition: Split = (text) => cutAt(starts, text)
  // Words can agree in number by chance, so a table whose every name stands over one value goes by position.
  const isPlainlyRuled =
    headings.length > 0 &&
    splitOnWideGaps(headings[0]).join() === byPosition(headings[0]).join() &&
    data.every((text) => byPosition(text).every(isOneValue))
  if (isPlainlyRuled) return aligned(byPosition, byPosition)

  const pairings = [splitValues, withClockJoined].flatMap((split) => wordForWord(headings, data, split) ?? [])
  const pairing = pairings.find(({ isExact }) => isExact) ?? pairings.find(({ width }) => width > starts.length)
  return pairing ? aligned(pairing.splitHeading, pairing.splitData) : aligned(byPosition, byPosition)
}

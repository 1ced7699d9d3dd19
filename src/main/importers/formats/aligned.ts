import type { Alignment } from '../grid'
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
const withClockJoined = (line: string): string[] =>
  joinWhere(splitOnSpaces(line), (word, previous) => isClock(word) && isDateLike(previous))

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

/** Finds how the names line up with the values: word for word if their counts agree, else by position. */
export function alignColumns(line: (row: number) => string, headingRows: number[], dataRows: number[]): Alignment {
  const headings = headingRows.map((row) => uncommented(line(row)))
  const stride = Math.ceil(dataRows.length / MOST_ROWS_MEASURED)
  const data = dataRows.filter((_, i) => i % stride === 0).map(line)
  const isHeading = (row: number): boolean => row < dataRows[0]

  let byWords: Alignment | undefined
  for (const splitData of [splitOnSpaces, withClockJoined]) {
    const counts = data.map((text) => splitData(text).length)
    const width = Math.max(...counts.toSorted((a, b) => a - b).slice(0, Math.ceil(counts.length * 0.95)))
    const splitterOf = (text: string): typeof splitOnSpaces | undefined =>
      [splitOnWideGaps, withUnitsJoined, splitOnSpaces].find((split) => split(text).length === width)
    if (headings.length > 0 && !splitterOf(headings[0])) continue
    const cells = (row: number): string[] => {
      if (!isHeading(row)) return splitData(line(row))
      const text = uncommented(line(row))
      return splitterOf(text)?.(text) ?? []
    }
    byWords ??= { cells, needsEveryCell: true }
    if (counts.every((count) => count === width) && headings.every(splitterOf)) return { cells, needsEveryCell: true }
  }

  const starts = columnStarts(headings, data)
  if (byWords && starts.length < byWords.cells(headingRows[0] ?? dataRows[0]).length) return byWords
  return {
    needsEveryCell: true,
    cells(row) {
      const text = isHeading(row) ? uncommented(line(row)) : line(row)
      // A value that straddles two columns belongs to neither.
      if (starts.some((start) => start > 0 && /^\S\S$/.test(text.slice(start - 1, start + 1)))) return [text]
      return starts.map((start, i) => text.slice(i === 0 ? 0 : start, starts[i + 1]).trim())
    },
  }
}

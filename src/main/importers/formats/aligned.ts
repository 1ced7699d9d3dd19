import { stripVTControlCharacters } from 'node:util'
import type { Alignment } from '../grid'
import { splitQuantity } from '../meaning/units'
import { spreadOver } from '../table/sample'
import { isClock, isDateLike } from '../time/stamps'
import { columnStarts, cutAt, cutterFor, withoutStrays } from './gutters'

const MOST_ROWS_MEASURED = 5000
const TOUCHING_MINUS = /(\.\d{1,6}[A-Za-z]?)(?=-\d{1,6}\.\d+[A-Za-z]?(?:[\s-]|$))/g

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
const withNumbersJoined = (line: string): string[] =>
  joinWhere(splitOnSpaces(line), (word, previous) => /^\d+$/.test(word) && /^(day|hour)$/i.test(previous))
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
    [splitOnWideGaps, withUnitsJoined, splitOnSpaces, withNumbersJoined]
      .map((split) => split(text))
      .find(({ length }) => length === width) ?? []
  const fits = (text: string): boolean => splitHeading(text).length > 0
  if (headings.length > 0 && !fits(headings[0])) return null
  return { splitHeading, splitData, width, isExact: counts.every((count) => count === width) && headings.every(fits) }
}

/** Finds how the names line up with the values: by position or word for word. */
export function alignColumns(written: (row: number) => string, headingRows: number[], dataRows: number[]): Alignment {
  // As it looks on a screen, where a no-break space is a space and an accent takes no room.
  const line = (row: number): string =>
    stripVTControlCharacters(written(row))
      .normalize()
      .replace(/[\u200b\ufeff]/g, '')
      .replaceAll('\u00a0', ' ')
  const headings = headingRows.map((row) => uncommented(line(row)))
  const data = withoutStrays(headings, spreadOver(dataRows, MOST_ROWS_MEASURED).map(line))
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
  if (isPlainlyRuled) return aligned(byPosition, cutterFor(starts, data))

  const pairings = [splitValues, withClockJoined].flatMap((split) => wordForWord(headings, data, split) ?? [])
  const pairing = pairings.find(({ isExact }) => isExact) ?? pairings.find(({ width }) => width > starts.length)
  return pairing ? aligned(pairing.splitHeading, pairing.splitData) : aligned(byPosition, cutterFor(starts, data))
}

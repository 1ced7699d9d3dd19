import type { FileUnit } from '@shared/variables'
import { isUnitWord, takeUnit, unitNamed } from '../meaning/units'

export interface Heading {
  column: number
  /** As the user sees and names it; a repeated name gets #2, #3. */
  label: string
  /** As the file has it, without a unit in brackets. */
  code: string
  /** The name in lower-case words, without its unit. */
  words: string
  /** What other rows and legends say of the column, in lower-case words. */
  context: string
  /** The unit as written, and what that means if it is known. */
  unitText: string
  unit: FileUnit | null
  isUnnamed: boolean
}

export const withoutCommentMark = (cell: string): string => cell.replace(/^(\ufeff|[#%!]+|\/\/)\s*/, '')

function toWords(text: string): string {
  return text
    .replace(/(\p{Ll}{2})(\p{Lu})/gu, '$1 $2')
    .toLowerCase()
    .replaceAll('ё', 'е')
    .replace(/[^\p{L}\p{N}]+/gu, ' ')
    .trim()
}

export function headingOf(text: string, column: number, descriptions: string[] = []): Heading {
  const label = text.normalize().replace(/\s+/g, ' ').trim()
  const own = takeUnit(label)
  const unitCells = descriptions.filter(isUnitWord)
  const described = descriptions.filter((cell) => !isUnitWord(cell)).map((cell) => takeUnit(cell.normalize()))
  const unitText = own.unitText || unitCells[0] || described.find((entry) => entry.unitText)?.unitText || ''
  return {
    column,
    label: label || `Column ${column + 1}`,
    code: label.replace(/\s*[([].*$/, ''),
    words: toWords(own.name),
    context: toWords(described.map(({ name }) => name).join(' ')),
    unitText,
    unit: unitNamed(unitText),
    isUnnamed: label === '',
  }
}

/** A legend explains a column on a line of its own that starts with its name: "TAM;Mean temperature;degC". */
function legendFor(name: string, preamble: string[][]): string[] {
  const entry =
    name &&
    preamble.find(
      (cells) => cells.length <= 6 && withoutCommentMark(cells[0]) === name && cells.slice(1).some(isUnitWord),
    )
  return entry ? entry.slice(1).filter((cell) => cell.length > 1 || isUnitWord(cell)) : []
}

/** A group's name stands over its first column only, as merged cells are saved. */
function spreadRight(groups: string[], width: number): string[] {
  let last = ''
  return Array.from({ length: width }, (_, column) => {
    last = groups[column] || last
    return last
  })
}

export function headingsOf(
  rows: { groups: string[]; names: string[]; below: string[][]; preamble: string[][] },
  width: number,
): Heading[] {
  const groups = spreadRight(rows.groups, width)
  const seen = new Map<string, number>()
  return Array.from({ length: width }, (_, column) => {
    const cell = (cells: string[]): string =>
      column === 0 ? withoutCommentMark(cells[0] ?? '') : (cells[column] ?? '')
    const name = cell(rows.names) || (rows.groups[column] ?? '')
    const group = groups[column] === name ? '' : groups[column]
    const heading = headingOf(
      name,
      column,
      [group, ...rows.below.map(cell), ...legendFor(name, rows.preamble)].filter(Boolean),
    )
    const isRepeated = rows.names.filter((other) => other === name).length > 1
    const label = isRepeated && group && name ? `${group} ${heading.label}` : heading.label
    seen.set(label, (seen.get(label) ?? 0) + 1)
    return { ...heading, label: seen.get(label) === 1 ? label : `${label}#${seen.get(label)}` }
  })
}

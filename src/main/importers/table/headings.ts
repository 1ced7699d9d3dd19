import { isUnitWord, takeUnit, unitNamed } from '../meaning/units'
import type { Heading } from './heading'

const LONGEST_NAME = 300

export const withoutCommentMark = (cell: string): string => cell.replace(/^(\ufeff|[#%!]+|\/\/)\s*/, '')

export const isUnitColumn = ({ words }: Heading): boolean =>
  /^(units?|uom|enhet|einheit|eenheid( code)?|единиц\S*( измерения)?|ед изм)$/.test(words)

function toWords(text: string): string {
  return text
    .replace(/(\p{Ll}{2})(\p{Lu})/gu, '$1 $2')
    .toLowerCase()
    .replaceAll('ё', 'е')
    .replace(/[^\p{L}\p{N}]+/gu, ' ')
    .trim()
}

export function headingOf(text: string, column: number, descriptions: string[] = []): Heading {
  const label = text
    .slice(0, LONGEST_NAME)
    .normalize()
    .replace(/\s+/g, ' ')
    .replace('（', ' (')
    .replace('）', ')')
    .trim()
  const own = takeUnit(label)
  const unitCells = descriptions.filter(isUnitWord)
  const described = descriptions
    .filter((cell) => !isUnitWord(cell))
    .map((cell) => takeUnit(cell.slice(0, LONGEST_NAME).normalize()))
  const unitText = own.unitText || unitCells[0] || described.find((entry) => entry.unitText)?.unitText || ''
  return {
    column,
    label: label || `Column ${column + 1}`,
    code: label.replace(/\s*[([].*$/, ''),
    words: toWords(own.name),
    remarks: descriptions,
    context: toWords(described.map(({ name }) => name).join(' ')),
    unitText,
    unit: unitNamed(unitText),
    isUnnamed: label === '',
  }
}

/** A group's name stands over its first column only, as merged cells are saved. */
function spreadRight(groups: string[], width: number): string[] {
  let last = ''
  return Array.from({ length: width }, (_, column) => {
    last = groups[column] || last
    return last
  })
}

export interface HeaderRows {
  groups: string[]
  names: string[]
  below: string[][]
}

/** Merged cells leave gaps in the upper of two rows of names. That row then holds the groups, and the lower one the names. */
function withGroupsOnTop(rows: HeaderRows): HeaderRows {
  const [lower, ...rest] = rows.below
  const fillsGap = lower?.some(
    (cell, column) => column > 0 && !rows.names[column] && /\p{L}/u.test(cell) && !isUnitWord(cell),
  )
  return fillsGap && rows.groups.length === 0 ? { groups: rows.names, names: lower, below: rest } : rows
}

export function headingsOf(
  written: HeaderRows,
  width: number,
  legendOf: (name: string, column: number) => string[],
): Heading[] {
  const rows = withGroupsOnTop(written)
  const groups = spreadRight(rows.groups, width)
  const seen = new Map<string, number>()
  return Array.from({ length: width }, (_, column) => {
    const cell = (cells: string[]): string =>
      column === 0 ? withoutCommentMark(cells[0] ?? '') : (cells[column] ?? '')
    const name = cell(rows.names) || (rows.groups[column] ?? '')
    const group = groups[column] === name ? '' : groups[column]
    const heading = headingOf(name, column, [group, ...rows.below.map(cell), ...legendOf(name, column)].filter(Boolean))
    const isRepeated = rows.names.filter((other) => other === name).length > 1
    const label = isRepeated && group && name ? `${group} ${heading.label}` : heading.label
    seen.set(label, (seen.get(label) ?? 0) + 1)
    return { ...heading, label: seen.get(label) === 1 ? label : `${label}#${seen.get(label)}` }
  })
}

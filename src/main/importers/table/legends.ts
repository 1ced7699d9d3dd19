// Lines above a table that explain its columns.
import { isUnitWord, takeUnit } from '../meaning/units'
import { meaningOf } from '../meaning/vocabulary'
import { headingOf } from './headings'

const LONGEST_LINE = 600
const LONGEST_DESCRIPTION = 300
const MOST_FIELDS = 5
const NUMBERED =
  /^(?:(?:col(?:umn)?|field|spalte|kolonne|kolom|колонка|столбец)\.?\s*#?\s*(\d{1,3})[\s:;.=)–-]+|\(?(\d{1,3})[\s:;.=)–-]+)(\p{L}.*)$/iu

const alike = (text: string): string => text.toLowerCase().replaceAll('_', ' ')

/** What a line says after a column's name: "TAM;Mean temperature;degC", "TG = Mean (°C)" or "17-21 TG : mean". */
function saidOf(name: string, line: string): string[] {
  // A name may be written in another case, but T and t often differ.
  const at = name.length > 1 ? alike(line).indexOf(alike(name)) : line.indexOf(name)
  const isLeading = at === 0 || /^([\d\s-]+\s|[\p{L} ]+:\s+)$/u.test(line.slice(0, at))
  const [, mark = '', rest] =
    (at >= 0 && isLeading && /^(\s*[:=;,|\t]|\s[-–]\s|\s+)\s*(.+)/.exec(line.slice(at + name.length))) || []
  if (!rest) return []
  const fields = rest
    .split(mark.endsWith(',') ? /\s*,\s*/ : /\s*[;|\t]\s*/)
    .filter((field) => field.length > 1 || isUnitWord(field))
  return fields.length <= MOST_FIELDS ? fields.map((field) => field.slice(0, LONGEST_DESCRIPTION)) : []
}

/** A column's description, if a line gives it with a unit, or explains a name that says nothing by itself. */
export function legendFor(name: string, lines: string[]): string[] {
  if (!name) return []
  const said = lines.filter(({ length }) => length < LONGEST_LINE).map((line) => saidOf(name, line))
  const withUnit = said.find((fields) => fields.some((field) => isUnitWord(field) || takeUnit(field).unitText))
  if (withUnit || meaningOf(headingOf(name, 0))) return withUnit ?? []
  return said.find((fields) => fields.length > 0 && meaningOf(headingOf(name, 0, fields))) ?? []
}

/** The columns of a legend that numbers them from 1, as "COLUMN 3 Sea level (m)" does. Other numbered lists differ in length. */
export function numberedColumns(lines: string[], widths: number[]): string[] | null {
  let names: string[] = []
  for (const line of [...lines, '']) {
    const [, column, item, text] = NUMBERED.exec(line.slice(0, LONGEST_LINE)) ?? []
    const number = Number(column ?? item)
    if (number === names.length + 1) names.push(text.replaceAll('; ', ' ').replace(/\s+/g, ' '))
    else if (names.length > 1 && widths.includes(names.length)) return names
    else names = number === 1 ? [text] : []
  }
  return null
}

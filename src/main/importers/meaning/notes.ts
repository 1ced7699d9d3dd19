import type { FileUnit, Variable } from '@shared/variables'
import { headingOf } from '../table/headings'
import { statedUnit } from './units'
import { meaningOf } from './vocabulary'

const LONGEST_NOTE = 300
/** Only a negative number or a run of nines, since "Missing values: 12" is a count. */
const MISSING_CODE =
  /(?:missing|no ?data|fill ?value|fehlwert|manglende|пропуск|отсутств)[^\d-]*[\s:=](-\d+(?:\.\d+)?|99+(?:\.\d+)?)\s*(?:[).;]|$)/i

const brief = (notes: string[]): string[] => notes.filter(({ length }) => length <= LONGEST_NOTE)

/** Numbers that the lines above a table declare to mean "no reading". */
export function declaredMissingCodes(notes: string[]): number[] {
  return brief(notes).flatMap((note) => MISSING_CODE.exec(note)?.slice(1).map(Number) ?? [])
}

/** The unit that a title such as "Wind speed in knots" gives a variable, if the titles agree on one. */
export function unitInNotes(notes: string[], variable: Variable): FileUnit | undefined {
  const phrases = brief(notes).flatMap((note) => note.replace(/\.$/, '').split(/[;,.] | and /))
  const headings = phrases.map((phrase) => headingOf(phrase, 0))
  const units = new Set(
    headings.flatMap((heading) => (meaningOf(heading)?.variable === variable && statedUnit(heading, variable)) || []),
  )
  return units.size === 1 ? [...units][0] : undefined
}

import type { FileUnit, Variable } from '@shared/variables'
import type { Heading } from '../table/heading'
import { headingOf } from '../table/headings'
import * as terms from './terms'
import { isReversed, statedUnit } from './units'
import { meaningOf } from './vocabulary'

const LONGEST_NOTE = 300
/** Only a negative number or a run of nines, since "Missing values: 12" is a count. */
const MISSING_CODE =
  /(?:missing|no ?data|(?:fill|null|bad|dummy)[ _]?value|fehlwert|manglende|пропуск|отсутств)[^\d-]*[\s:=](-\d+(?:\.\d+)?|99+(?:\.\d+)?)\s*(?:[).;]|$)/i
const CODE_THEN_MISSING =
  /(?:^|[\s(:])(-\d+(?:\.\d+)?|99+(?:\.\d+)?) ?(?:[=:–—-]|means|marks|denotes|indicates) ?(?:a )?(?:missing|no ?data|not measured|fehlwert|mangler|manglende|нет данных|пропуск)/i
const DIRECTION_OF: Partial<Record<Variable, [subject: RegExp, opposite: string, usual: RegExp]>> = {
  windDirection: [terms.WIND, 'going to', /\bfrom\b/],
  waveDirection: [terms.WAVE, 'going to', /\bfrom\b/],
  currentDirection: [terms.CURRENT, 'coming from', /\bto(wards?)?\b/],
}

const brief = (notes: string[]): string[] => notes.filter(({ length }) => length <= LONGEST_NOTE)

/** Numbers that the lines around a table declare to mean "no reading". */
export function declaredMissingCodes(notes: string[]): number[] {
  return brief(notes).flatMap(
    (note) => (MISSING_CODE.exec(note) ?? CODE_THEN_MISSING.exec(note))?.slice(1).map(Number) ?? [],
  )
}

const phrasesOf = (notes: string[]): Heading[] =>
  brief(notes)
    .flatMap((note) => note.replace(/\.$/, '').split(/[;,.] | and /))
    .map((phrase) => headingOf(phrase, 0))

/** The heading as it would be if it said what a note does: "Wave directions are going towards". Null if no note does. */
export function turnedByNotes(heading: Heading, variable: Variable, notes: string[]): Heading | null {
  const [subject, opposite, usual] = DIRECTION_OF[variable] ?? []
  if (!subject || !usual || usual.test(`${heading.words} ${heading.context}`) || isReversed(variable, heading))
    return null
  const saysOpposite = (phrase: Heading): boolean =>
    subject.test(phrase.words) &&
    /direction/.test(phrase.words) &&
    !/\bnot\b/.test(phrase.words) &&
    !usual.test(phrase.words) &&
    isReversed(variable, phrase)
  return phrasesOf(notes).some(saysOpposite) ? { ...heading, context: `${heading.context} ${opposite}` } : null
}

/** The unit that a title such as "Wind speed in knots" gives a variable, if the titles agree on one. */
export function unitInNotes(notes: string[], variable: Variable): FileUnit | undefined {
  const units = new Set(
    phrasesOf(notes).flatMap(
      (heading) => (meaningOf(heading)?.variable === variable && statedUnit(heading, variable)) || [],
    ),
  )
  return units.size === 1 ? [...units][0] : undefined
}

const STATION_NOTE =
  /^(?:(?:station|site|buoy|port|stasjon|станция|метеостанция)(?:[ _]?(?:name|id|number|navn))?\s*[:=;]|(?:station|site) name|метеостанция)[\s;]*([^;]+)/i

/** The station that a line such as "Station: Vardø" names. */
export const stationInNotes = (notes: string[]): string | undefined =>
  brief(notes)
    .flatMap((note) => STATION_NOTE.exec(note)?.[1].trim() ?? [])
    .at(0)

// Which columns hold quality flags, and which of their codes put a value in doubt.
import { type Reading, warn } from '../reading'
import type { Heading } from '../table/heading'
import { columnOf } from '../table/sample'
import type { Columns } from '../table/table'
import { isMissingWord } from '../values/numbers'
import type { Mapping } from './mapping'

export const DOUBTED =
  /(?<!\b(?:not?|slightly) )\b(bad|fail\w*|suspect|suspicious|doubtful|erroneous|questionable|spikes?|invalid|wrong|rejected|improbable|very uncertain|out of range|outside|not good|do not use)\b/i
const TRUSTED = /^(good|ok|pass(ed)?|valid|correct)\b/i
const FLAG_WORD = /(^| )(flagg?s?|qc|qf|quality( code| control)?|kvalitet\S*|kwaliteit\S*|qualität|флаг)(?= |$)/g
/** GESLA's says whether a row is fit for analysis: 1 or 0. */
const USE_FLAG = /^used? (flag|in)\b/
/** The summary of IOOS's tests, in which 3 is suspect and 4 a failure. */
const QARTOD_FLAG = / qc agg$/
const CODE_AND_MEANING = /(?:^|[\s(;,])(\d\d?|[A-Z])\s*[-=:–]\s*'?(\p{L}[\p{L} ]*)/gu

export interface FlagRule {
  column: number
  isBad(cell: string): boolean
  isEstimated?(cell: string): boolean
}

const isFlagHeading = ({ words }: Heading): boolean => words.search(FLAG_WORD) >= 0
const squeezed = (name: string): string => name.toLowerCase().replace(/[\s_]/g, '')

/** The codes that a legend such as "3 - doubtful value" puts in doubt. */
const doubtedCodes = (notes: string[]): string[] =>
  notes
    .filter(({ length }) => length < 400)
    .flatMap((note) => [...note.matchAll(CODE_AND_MEANING)])
    .flatMap(([, code, meaning]) => (DOUBTED.test(meaning) ? code : []))

/** A flag goes with the column that it names. If it names none, with the one before it, or with all if it is the only flag. */
function belongsTo(flag: Heading, value: Heading, headings: Heading[]): boolean {
  if (USE_FLAG.test(flag.words)) return true
  const subject = flag.words
    .replace(FLAG_WORD, '')
    .replace(/\b(value|data|code|agg)\b/g, '')
    .trim()
  if (subject) return squeezed(subject) === squeezed(value.words)
  const isNext = flag.column > value.column && headings.slice(value.column + 1, flag.column).every(isFlagHeading)
  return isNext || headings.filter(isFlagHeading).length === 1
}

function explainedByFile(flag: Heading, { notes, sample }: Columns): FlagRule['isBad'] | null {
  if (USE_FLAG.test(flag.words)) return (cell) => cell === '0'
  if (QARTOD_FLAG.test(flag.words)) return (cell) => /^[34](\.0)?$/.test(cell)
  const codes = doubtedCodes([...notes, ...flag.remarks])
  if (codes.length > 0) return (cell) => codes.includes(cell)
  const isInWords = columnOf(sample, flag.column).some((cell) => TRUSTED.test(cell) || DOUBTED.test(cell))
  return isInWords ? (cell) => DOUBTED.test(cell.replaceAll('_', ' ')) : null
}

/** The flags on one column of a variable: the publisher's, or else those that the file itself explains. */
export function flagRulesOf(value: Heading, { published }: Mapping, columns: Columns): FlagRule[] {
  const { headings, publisher } = columns
  const known = [...(published.flag ? [published.flag] : []), ...(publisher?.flags ?? [])].flatMap(
    ({ column, part, bad, estimated }) => {
      const flag = headings.find(({ code }) => squeezed(code) === squeezed(column.replace('{}', value.code)))
      const isBad = (cell: string): boolean => bad.test(part === undefined ? cell : (cell.split(',')[part] ?? ''))
      return flag ? { column: flag.column, isBad, isEstimated: (cell: string) => estimated?.test(cell) ?? false } : []
    },
  )
  if (known.length > 0 || publisher?.hasHarmlessFlags) return known
  return headings
    .filter((flag) => isFlagHeading(flag) && belongsTo(flag, value, headings))
    .flatMap((flag) => {
      const isBad = explainedByFile(flag, columns)
      return isBad ? { column: flag.column, isBad } : []
    })
}

export function warnOfUnusedFlags(mappings: Mapping[], columns: Columns, reading: Reading): void {
  const { headings, publisher, sample } = columns
  const rules = mappings.flatMap((mapping) => mapping.headings.flatMap((value) => flagRulesOf(value, mapping, columns)))
  if (publisher && (publisher.hasHarmlessFlags || rules.length > 0)) return
  const unused = headings
    .filter((flag) => isFlagHeading(flag) && !rules.some(({ column }) => column === flag.column))
    .filter(({ column }) => !publisher || !columnOf(sample, column).every(isMissingWord))
    .map(({ label }) => `"${label}"`)
  const named = unused.slice(0, 4).join(', ') + (unused.length > 4 ? ' and others' : '')
  if (unused.length > 0)
    warn(reading, 'unknown-flags', `The quality codes in ${named} are not applied, since their meaning is not known.`)
}

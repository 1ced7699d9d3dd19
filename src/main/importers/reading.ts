import { InputError, type Warning } from '@shared/errors'
import type { ImportChoices, ImportReport, Option, Question, SkippedLines } from '@shared/importing'
import type { Variable } from '@shared/variables'
import type { Position } from './places'

/** What is given for the reading of one file, and what it gathers to tell the user. */
export interface Reading {
  fileName: string
  choices: ImportChoices
  warnings: Warning[]
  questions: Question[]
  alternatives: ImportReport['alternatives']
  skipped: Map<string, SkippedLines>
  /** Where the field is, if that is known. */
  near?: Position
  /** Among several files, a column that the user names may be in another. Its absence here is kept, not thrown. */
  absentColumns?: Map<Variable, InputError>
  /** The station that the file names, if it names just one. */
  station?: string
}

export const newReading = (fileName: string, choices: ImportChoices): Reading => ({
  fileName,
  choices,
  warnings: [],
  questions: [],
  alternatives: {},
  skipped: new Map(),
})

const MOST_RUNS_LISTED = 10_000

export function skipLine(reading: Reading, line: number, reason: string): void {
  const entry = reading.skipped.get(reason) ?? { file: reading.fileName, reason, count: 0, lines: [] }
  reading.skipped.set(reason, entry)
  const run = entry.lines.at(-1)
  // One line can hold many rows.
  if (run?.[1] === line) return
  entry.count++
  if (run?.[1] === line - 1) run[1] = line
  else if (entry.lines.length < MOST_RUNS_LISTED) entry.lines.push([line, line])
}

export const sameText = (a: string, b: string): boolean =>
  a.normalize().trim().toLowerCase() === b.normalize().trim().toLowerCase()

interface Doubt extends Pick<Question, 'suggestion' | 'text' | 'evidence'> {
  isSettled: boolean
  /** The options worth asking about, if not all. */
  offered?: string[]
}

/** The user's answer if there is one. Otherwise the suggestion stands in, and unless it is settled it is asked. */
export function pickOption(
  reading: Reading,
  about: keyof Reading['alternatives'],
  options: Option[],
  doubt: Doubt,
): string {
  const { isSettled, offered, ...question } = doubt
  const answer = reading.choices[about]
  const answered =
    answer === undefined
      ? undefined
      : options.find(({ value, label }) => sameText(value, answer) || sameText(label, answer))
  if (answer !== undefined && !answered) {
    throw new InputError(
      `It has no ${about} "${answer}". It has: ${options.map(({ value }) => `"${value}"`).join(', ')}.`,
      about,
    )
  }
  if (!answered && !isSettled) {
    reading.questions.push({
      about,
      ...question,
      options: options.filter(({ value }) => offered?.includes(value) ?? true),
    })
  }
  const taken = answered?.value ?? question.suggestion
  if (options.length > 1) reading.alternatives[about] = { options, taken }
  return taken
}

export function warn(reading: Reading, code: string, message: string): void {
  reading.warnings.push({ code, message })
}

import { readFileSync, statSync } from 'node:fs'
import { basename } from 'node:path'
import { InputError } from '@shared/errors'
import { parseOrRefuse } from '@shared/fields'
import { type ImportChoices, type ImportReport, importChoicesSchema, type Question } from '@shared/importing'
import { VARIABLE_NAMES } from '@shared/variables'
import type { DataFile } from '../../importers/dataset'
import { checkFileSize } from '../../importers/limits'
import { explainFailure } from '../../store/failures'
import type { ImportOptions } from './importFlags'

const FLAGS: Record<Question['about'], string> = {
  table: '--table',
  time: '--time',
  dateOrder: '--date-order',
  decimal: '--decimal',
  station: '--station',
  files: '--files',
  point: '--point',
  columns: '--column',
  units: '--unit',
}

function byVariable(flag: string, pairs: string[] | undefined): Record<string, string> | undefined {
  const entries = pairs?.map((pair) => {
    const [, variable, value] = /^([^=]*)=(.+)$/s.exec(pair) ?? []
    if (!VARIABLE_NAMES.some((name) => name === variable)) {
      throw new InputError(
        `${flag} ${pair} must be VARIABLE=VALUE, with one of these variables: ${VARIABLE_NAMES.join(', ')}.`,
      )
    }
    return [variable, value]
  })
  return entries && Object.fromEntries(entries)
}

export function choicesFrom(options: ImportOptions): ImportChoices {
  const { column, unit, missing, centuryStart, stepMinutes } = options
  const { table, time, start, dateOrder, decimal, station, files, point, encoding } = options
  const given = {
    ...{ table, time, start, dateOrder, decimal, station, files, point, encoding },
    centuryStart: centuryStart && Number(centuryStart),
    stepMinutes: stepMinutes && Number(stepMinutes),
    missing: missing?.map(Number),
    columns: byVariable('--column', column),
    units: byVariable('--unit', unit),
  }
  return parseOrRefuse(
    importChoicesSchema,
    Object.fromEntries(Object.entries(given).filter(([, value]) => value !== undefined)),
  )
}

export function loadFiles(paths: string[]): DataFile[] {
  let total = 0
  return paths.map((path) => {
    try {
      total += statSync(path).size
      checkFileSize(total)
      return { name: basename(path), bytes: readFileSync(path) }
    } catch (error) {
      throw error instanceof InputError
        ? new InputError(`Cannot import ${basename(path)}. ${error.message}`)
        : explainFailure(error, path)
    }
  })
}

/** The question with the flag that answers it. */
export function asked({ about, variable, text, evidence, suggestion, options }: Question): string {
  if (suggestion === '') {
    const columns = options.slice(0, 12).map(({ value }) => `"${value}"`)
    return `${text} ${evidence} Its columns are ${columns.join(', ')}. Settle it with --time "DATE + TIME" or --time "YEAR + MONTH + DAY", or give --start and --step-minutes.`
  }
  const answer = variable ? `${variable}=${suggestion}` : suggestion
  const others = options
    .filter(({ value }) => value !== suggestion)
    .slice(0, 8)
    .map(({ value }) => value)
  return `${text} ${evidence} Settle it with ${FLAGS[about]} ${/^[\w=.,/-]+$/.test(answer) ? answer : `"${answer}"`}${others.length > 0 ? ` (or ${others.join(about === 'point' ? '; ' : ', ')})` : ''}.`
}

/** Refuses a file whose rows or times are unsettled, and adds a warning for each variable that is left out. */
export function settled(report: ImportReport): ImportReport {
  const open = report.questions.filter(({ variable }) => !variable)
  if (open.length > 0) throw new InputError(open.map(asked).join(' '))
  const leftOut = report.questions.map((question) => ({
    code: 'unsettled',
    message: `${question.variable} is left out. ${asked(question)}`,
  }))
  const headers = report.preview.headers
    .slice(0, 20)
    .map((header) => `"${header}"`)
    .join(', ')
  const isEmpty = leftOut.length === 0 && Object.keys(report.variables).length === 0
  const nothing = {
    code: 'no-variables',
    message: `No known variable was found among ${headers}. Name one with --column VARIABLE=HEADER.`,
  }
  return { ...report, warnings: [...leftOut, ...(isEmpty ? [nothing] : []), ...report.warnings] }
}

// The user's say on a table's times, and the question where it has none.
import { InputError } from '@shared/errors'
import { countOf } from '@shared/format'
import type { Question } from '@shared/importing'
import { countBelow } from '../../models/statistics/descriptive'
import { type Reading, sameText } from '../reading'
import { headingOf } from '../table/headings'
import { columnOf } from '../table/sample'
import { SAMPLE_ROWS, type Table } from '../table/table'
import { inNamedColumns } from './named'
import { StampReader } from './stamps'

const STEPPED = 'Start and step'

/** Gives each row its time in a column after the others. */
function stepped(table: Table, start: string, stepMinutes: number): Table {
  const { headings, dataRows } = table
  const first = /^\d{4}/.test(start) ? new StampReader().read(start) : Number.NaN
  if (Number.isNaN(first))
    throw new InputError(`The start, "${start}", must be a time such as 1990-07-14 12:00.`, 'start')
  const column = headings.length
  const cells = (row: number): string[] => {
    const own = table.cells(row)
    if (table.needsEveryCell && own.length < column) return own
    const time = first + countBelow(dataRows, row) * stepMinutes * 60_000
    return [...headings.map((heading) => own[heading.column] ?? ''), String(time), ...own.slice(column)]
  }
  const lost = dataRows[dataRows.length - 1] - dataRows[0] + 1 - dataRows.length
  const caution = lost > 0 ? ` No time is allowed for ${countOf(lost, 'line')} among them with no readings.` : ''
  return {
    ...table,
    headings: [...headings, headingOf(STEPPED, column)],
    cells,
    sample: dataRows.slice(0, SAMPLE_ROWS).map(cells),
    isReshaped: true,
    timeSources: [
      {
        label: STEPPED,
        columns: [column],
        note: `The rows are taken to follow one another every ${countOf(stepMinutes, 'minute')}.${caution}`,
        read: (row, stamps) => stamps.counted(Math.round(Number(row[column]))),
      },
    ],
  }
}

export function withAnsweredTime(table: Table, { choices: { time, start, stepMinutes } }: Reading): Table {
  if (start !== undefined && stepMinutes !== undefined) return stepped(table, start, stepMinutes)
  if (start !== undefined || stepMinutes !== undefined)
    throw new InputError('A start and a step go together: give both --start and --step-minutes.', 'start')
  if (time === undefined || table.timeSources.some(({ label }) => sameText(label, time))) return table
  return { ...table, timeSources: [inNamedColumns(time, table.headings, table.sample), ...table.timeSources] }
}

export function timeQuestion({ headings, sample }: Table): Question {
  const isReadable = (label: string): boolean => {
    try {
      return Boolean(inNamedColumns(label, headings, sample))
    } catch {
      return false
    }
  }
  const likeliest = headings
    .slice(0, 20)
    .find(({ label, column }) => new Set(columnOf(sample, column)).size > sample.length / 2 && isReadable(label))
  return {
    about: 'time',
    text: 'Which columns give the time of each reading?',
    options: headings.map(({ label }) => ({ value: label, label })),
    suggestion: likeliest?.label ?? '',
    evidence: `It has no dates that Polynya recognises.${likeliest ? ` "${likeliest.label}" has numbers that could stand for times.` : ''}`,
  }
}

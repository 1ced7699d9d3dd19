// Times from columns whose names say nothing: those that the user names, or that only their values give away.
import { InputError } from '@shared/errors'
import { TIME_JOINER } from '@shared/importing'
import { sameText } from '../reading'
import type { Heading } from '../table/heading'
import { holdsMostly, type Sample, wholeBetween } from '../table/sample'
import type { TimeSource } from './source'
import { findTimeSources } from './sources'
import { FIRST_YEAR, LAST_YEAR, StampReader } from './stamps'

const CALENDAR = ['year', 'month', 'day', 'hour', 'minute', 'second']
/** What columns can be, in the order in which they are given. */
const ROLES = [['date', 'hour', 'minute', 'second'], CALENDAR, ['year', 'doy', 'hour', 'minute']]
const RANGES = [
  [FIRST_YEAR, LAST_YEAR],
  [1, 12],
  [1, 31],
  [0, 24],
  [0, 59],
]

function inRoles(columns: number[], roles: string[], headings: Heading[], sample: Sample): TimeSource | undefined {
  const renamed = headings.map((heading) => ({
    ...heading,
    isUnnamed: false,
    words: roles[columns.indexOf(heading.column)] ?? 'other',
  }))
  const blanked = sample.map((cells) => cells.map((cell, column) => (columns.includes(column) ? cell : '')))
  return findTimeSources(renamed, blanked).find((source) => source.columns.join() === columns.join())
}

/** The time in the columns that the user names, such as "Date + Time" or "Year + Month + Day". */
export function inNamedColumns(answer: string, headings: Heading[], sample: Sample): TimeSource {
  const find = (name: string): Heading | undefined =>
    headings.find(({ label, code }) => sameText(label, name) || sameText(code, name))
  const columns = (find(answer) ? [answer] : answer.split(/\s*\+\s*/)).map((name) => {
    const heading = find(name)
    if (heading) return heading.column
    throw new InputError(
      `It has no time "${name}". Its columns are ${headings.map(({ label }) => `"${label}"`).join(', ')}.`,
      'time',
    )
  })
  const [source] = ROLES.flatMap((roles) => inRoles(columns, roles, headings, sample) ?? [])
  if (source) return source
  const example = columns.map((column) => sample[0][column]).join(TIME_JOINER)
  throw new InputError(
    `"${answer}" holds no dates that can be read, such as "${example}". Name a date and perhaps a time, or a year, month, day and hour in that order.`,
    'time',
  )
}

function risingShare(source: TimeSource, sample: Sample): number {
  const times = sample.map((cells) => source.read(cells, new StampReader()))
  return times.filter((time, i) => time > times[i - 1]).length / Math.max(1, times.length - 1)
}

/** A year with a month, day and hour beside it, as many as it takes to put the rows in order. */
function inUnknownParts(headings: Heading[], sample: Sample): TimeSource | undefined {
  const holds = (column: number, part: number): boolean =>
    holdsMostly(sample, column, wholeBetween(RANGES[part][0], RANGES[part][1]), 0.9)
  for (const { column: year } of headings.filter(({ column }) => holds(column, 0))) {
    const columns: number[] = []
    while (columns.length < RANGES.length && holds(year + columns.length, columns.length)) {
      columns.push(year + columns.length)
      const source = columns.length > 1 || year === 0 ? inRoles(columns, CALENDAR, headings, sample) : undefined
      if (source && risingShare(source, sample) >= 0.9)
        return {
          ...source,
          note: `"${source.label}" is read as ${CALENDAR.slice(0, columns.length).join(', ')}, going by the values.`,
        }
    }
  }
  return undefined
}

/** The table's time sources. Where their names give none, or only a year that keeps repeating, the values may. */
export function timeSourcesOf(headings: Heading[], sample: Sample): TimeSource[] {
  const named = findTimeSources(headings, sample)
  const isIncomplete = named.every((source) => source.resolution && risingShare(source, sample) < 0.5)
  const inferred = isIncomplete && sample.length > 3 && inUnknownParts(headings, sample)
  return inferred && inferred.columns.length > (named[0]?.columns.length ?? 0) ? [inferred] : named
}

import { MS_PER_DAY } from '@shared/calendar'
import { keysOf } from '@shared/fields'
import { DATE_ORDERS, type TimeResolution } from '@shared/importing'
import { pickOption, type Reading, sameText } from '../reading'
import type { Table } from '../table/table'
import { PERIOD_END, PERIOD_START } from './names'
import { chooseOrder } from './order'
import type { TimeSource } from './source'
import { DEFAULT_CENTURY_START, StampReader } from './stamps'

/** A row that gives both ends of its period goes by a day between them if it names one, or else by its start. */
function withoutPeriodEnds({ timeSources, headings, sample }: Table): TimeSource[] {
  const [start, end] = [PERIOD_START, PERIOD_END].map((pattern) =>
    timeSources.find(({ columns }) => pattern.test(headings[columns[0]].words)),
  )
  if (!start || !end || start === end) return timeSources
  const stamps = new StampReader()
  const isWithin = (source: TimeSource): boolean =>
    sample.every((cells) => {
      const time = source.read(cells, stamps)
      return time > start.read(cells, stamps) - MS_PER_DAY && time <= end.read(cells, stamps)
    })
  const others = timeSources.filter((source) => source !== start && source !== end)
  if (others.some(isWithin)) return others
  const gapAfter = (i: number): number => start.read(sample[i + 1], stamps) - end.read(sample[i], stamps)
  const adjoining = sample.slice(1).filter((_, i) => Math.abs(gapAfter(i)) <= MS_PER_DAY)
  // Storms and campaigns are no regular periods, and either end may be the one wanted.
  if (adjoining.length < sample.length / 2) return timeSources
  const note = `Each row is dated by the start of its period, "${start.label}". ${start.note ?? ''}`.trim()
  return [{ ...start, note }, ...others]
}

/** Drops columns that only repeat another, such as a date beside the same date with its time, or that never change. */
function distinctSources(table: Table): TimeSource[] {
  const { sample } = table
  const tried = withoutPeriodEnds(table).map((source) => {
    const readings = keysOf(DATE_ORDERS).map((order) =>
      sample.map((cells) => source.read(cells, new StampReader(order))),
    )
    const [times] = readings.map((all) => all.filter(Number.isFinite)).sort((a, b) => b.length - a.length)
    return { source, times, distinct: new Set(times).size }
  })
  const kept: typeof tried = []
  for (const entry of tried.sort((a, b) => b.distinct - a.distinct)) {
    const repeats = (other: typeof entry): boolean =>
      entry.times.every(
        (time, i) => time === other.times[i] || time === Math.floor(other.times[i] / MS_PER_DAY) * MS_PER_DAY,
      )
    if (kept.length === 0 || (entry.distinct > 1 && !kept.some(repeats))) kept.push(entry)
  }
  return kept.map(({ source }) => source)
}

function chooseSource(table: Table, reading: Reading): TimeSource {
  const optionsOf = (sources: TimeSource[]) => sources.map(({ label }) => ({ value: label, label }))
  const distinct = distinctSources(table)
  const { time, start } = reading.choices
  if (start !== undefined) return table.timeSources[0]
  // An answer may name its columns in other words than the label has.
  if (time !== undefined && !table.timeSources.some(({ label }) => sameText(label, time))) return table.timeSources[0]
  const taken = pickOption(reading, 'time', optionsOf(table.timeSources), {
    suggestion: distinct[0].label,
    isSettled: distinct.length === 1,
    text: 'Which column gives the time of each reading?',
    evidence: `${distinct.map(({ label }) => `"${label}"`).join(' and ')} hold different times.`,
  })
  return [...distinct, ...table.timeSources].find(({ label }) => label === taken) ?? distinct[0]
}

export interface Timeline {
  source: TimeSource
  timeOf(cells: string[]): number
  /** Call once the rows are read: says how the times were understood. */
  finish(): TimeResolution
}

export function timelineOf(table: Table, reading: Reading): Timeline {
  const source = chooseSource(table, reading)
  const { centuryStart } = reading.choices
  const stamps = new StampReader(chooseOrder(table, source, reading), centuryStart)
  return {
    source,
    timeOf: (cells) => source.read(cells, stamps),
    finish() {
      const say = (code: string, message: string): number => reading.warnings.push({ code, message })
      if (source.note) say('time-inferred', source.note)
      if (stamps.hasShortYears && centuryStart === undefined) {
        const range = `${DEFAULT_CENTURY_START} to ${DEFAULT_CENTURY_START + 99}`
        say('two-digit-years', `Two-digit years are read as ${range} (--century-start changes that).`)
      }
      if (stamps.offsets.size > 1) {
        say(
          'time-offsets',
          `Times are kept as written, although their offsets differ (${[...stamps.offsets].join(', ')}).`,
        )
      }
      return source.resolution ?? (stamps.resolution === 'month' ? 'day' : stamps.resolution)
    },
  }
}

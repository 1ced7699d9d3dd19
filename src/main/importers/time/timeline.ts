import { MS_PER_DAY } from '@shared/calendar'
import { InputError } from '@shared/errors'
import { keysOf } from '@shared/fields'
import { DATE_ORDERS, type DateOrder, type TimeResolution } from '@shared/importing'
import { extent } from '../../models/statistics/descriptive'
import { pickOption, type Reading } from '../reading'
import type { Table } from '../table/findTables'
import type { TimeSource } from './columns'
import { DEFAULT_CENTURY_START, StampReader } from './stamps'

const ROWS_TO_SETTLE_ORDER = 3000

/** Drops columns that only repeat another, such as a date beside the same date with its time, or that never change. */
function distinctSources({ timeSources, sample }: Table): TimeSource[] {
  const tried = timeSources.map((source) => {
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
  const taken = pickOption(reading, 'time', optionsOf(table.timeSources), {
    suggestion: distinct[0].label,
    isSettled: distinct.length === 1,
    text: 'Which column gives the time of each reading?',
    evidence: `${distinct.map(({ label }) => `"${label}"`).join(' and ')} hold different times.`,
  })
  return table.timeSources.find(({ label }) => label === taken) ?? distinct[0]
}

function chooseOrder(table: Table, source: TimeSource, reading: Reading): DateOrder {
  const probe = new StampReader()
  for (const cells of table.sample) source.read(cells, probe)
  const stride = Math.ceil(table.dataRows.length / ROWS_TO_SETTLE_ORDER)
  const rows = table.dataRows.filter((_, i) => i % stride === 0)
  if (!probe.dependsOnOrder) return reading.choices.dateOrder ?? 'dmy'

  const spread = rows.map(table.cells)
  const trials = keysOf(DATE_ORDERS).map((order) => {
    const stamps = new StampReader(order, reading.choices.centuryStart)
    const times = spread.map((cells) => source.read(cells, stamps))
    const [first, last] = extent(times)
    return { order, times, read: times.filter(Number.isFinite).length, span: last - first }
  })
  const [best] = trials.toSorted((a, b) => b.read - a.read)
  const [dayFirst, monthFirst] = trials
  const onlyBy = (one: typeof best, other: typeof best): number[] =>
    rows.filter((_, i) => Number.isFinite(one.times[i]) && Number.isNaN(other.times[i]))
  const conflict = [onlyBy(dayFirst, monthFirst), onlyBy(monthFirst, dayFirst)]
  if (
    !reading.choices.dateOrder &&
    best.order !== 'ymd' &&
    conflict.every(({ length }) => length > rows.length / 100)
  ) {
    const [a, b] = conflict.map(([row]) => table.grid.lineNumber(row))
    throw new InputError(
      `Its dates are mixed: day first on line ${a} and month first on line ${b}. Mend the file, or name one order with --date-order.`,
      'dateOrder',
    )
  }

  const possible = trials.filter(({ read }) => read === best.read).sort((a, b) => a.span - b.span)
  // Taking the year for the day spreads a record over decades, which rules that out; a day for a month does not.
  const likely = possible.filter(
    ({ order, span }) => (order === 'ymd') === (possible[0].order === 'ymd') || span <= 3 * possible[0].span,
  )
  const usual = likely.find(({ order }) => order === table.publisher?.dateOrder)
  const allAgree = likely.every(({ times }) => times.every((time, i) => Object.is(time, likely[0].times[i])))
  const days = (span: number): number => Math.round(span / MS_PER_DAY) + 1
  return pickOption(
    reading,
    'dateOrder',
    keysOf(DATE_ORDERS).map((value) => ({ value, label: DATE_ORDERS[value] })),
    {
      suggestion: (usual ?? likely[0]).order,
      isSettled: usual !== undefined || allAgree,
      offered: likely.map(({ order }) => order),
      text: `In which order are dates such as "${table.sample[0][source.columns[0]]}" written?`,
      evidence: `No date rules either out. The record spans ${likely.map(({ order, span }) => `${days(span)} days as ${DATE_ORDERS[order]}`).join(', or ')}.`,
    },
  ) as DateOrder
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

import { MS_PER_DAY } from '@shared/calendar'
import { InputError } from '@shared/errors'
import { keysOf } from '@shared/fields'
import { DATE_ORDERS, type DateOrder } from '@shared/importing'
import { extent } from '../../models/statistics/descriptive'
import { pickOption, type Reading } from '../reading'
import { spreadOver } from '../table/sample'
import type { Table } from '../table/table'
import type { TimeSource } from './source'
import { StampReader } from './stamps'

const ROWS_TRIED = 3000

/** What some rows' dates come to in one order. */
interface Trial {
  order: DateOrder
  times: number[]
  readable: number
  span: number
}

function checkNotMixed([dayFirst, monthFirst]: Trial[], lines: number[]): void {
  const onlyBy = (one: Trial, other: Trial): number[] =>
    lines.filter((_, i) => Number.isFinite(one.times[i]) && Number.isNaN(other.times[i]))
  const [byDay, byMonth] = [onlyBy(dayFirst, monthFirst), onlyBy(monthFirst, dayFirst)]
  if (Math.min(byDay.length, byMonth.length) <= lines.length / 100) return
  throw new InputError(
    `Its dates are mixed: day first on line ${byDay[0]} and month first on line ${byMonth[0]}. Mend the file, or name one order with --date-order.`,
    'dateOrder',
  )
}

/** Shortest record first. Taking the year for the day spreads it over decades, which rules that out. */
function likelyAmong(trials: Trial[]): Trial[] {
  const most = Math.max(...trials.map(({ readable }) => readable))
  const possible = trials.filter(({ readable }) => readable === most).sort((a, b) => a.span - b.span)
  const [shortest] = possible
  return possible.filter(
    ({ order, span }) => (order === 'ymd') === (shortest.order === 'ymd') || span <= 3 * shortest.span,
  )
}

/** Day or month first: the user's answer, the only order that fits, or the publisher's. Else it is asked. */
export function chooseOrder(table: Table, source: TimeSource, reading: Reading): DateOrder {
  const { dateOrder, centuryStart } = reading.choices
  const rows = spreadOver(table.dataRows, ROWS_TRIED)
  const spread = rows.map(table.cells)
  const probe = new StampReader()
  for (const cells of spread) source.read(cells, probe)
  if (!probe.dependsOnOrder) return dateOrder ?? 'dmy'

  const trials = keysOf(DATE_ORDERS).map((order): Trial => {
    const stamps = new StampReader(order, centuryStart)
    const times = spread.map((cells) => source.read(cells, stamps))
    const [first, last] = extent(times)
    return { order, times, readable: times.filter(Number.isFinite).length, span: last - first }
  })
  const likely = likelyAmong(trials)
  if (!dateOrder && likely[0].order !== 'ymd') checkNotMixed(trials, rows.map(table.grid.lineNumber))

  const usual = likely.find(({ order }) => order === table.publisher?.dateOrder)
  const allAgree = likely.every(({ times }) => times.every((time, i) => Object.is(time, likely[0].times[i])))
  const spans = likely.map(({ order, span }) => `${Math.round(span / MS_PER_DAY) + 1} days as ${DATE_ORDERS[order]}`)
  const options = keysOf(DATE_ORDERS).map((value) => ({ value, label: DATE_ORDERS[value] }))
  return pickOption(reading, 'dateOrder', options, {
    suggestion: (usual ?? likely[0]).order,
    isSettled: usual !== undefined || allAgree,
    offered: likely.map(({ order }) => order),
    text: `In which order are dates such as "${table.sample[0][source.columns[0]]}" written?`,
    evidence: `No date rules either out. The record spans ${spans.join(', or ')}.`,
  }) as DateOrder
}

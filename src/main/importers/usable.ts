import type { Series } from '../models/statistics/series'
import { type Column, QUALITY } from './values/convert'

/** Which suspect values are used: all, none, or the publisher's own estimates. */
type Kept = boolean | 'estimates'

const isUsable = ({ values, quality }: Column, row: number, keep: Kept): boolean =>
  Number.isFinite(values[row]) &&
  (keep === true || quality[row] === QUALITY.good || (keep === 'estimates' && quality[row] === QUALITY.estimated))

function isUsableThroughout(times: Float64Array, column: Column, keep: Kept): boolean {
  for (let row = 0; row < times.length; row++)
    if (!isUsable(column, row, keep) || (row > 0 && times[row - 1] >= times[row])) return false
  return times.length > 0
}

/** What analyses see of a variable: the first usable value at each time. Null if there is none. */
export function usableSeries(allTimes: Float64Array, column: Column, keep: Kept): Series | null {
  if (isUsableThroughout(allTimes, column, keep)) return { times: allTimes, values: column.values }
  const [times, values] = [new Float64Array(allTimes.length), new Float64Array(allTimes.length)]
  let count = 0
  for (let row = 0; row < allTimes.length; row++) {
    if (!isUsable(column, row, keep) || (count > 0 && times[count - 1] >= allTimes[row])) continue
    times[count] = allTimes[row]
    values[count++] = column.values[row]
  }
  return count === 0 ? null : { times: times.slice(0, count), values: values.slice(0, count) }
}

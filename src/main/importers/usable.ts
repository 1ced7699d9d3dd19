import type { Series } from '../models/statistics/series'
import { type Column, QUALITY } from './values/convert'

/** What analyses see of a variable: the first usable value at each time. Null if there is none. */
export function usableSeries(allTimes: Float64Array, column: Column, keepSuspect: boolean): Series | null {
  const [times, values] = [new Float64Array(allTimes.length), new Float64Array(allTimes.length)]
  let count = 0
  for (let row = 0; row < allTimes.length; row++) {
    const isUsable = Number.isFinite(column.values[row]) && (keepSuspect || column.quality[row] === QUALITY.good)
    if (!isUsable || (count > 0 && times[count - 1] >= allTimes[row])) continue
    times[count] = allTimes[row]
    values[count++] = column.values[row]
  }
  return count === 0 ? null : { times: times.slice(0, count), values: values.slice(0, count) }
}

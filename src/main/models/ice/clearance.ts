import { dayOf, dayOfTime, MS_PER_DAY, winterStart } from '@shared/calendar'
import { countBelow } from '../statistics/descriptive'
import type { Series } from '../statistics/series'

/** Readings further apart than this leave the day of clearance unknown. */
const WIDEST_STEP_DAYS = 15

/**
 * The first day of a year's longest spell of open water, in days from 1 August. A short opening in spring is not the
 * clearance. Null if the record does not show ice giving way.
 */
export function observedClearance({ times, values }: Series, openBelow: number, year: number): number | null {
  const [from, to] = [dayOf(year, 3, 1), dayOf(year + 1, 1, 1)].map((day) => countBelow(times, day * MS_PER_DAY))
  let [best, opened] = [{ start: -1, length: -1 }, -1]
  for (let i = from; i < to; i++) {
    opened = values[i] >= openBelow ? -1 : opened < 0 ? i : opened
    if (opened >= 0 && times[i] - times[opened] > best.length)
      best = { start: opened, length: times[i] - times[opened] }
  }
  const followsIce =
    best.start > 0 &&
    values[best.start - 1] >= openBelow &&
    times[best.start] - times[best.start - 1] <= WIDEST_STEP_DAYS * MS_PER_DAY
  return followsIce ? dayOfTime(times[best.start]) - winterStart(year) : null
}

import { dateParts, dayOf, dayOfTime, MS_PER_DAY } from '@shared/calendar'
import type { Series } from './series'

const FEWEST_MONTHS = 3
const CORRECTIONS = 20

const monthOf = (time: number): number => {
  const { year, month } = dateParts(dayOfTime(time))
  return 12 * year + month - 1
}
const firstDayOf = (month: number): number => dayOf(Math.floor(month / 12), (month % 12) + 1, 1)

/** Whether times in order fall one to a month, mostly in months that follow one another. A time may repeat. */
export function isMonthly(times: Float64Array): boolean {
  let [steps, single] = [0, 0]
  for (let i = 1; i < times.length; i++) {
    if (times[i] === times[i - 1]) continue
    const months = monthOf(times[i]) - monthOf(times[i - 1])
    if (months === 0 || times[i] - times[i - 1] < 25 * MS_PER_DAY) return false
    steps++
    if (months === 1) single++
  }
  return steps >= FEWEST_MONTHS - 1 && single >= steps / 2
}

/**
 * A value for each day of the months that have a mean. They lie on straight lines between the middles of months, whose
 * heights are corrected until every month has its own mean again. A missing month stays missing.
 */
export function daysFromMonthlyMeans({ times, values }: Series): Series {
  const months = Array.from(times, monthOf)
  const middleOf = (month: number): number => (firstDayOf(month) + firstDayOf(month + 1)) / 2
  const daysOf = (i: number, heights: Float64Array): number[] =>
    Array.from({ length: firstDayOf(months[i] + 1) - firstDayOf(months[i]) }, (_, day) => {
      const fromMiddle = firstDayOf(months[i]) + day + 0.5 - middleOf(months[i])
      const side = fromMiddle < 0 ? -1 : 1
      if (months[i + side] !== months[i] + side) return heights[i]
      return (
        heights[i] +
        ((heights[i + side] - heights[i]) * fromMiddle) / (middleOf(months[i] + side) - middleOf(months[i]))
      )
    })
  const meanOf = (days: number[]): number => days.reduce((total, value) => total + value, 0) / days.length
  let heights: Float64Array = values
  for (let round = 0; round < CORRECTIONS; round++) {
    const present = heights
    heights = present.map((height, i) => height + values[i] - meanOf(daysOf(i, present)))
  }
  const days = months.map((_, i) => daysOf(i, heights))
  return {
    times: Float64Array.from(days.flatMap((own, i) => own.map((_, day) => (firstDayOf(months[i]) + day) * MS_PER_DAY))),
    values: Float64Array.from(days.flat()),
  }
}

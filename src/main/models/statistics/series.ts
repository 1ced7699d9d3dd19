import { MS_PER_DAY, MS_PER_HOUR } from '@shared/calendar'
import { median } from './descriptive'

/** Values at strictly rising times, with none missing. */
export interface Series {
  times: Float64Array
  values: Float64Array
}

/** The usual time between readings. */
export function usualStep(times: Float64Array): number {
  if (times.length < 2) return MS_PER_HOUR
  const stride = Math.ceil(times.length / 5000)
  const steps: number[] = []
  for (let i = 1; i < times.length; i += stride) steps.push(times[i] - times[i - 1])
  return median(steps)
}

/**
 * The time that each reading stands for: up to the next one, unless that is a gap. A step is judged by its
 * neighbours, since a long record often goes from six readings a day to hourly ones or finer.
 */
export function durationsOf(times: Float64Array): Float64Array {
  const usual = usualStep(times)
  const stepAt = (i: number): number => (i >= 0 && i + 1 < times.length ? times[i + 1] - times[i] : usual)
  return times.map((_, i) => {
    const around = Math.min(Math.max(stepAt(i - 1), stepAt(i + 1)), MS_PER_DAY)
    return stepAt(i) <= 1.5 * Math.max(usual, around) ? stepAt(i) : usual
  })
}

export interface Pairs {
  times: Float64Array
  first: Float64Array
  second: Float64Array
}

/** The values of two series at the times that they share. */
export function pairUp(a: Series, b: Series): Pairs {
  const most = Math.min(a.times.length, b.times.length)
  const [times, first, second] = [0, 1, 2].map(() => new Float64Array(most))
  let count = 0
  for (let i = 0, j = 0; i < a.times.length && j < b.times.length; ) {
    if (a.times[i] < b.times[j]) i++
    else if (a.times[i] > b.times[j]) j++
    else {
      times[count] = a.times[i]
      first[count] = a.values[i++]
      second[count++] = b.values[j++]
    }
  }
  return { times: times.subarray(0, count), first: first.subarray(0, count), second: second.subarray(0, count) }
}

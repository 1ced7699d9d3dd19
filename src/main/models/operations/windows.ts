import { dateParts, dayOf, dayOfTime, MS_PER_DAY, MS_PER_HOUR } from '@shared/calendar'
import { InputError } from '@shared/errors'
import { count, positive, quantity } from '@shared/fields'
import { countOf } from '@shared/format'
import type { Durations } from '@shared/results/operations'
import { z } from 'zod'
import { defineModel, output } from '../model'

/** A shorter gap counts as bad weather. Over a longer one the wait is unknown, so it ends the record for a start. */
export const LONG_GAP_HOURS = 72
export const UNFINISHED = -1

export interface TimeGrid {
  start: number
  stepHours: number
  length: number
}

export interface WindowStep {
  durationHours: number
  /** 1 where every reading is there and within its limit. */
  workable: Uint8Array
}

/** 1 wherever a long gap lies straight ahead. */
export function longGaps(hasData: Uint8Array, stepHours: number): Uint8Array {
  const starts = new Uint8Array(hasData.length)
  for (let i = hasData.length - 1, run = 0; i >= 0; i--) {
    run = hasData[i] ? 0 : run + 1
    if (run * stepHours > LONG_GAP_HOURS) starts[i] = 1
  }
  return starts
}

/** Sets where the last step begins, for each time from which this step is free to begin. */
function passBackward(
  workable: Uint8Array,
  needed: number,
  blocked: Uint8Array,
  later: Int32Array | null,
  begins: Int32Array,
): void {
  let next = UNFINISHED
  begins[workable.length] = next
  for (let i = workable.length - 1, run = 0; i >= 0; i--) {
    run = workable[i] ? run + 1 : 0
    if (run >= needed) next = later ? later[i + needed] : i
    else if (blocked[i]) next = UNFINISHED
    begins[i] = next
  }
}

/**
 * From each start, the samples until the last step can begin, or UNFINISHED. Each step needs one unbroken window, and
 * the work may wait between steps. One backward pass a step, so the time is linear in the record.
 */
export function samplesToLastStep(steps: WindowStep[], hasData: Uint8Array, stepHours: number): Int32Array {
  const { length } = hasData
  const blocked = longGaps(hasData, stepHours)
  let [later, begins] = [new Int32Array(length + 1), new Int32Array(length + 1)]
  for (const [fromLast, { durationHours, workable }] of steps.toReversed().entries()) {
    const needed = Math.max(1, Math.ceil(durationHours / stepHours - 1e-9))
    passBackward(workable, needed, blocked, fromLast === 0 ? null : later, begins)
    ;[later, begins] = [begins, later]
  }
  for (let i = 0; i < length; i++) if (later[i] !== UNFINISHED) later[i] -= i
  return later.subarray(0, length)
}

/** The runs of samples that lie in one calendar month. */
export function monthSpans({
  start,
  stepHours,
  length,
}: TimeGrid): { year: number; month: number; from: number; to: number }[] {
  const spans = []
  for (let from = 0; from < length; ) {
    const { year, month } = dateParts(dayOfTime(start + from * stepHours * MS_PER_HOUR))
    const end = dayOf(month === 12 ? year + 1 : year, (month % 12) + 1, 1) * MS_PER_DAY
    const to = Math.min(length, Math.max(from + 1, Math.ceil((end - start) / (stepHours * MS_PER_HOUR) - 1e-9)))
    spans.push({ year, month, from, to })
    from = to
  }
  return spans
}

/** Counts waits by their length, which is a whole number of samples, so that quantiles need no sort. */
export class WaitTally {
  starts = 0
  unfinished = 0
  private readonly counts: number[] = []

  add(wait: number): void {
    if (wait === UNFINISHED) this.unfinished++
    else {
      while (this.counts.length <= wait) this.counts.push(0)
      this.counts[wait]++
      this.starts++
    }
  }

  private ranked(rank: number): number {
    let seen = 0
    return this.counts.findIndex((inClass) => {
      seen += inClass
      return seen > rank
    })
  }

  durations(stepHours: number, lastStepHours: number): Durations | null {
    if (this.starts === 0) return null
    const days = (wait: number): number => (wait * stepHours + lastStepHours) / 24
    const [p50Days, p90Days] = [0.5, 0.9].map((share) => {
      const at = (this.starts - 1) * share
      return days(this.ranked(Math.floor(at)) * (1 - (at % 1)) + this.ranked(Math.ceil(at)) * (at % 1))
    })
    return {
      starts: this.starts,
      meanDays: days(this.counts.reduce((total, inClass, wait) => total + inClass * wait, 0) / this.starts),
      p50Days,
      p90Days,
    }
  }
}

export const weatherWindow = defineModel({
  id: 'operations.weatherWindow',
  title: 'Time to finish an operation, waiting included',
  source:
    'The operation is started at every sample of the record, as in metocean-stats. A missing value is never workable',
  range:
    'An evenly spaced record of one variable, and an operation that cannot pause. The forecast is taken as perfect, and starts that run off the record are left out.',
  formula: String.raw`D_i = \min\{\,t_j - t_i : j \ge i,\ x_j, \ldots, x_{j+n-1} < L\,\} + D, \qquad n = \lceil D/\Delta t\rceil`,
  inputs: {
    values: z
      .array(quantity('Each value').nullable(), 'The values must be a list.')
      .min(1, 'Give some values.')
      .meta({ label: 'Values', unit: '' }),
    start: z
      .string()
      .regex(/^\d{4}-\d\d-\d\d(T\d\d:\d\d(:\d\d)?Z?)?$/, 'The start is written as 2014-01-01T00:00.')
      .meta({ label: 'Time of the first', unit: '' })
      .optional(),
    stepHours: quantity('Time step', 'h', { min: 0.01, max: 168 }),
    limit: quantity('Limit'),
    durationHours: positive('Duration', 'h'),
    month: count('Only starts in month', 12, 1).optional(),
  },
  outputs: {
    meanDays: output('Mean time to finish', 'days'),
    p50Days: output('Median', 'days'),
    p90Days: output('90th percentile', 'days'),
    workability: output('Workability', 'fraction'),
    starts: output('Starts that finish'),
    unfinished: output('Starts that run off the record'),
  },
  compute({ values, start, stepHours, limit, durationHours, month }) {
    const first = start === undefined ? 0 : Date.parse(start.includes('T') ? start.replace(/Z?$/, 'Z') : start)
    if (Number.isNaN(first) || (month && start === undefined))
      throw new InputError('Give the time of the first value, as a date that exists.', 'start')
    const hasData = Uint8Array.from(values, (value) => Number(value !== null))
    const workable = Uint8Array.from(values, (value) => Number(value !== null && value < limit))
    const waits = samplesToLastStep([{ durationHours, workable }], hasData, stepHours)
    const tally = new WaitTally()
    let good = 0
    for (const span of monthSpans({ start: first, stepHours, length: values.length }).filter(
      (each) => !month || each.month === month,
    )) {
      for (let i = span.from; i < span.to; i++) {
        if (hasData[i]) tally.add(waits[i])
        good += workable[i]
      }
    }
    if (tally.starts + tally.unfinished === 0)
      throw new InputError('The record has no value to start from.', month ? 'month' : 'values')
    const durations = tally.durations(stepHours, durationHours)
    if (!durations)
      throw new InputError(
        'The operation never finds a window: the values are not below the limit for long enough.',
        'limit',
      )
    return { ...durations, workability: good / (tally.starts + tally.unfinished), unfinished: tally.unfinished }
  },
  cautions: (_, { unfinished }) => [
    unfinished > 0 && {
      code: 'unfinished-starts',
      message: `${countOf(unfinished, 'start')} ran off the end of the record or into a long gap. Leaving them out flatters the times.`,
    },
  ],
})

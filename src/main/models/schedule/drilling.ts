import { yearOf } from '@shared/calendar'

/** From the first day of work to the day on which the rig must have stopped. */
export type Spell = [from: number, to: number]

export interface DrillingRig {
  availableFrom: number
  daysPerWell: number
  /** The season that opens in a year; null for a rig that works all year. */
  seasonIn: ((year: number) => Spell) | null
  /** Days added on coming back to a well; null if a well must be finished in one season. */
  reentryDays: number | null
}

export interface WellQueue {
  count: number
  earliest: number
}

export interface DrilledWell {
  queue: number
  rig: number
  spells: Spell[]
  finished: number
}

/** A rig with its seasons, each of which is asked for once. */
class RigCalendar {
  private readonly rig: DrillingRig
  private readonly lastDay: number
  private readonly firstYear: number
  private readonly lastYear: number
  private readonly seasons: Spell[] = []
  /** Of the well that was tried last: its spells but the last, and the start of that. */
  private suspended: Spell[] | null = null
  private lastFrom = Number.NaN

  constructor(rig: DrillingRig, lastDay: number) {
    this.rig = rig
    this.lastDay = lastDay
    this.firstYear = yearOf(rig.availableFrom) - 1
    this.lastYear = yearOf(lastDay)
  }

  private season(seasonIn: (year: number) => Spell, year: number): Spell {
    const { seasons, firstYear } = this
    while (firstYear + seasons.length <= year) seasons.push(seasonIn(firstYear + seasons.length))
    return seasons[year - firstYear]
  }

  /** When a well that may start on a day would be finished; never, if it does not fit. */
  tryWell(start: number): number {
    const { lastDay, lastYear } = this
    const { daysPerWell, seasonIn, reentryDays } = this.rig
    this.suspended = null
    this.lastFrom = start
    if (!seasonIn) return start + daysPerWell <= lastDay ? start + daysPerWell : Infinity
    let left = daysPerWell
    for (let year = yearOf(start) - 1; year <= lastYear; year++) {
      const season = this.season(seasonIn, year)
      const from = Math.max(season[0], start)
      let to = season[1]
      // Where the ice never stops the rig, one season runs into the next.
      while (to - from < left && year < lastYear && this.season(seasonIn, year + 1)[0] <= to + 1)
        to = this.season(seasonIn, ++year)[1]
      if (to - from >= left) {
        this.lastFrom = from
        return from + left <= lastDay ? from + left : Infinity
      }
      if (reentryDays !== null && to - from > reentryDays) {
        this.suspended ??= []
        this.suspended.push([from, to])
        left += reentryDays - (to - from)
      }
    }
    return Infinity
  }

  /** Those of the well that was tried last. */
  spellsUntil(finished: number): Spell[] {
    const last: Spell = [this.lastFrom, finished]
    return this.suspended ? [...this.suspended, last] : [last]
  }
}

/**
 * Gives each well to the rig that would finish it first. In step, the next well is from the queue that is furthest
 * behind, among those that may start; otherwise the queues are taken in order. Wells that do not fit are left out.
 */
export function scheduleWells(
  queues: WellQueue[],
  rigs: DrillingRig[],
  inStep: boolean,
  lastDay: number,
): DrilledWell[] {
  const wells: DrilledWell[] = []
  const freeFrom = rigs.map(({ availableFrom }) => availableFrom)
  const calendars = rigs.map((rig) => new RigCalendar(rig, lastDay))
  const taken = queues.map(() => 0)
  while (rigs.length > 0) {
    let now = Infinity
    let queue = -1
    let least = Infinity
    for (let rig = 0; rig < rigs.length; rig++) now = Math.min(now, freeFrom[rig])
    for (let i = 0; i < queues.length; i++) {
      if (taken[i] >= queues[i].count) continue
      const rank = inStep ? Math.max(0, queues[i].earliest - now) + (taken[i] + 0.5) / queues[i].count : i
      if (rank < least) {
        queue = i
        least = rank
      }
    }
    if (queue < 0) break
    let best = -1
    let finished = Infinity
    for (let rig = 0; rig < rigs.length; rig++) {
      const day = calendars[rig].tryWell(Math.max(freeFrom[rig], queues[queue].earliest))
      // A rig that can finish no more wells must not hold `now` back, or it would reorder the others' work.
      if (day === Infinity && queues[queue].earliest <= freeFrom[rig]) freeFrom[rig] = Infinity
      if (day < finished) {
        best = rig
        finished = day
      }
    }
    taken[queue] = best < 0 ? Infinity : taken[queue] + 1
    if (best < 0) continue
    freeFrom[best] = finished
    wells.push({ queue, rig: best, spells: calendars[best].spellsUntil(finished), finished })
  }
  return wells
}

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

function spellsForWell(
  { daysPerWell, seasonIn, reentryDays }: DrillingRig,
  start: number,
  lastDay: number,
): Spell[] | null {
  if (!seasonIn) return start + daysPerWell <= lastDay ? [[start, start + daysPerWell]] : null
  const spells: Spell[] = []
  const lastYear = yearOf(lastDay)
  let left = daysPerWell
  for (let year = yearOf(start) - 1; year <= lastYear; year++) {
    let [from, to] = seasonIn(year)
    from = Math.max(from, start)
    // Where the ice never stops the rig, one season runs into the next.
    while (to - from < left && year < lastYear && seasonIn(year + 1)[0] <= to + 1) to = seasonIn(++year)[1]
    if (to - from >= left) return from + left <= lastDay ? [...spells, [from, from + left]] : null
    if (reentryDays !== null && to - from > reentryDays) {
      spells.push([from, to])
      left += reentryDays - (to - from)
    }
  }
  return null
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
    let best: DrilledWell | null = null
    for (let rig = 0; rig < rigs.length; rig++) {
      const spells = spellsForWell(rigs[rig], Math.max(freeFrom[rig], queues[queue].earliest), lastDay)
      // A rig that can finish no more wells must not hold `now` back, or it would reorder the others' work.
      if (!spells && queues[queue].earliest <= freeFrom[rig]) freeFrom[rig] = Infinity
      const finished = spells ? spells[spells.length - 1][1] : Infinity
      if (spells && finished < (best?.finished ?? Infinity)) best = { queue, rig, spells, finished }
    }
    taken[queue] = best ? taken[queue] + 1 : Infinity
    if (!best) continue
    freeFrom[best.rig] = best.finished
    wells.push(best)
  }
  return wells
}

import { yearOf, yearStart } from '@shared/calendar'
import type { BuiltRig, BuiltWells } from '@shared/study/built'
import { zeros } from '../../models/numerics/zeros'
import type { KeptProfile } from '../../models/production/field'
import type { Spell } from '../../models/schedule/drilling'

export interface ScheduledWell {
  group: BuiltWells
  rig: BuiltRig
  spells: Spell[]
  finished: number
}

export interface GroupWork {
  group: BuiltWells
  /** The day on which each well is finished. */
  finishes: number[]
  /** By year. A well that is drilled over a New Year is split by its days. */
  drilled: number[]
  kept: KeptProfile
}

/** By year. */
interface RigWork {
  rig: BuiltRig
  workDays: number[]
  idleDays: number[]
  arrivals: number[]
}

/**
 * What some rigs drill together, added up by year from `firstYear`. It holds no cost and no rate, so a Monte Carlo run
 * that moves those need not go through the wells again.
 */
export interface Campaign {
  wells: ScheduledWell[]
  firstYear: number
  groups: GroupWork[]
  rigs: RigWork[]
}

/** Adds a daily amount to the years in which its days fall. */
function spread(series: number[], firstYear: number, from: number, to: number, perDay: number): void {
  if (!(from < to)) return
  for (let year = yearOf(from), start = from; start < to; year++) {
    const end = Math.min(to, yearStart(year + 1))
    series[year - firstYear] += perDay * (end - start)
    start = end
  }
}

/** Each rig's wells must come in the order in which it drills them. */
export function campaignOf(wells: ScheduledWell[], groups: BuiltWells[], rigs: BuiltRig[]): Campaign {
  let firstDay = Infinity
  let lastDay = -Infinity
  for (const { spells, finished } of wells) {
    firstDay = Math.min(firstDay, spells[0][0])
    lastDay = Math.max(lastDay, finished)
  }
  const firstYear = yearOf(firstDay)
  const years = yearOf(lastDay) - firstYear + 1
  const byGroup = groups.map(
    (group): GroupWork => ({ group, finishes: [], drilled: zeros(years), kept: { last: null } }),
  )
  const byRig = rigs.map((rig) => ({ rig, workDays: zeros(years), idleDays: zeros(years), arrivals: zeros(years) }))
  const lastStops = zeros(rigs.length).fill(Number.NaN)
  for (const { group, rig, spells, finished } of wells) {
    const place = rigs.indexOf(rig)
    const { finishes, drilled } = byGroup[groups.indexOf(group)]
    const { workDays, idleDays, arrivals } = byRig[place]
    finishes.push(finished)
    let days = 0
    for (let i = 0; i < spells.length; i++) days += spells[i][1] - spells[i][0]
    for (let i = 0; i < spells.length; i++) {
      const from = spells[i][0]
      const to = spells[i][1]
      const lastStop = lastStops[place]
      spread(drilled, firstYear, from, to, 1 / days)
      spread(workDays, firstYear, from, to, 1)
      spread(idleDays, firstYear, lastStop, from, 1)
      if (Number.isNaN(lastStop) || (rig.kind !== 'platform' && from > lastStop)) arrivals[yearOf(from) - firstYear]++
      lastStops[place] = to
    }
  }
  return { wells, firstYear, groups: byGroup, rigs: byRig }
}

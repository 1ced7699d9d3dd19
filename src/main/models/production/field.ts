import { DAYS_PER_YEAR, yearStart } from '@shared/calendar'
import { findRoot } from '../numerics/roots'
import { zeros } from '../numerics/zeros'
import { cohortsOf } from './cohorts'
import { cumulativeYears, type Decline } from './decline'

/** Wells that behave alike. Volumes are cubic metres. */
export interface Producers {
  /** Of each well, uptime included. */
  initialRatePerDay: number
  decline: Decline
  waterCut: { initial: number; final: number; years: number }
  /** The day on which each well starts to flow. */
  starts: number[]
}

export interface Bottleneck {
  /** Which of the groups flow through it. */
  groups: number[]
  oilPerDayIn(year: number): number
  liquidPerDay: number
  /** The share of what it could pass in a year that can be taken away. */
  liftedIn(year: number): number
}

export interface FieldProfile {
  /** By group, then by year. */
  oil: number[][]
  water: number[][]
  /** Whether a capacity held the wells back, by year. */
  isChoked: boolean[]
}

function waterPerOil({ waterCut: { initial, final, years } }: Producers, age: number): number {
  const cut = initial + (final - initial) * Math.min(1, age / years)
  return cut / (1 - cut)
}

/** Exponential wells add up to one that declines alike, so a group costs no more than a well. */
function exponentialProfile({ initialRatePerDay, decline, starts }: Producers, bounds: number[]): number[] {
  const perDay = decline.nominal / DAYS_PER_YEAR
  const volumeOver = (days: number): number => (perDay === 0 ? days : -Math.expm1(-perDay * days) / perDay)
  const [common, leap] = [volumeOver(365), volumeOver(366)]
  const oil = zeros(bounds.length - 1)
  const joining = zeros(bounds.length - 1)
  for (const start of starts) {
    let year = Math.max(0, Math.floor((start - bounds[0]) / 366))
    while (year < oil.length && bounds[year + 1] <= start) year++
    if (year >= oil.length) continue
    const first = volumeOver(bounds[year + 1] - start)
    oil[year] += initialRatePerDay * first
    joining[year] += 1 - perDay * first
  }
  let wells = 0
  for (let year = 0; year < oil.length; year++) {
    const volume = wells * (bounds[year + 1] - bounds[year] === 366 ? leap : common)
    oil[year] += initialRatePerDay * volume
    wells += joining[year] - perDay * volume
  }
  return oil
}

/** A well that is held back ages more slowly, so its oil is deferred, not lost. */
function wellByWell(groups: Producers[], bottlenecks: Bottleneck[], firstYear: number, bounds: number[]): FieldProfile {
  const years = bounds.length - 1
  const profile = {
    oil: groups.map(() => zeros(years)),
    water: groups.map(() => zeros(years)),
    isChoked: zeros(years).map(Boolean),
  }
  const cohorts = groups.map(({ starts }) => cohortsOf(starts).map((cohort) => ({ ...cohort, age: 0, given: 0 })))
  const opens = bottlenecks.map((each) => Math.min(...each.groups.flatMap((index) => groups[index].starts)))
  for (let year = 0; year < years; year++) {
    const [from, to] = [bounds[year], bounds[year + 1]]
    const opening = groups.map(() => 1)
    const flow = (index: number, share: number, advance: boolean): [oil: number, water: number] => {
      const group = groups[index]
      let [oil, water] = [0, 0]
      for (const cohort of cohorts[index]) {
        const span = (share * (to - Math.max(from, cohort.start))) / DAYS_PER_YEAR
        if (span <= 0) continue
        const total = cumulativeYears(group.decline, cohort.age + span)
        const volume = cohort.weight * group.initialRatePerDay * DAYS_PER_YEAR * (total - cohort.given)
        oil += volume
        water += volume * waterPerOil(group, cohort.age + span / 2)
        if (advance) {
          cohort.age += span
          cohort.given = total
        }
      }
      return [oil, water]
    }
    for (const [at, { groups: through, oilPerDayIn, liquidPerDay, liftedIn }] of bottlenecks.entries()) {
      const days = to - Math.max(from, opens[at])
      const oilPerDay = oilPerDayIn(firstYear + year)
      const overload = (share: number): number => {
        let [oil, liquid] = [0, 0]
        for (const index of through) {
          const [groupOil, water] = flow(index, share * opening[index], false)
          oil += groupOil
          liquid += groupOil + water
        }
        return Math.max(oil / oilPerDay, liquid / liquidPerDay) / days - 1
      }
      const isChoked = days > 0 && (oilPerDay < Infinity || liquidPerDay < Infinity) && overload(1) > 0
      const share = !isChoked ? 1 : oilPerDay === 0 ? 0 : findRoot(overload, 0, 1, 1e-10)
      for (const index of through) opening[index] *= share * liftedIn(firstYear + year)
      profile.isChoked[year] ||= isChoked
    }
    groups.forEach((_, index) => {
      ;[profile.oil[index][year], profile.water[index][year]] = flow(index, opening[index], true)
    })
  }
  return profile
}

/** Oil and water by calendar year. Bottlenecks come upstream first, and hold as a mean over each year. */
export function fieldProfile(
  groups: Producers[],
  bottlenecks: Bottleneck[],
  firstYear: number,
  years: number,
): FieldProfile {
  const bounds = zeros(years + 1).map((_, year) => yearStart(firstYear + year))
  const isSimple = ({ decline, waterCut }: Producers): boolean =>
    decline.exponent === 0 && waterCut.initial === waterCut.final
  if (bottlenecks.length > 0 || !groups.every(isSimple)) return wellByWell(groups, bottlenecks, firstYear, bounds)
  const oil = groups.map((group) => exponentialProfile(group, bounds))
  const water = groups.map((group, index) => oil[index].map((volume) => volume * waterPerOil(group, 0)))
  return { oil, water, isChoked: [] }
}

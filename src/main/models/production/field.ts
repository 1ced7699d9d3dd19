import { DAYS_PER_YEAR, yearOf, yearStart } from '@shared/calendar'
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
  kept?: KeptProfile
}

/** Where the profile at a rate of one is kept, with all that it depends on, for trials that move only the rate. */
export interface KeptProfile {
  last: { nominal: number; firstYear: number; starts: number[]; oil: number[] } | null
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
function exponentialProfile(nominal: number, starts: number[], firstYear: number, years: number): number[] {
  const perDay = nominal / DAYS_PER_YEAR
  const volumeOver = (days: number): number => (perDay === 0 ? days : -Math.expm1(-perDay * days) / perDay)
  const common = volumeOver(365)
  const leap = volumeOver(366)
  const oil = zeros(years)
  const joining = zeros(years)
  for (const start of starts) {
    const year = Math.max(0, yearOf(start) - firstYear)
    if (year >= years) continue
    const first = volumeOver(yearStart(firstYear + year + 1) - start)
    oil[year] += first
    joining[year] += 1 - perDay * first
  }
  let wells = 0
  for (let year = 0; year < years; year++) {
    const volume = wells * (yearStart(firstYear + year + 1) - yearStart(firstYear + year) === 366 ? leap : common)
    oil[year] += volume
    wells += joining[year] - perDay * volume
  }
  return oil
}

function areSame(first: number[], second: number[]): boolean {
  for (let i = 0; i < first.length; i++) if (first[i] !== second[i]) return false
  return first.length === second.length
}

function profileAtUnitRate(
  { decline: { nominal }, starts, kept }: Producers,
  firstYear: number,
  years: number,
): number[] {
  const last = kept?.last
  if (
    last?.nominal === nominal &&
    last.firstYear === firstYear &&
    last.oil.length === years &&
    areSame(last.starts, starts)
  )
    return last.oil
  const oil = exponentialProfile(nominal, starts, firstYear, years)
  if (kept) kept.last = { nominal, firstYear, starts, oil }
  return oil
}

function scaled(series: number[], factor: number): number[] {
  const result = zeros(series.length)
  if (factor !== 0) for (let i = 0; i < series.length; i++) result[i] = factor * series[i]
  return result
}

/** A well that is held back ages more slowly, so its oil is deferred, not lost. */
function wellByWell(groups: Producers[], bottlenecks: Bottleneck[], firstYear: number, years: number): FieldProfile {
  const profile = {
    oil: groups.map(() => zeros(years)),
    water: groups.map(() => zeros(years)),
    isChoked: zeros(years).map(Boolean),
  }
  const cohorts = groups.map(({ starts }) => cohortsOf(starts).map((cohort) => ({ ...cohort, age: 0, given: 0 })))
  const opens = bottlenecks.map((each) => Math.min(...each.groups.flatMap((index) => groups[index].starts)))
  for (let year = 0; year < years; year++) {
    const [from, to] = [yearStart(firstYear + year), yearStart(firstYear + year + 1)]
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
  const isSimple = ({ decline, waterCut }: Producers): boolean =>
    decline.exponent === 0 && waterCut.initial === waterCut.final
  if (bottlenecks.length > 0 || !groups.every(isSimple)) return wellByWell(groups, bottlenecks, firstYear, years)
  const oil = groups.map((group) => scaled(profileAtUnitRate(group, firstYear, years), group.initialRatePerDay))
  const water = groups.map((group, index) => scaled(oil[index], waterPerOil(group, 0)))
  return { oil, water, isChoked: [] }
}

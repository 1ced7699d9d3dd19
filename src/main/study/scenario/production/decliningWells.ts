import type { BuiltScenario, BuiltWells } from '@shared/study/built'
import { valueIn } from '@shared/study/economics'
import { routeFrom } from '@shared/study/routes'
import { nominalDecline } from '../../../models/production/decline'
import { type Bottleneck, type FieldProfile, fieldProfile, type Producers } from '../../../models/production/field'
import { liftedIn, type Surroundings } from '../conditions'
import type { Schedule } from '../schedule'
import { bottlenecksIn, capacitiesOf } from './limits'
import { availabilityOf, initialRateOf, startsOf, workOn } from './wells'

export interface Declining extends FieldProfile {
  groups: BuiltWells[]
  firstFlow: number
  /** The share of the last year for which they flow, where the reserves cap stops them within it. */
  cap: { year: number; yearShare: number } | null
}

/** Stops the wells when the cap is reached. */
function applyCap({ oil, water }: FieldProfile, reserves: number): Declining['cap'] {
  let left = reserves
  for (let year = 0; reserves < Infinity && year < (oil[0]?.length ?? 0); year++) {
    const possible = oil.reduce((total, series) => total + series[year], 0)
    if (possible >= left) {
      const yearShare = left / possible
      for (const series of [...oil, ...water]) series.fill(0, year + 1)[year] *= yearShare
      return { year, yearShare }
    }
    left -= possible
  }
  return null
}

function firstFlowOf(producers: Producers[]): number {
  let first = Infinity
  for (const { initialRatePerDay, starts } of producers)
    for (let i = 0; initialRatePerDay > 0 && i < starts.length; i++) first = Math.min(first, starts[i])
  return first
}

/** The producers that have no reservoir, each of which declines by itself. */
export function decliningWellsOf(
  scenario: BuiltScenario,
  { economics, conditions }: Surroundings,
  schedule: Schedule,
  reserves: number,
): Declining {
  const groups = scenario.wells.filter(({ role, reservoirId }) => role === 'producer' && reservoirId === null)
  const producers = groups.map((group): Producers => {
    const { declinePerYear, declineExponent: exponent, terminalDeclinePerYear, initialWaterCut: initial } = group
    return {
      starts: startsOf(scenario, group, schedule),
      kept: workOn(group, schedule)?.kept,
      initialRatePerDay: initialRateOf(group, economics) * (group.uptime * availabilityOf(scenario, group, conditions)),
      decline: {
        nominal: nominalDecline(declinePerYear, exponent),
        exponent,
        terminal: nominalDecline(terminalDeclinePerYear),
      },
      waterCut: { initial, final: Math.max(initial, group.finalWaterCut), years: group.waterCutYears },
    }
  })
  const bottlenecks = (groups.length > 0 ? bottlenecksIn(scenario) : []).map((facility): Bottleneck => {
    const { oil, liquid } = capacitiesOf(facility, economics)
    const spare = facility.throughput?.spareCapacity
    return {
      groups: [...groups.keys()].filter((index) => routeFrom(scenario, groups[index].facilityId).includes(facility)),
      oilPerDayIn: (year) => Math.min(oil, spare ? valueIn(spare, year) : Infinity),
      liquidPerDay: liquid,
      liftedIn: (year) => liftedIn(facility, year, conditions),
    }
  })
  const profile = fieldProfile(producers, bottlenecks, schedule.firstYear, schedule.years - 1)
  const cap = applyCap(profile, reserves)
  return {
    oil: profile.oil,
    water: profile.water,
    isChoked: profile.isChoked,
    groups,
    firstFlow: firstFlowOf(producers),
    cap,
  }
}

import type { WellCounts } from '@shared/results/field'
import { type Scenario, wellsAt } from '@shared/study/scenario'
import type { WellGroup } from '@shared/study/wells'
import { outcomeOf } from '../scenario/outcome'
import type { Setting } from '../setting'

const COARSE_STEPS = 12
/** What one group of wells may hold. */
const MOST_PRODUCERS = 500

const drawing = ({ wells }: Scenario, wanted: WellGroup['role']): WellGroup[] =>
  wells.filter(({ role, reservoirId, count }) => role === wanted && reservoirId !== null && count > 0)
const countIn = (groups: WellGroup[]): number => groups.reduce((total, { count }) => total + count, 0)

/** Shares wells among groups as they are shared now, by Sainte-Laguë's rule, so that one more never takes any away. */
function apportion(groups: WellGroup[], wells: number): [WellGroup, number][] {
  const counts = groups.map(() => 0)
  for (let well = 0; well < wells; well++) {
    const claims = groups.map(({ count }, i) => count / (2 * counts[i] + 1))
    counts[claims.indexOf(Math.max(...claims))]++
  }
  return groups.map((group, i) => [group, counts[i]])
}

/** With this many producers on its reservoirs, injectors at the same ratio, and slots for them all. */
export function withProducers(scenario: Scenario, wanted: number): Scenario {
  const [producers, injectors] = [drawing(scenario, 'producer'), drawing(scenario, 'injector')]
  const counts = new Map([
    ...apportion(producers, wanted),
    ...apportion(injectors, Math.round((wanted * countIn(injectors)) / countIn(producers))),
  ])
  const wells = scenario.wells.map((group) => ({ ...group, count: counts.get(group) ?? group.count }))
  const facilities = scenario.facilities.map((facility) => ({
    ...facility,
    wellSlots: facility.wellSlots === null ? null : Math.max(facility.wellSlots, wellsAt({ wells }, facility.id)),
  }))
  return { ...scenario, wells, facilities }
}

/** The NPV against the number of producers, each a whole evaluation. Null where no well draws on a reservoir. */
export function wellCountsOf(setting: Setting, scenario: Scenario): WellCounts | null {
  const planned = countIn(drawing(scenario, 'producer'))
  if (planned === 0) return null
  const npvs = new Map<number, number | null>()
  function tryCount(producers: number): void {
    if (npvs.has(producers) || producers < 1 || producers > MOST_PRODUCERS) return
    const outcome = outcomeOf(setting, withProducers(scenario, producers))
    npvs.set(producers, outcome.stop ? null : outcome.flow.npv)
  }
  const bestSoFar = (): number =>
    [...npvs].reduce((best, [producers, npv]) => {
      const lead = (npv ?? -Infinity) - (npvs.get(best) ?? -Infinity)
      return lead > 0 || (lead === 0 && producers < best) ? producers : best
    }, planned)

  tryCount(planned)
  tryCount(1)
  let step = 1
  // The range doubles until the best count lies well within it.
  for (let top = Math.max(COARSE_STEPS, 2 * planned); ; top *= 2) {
    step = Math.ceil(Math.min(top, MOST_PRODUCERS) / COARSE_STEPS)
    for (let i = 1; i <= COARSE_STEPS; i++) tryCount(i * step)
    if (top >= MOST_PRODUCERS || bestSoFar() <= 0.75 * top) break
  }
  const coarse = bestSoFar()
  for (let producers = coarse - step; producers <= coarse + step; producers++) tryCount(producers)
  if (npvs.get(bestSoFar()) == null) return null
  const points = [...npvs].sort(([a], [b]) => a - b).map(([producers, npv]) => ({ producers, npv }))
  return { scenarioId: scenario.id, planned, best: bestSoFar(), points }
}

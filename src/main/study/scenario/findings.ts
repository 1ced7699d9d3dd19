import { yearOf, yearStart } from '@shared/calendar'
import type { Warning } from '@shared/errors'
import { keysOf } from '@shared/fields'
import { countOf, formatNumber, listOf, lowerFirst } from '@shared/format'
import type { RigResult } from '@shared/results/scenario'
import { CUBIC_METRES_PER_BARREL, type Economics } from '@shared/study/economics'
import { type Rig, type Scenario, YEARLY_SERIES } from '@shared/study/scenario'
import { type Caution, warningsOf } from '../../models/model'
import { jackUpsOf } from '../operations/seasonPlan'
import type { CashFlow, Plan } from './cashFlow'
import type { Stop } from './conditions'
import { jackUpWells, readyDay } from './schedule'

const canDrill = (rig: Rig, seasonDays: number): boolean =>
  seasonDays >= Math.min(365, rig.daysPerWell) || (rig.suspendsOverWinter && seasonDays > rig.reentryDays)

const tooShort = (rig: Rig, seasonDays: number): string =>
  `${rig.name} has a season of ${countOf(Math.floor(seasonDays), 'day')}, too short for one well of ${countOf(rig.daysPerWell, 'day')}`

const seasonsOf = (scenario: Scenario, rigs: RigResult[]): [Rig, RigResult['season']][] =>
  jackUpsOf(scenario).map((rig) => [rig, rigs.find(({ id }) => id === rig.id)?.season ?? null])

/** Why a scenario cannot be evaluated, if it cannot. */
export function stopOf(scenario: Scenario, economics: Economics, rigs: RigResult[]): Stop | null {
  const incomplete = (reason: string): Stop => ({ status: 'incomplete', reason })
  if (!scenario.wells.some(({ role, count }) => role === 'producer' && count > 0) && !scenario.overrides.oilBarrels) {
    return incomplete('It has no producing wells yet.')
  }
  const late = scenario.facilities.find((facility) => readyDay(facility) >= yearStart(economics.lastYear + 1))
  if (late) return incomplete(`${late.name} is ready only after the study's last year, ${economics.lastYear}.`)
  const [needsJackUp] = jackUpWells(scenario)
  if (!needsJackUp) return null
  const seasons = seasonsOf(scenario, rigs)
  if (seasons.length === 0)
    return incomplete(`No rig can drill "${needsJackUp.name}". Add a jack-up, or a platform rig on its facility.`)
  const unknown = seasons.find(([, season]) => season?.value == null)
  if (unknown) return incomplete(`${unknown[0].name} has no season. ${unknown[1]?.reason ?? ''}`)
  if (seasons.some(([rig, season]) => canDrill(rig, season?.value ?? 0))) return null
  return { status: 'infeasible', reason: `${tooShort(seasons[0][0], seasons[0][1]?.value ?? 0)}.` }
}

function rigCautions(scenario: Scenario, rigs: RigResult[], { schedule }: Plan): Caution[] {
  return scenario.rigs.map((rig) => {
    const days = rigs.find(({ id }) => id === rig.id)?.season?.value
    if (schedule.wells.some((well) => well.rig === rig)) return null
    const why =
      days != null && !canDrill(rig, days)
        ? tooShort(rig, days)
        : rig.kind === 'platform' && !rig.facilityId
          ? `${rig.name} stands on no facility`
          : null
    return { code: 'idle-rig', message: why ? `${why}, so it drills nothing.` : `${rig.name} has nothing to drill.` }
  })
}

function injectionCaution({ schedule }: Plan, flow: CashFlow): Caution {
  const injectors = schedule.wells.filter(({ group }) => group.role === 'injector' && group.injectionM3PerDay > 0)
  const short = flow.oilBarrels.findIndex((barrels, index) => {
    const end = yearStart(schedule.firstYear + index + 1)
    const capacity = injectors.reduce(
      (total, { group, finished }) => total + group.injectionM3PerDay * Math.min(365, Math.max(0, end - finished)),
      0,
    )
    return barrels * CUBIC_METRES_PER_BARREL + flow.waterM3[index] > capacity
  })
  const message = `In ${schedule.firstYear + short} the injectors cannot replace the liquid produced, so the decline may be faster than typed.`
  return injectors.length > 0 && short >= 0 && { code: 'under-injection', message }
}

/** What a reader of the results should know. */
export function findingsOf(
  scenario: Scenario,
  economics: Economics,
  rigs: RigResult[],
  plan: Plan,
  flow: CashFlow,
): Warning[] {
  const { schedule, production } = plan
  const undrilled = scenario.wells.reduce((total, { count }) => total + count, 0) - schedule.wells.length
  const choked = production.isChoked.filter(Boolean).length
  const pasted = keysOf(scenario.overrides)
  const closes = schedule.firstYear + flow.lastProducing
  const dry = scenario.wells.find(
    (group) => group.role === 'producer' && group.count > 0 && !group.inflow && group.initialRateTonnesPerDay === 0,
  )
  const spentEarlier = flow.capex.findIndex((cost) => cost > 0) + schedule.firstYear
  const overruns = Object.entries(scenario.overrides).filter(
    ([key, { firstYear, values }]) =>
      firstYear + values.findLastIndex(Boolean) > economics.lastYear + (/oil|water|co2|revenue|opex/.test(key) ? 0 : 1),
  )
  return warningsOf([
    ...rigCautions(scenario, rigs, plan),
    undrilled > 0 && {
      code: 'undrilled-wells',
      message: `${countOf(undrilled, 'well')} cannot be drilled by the end of ${economics.lastYear}, and neither cost nor produce.`,
    },
    dry && { code: 'no-rate', message: `"${dry.name}" has an initial rate of zero.` },
    flow.lastProducing < 0 && { code: 'no-oil', message: 'No oil is produced within the years of the study.' },
    choked > 0 && {
      code: 'capacity',
      message: `Capacity holds the wells back in ${countOf(choked, 'year')}; that oil is deferred.`,
    },
    production.reachesReserves && {
      code: 'reserves',
      message: `Production stops at the reserves cap of ${formatNumber((scenario.reservesTonnes ?? 0) / 1e6)} million t.`,
    },
    production.oilBarrels.some((barrels, year) => barrels > 0 && year > flow.lastProducing) && {
      code: 'economic-limit',
      message: `Production stops at the economic limit, in ${closes}.`,
    },
    flow.lastProducing >= 0 &&
      schedule.wells.some(({ finished }) => yearOf(finished) > closes) && {
        code: 'drilled-after-close',
        message: `Some wells are drilled after production stops in ${closes}, and still count as CAPEX.`,
      },
    flow.capex.some(Boolean) &&
      spentEarlier < economics.valuationYear && {
        code: 'before-valuation',
        message: `Spending starts in ${spentEarlier}, before the valuation year; it is compounded forward, not treated as sunk.`,
      },
    pasted.length > 0 && {
      code: 'overridden',
      message: `Pasted series replace the computed ${listOf(pasted.map((key) => lowerFirst(YEARLY_SERIES[key])))}.`,
    },
    overruns.length > 0 && {
      code: 'series-overruns',
      message: `A pasted series runs past the study's last year, ${economics.lastYear}; the rest is left out.`,
    },
    injectionCaution(plan, flow),
  ])
}

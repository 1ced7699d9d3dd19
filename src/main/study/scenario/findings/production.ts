import { yearStart } from '@shared/calendar'
import { type Found, note, serious } from '@shared/findings'
import { countOf, formatNumber, formatQuantity, listOf } from '@shared/format'
import type { FilledReservoir } from '@shared/results/field'
import { CUBIC_METRES_PER_BARREL } from '@shared/study/economics'
import { shareWithSupport } from '../../../models/reservoir/oilTank'
import type { Outcome } from '../outcome'
import { compressionYearOf, injectionSupportOf, SHARE_WITHOUT_INJECTION } from '../production/reservoirWells'

/** Below this the loss is under 2% of the reserves. */
const ENOUGH_SUPPORT = 0.82

function unreplacedLiquid({ scenario, plan: { schedule }, flow }: Outcome): Found {
  const injectors = schedule.wells.filter(
    ({ group }) => group.role === 'injector' && group.reservoirId === null && group.injectionM3PerDay > 0,
  )
  if (injectors.length === 0) return null
  const short = flow.oilBarrels.findIndex((barrels, index) => {
    const end = yearStart(schedule.firstYear + index + 1)
    const capacity = injectors.reduce(
      (total, { group, finished }) => total + group.injectionM3PerDay * Math.min(365, Math.max(0, end - finished)),
      0,
    )
    return barrels * CUBIC_METRES_PER_BARREL + flow.waterM3[index] > capacity
  })
  const message = `In ${schedule.firstYear + short} the injectors cannot replace the liquid produced, so the decline may be faster than typed.`
  return short >= 0 && serious('under-injection', `scenarios.${scenario.id}.wells`, message)
}

function decliningWellFindings({ scenario, plan: { production, schedule }, flow }: Outcome): Found[] {
  if (scenario.overrides.oilBarrels) return []
  const at = `scenarios.${scenario.id}`
  const groups = scenario.wells.filter(
    ({ role, count, reservoirId }) => role === 'producer' && count > 0 && !reservoirId,
  )
  const dry = groups.find(({ inflow, initialRateTonnesPerDay }) => !inflow && initialRateTonnesPerDay === 0)
  const endless = groups.find((group) => group.declineExponent >= 1 && group.terminalDeclinePerYear === 0)
  const { cap } = production
  const names =
    groups.length > 3 ? `${groups.length} groups of producers` : listOf(groups.map(({ name }) => `“${name}”`))
  return [
    groups.length > 0 &&
      scenario.reservesTonnes === null &&
      serious(
        'no-reservoir',
        `${at}.wells.${groups[0].id}.reservoirId`,
        `No reservoir limits ${names}, so every added well adds its full volume of oil.`,
      ),
    dry &&
      serious('no-rate', `${at}.wells.${dry.id}.initialRateTonnesPerDay`, `"${dry.name}" has an initial rate of zero.`),
    endless &&
      serious(
        'unbounded-recovery',
        `${at}.wells.${endless.id}.terminalDeclinePerYear`,
        `"${endless.name}" declines with b = ${formatNumber(endless.declineExponent)} and no terminal decline, so its oil grows without limit as the years are added.`,
      ),
    cap &&
      cap.year <= flow.lastProducing &&
      note(
        'reserves',
        `${at}.reservesTonnes`,
        `Production stops in ${schedule.firstYear + cap.year} at the reserves cap of ${formatNumber((scenario.reservesTonnes ?? 0) / 1e6)} million t.`,
      ),
  ]
}

function reservoirFindings(reservoir: FilledReservoir, { scenario, economics, plan, flow }: Outcome): Found[] {
  const at = `scenarios.${scenario.id}`
  const groups = scenario.wells.filter(({ reservoirId, count }) => reservoirId === reservoir.id && count > 0)
  const producers = groups.filter(({ role }) => role === 'producer')
  if (producers.length === 0) return [note('undrained', `${at}.wells`, `No producer draws on ${reservoir.name}.`)]
  const wells = groups.map((group) => ({ group, wells: group.count }))
  const support = reservoir.drive === 'waterflood' ? injectionSupportOf(reservoir, wells, economics).support : 1
  const closes = plan.schedule.firstYear + flow.lastProducing
  const unhelped = reservoir.fluid === 'gas' && producers.find((group) => compressionYearOf(scenario, group) > closes)
  return [
    support < ENOUGH_SUPPORT &&
      serious(
        'under-injection',
        `${at}.wells`,
        `${reservoir.name} gets ${formatQuantity(support, 'fraction', 2)} of the injection that it needs, which loses ${formatQuantity(1 - shareWithSupport(support, SHARE_WITHOUT_INJECTION), 'fraction', 2)} of its reserves.`,
      ),
    reservoir.drive !== 'waterflood' &&
      groups.length > producers.length &&
      note(
        'idle-injectors',
        `field.reservoirs.${reservoir.id}.drive`,
        `${reservoir.name} needs no injection, so its injectors add nothing.`,
      ),
    unhelped &&
      note(
        'no-compression',
        `${at}.facilities.${unhelped.facilityId}.compressionYear`,
        `Without compression, some of the gas in ${reservoir.name} stays in the ground.`,
      ),
  ]
}

/** What limits the production, and what fails to. */
export function productionFindings(outcome: Outcome): Found[] {
  const { scenario, plan, flow, reservoirs } = outcome
  const { production } = plan
  const at = `scenarios.${scenario.id}`
  const choked = production.isChoked.filter((isChoked, year) => isChoked && flow.producing[year] > 0).length
  const adrift = scenario.wells.find(({ role, count, reservoirId }) => role === 'injector' && count > 0 && !reservoirId)
  return [
    flow.lastProducing < 0 && serious('no-oil', `${at}.wells`, 'Nothing is produced within the years of the study.'),
    ...decliningWellFindings(outcome),
    ...(production.fromReservoirs ? reservoirs.flatMap((reservoir) => reservoirFindings(reservoir, outcome)) : []),
    production.fromReservoirs &&
      adrift &&
      note(
        'idle-injectors',
        `${at}.wells.${adrift.id}.reservoirId`,
        `"${adrift.name}" injects into no reservoir, so it adds nothing.`,
      ),
    // A plateau is how a reservoir is meant to be produced, and is no finding.
    choked > 0 &&
      !production.fromReservoirs &&
      note(
        'capacity',
        `${at}.facilities`,
        `Capacity holds the wells back in ${countOf(choked, 'year')}; that oil is deferred.`,
      ),
    unreplacedLiquid(outcome),
  ]
}

import { DAYS_PER_YEAR, formatDate, parseIsoDate, yearOf } from '@shared/calendar'
import { type Found, note, serious } from '@shared/findings'
import { countOf, formatNumber } from '@shared/format'
import type { BuiltFacility } from '@shared/study/built'
import { routeFrom } from '@shared/study/routes'
import { wellCountOf } from '@shared/study/size'
import type { Outcome } from '../outcome'
import { flowDay, readyDay } from '../schedule'
import { canDrill, tooShort } from './stops'

/** Hooking up, and drilling a first well, take less than this. */
const LONGEST_USUAL_WAIT_DAYS = 270

function idleRigs({ scenario, seasons, plan }: Outcome): Found[] {
  return scenario.rigs.map((rig) => {
    if (plan.schedule.wells.some((well) => well.rig === rig)) return null
    const days = seasons.rigs.get(rig.id)?.planned.value
    const why =
      days != null && !canDrill(rig, days)
        ? tooShort(rig, days)
        : rig.kind === 'platform' && !rig.facilityId
          ? `${rig.name} stands on no facility`
          : null
    const message = why ? `${why}, so it drills nothing.` : `${rig.name} has nothing to drill.`
    return note('idle-rig', `scenarios.${scenario.id}.rigs.${rig.id}`, message)
  })
}

function idleFacility(facility: BuiltFacility, { scenario, plan }: Outcome): Found {
  const at = `scenarios.${scenario.id}`
  const [first] = scenario.wells
    .filter(({ role, facilityId }) => role === 'producer' && routeFrom(scenario, facilityId).includes(facility))
    .flatMap((group) => {
      const well = plan.schedule.wells.find((each) => each.group === group)
      return well ? { well, flows: Math.max(well.finished, flowDay(scenario, group.facilityId)) } : []
    })
    .sort((a, b) => a.flows - b.flows)
  const wait = first ? first.flows - readyDay(facility) : 0
  if (wait <= LONGEST_USUAL_WAIT_DAYS || facility.kind === 'existingHost') return null
  const { well, flows } = first
  const last = scenario.facilities.find((other) => readyDay(other) === flows)
  const [what, path] = last
    ? [last.name, `${at}.facilities.${last.id}.readyDate`]
    : parseIsoDate(well.rig.availableFrom) > readyDay(facility)
      ? [well.rig.name, `${at}.rigs.${well.rig.id}.availableFrom`]
      : ['its first producer', `${at}.facilities.${facility.id}.readyDate`]
  const years = formatNumber(wait / DAYS_PER_YEAR, 2)
  const message = `${facility.name} is ready on ${formatDate(readyDay(facility))}, and then waits ${years} years for ${what}.`
  return serious('idle-facility', path, message)
}

/** What does not fit together in time. */
export function scheduleFindings(outcome: Outcome): Found[] {
  const { scenario, plan, flow, economics } = outcome
  const { schedule } = plan
  const undrilled = wellCountOf(scenario) - schedule.wells.length
  const closes = schedule.firstYear + flow.lastProducing
  const rigs = `scenarios.${scenario.id}.rigs`
  return [
    ...idleRigs(outcome),
    ...scenario.facilities.map((facility) => idleFacility(facility, outcome)),
    undrilled > 0 &&
      serious(
        'undrilled-wells',
        rigs,
        `${countOf(undrilled, 'well')} cannot be drilled by the end of ${economics.lastYear}, and neither cost nor produce.`,
      ),
    flow.lastProducing >= 0 &&
      schedule.wells.some(({ finished }) => yearOf(finished) > closes) &&
      serious(
        'drilled-after-close',
        rigs,
        `Some wells are drilled after production stops in ${closes}, and still count as CAPEX.`,
      ),
  ]
}

import { yearStart } from '@shared/calendar'
import { attempt } from '@shared/errors'
import { countOf } from '@shared/format'
import type { BuiltRig, BuiltScenario } from '@shared/study/built'
import type { Economics } from '@shared/study/economics'
import { opexRateOf } from '@shared/study/prices'
import { hasVolume } from '@shared/study/reservoir'
import { jackUpsOf, jackUpWells } from '@shared/study/routes'
import type { Scenario } from '@shared/study/scenario'
import { tooManyWells } from '@shared/study/size'
import type { ScenarioSeasons } from '../../operations/seasons'
import type { Setting } from '../../setting'
import type { Stop } from '../conditions'
import { readyDay } from '../schedule'

// Why a scenario cannot be evaluated, if it cannot.

const incomplete = (reason: string): Stop => ({ status: 'incomplete', reason })

export const canDrill = (rig: BuiltRig, seasonDays: number): boolean =>
  seasonDays >= Math.min(365, rig.daysPerWell) || (rig.suspendsOverWinter && seasonDays > rig.reentryDays)

export const tooShort = (rig: BuiltRig, seasonDays: number): string =>
  `${rig.name} has a season of ${countOf(Math.floor(seasonDays), 'day')}, too short for one well of ${countOf(rig.daysPerWell, 'day')}`

export function stopBeforeDesign({ study: { field, economics } }: Setting, scenario: Scenario): Stop | null {
  const { wells, overrides } = scenario
  if (!wells.some(({ role, count }) => role === 'producer' && count > 0) && !overrides.oilBarrels && !overrides.gasM3)
    return incomplete('It has no producing wells yet.')
  const tooMany = tooManyWells(scenario)
  if (tooMany) return incomplete(tooMany)
  const used = field.reservoirs.filter(({ id }) => wells.some(({ reservoirId }) => reservoirId === id))
  const empty = used.find((reservoir) => !hasVolume(reservoir))
  if (empty) return incomplete(`${empty.name} has no middle volume yet. Type it on the Field screen.`)
  if (used.length === 0 && !overrides.gasM3) return null
  const rates = attempt(() => [opexRateOf('opexPerGas', economics), opexRateOf('opexPerWater', economics)])
  return rates.ok ? null : incomplete(rates.reason)
}

function drillingStop(scenario: BuiltScenario, seasons: ScenarioSeasons): Stop | null {
  const [needsJackUp] = jackUpWells(scenario)
  if (!needsJackUp) return null
  const rigs = jackUpsOf(scenario).map((rig) => ({ rig, season: seasons.rigs.get(rig.id)?.planned }))
  if (rigs.length === 0)
    return incomplete(`No rig can drill "${needsJackUp.name}". Add a jack-up, or a platform rig on its facility.`)
  const unknown = rigs.find(({ season }) => season?.value == null)
  if (unknown) return incomplete(`${unknown.rig.name} has no season. ${unknown.season?.reason ?? ''}`)
  if (rigs.some(({ rig, season }) => canDrill(rig, season?.value ?? 0))) return null
  return { status: 'infeasible', reason: `${tooShort(rigs[0].rig, rigs[0].season?.value ?? 0)}.` }
}

export function stopAfterDesign(scenario: BuiltScenario, economics: Economics, seasons: ScenarioSeasons): Stop | null {
  const late = scenario.facilities.find((facility) => readyDay(facility) >= yearStart(economics.lastYear + 1))
  if (late) return incomplete(`${late.name} is ready only after the study's last year, ${economics.lastYear}.`)
  const needsIceSeason =
    scenario.iceManagementPerDay.amount > 0 || jackUpWells(scenario).some(({ failuresPerYear }) => failuresPerYear > 0)
  return (
    drillingStop(scenario, seasons) ??
    (needsIceSeason && seasons.iceSeason.value === null
      ? incomplete(`Subsea repairs and ice management need the ice season. ${seasons.iceSeason.reason}`)
      : null)
  )
}

import { dayOf, formatDate, parseIsoDate, yearOf } from '@shared/calendar'
import { attempt, InputError, type Warning } from '@shared/errors'
import { countOf, formatQuantity } from '@shared/format'
import type { GanttBar } from '@shared/results/scenario'
import { inProjectCurrency, type Money } from '@shared/study/economics'
import { BEST_VESSEL } from '@shared/study/operations'
import { type CostItem, type Facility, type Scenario, templatesOf } from '@shared/study/scenario'
import { known } from '../figures'
import { protectionOf } from '../operations/protection'
import { vesselChoice } from '../operations/vessels'
import type { Setting } from '../setting'
import type { Stop } from './conditions'

/** A scenario with the costs that Operations works out for it. */
export interface MarineWork {
  scenario: Scenario
  gantt: { label: string; bars: GanttBar[] }[]
  warnings: Warning[]
  stop: Stop | null
}

/** In the currency of its rate, so that it follows the exchange rate in the analyses and the workbook. */
const addedCost = (id: string, line: 'installation' | 'protection', rate: Money, times: number): CostItem => ({
  id: `computed-${id}`,
  line,
  cost: { amount: rate.amount * times, currency: rate.currency },
  basis: 'each',
  quantity: 1,
})

/** In the last start month before the ready date. If the work runs past that date, the facility is late. */
function install(facility: Facility, setting: Setting, work: MarineWork): Facility {
  const { vessels } = vesselChoice(setting, templatesOf(facility))
  const vessel =
    facility.installedBy === BEST_VESSEL ? vessels[0] : vessels.find(({ id }) => id === facility.installedBy)
  if (!vessel) throw new InputError(`${facility.name} asks for a vessel, and Operations has none.`)
  const days = known(vessel.days)
  if (vessel.cost.value === null) throw new InputError(vessel.cost.reason ?? `${vessel.name} has no cost.`)
  if (vessel.rank === null && facility.installedBy === BEST_VESSEL)
    work.stop = {
      status: 'infeasible',
      reason: `No vessel can install the templates of ${facility.name}. ${vessel.name}: ${vessel.faults[0]}`,
    }
  else if (vessel.rank === null)
    work.warnings.push({
      code: 'unfit-vessel',
      message: `${vessel.name} is not fit to install ${facility.name}. ${vessel.faults.join(' ')}`,
    })
  const ready = parseIsoDate(facility.readyDate)
  const startIn = (year: number): number => dayOf(year, setting.study.operations.installation.startMonth, 1)
  const from = startIn(yearOf(ready)) < ready ? startIn(yearOf(ready)) : startIn(yearOf(ready) - 1)
  const to = from + days.value
  const late = Math.max(0, Math.ceil(to - ready))
  if (late > 0)
    work.warnings.push({
      code: 'late-installation',
      message: `The installation puts ${facility.name} ${countOf(late, 'day')} behind its ready date.`,
    })
  work.warnings.push(...days.warnings)
  work.gantt.push({
    label: vessel.name,
    bars: [
      { from, to, kind: 'building', label: `Installs ${facility.name}: ${formatDate(from)} to ${formatDate(to)}` },
    ],
  })
  return {
    ...facility,
    delayDays: facility.delayDays + late,
    costs: [
      ...facility.costs,
      ...setting.study.operations.vessels
        .filter(({ id }) => id === vessel.id)
        .flatMap(({ dayRate, mobilisation }) => [
          addedCost('hire', 'installation', dayRate, days.value),
          addedCost('mobilisation', 'installation', mobilisation, 1),
        ]),
    ],
  }
}

function protect(facility: Facility, setting: Setting, work: MarineWork): Facility {
  const { isPossible, holeDepth, cost, need } = protectionOf(setting, facility.name, facility.waterDepth)
  if (!isPossible) {
    work.stop = {
      status: 'infeasible',
      reason: `${facility.name} would need holes ${formatQuantity(holeDepth.value ?? 0, 'm')} deep against ice keels, more than can be dug.`,
    }
    return facility
  }
  const { economics, operations } = setting.study
  const rate = operations.protection[need === 'hole' ? 'diggingCost' : 'coverCost']
  const times = known(cost).value / (inProjectCurrency(rate, economics) || 1)
  return {
    ...facility,
    costs: [...facility.costs, addedCost('protection', 'protection', rate, times * templatesOf(facility))],
  }
}

export function withMarineWork(scenario: Scenario, setting: Setting): MarineWork {
  const work: MarineWork = { scenario, gantt: [], warnings: [], stop: null }
  const facilities = attempt(() =>
    scenario.facilities.map((facility) => {
      if (templatesOf(facility) === 0) return facility
      const installed = facility.installedBy === null ? facility : install(facility, setting, work)
      return facility.isProtected ? protect(installed, setting, work) : installed
    }),
  )
  return facilities.ok
    ? { ...work, scenario: { ...scenario, facilities: facilities.value } }
    : { ...work, stop: { status: 'incomplete', reason: facilities.reason } }
}

import { dayOf, formatDate, parseIsoDate, yearOf } from '@shared/calendar'
import { InputError } from '@shared/errors'
import { asFindings, blocking, note } from '@shared/findings'
import { countOf, formatQuantity } from '@shared/format'
import type { BuiltFacility, BuiltScenario } from '@shared/study/built'
import { inProjectCurrency, type Money } from '@shared/study/economics'
import { BEST_VESSEL } from '@shared/study/operations'
import { type CostItem, templatesOf } from '@shared/study/scenario'
import { known } from '../figures'
import { protectionOf } from '../operations/protection'
import { vesselChoice } from '../operations/vessels'
import type { Setting } from '../setting'
import type { DesignNotes } from './conditions'

/** In the currency of its rate, so that it follows the exchange rate in the analyses and the workbook. */
const addedCost = (id: string, line: 'installation' | 'protection', rate: Money, times: number): CostItem => ({
  id: `computed-${id}`,
  line,
  cost: { amount: rate.amount * times, currency: rate.currency },
  basis: 'each',
  quantity: 1,
})

/** In the last start month before the ready date. If the work runs past that date, the facility is late. */
function install(facility: BuiltFacility, path: string, setting: Setting, work: DesignNotes): BuiltFacility {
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
    work.findings.push(
      blocking(
        'unfit-vessel',
        `${path}.installedBy`,
        `${vessel.name} is not fit to install ${facility.name}. ${vessel.faults.join(' ')}`,
      ),
    )
  const ready = parseIsoDate(facility.readyDate)
  const startIn = (year: number): number => dayOf(year, setting.study.operations.installation.startMonth, 1)
  const from = startIn(yearOf(ready)) < ready ? startIn(yearOf(ready)) : startIn(yearOf(ready) - 1)
  const to = from + days.value
  const late = Math.max(0, Math.ceil(to - ready))
  if (late > 0)
    work.findings.push(
      note(
        'late-installation',
        `${path}.readyDate`,
        `The installation puts ${facility.name} ${countOf(late, 'day')} behind its ready date.`,
      ),
    )
  work.findings.push(...asFindings(days.warnings, 'note', 'operations.installation.operationId'))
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

function protect(facility: BuiltFacility, setting: Setting, work: DesignNotes): BuiltFacility {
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

/** Adds the costs and delays that Operations works out for the templates. */
export function withMarineWork(scenario: BuiltScenario, setting: Setting, work: DesignNotes): BuiltScenario {
  const facilities = scenario.facilities.map((facility) => {
    if (templatesOf(facility) === 0) return facility
    const path = `scenarios.${scenario.id}.facilities.${facility.id}`
    const installed = facility.installedBy === null ? facility : install(facility, path, setting, work)
    return facility.isProtected ? protect(installed, setting, work) : installed
  })
  return { ...scenario, facilities }
}

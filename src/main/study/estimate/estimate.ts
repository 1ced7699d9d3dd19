import { DAYS_PER_YEAR, isoDate } from '@shared/calendar'
import type { Layout } from '@shared/results/layout'
import { type BuiltCost, type BuiltScenario, ESTIMATED_ITEM, REBUILDING_ITEM } from '@shared/study/built'
import { type Economics, inProjectCurrency, type Money } from '@shared/study/economics'
import type { FacilityKind } from '@shared/study/layout'
import { type Facility, quantityOf, type Rig, type Scenario, withSlots } from '@shared/study/scenario'
import { costRange } from '../../models/costs/range'
import type { DesignNotes } from '../scenario/conditions'
import type { Duty } from '../scenario/duty'
import type { Setting } from '../setting'
import type { Bill } from './bill'
import { dayRateOf, mobilisationOf, tariffsOf } from './charges'
import { basisOf, type ScenarioContext } from './context'
import { estimateFacility, type FacilityEstimate } from './facility'
import { asMoney, rebuildingOf } from './money'
import { approvalDayOf, type Dates, datesOf, mobileRigStart, phasingOver } from './timing'
import { estimateWell, meanDaysOf, type WellEstimate } from './wells'

/** The sizes, dates and costs that were estimated for a scenario, in dollars of 2024. */
export interface Estimate {
  context: ScenarioContext
  facilities: Map<string, FacilityEstimate>
  dates: Map<string, Dates>
  wells: WellEstimate[]
  /** Of the facilities' and wells' costs, the share that is estimated. */
  share: number
  /** The ends of the 80% range, as factors on the CAPEX. */
  range: [low: number, high: number]
}

type Sized = Omit<Estimate, 'share' | 'range'>

/** For a rig that has no wells to drill. */
const IDLE_RIG_DAYS = 60

const lacksSomething = (facility: Facility): boolean =>
  facility.isEstimated ||
  facility.readyDate === null ||
  facility.phasing === null ||
  facility.fixedOpex === null ||
  facility.abandonment === null
const rigLacksSomething = ({ availableFrom, daysPerWell, dayRate, mobilisation }: Rig): boolean =>
  availableFrom === null || daysPerWell === null || dayRate === null || mobilisation === null

/** One item for each line, and one more for what falls in a year of its own. */
function costItemsOf(bill: Bill, { setting: { study } }: ScenarioContext): BuiltCost[] {
  const items: BuiltCost[] = []
  for (const { account: line, cost, year, isReplaced } of bill.rows) {
    if (isReplaced || line === 'opex' || line === 'abandonment') continue
    if (line === 'wells' || line === 'rigHire' || line === 'contingency') continue
    const money = asMoney(cost, study.economics)
    const same = items.find((item) => item.line === line && item.year === year)
    if (same) same.cost.amount += money.amount
    else
      items.push({
        id: `${ESTIMATED_ITEM}${line}${year ?? ''}`,
        line,
        cost: money,
        basis: 'each',
        quantity: 1,
        ...(year && { year }),
      })
  }
  return items
}

function filledFacility(facility: Facility, { context, facilities, dates }: Sized): Facility & { buildsFrom?: number } {
  const [estimate, day] = [facilities.get(facility.id), dates.get(facility.id)?.ready]
  if (!estimate || day === undefined) return facility
  const { study } = context.setting
  const { bill, buildingYears } = estimate
  const yearly = (account: 'opex' | 'abandonment'): Money =>
    asMoney(
      bill.total((row) => row.account === account),
      study.economics,
    )
  const rebuilding = rebuildingOf(facility, study)
  const costs: BuiltCost[] = [...facility.costs, ...costItemsOf(bill, context)]
  if (rebuilding) costs.push({ id: REBUILDING_ITEM, line: 'topside', cost: rebuilding, basis: 'each', quantity: 1 })
  return {
    ...facility,
    ...tariffsOf(context, facility),
    ...(facility.phasing === null && { buildsFrom: day - Math.floor(buildingYears.value * DAYS_PER_YEAR) }),
    costs,
    readyDate: facility.readyDate ?? isoDate(day),
    phasing: facility.phasing ?? phasingOver(buildingYears.value),
    fixedOpex: facility.fixedOpex ?? yearly('opex'),
    abandonment: facility.abandonment ?? yearly('abandonment'),
  }
}

function filledRig(rig: Rig, { context, wells, dates }: Sized): Rig {
  if (!rigLacksSomething(rig)) return rig
  const { setting } = context
  const hire = (dollars: number): Money => asMoney(dollars, setting.study.economics)
  const isMobile = rig.kind !== 'platform'
  const daysPerWell = rig.daysPerWell ?? Math.max(1, meanDaysOf(rig, wells, context) ?? IDLE_RIG_DAYS)
  return {
    ...rig,
    daysPerWell,
    availableFrom:
      rig.availableFrom ?? isoDate(isMobile ? mobileRigStart(context, dates, daysPerWell) : approvalDayOf(context)),
    dayRate: rig.dayRate ?? hire(dayRateOf(context, rig)),
    mobilisation: rig.mobilisation ?? hire(mobilisationOf(context, rig)),
  }
}

function estimatedShareOf(typed: Scenario, filled: Scenario, economics: Economics): number {
  const totalOf = (scenario: Scenario): number => {
    let total = 0
    for (const facility of scenario.facilities)
      for (const item of facility.costs)
        total += inProjectCurrency(item.cost, economics) * quantityOf(item, withSlots(facility, scenario))
    for (const { cost, count } of scenario.wells) total += cost ? count * inProjectCurrency(cost, economics) : 0
    return total
  }
  const all = totalOf(filled)
  return all > 0 ? 1 - totalOf(typed) / all : 0
}

function estimatedSumsOf({ context: { scenario }, facilities }: Sized) {
  let [mainKind, most]: [FacilityKind | null, number] = [null, 0]
  for (const { facility, bill } of facilities.values()) {
    const cost = bill.total(({ account }) => account !== 'opex' && account !== 'abandonment')
    if (cost > most) [mainKind, most] = [facility.kind, cost]
  }
  return {
    mainKind,
    wellIds: scenario.wells.filter(({ cost }) => cost === null).map(({ id }) => id),
    rigIds: scenario.rigs.filter(({ dayRate }) => dayRate === null).map(({ id }) => id),
  }
}

/** Fills in whatever the scenario leaves to be estimated. One in which everything is typed comes back as it is. */
export function withEstimate(
  setting: Setting,
  scenario: Scenario,
  design: DesignNotes & { duties: Map<string, Duty>; layout?: Layout | null; estimate: Estimate | null },
): Scenario & Pick<BuiltScenario, 'estimated'> {
  const sized = scenario.facilities.filter((facility) => facility.kind !== null && lacksSomething(facility))
  const hasWells = scenario.wells.some(({ cost }) => cost === null) || scenario.rigs.some(rigLacksSomething)
  if (sized.length === 0 && !hasWells) return scenario

  const context = { ...basisOf(setting), scenario, duties: design.duties, layout: design.layout ?? null, notes: design }
  const facilities = new Map<string, FacilityEstimate>()
  for (const facility of sized) {
    const duty = design.duties.get(facility.id)
    if (duty && facility.kind) facilities.set(facility.id, estimateFacility(context, facility, facility.kind, duty))
  }
  const wells = hasWells ? scenario.wells.map((group) => estimateWell(context, group)) : []
  const estimate = { context, facilities, wells, dates: datesOf(context, facilities) }
  const filled = {
    ...scenario,
    facilities: scenario.facilities.map((facility) => filledFacility(facility, estimate)),
    wells: scenario.wells.map((group, i) =>
      group.cost
        ? group
        : {
            ...group,
            cost: asMoney(
              wells[i].bill.total(() => true),
              setting.study.economics,
            ),
          },
    ),
    rigs: scenario.rigs.map((rig) => filledRig(rig, estimate)),
  }
  const share = estimatedShareOf(scenario, filled, setting.study.economics)
  const { low, high, scatter } = costRange.compute({ cost: share, iceExposure: context.site.iceExposure.value })
  design.estimate = { ...estimate, share, range: [1 - share + low, 1 - share + high] }
  return share > 0 ? { ...filled, estimated: { scatter, ...estimatedSumsOf(estimate) } } : filled
}

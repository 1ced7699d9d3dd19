import { formatDate, yearOf, yearStart } from '@shared/calendar'
import { keysOf } from '@shared/fields'
import type { FeasibleScenario, GanttBar, YearRow } from '@shared/results/scenario'
import { CUBIC_METRES_PER_BARREL, type Economics } from '@shared/study/economics'
import { CAPEX_LINES, type Scenario, TAX_KEYS, YEARLY_SERIES, type YearlyKey } from '@shared/study/scenario'
import { sum } from '../../models/statistics/descriptive'
import type { CashFlow, Plan } from './cashFlow'
import type { Conditions } from './conditions'
import { firstSpendingYear, readyDay, routeFrom } from './schedule'

export function yearRows(
  scenario: Scenario,
  economics: Economics,
  { schedule, production, costs }: Plan,
  flow: CashFlow,
): YearRow[] {
  const parts = production.groups
    .map(({ facilityId }) => routeFrom(scenario, facilityId)[0])
    .map(({ part, name }) => part || name)
  const lines = keysOf(CAPEX_LINES).filter((line) => costs.capexByLine.get(line)?.some(Boolean))
  const lastRow = Math.max(...keysOf(YEARLY_SERIES).map((key) => flow[key].findLastIndex(Boolean)))
  let cumulativeCashFlow = 0
  return flow.netCashFlow.slice(0, lastRow + 1).map((netCashFlow, year) => {
    const values = Object.fromEntries(keysOf(YEARLY_SERIES).map((key) => [key, flow[key][year]])) as Record<
      YearlyKey,
      number
    >
    const oilM3 = values.oilBarrels * CUBIC_METRES_PER_BARREL
    const oilOf = (part: string): number =>
      values.oilBarrels > 0
        ? sum(parts.map((other, group) => (other === part ? production.barrelsByGroup[group][year] : 0)))
        : 0
    cumulativeCashFlow += netCashFlow
    return {
      year: schedule.firstYear + year,
      ...values,
      oilTonnes: values.oilBarrels / economics.barrelsPerTonne,
      oilM3,
      liquidM3: oilM3 + values.waterM3,
      taxes: sum(TAX_KEYS.map((key) => values[key])),
      netCashFlow,
      cumulativeCashFlow,
      discountFactor: flow.discountFactors[year],
      capexByLine: scenario.overrides.capex
        ? { other: values.capex }
        : Object.fromEntries(
            lines.map((line) => [line, (costs.capexByLine.get(line)?.[year] ?? 0) * flow.priceIndex[year]]),
          ),
      oilByPart: scenario.overrides.oilBarrels
        ? { 'Whole field': values.oilBarrels }
        : Object.fromEntries(parts.map((part) => [part, oilOf(part)])),
    }
  })
}

export function presentValuesOf(rows: YearRow[]): Record<string, number> {
  const discounted = (pick: (row: YearRow) => number): number => sum(rows.map((row) => pick(row) * row.discountFactor))
  return {
    Revenue: discounted((row) => row.revenue),
    OPEX: -discounted((row) => row.opex),
    Taxes: -discounted((row) => row.taxes),
    ...Object.fromEntries(
      keysOf(CAPEX_LINES).map((line) => [CAPEX_LINES[line], -discounted((row) => row.capexByLine[line] ?? 0)]),
    ),
    Abandonment: -discounted((row) => row.abandonment),
  }
}

export function ganttOf(scenario: Scenario, { schedule }: Plan, conditions: Conditions): FeasibleScenario['gantt'] {
  const bar = (kind: GanttBar['kind'], name: string, from: number, to: number): GanttBar => ({
    kind,
    from,
    to,
    label: `${name}: ${formatDate(from)} to ${formatDate(to)}`,
  })
  const building = scenario.facilities.map((facility) => ({
    label: facility.name,
    bars: [
      bar(
        'building',
        facility.name,
        Math.min(yearStart(firstSpendingYear(facility)), readyDay(facility)),
        readyDay(facility),
      ),
    ],
  }))
  const drilling = scenario.rigs.map((rig) => {
    const wells = schedule.wells.filter((well) => well.rig === rig)
    const spells = wells.flatMap(({ group, spells }) => spells.map((spell) => bar(group.role, group.name, ...spell)))
    const years =
      rig.kind === 'platform' ? [] : [...new Set(spells.flatMap(({ from }) => [yearOf(from) - 1, yearOf(from)]))]
    const seasons = years
      .map((year) => conditions.seasonOf(rig, year))
      .filter(([from, to]) => spells.some((spell) => spell.from < to && spell.to > from))
    return { label: rig.name, bars: [...seasons.map((season) => bar('season', 'Season', ...season)), ...spells] }
  })
  return [...building, ...drilling]
}

import { formatDate, yearOf, yearStart } from '@shared/calendar'
import { keysOf } from '@shared/fields'
import type { FeasibleScenario, GanttBar, YearRow } from '@shared/results/scenario'
import { CUBIC_METRES_PER_BARREL } from '@shared/study/economics'
import { barrelsOfGas } from '@shared/study/reservoir'
import { routeFrom } from '@shared/study/routes'
import { CAPEX_LINES, YEARLY_SERIES } from '@shared/study/scenario'
import { sum } from '../../models/statistics/descriptive'
import { yearlyTaxes } from './cashFlow'
import type { Outcome } from './outcome'
import { buildingStart, readyDay } from './schedule'

export function yearRows({ scenario, economics, plan: { schedule, production, costs }, flow }: Outcome): YearRow[] {
  const salesByPart = [
    ...Map.groupBy(production.sales, ({ group }) => {
      const [{ part, name }] = routeFrom(scenario, group.facilityId)
      return part || name
    }),
  ]
  const oilByPart = (year: number): YearRow['oilByPart'] =>
    Object.fromEntries(
      salesByPart.map(([part, sales]) => [
        part,
        flow.oilBarrels[year] > 0 ? sales.reduce((oil, { oilBarrels }) => oil + oilBarrels[year], 0) : 0,
      ]),
    )
  const lines = keysOf(CAPEX_LINES).filter((line) => costs.capexByLine.get(line)?.some(Boolean))
  function capexByLine(year: number): YearRow['capexByLine'] {
    const spent: YearRow['capexByLine'] = {}
    for (const line of lines) spent[line] = (costs.capexByLine.get(line)?.[year] ?? 0) * flow.priceIndex[year]
    return spent
  }
  const taxes = yearlyTaxes(flow)
  const lastRow = Math.max(...keysOf(YEARLY_SERIES).map((key) => flow[key].findLastIndex(Boolean)))
  let cumulativeCashFlow = 0
  return flow.netCashFlow.slice(0, lastRow + 1).map((netCashFlow, year) => {
    const barrels = flow.oilBarrels[year]
    const oilM3 = barrels * CUBIC_METRES_PER_BARREL
    const gas = flow.producing[year] > 0 ? production.fromReservoirs?.gas : undefined
    cumulativeCashFlow += netCashFlow
    // Spelt out, since every edit builds hundreds of these, and from a list of keys each is several times slower.
    return {
      year: schedule.firstYear + year,
      oilBarrels: barrels,
      gasM3: flow.gasM3[year],
      waterM3: flow.waterM3[year],
      co2Tonnes: flow.co2Tonnes[year],
      revenue: flow.revenue[year],
      opex: flow.opex[year],
      capex: flow.capex[year],
      abandonment: flow.abandonment[year],
      extractionTax: flow.extractionTax[year],
      propertyTax: flow.propertyTax[year],
      payrollTax: flow.payrollTax[year],
      profitTax: flow.profitTax[year],
      specialTax: flow.specialTax[year],
      oilTonnes: barrels / economics.barrelsPerTonne,
      oilM3,
      liquidM3: oilM3 + flow.waterM3[year],
      gasRevenue: flow.gasRevenue[year],
      fuelM3: gas?.fuel[year] ?? 0,
      flaredM3: gas?.flared[year] ?? 0,
      reinjectedM3: gas?.reinjected[year] ?? 0,
      oilEquivalentBarrels: barrels + barrelsOfGas(flow.gasM3[year]),
      taxes: taxes[year],
      netCashFlow,
      cumulativeCashFlow,
      discountFactor: flow.discountFactors[year],
      capexByLine: scenario.overrides.capex ? { other: flow.capex[year] } : capexByLine(year),
      oilByPart: scenario.overrides.oilBarrels ? { 'Whole field': barrels } : oilByPart(year),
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

export function ganttOf({ scenario, plan: { schedule }, conditions }: Outcome): FeasibleScenario['gantt'] {
  const bar = (kind: GanttBar['kind'], name: string, from: number, to: number): GanttBar => ({
    kind,
    from,
    to,
    label: `${name}: ${formatDate(from)} to ${formatDate(to)}`,
  })
  const building = scenario.facilities.map((facility) => {
    const { year, yearGone } = buildingStart(facility)
    const start = Math.min(facility.buildsFrom ?? yearStart(year) + Math.round(365 * yearGone), readyDay(facility))
    return { label: facility.name, bars: [bar('building', facility.name, start, readyDay(facility))] }
  })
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

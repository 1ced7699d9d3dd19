import { asInput, type Figure, type FigureInput, figure, withSymbol } from '@shared/figure'
import { moneyUnit } from '@shared/format'
import type { EstimateResult } from '@shared/results/estimate'
import type { BuiltScenario } from '@shared/study/built'
import { originAt } from '@shared/study/provenance'
import { GAS_PER_OIL_EQUIVALENT } from '@shared/study/reservoir'
import type { Scenario } from '@shared/study/scenario'
import { costRange } from '../../models/costs/range'
import { costRegression } from '../../models/costs/regression'
import { explain, methodOf } from '../../models/model'
import { sum } from '../../models/statistics/descriptive'
import type { Costs } from '../scenario/costs'
import { billResult } from './billFigures'
import { FROM_SCENARIO } from './context'
import type { Estimate } from './estimate'
import { dollarWorth } from './money'
import { inputOf } from './quantity'
import { approvalDayOf } from './timing'

function rangeOf({ context, range, share }: Estimate, capex: Figure): Pick<EstimateResult, 'low' | 'high'> {
  const { iceExposure } = context.site
  const inputs: FigureInput[] = [
    withSymbol('C', capex),
    {
      label: 'Share of it that is estimated',
      unit: 'fraction',
      value: share,
      origin: 'What is typed is taken as it stands',
    },
    withSymbol('x', iceExposure),
  ]
  const end = (label: string, factor: number): Figure =>
    figure(label, capex.unit, factor * (capex.value ?? Number.NaN), { method: methodOf(costRange), inputs })
  return {
    low: end('CAPEX, low end of the 80% range', range[0]),
    high: end('CAPEX, high end of the 80% range', range[1]),
  }
}

/** The part of the CAPEX that the Norwegian records cover, in the valuation year's money. */
export function recordedCapex({ capexByLine, capex }: Costs, contingency: number): number {
  const lineTotal = (line: 'export' | 'tankers'): number => sum(capexByLine.get(line) ?? [])
  return sum(capex) - (lineTotal('export') + lineTotal('tankers')) * (1 + contingency)
}

function crossCheckOf({ context }: Estimate, costs: Costs): EstimateResult['crossCheck'] {
  const { scenario, setting, duties } = context
  const { study } = setting
  const drawnOn = setting.reservoirs.filter(({ id }) => scenario.wells.some(({ reservoirId }) => reservoirId === id))
  const [wells, waterDepth] = [sum(scenario.wells.map(({ count }) => count)), setting.designBasis.waterDepth]
  if (drawnOn.length === 0 || wells === 0 || waterDepth.value === null) return null
  const reserves = drawnOn.map(({ fluid, recoverable, gasOilRatio, condensateRatio }) =>
    fluid === 'gas'
      ? recoverable.middle * (1 / GAS_PER_OIL_EQUIVALENT + condensateRatio / 1e6)
      : recoverable.middle * (1 + gasOilRatio / GAS_PER_OIL_EQUIVALENT),
  )
  const isOwnPlant = scenario.facilities.some(
    ({ id, kind }) =>
      duties.get(id)?.role === 'processing' && kind !== 'existingHost' && kind !== 'landTerminal' && kind !== null,
  )
  const concept = isOwnPlant
    ? 'platform'
    : scenario.facilities.some(({ kind }) => kind === 'wellheadPlatform')
      ? 'wellheadPlatform'
      : 'subsea'
  const inDollars = explain(
    costRegression,
    { concept, reserves: sum(reserves), wells, waterDepth: waterDepth.value, marketBrent: study.costBasis.marketBrent },
    'cost',
    {
      concept: FROM_SCENARIO,
      reserves: 'The field, with its gas or its condensate',
      wells: FROM_SCENARIO,
      waterDepth,
      marketBrent: originAt(study, 'costBasis.marketBrent'),
    },
  )
  const unit = moneyUnit(study.economics.currency)
  return {
    regression: { ...inDollars, unit, value: (inDollars.value ?? 0) * dollarWorth(study.economics) },
    ours: figure('CAPEX without export and ships', unit, recordedCapex(costs, scenario.contingency), {
      origin: "In the valuation year's money. The Norwegian records leave out export pipelines, land plants and ships.",
    }),
  }
}

function readyDatesOf({ context, facilities, dates }: Estimate): Record<string, Figure> {
  const days = (label: string, value: number, origin: string): FigureInput => ({ label, unit: 'days', value, origin })
  const entries = [...facilities].flatMap(([id, { facility, buildingYears }]): [string, Figure][] => {
    const own = dates.get(id)
    if (!own || facility.readyDate !== null) return []
    const inputs = [
      { label: 'Approval', unit: 'date', value: approvalDayOf(context), origin: FROM_SCENARIO },
      inputOf(buildingYears),
      days('Wait for open water', own.installed - own.built, 'Tow-out, installation and laying need it'),
      days('Put off so as not to stand idle', own.ready - own.installed, 'The other facilities on its route'),
      asInput(context.site.iceDays),
    ]
    return [
      [
        `scenarios.${context.scenario.id}.facilities.${id}`,
        figure('Ready date', 'date', own.ready, { origin: 'The approval, with these times added.', inputs }),
      ],
    ]
  })
  return Object.fromEntries(entries)
}

function filledIn(scenario: Scenario, built: BuiltScenario): Record<string, unknown> {
  const filled: Record<string, unknown> = {}
  for (const list of ['facilities', 'wells', 'rigs'] as const)
    scenario[list].forEach((entry, i) => {
      for (const [key, value] of Object.entries(built[list][i]))
        if (value !== null && Reflect.get(entry, key) === null)
          filled[`scenarios.${scenario.id}.${list}.${entry.id}.${key}`] = value
    })
  return filled
}

/** An estimate, put into figures that explain themselves. */
export function estimateResult(
  estimate: Estimate,
  typed: Scenario,
  built: BuiltScenario,
  costs: Costs,
  capex: Figure,
): EstimateResult {
  const { prices, scenario } = estimate.context
  const path = `scenarios.${scenario.id}`
  return {
    bills: [
      ...[...estimate.facilities.values()].map(({ bill, facility: { id, name } }) =>
        billResult(bill, prices, { name, path: `${path}.facilities.${id}`, isPerWell: false }),
      ),
      ...estimate.wells.map(({ bill, group: { id, name } }) =>
        billResult(bill, prices, { name, path: `${path}.wells.${id}`, isPerWell: true }),
      ),
    ],
    ...rangeOf(estimate, capex),
    crossCheck: crossCheckOf(estimate, costs),
    readyDates: readyDatesOf(estimate),
    filled: filledIn(typed, built),
  }
}

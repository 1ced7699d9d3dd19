import type { Figure, FigureInput } from '@shared/figure'
import { TYPICAL_OPEX } from '@shared/study/prices'
import { fieldAt } from '@shared/study/provenance'
import { TAX_KEYS, YEARLY_SERIES } from '@shared/study/scenario'
import { sum } from '../../../models/statistics/descriptive'
import { yearlyTaxes } from '../cashFlow'
import {
  computed,
  defined,
  type Evaluated,
  economicInput,
  gasInput,
  gasPriceInputs,
  headline,
  moneyOf,
  oilInput,
  priceInput,
  scenarioInput,
  tex,
  totalOf,
} from './context'
import { capexInputs, facilitySums, opensOn, rigHireInput, tariffInputs } from './sums'

const TAX_INPUTS = ['royaltyRate', 'propertyRate', 'profitRate', 'specialRate', 'depreciationYears']

export function capexOf(of: Evaluated): Figure {
  const method = defined(
    'Capital expenditure',
    tex`\Big(\sum \text{facilities} + \sum \text{wells} + \text{rig hire}\Big)(1 + \text{contingency})`,
    'Undiscounted, in money of the day, without abandonment',
  )
  return totalOf(of, 'capex', 'capex', moneyOf(of), method, [
    ...capexInputs(of),
    rigHireInput(of),
    scenarioInput(of, 'contingency'),
    economicInput(of, 'exchangeRate'),
    economicInput(of, 'inflation'),
  ])
}

function gasAndWaterInputs(of: Evaluated): FigureInput[] {
  const { economics, flow, plan } = of
  if (!plan.production.fromReservoirs) return []
  const rate = (key: keyof typeof TYPICAL_OPEX, per: string): FigureInput =>
    economics[key]
      ? economicInput(of, key, per)
      : {
          label: fieldAt(`economics.${key}`).label,
          unit: `USD${per}`,
          value: TYPICAL_OPEX[key],
          origin: 'Assumed: a typical cost',
        }
  return [
    rate('opexPerGas', '/Sm³'),
    gasInput(of),
    rate('opexPerWater', '/m³'),
    computed('Water', sum(flow.waterM3) / 1e6, 'million m³'),
  ]
}

export function opexOf(of: Evaluated): Figure {
  const { costs } = of.plan
  const { lastProducing } = of.flow
  const paid = (label: string, series: number[]) =>
    computed(label, sum(lastProducing < 0 ? series : series.slice(0, lastProducing + 1)), moneyOf(of))
  const method = defined(
    'Operating cost',
    tex`\sum_y (c\,Q_y + \text{fixed} + \text{ice management} + \text{tariffs} + \mathrm{CO_2}\text{ cost})`,
  )
  return totalOf(of, 'opex', 'opex', moneyOf(of), method, [
    economicInput(of, 'opexPerBarrel', '/bbl'),
    oilInput(of),
    ...gasAndWaterInputs(of),
    opensOn(
      paid('Fixed OPEX', costs.fixedOpex),
      'Each facility pays this much a year, from its ready date until production stops.',
      () => facilitySums(of, 'fixedOpex'),
    ),
    paid('Ice management', costs.iceManagement),
    opensOn(paid('Tariffs', costs.tariffs), 'Each facility on the way takes its tariff.', () => tariffInputs(of)),
    economicInput(of, 'co2Price', '/t'),
    economicInput(of, 'inflation'),
  ])
}

export function abandonmentOf(of: Evaluated): Figure {
  const method = defined('Abandonment', tex`\sum \text{facilities}`, 'Paid in the year after production stops')
  const inputs = facilitySums(of, 'abandonment')
  return totalOf(of, 'abandonment', 'abandonment', moneyOf(of), method, inputs)
}

function taxesOf(of: Evaluated): Figure {
  const { tax } = of.study.economics
  const method = defined(
    tax.name,
    tex`\text{royalty and extraction} + \text{property} + \text{payroll} + \text{profit} + \text{special}`,
    tax.notes || 'As typed',
  )
  return headline('taxes', moneyOf(of), sum(yearlyTaxes(of.flow)), method, [
    ...TAX_KEYS.map((key) => computed(YEARLY_SERIES[key], sum(of.flow[key]), moneyOf(of))),
    economicInput(of, 'tax.extractionPerTonne', '/t'),
    ...TAX_INPUTS.map((key) => economicInput(of, `tax.${key}`)),
  ])
}

function revenueOf(of: Evaluated): Figure {
  const gas = gasPriceInputs(of).flatMap((price) => [price, gasInput(of)])
  const inputs = [
    priceInput(of),
    oilInput(of),
    ...gas,
    economicInput(of, 'exchangeRate'),
    economicInput(of, 'inflation'),
  ]
  return totalOf(of, 'revenue', 'revenue', moneyOf(of), defined('Revenue', tex`\sum_y p_y\,Q_y`), inputs)
}

/** Undiscounted sums over the life of the field. */
export const totalFigures = (of: Evaluated) => ({
  capex: capexOf(of),
  opex: opexOf(of),
  abandonment: abandonmentOf(of),
  taxes: taxesOf(of),
  revenue: revenueOf(of),
})

import { keysOf } from '@shared/fields'
import type { Economics } from '@shared/study/economics'
import { originAt } from '@shared/study/provenance'
import { CAPEX_LINES, type Scenario, YEARLY_SERIES } from '@shared/study/scenario'
import type { Study } from '@shared/study/study'
import { firstYearShareOf, OPERATING_KEYS } from '../../../study/scenario/cashFlow'
import type { Costs } from '../../../study/scenario/costs'
import type { Outcome } from '../../../study/scenario/outcome'
import { onTimeline } from '../../../study/scenario/schedule'
import { FORMATS, MILLION, type Streams, withDecimals } from '../layout'
import { DOLLAR, type EstimatedSum } from '../sheets/estimate'
import { FRACTION, yesOrNo } from '../sheets/inputs'
import { text } from '../xlsx/sheet'
import { type CostKey, estimatedIn } from './estimated'
import type { Line } from './timeline'

export interface Case extends Outcome {
  study: Study
  money: { unit: string; format: string }
  streams: Streams
  /** Of its bills of quantities. */
  sums: EstimatedSum[]
}

/** The lines that a cash flow starts from, and for each cost a formula for it in the project's currency. */
export interface Given {
  lines: Line[]
  costs: Record<'built' | 'fixed' | 'tariffs' | 'abandonment', string>
}

export const GAS = { unit: 'billion Sm³', format: FORMATS.volume }
export const CO2 = { unit: 'thousand t', format: withDecimals(1) }

export const inMainCurrency = (name: string, { currency }: Economics['oilPrice']): string =>
  currency === 'main' ? name : `${name}*Exchange_rate`

function settingLines({ study, scenario }: Case): Line[] {
  const remark = (key: keyof Scenario) => text(originAt(study, `scenarios.${scenario.id}.${key}`), 'muted')
  return [
    { section: 'Inputs of this scenario' },
    {
      key: 'contingency',
      label: 'Contingency',
      unit: 'of CAPEX',
      single: { value: scenario.contingency, look: 'input', format: FORMATS.rate, accepts: FRACTION },
      remark: remark('contingency'),
    },
    {
      key: 'intensity',
      label: 'CO₂ intensity',
      unit: 'kg/bbl',
      single: { value: scenario.co2KgPerBarrel, look: 'input', format: FORMATS.tenths, accepts: { min: 0, max: 1000 } },
      remark: remark('co2KgPerBarrel'),
    },
    {
      key: 'stops',
      label: 'Stop at the economic limit',
      single: yesOrNo(scenario.stopsAtEconomicLimit),
      remark: remark('stopsAtEconomicLimit'),
    },
  ]
}

function pastedLines({ scenario, plan: { schedule }, money }: Case): Line[] {
  const lines = keysOf(YEARLY_SERIES).flatMap((key): Line[] => {
    const series = scenario.overrides[key]
    if (!series || key === 'oilBarrels' || key === 'gasM3' || key === 'waterM3') return []
    const values = onTimeline(series, schedule).fill(0, schedule.years - (OPERATING_KEYS.includes(key) ? 1 : 0))
    const [shown, divisor] = key === 'co2Tonnes' ? [CO2, 1000] : [money, MILLION]
    const yearly = values.map((value) => value / divisor)
    return [{ key: `${key}Pasted`, label: YEARLY_SERIES[key], ...shown, yearly, look: 'input' }]
  })
  return lines.length > 0 ? [{ section: 'Pasted series, in money of the day, which replace formulas' }, ...lines] : []
}

function productionLines({ scenario: { overrides }, plan: { production }, streams }: Case): Line[] {
  const { oilBarrels, gasM3, fromReservoirs } = production
  const line = (
    key: string,
    label: string,
    series: number[] | undefined,
    divisor: number,
    shown: typeof GAS,
  ): Line => ({
    key,
    label,
    yearly: (series ?? oilBarrels.map(() => 0)).map((value) => value / divisor),
    ...shown,
  })
  const beforeLimit = (what: string, pasted: unknown): string =>
    `${what} before the economic limit${pasted ? ' (pasted)' : ''}`
  const inMillions = (unit: string): typeof GAS => ({ unit: `million ${unit}`, format: FORMATS.volume })
  return [
    line('potential', beforeLimit('Oil', overrides.oilBarrels), oilBarrels, MILLION, inMillions('bbl')),
    ...(streams.gas ? [line('fullGas', beforeLimit('Gas sold', overrides.gasM3), gasM3, 1000 * MILLION, GAS)] : []),
    ...(streams.reservoirs
      ? [
          line('fullWater', 'Water from reservoirs', fromReservoirs?.waterM3, MILLION, inMillions('m³')),
          line('burnt', 'CO₂ from fuel and flaring', fromReservoirs?.gas.co2Tonnes, 1000, CO2),
        ]
      : []),
  ]
}

export function givenOf(of: Case): Given {
  const { study, plan, money } = of
  const { economics } = study
  const estimated = estimatedIn(of, of.sums)
  // Costs are linear in the exchange rate, so at a rate of zero what is left is the part in the project's currency.
  const [typed, inMain] = [economics.exchangeRate, 0].map(estimated.typedCosts)
  const lines: Line[] = []

  /** Adds a line for each currency that the cost has, and returns the terms of its sum. */
  function split(key: string, label: string, pick: (costs: Costs) => number[] | number | undefined): string[] {
    const [whole, main] = [typed, inMain].map((costs) => [pick(costs) ?? 0].flat())
    const second = whole.map((amount, year) => (amount - (main[year] ?? 0)) / economics.exchangeRate)
    const parts = [
      { key: `${key}Main`, amounts: main, currency: economics.currency, rate: '' },
      { key: `${key}Second`, amounts: second, currency: economics.secondCurrency, rate: '*Exchange_rate' },
    ].filter(({ amounts }) => amounts.some(Boolean))
    for (const { key, amounts, currency, rate } of parts) {
      const yearly = amounts.map((amount) => amount / MILLION)
      const [common, format] = [{ key, label, unit: `million ${currency}` }, rate ? withDecimals(2) : money.format]
      lines.push(
        Array.isArray(pick(typed))
          ? { ...common, yearly, format }
          : { ...common, single: { value: yearly[0], format, look: 'fixed' } },
      )
    }
    return parts.map(({ key, rate }) => `{${key}}${rate}`)
  }
  /** Adds a line for the estimated part of a cost, if it has one. */
  function priced(key: CostKey, label: string): string[] {
    const terms = estimated.terms.get(key)
    if (!terms) return []
    const [line, formula] = [
      { key: `${key}Estimated`, label: `${label}, estimated`, unit: money.unit },
      `(${terms.join('+')})*${DOLLAR}`,
    ]
    const { format } = money
    lines.push(key === 'abandonment' ? { ...line, single: { formula, format } } : { ...line, yearly: formula, format })
    return [`{${line.key}}`]
  }
  const total = (terms: string[]): string => terms.join('+') || '0'

  const built = keysOf(CAPEX_LINES)
    .filter((line) => line !== 'contingency')
    .flatMap((line) => {
      const label = `CAPEX: ${CAPEX_LINES[line]}`
      return [...split(line, label, (costs) => costs.capexByLine.get(line)), ...priced(line, label)]
    })
  const costs = {
    built: total(built),
    fixed: total([
      ...split('fixed', 'Fixed OPEX', ({ fixedOpex }) => fixedOpex),
      ...priced('opex', 'Fixed OPEX'),
      ...split('ice', 'Ice management', ({ iceManagement }) => iceManagement),
    ]),
    tariffs: total(split('tariffs', 'Tariffs', ({ tariffs }) => tariffs)),
    abandonment: total([
      ...split('removal', 'Cost of abandonment', ({ abandonment }) => abandonment),
      ...priced('abandonment', 'Cost of abandonment'),
    ]),
  }
  return {
    costs,
    lines: [
      ...settingLines(of),
      { section: 'Production and cost phasing from Polynya, in valuation-year money' },
      ...productionLines(of),
      {
        key: 'firstShare',
        label: 'Share of the assets that enters service in the first year of production',
        single: { value: firstYearShareOf(plan), format: FORMATS.rate, look: 'fixed' },
      },
      ...estimated.lines,
      ...lines,
      ...pastedLines(of),
    ],
  }
}

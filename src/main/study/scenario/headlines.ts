import { yearOf, yearStart } from '@shared/calendar'
import { type Figure, type FigureInput, figure, type Method, noFigure } from '@shared/figure'
import { formatQuantity, listOf, moneyUnit } from '@shared/format'
import { HEADLINES, type Headline, type YearRow } from '@shared/results/scenario'
import { currencyOf, type Economics } from '@shared/study/economics'
import { inputAt } from '@shared/study/provenance'
import { CAPEX_LINES, quantityOf, type Scenario, TAX_KEYS, YEARLY_SERIES, type YearlyKey } from '@shared/study/scenario'
import type { Study } from '@shared/study/study'
import { economicIndicators, internalRates, irrCaution, paybackYears } from '../../models/economics/indicators'
import { methodOf, warningsOf } from '../../models/model'
import { findRoot } from '../../models/numerics/roots'
import { arpsDecline } from '../../models/production/decline'
import { sum } from '../../models/statistics/descriptive'
import { type CashFlow, cashFlowOf, nominalDiscountRate, type Plan, presentValue } from './cashFlow'

const tex = String.raw
const defined = (title: string, formula: string, source = 'The usual definition'): Method => ({
  title,
  formula,
  source,
})

/** The flat price at which the NPV is zero, in the oil price's currency and terms. */
export function breakEvenPrice(scenario: Scenario, economics: Economics, plan: Plan): number | null {
  const npvAt = (amount: number): number =>
    cashFlowOf(scenario, { ...economics, oilPrices: null, oilPrice: { ...economics.oilPrice, amount } }, plan).npv
  let high = Math.max(1, economics.oilPrice.amount)
  while (npvAt(high) < 0 && high < 1e9) high *= 4
  return npvAt(0) < 0 && npvAt(high) >= 0 ? findRoot(npvAt, 0, high, 1e-10) : null
}

export function headlinesOf(
  study: Study,
  scenario: Scenario,
  plan: Plan,
  flow: CashFlow,
  rows: YearRow[],
): Record<Headline, Figure> {
  const { economics } = study
  const money = moneyUnit(economics.currency)
  const perBarrel = `${currencyOf(economics.oilPrice, economics)}/bbl`
  const path = `scenarios.${scenario.id}`
  const typed = (key: string, per?: string): FigureInput => inputAt(study, `economics.${key}`, { per })
  const computed = (label: string, value: number, unit = money): FigureInput => ({
    label,
    value,
    unit,
    origin: 'Computed: the yearly table',
  })
  const discounted = (series: number[]): number => presentValue(series, flow.discountFactors)
  const make = (
    key: Headline,
    unit: string,
    value: number | null,
    method: Method,
    inputs: FigureInput[],
    reason = '',
  ): Figure =>
    value === null ? noFigure(HEADLINES[key], unit, reason) : figure(HEADLINES[key], unit, value, { method, inputs })
  const total = (key: Headline, series: YearlyKey, unit: string, method: Method, inputs: FigureInput[]): Figure =>
    scenario.overrides[series]
      ? figure(HEADLINES[key], unit, sum(flow[series]), { origin: 'The sum of a pasted series' })
      : make(key, unit, sum(flow[series]), method, inputs)

  const taxes = flow.revenue.map((_, year) => sum(TAX_KEYS.map((key) => flow[key][year])))
  const beforeTax = flow.netCashFlow.map((net, year) => net + taxes[year])
  const price = economics.oilPrices
    ? { label: 'Oil price', unit: '', value: 'a yearly series', origin: 'Pasted' }
    : typed('oilPrice', '/bbl')
  const discounting = ['discountRate', 'discountTerms', 'inflation', 'valuationYear', 'discounting'].map((key) =>
    typed(key),
  )
  const parts = (['revenue', 'opex', 'capex', 'abandonment'] as const).map((key) =>
    computed(`${YEARLY_SERIES[key]}, discounted`, discounted(flow[key])),
  )
  const npvMethod = {
    ...methodOf(economicIndicators),
    title: 'Net present value',
    formula: tex`\mathrm{NPV} = \sum_y \frac{\text{revenue} - \text{OPEX} - \text{CAPEX} - \text{abandonment} - \text{taxes}}{(1 + r)^{\,y - y_0${economics.discounting === 'mid' ? ' - 0.5' : ''}}}`,
    source: 'Discounted cash flow, in money of the day',
  }
  const irr = (key: Headline, flows: number[]): Figure => {
    const rates = internalRates(flows)
    const warnings = warningsOf([irrCaution(rates)])
    if (rates.length === 1)
      return make(key, 'fraction', rates[0], methodOf(economicIndicators), [
        computed('Sum of the cash flows', sum(flows)),
        typed('inflation'),
      ])
    const all = listOf(rates.map((rate) => formatQuantity(rate, 'fraction')))
    return {
      ...noFigure(
        HEADLINES[key],
        'fraction',
        rates.length > 1 ? `There are ${rates.length} IRRs, ${all}, so judge by the NPV.` : warnings[0].message,
      ),
      instead: rates.length > 1 ? all : undefined,
    }
  }
  const npvInput = computed(HEADLINES.npv, flow.npv)
  const [capex, oil] = [sum(flow.capex), sum(flow.oilBarrels)]
  const payback = paybackYears(flow.netCashFlow)
  const firstSpending = Math.max(0, flow.netCashFlow.findIndex(Boolean))
  const realCost = sum(
    flow.capex.map((cost, year) => (cost + flow.opex[year] + flow.abandonment[year]) / flow.priceIndex[year]),
  )
  const toPriceCurrency = economics.oilPrice.currency === 'main' ? 1 : 1 / economics.exchangeRate
  const wellInputs = scenario.wells
    .filter(({ role }) => role === 'producer')
    .flatMap(({ id, name, inflow }) =>
      ['count', inflow ? 'inflow.drawdownBar' : 'initialRateTonnesPerDay', 'declinePerYear', 'uptime'].map((key) => {
        const input = inputAt(study, `${path}.wells.${id}.${key}`)
        return { ...input, label: `${name}: ${input.label}` }
      }),
    )
  const costInputs = [
    ...scenario.facilities.flatMap((facility) =>
      facility.costs.map((item) =>
        inputAt(study, `${path}.facilities.${facility.id}.costs.${item.id}.cost`, {
          label: `${facility.name}: ${CAPEX_LINES[item.line]} × ${quantityOf(item, facility)}`,
        }),
      ),
    ),
    ...scenario.wells.map(({ id, name, count }) =>
      inputAt(study, `${path}.wells.${id}.cost`, { label: `${name} × ${count}` }),
    ),
    computed('Rig hire', sum(rows.map(({ capexByLine }) => capexByLine.rigHire ?? 0))),
    inputAt(study, `${path}.contingency`),
    typed('exchangeRate'),
  ]
  const firstProducing = flow.oilBarrels.findIndex(Boolean) + plan.schedule.firstYear
  const { wells } = plan.schedule
  const scheduled = defined(
    'The drilling schedule',
    tex`t_{\text{flow}} = \max(t_{\text{well finished}},\ t_{\text{hosts ready}})`,
    'Each well goes to the rig that would finish it first',
  )
  const readyDates = scenario.facilities.map(({ id, name }) =>
    inputAt(study, `${path}.facilities.${id}.readyDate`, { label: `${name}: ready` }),
  )
  const noOil = 'No oil is produced.'
  return {
    npv: make('npv', money, flow.npv, npvMethod, [
      ...parts,
      computed('Taxes, discounted', discounted(taxes)),
      price,
      ...discounting,
    ]),
    npvBeforeTax: make(
      'npvBeforeTax',
      money,
      discounted(beforeTax),
      { ...npvMethod, formula: npvMethod.formula.replace(tex` - \text{taxes}`, '') },
      [...parts, price, ...discounting],
    ),
    irr: irr('irr', flow.netCashFlow),
    irrBeforeTax: irr('irrBeforeTax', beforeTax),
    profitabilityIndex: make(
      'profitabilityIndex',
      '',
      capex > 0 ? 1 + flow.npv / discounted(flow.capex) : null,
      defined('Profitability index', tex`\mathrm{PI} = 1 + \mathrm{NPV} / \mathrm{PV}(\text{CAPEX})`),
      [npvInput, parts[2]],
      'There is no CAPEX.',
    ),
    npvOverCapex: make(
      'npvOverCapex',
      '',
      capex > 0 ? flow.npv / capex : null,
      defined(
        'NPV over undiscounted CAPEX',
        tex`\mathrm{PI} = \mathrm{NPV} / \text{CAPEX}`,
        'As in Egorov (2018), tables 4.2 and 4.3',
      ),
      [npvInput, computed('CAPEX', capex)],
      'There is no CAPEX.',
    ),
    payback: make(
      'payback',
      'years',
      payback === null ? null : payback && payback + 1 - firstSpending,
      defined(
        'Payback',
        tex`\min\Big\{t : \sum_{y \le t'} C_y \ge 0 \text{ for all } t' \ge t\Big\}`,
        'Undiscounted, from the start of the first year of spending',
      ),
      [computed('First year of spending', plan.schedule.firstYear + firstSpending, 'year')],
      'The cash flow never pays back.',
    ),
    breakEvenPrice: make(
      'breakEvenPrice',
      perBarrel,
      breakEvenPrice(scenario, economics, plan),
      defined('Break-even price', tex`\mathrm{NPV}(p) = 0`, 'A flat price, after tax'),
      [computed('Discount rate, nominal', nominalDiscountRate(economics), 'fraction'), typed('priceTerms')],
      'No oil price brings the NPV to zero.',
    ),
    unitTechnicalCost: make(
      'unitTechnicalCost',
      perBarrel,
      oil > 0 ? (realCost * toPriceCurrency) / oil : null,
      defined(
        'Unit technical cost',
        tex`(\text{CAPEX} + \text{OPEX} + \text{abandonment}) / \text{barrels}`,
        "Undiscounted, before tax, in the valuation year's money",
      ),
      [computed('Costs', realCost), computed('Oil', oil, 'bbl'), typed('exchangeRate')],
      noOil,
    ),
    deepestExposure: make(
      'deepestExposure',
      money,
      Math.max(0, ...rows.map((row) => -row.cumulativeCashFlow)),
      defined('Deepest exposure', tex`-\min_t \sum_{y \le t} C_y`),
      [computed('CAPEX', capex)],
    ),
    capex: total(
      'capex',
      'capex',
      money,
      defined(
        'Capital expenditure',
        tex`\Big(\sum \text{facilities} + \sum \text{wells} + \text{rig hire}\Big)(1 + \text{contingency})`,
        'Undiscounted, without abandonment',
      ),
      costInputs,
    ),
    opex: total(
      'opex',
      'opex',
      money,
      defined(
        'Operating cost',
        tex`\sum_y (c\,Q_y + \text{fixed} + \text{ice management} + \text{tariffs} + \mathrm{CO_2}\text{ cost})`,
      ),
      [
        typed('opexPerBarrel', '/bbl'),
        computed('Oil', oil, 'bbl'),
        ...(['fixedOpex', 'iceManagement', 'tariffs'] as const).map((key, i) =>
          computed(
            ['Fixed OPEX', 'Ice management', 'Tariffs'][i],
            sum(plan.costs[key].slice(0, flow.lastProducing + 1)),
          ),
        ),
        typed('co2Price', '/t'),
        typed('inflation'),
      ],
    ),
    abandonment: total(
      'abandonment',
      'abandonment',
      money,
      defined('Abandonment', tex`\sum \text{facilities}`, 'Paid in the year after production stops'),
      scenario.facilities.map(({ id, name }) =>
        inputAt(study, `${path}.facilities.${id}.abandonment`, { label: name }),
      ),
    ),
    taxes: make(
      'taxes',
      money,
      sum(taxes),
      defined(
        economics.tax.name,
        tex`\text{royalty and extraction} + \text{property} + \text{payroll} + \text{profit} + \text{special}`,
        economics.tax.notes || 'As typed',
      ),
      [
        ...TAX_KEYS.map((key) => computed(YEARLY_SERIES[key], sum(flow[key]))),
        typed('tax.extractionPerTonne', '/t'),
        ...['royaltyRate', 'propertyRate', 'profitRate', 'specialRate', 'depreciationYears'].map((key) =>
          typed(`tax.${key}`),
        ),
      ],
    ),
    revenue: total('revenue', 'revenue', money, defined('Revenue', tex`\sum_y p_y\,Q_y`), [
      price,
      computed('Oil', oil, 'bbl'),
      typed('exchangeRate'),
      typed('inflation'),
    ]),
    oil: total('oil', 'oilBarrels', 'bbl', methodOf(arpsDecline), [
      ...wellInputs,
      typed('barrelsPerTonne'),
      typed('lastYear'),
    ]),
    co2: total('co2', 'co2Tonnes', 't', defined('Emissions', tex`\text{intensity} \times \text{barrels}`), [
      inputAt(study, `${path}.co2KgPerBarrel`),
      computed('Oil', oil, 'bbl'),
    ]),
    firstOil: make(
      'firstOil',
      'date',
      oil > 0
        ? yearOf(plan.production.firstOil) === firstProducing
          ? plan.production.firstOil
          : yearStart(firstProducing)
        : null,
      scheduled,
      readyDates,
      noOil,
    ),
    lastWell: make(
      'lastWell',
      'date',
      wells.length > 0 ? Math.max(...wells.map(({ finished }) => finished)) : null,
      scheduled,
      scenario.rigs.map(({ id, name }) =>
        inputAt(study, `${path}.rigs.${id}.daysPerWell`, { label: `${name}: time for a well` }),
      ),
      'No well is drilled.',
    ),
    lastProduction: make(
      'lastProduction',
      'year',
      oil > 0 ? plan.schedule.firstYear + flow.lastProducing : null,
      defined(
        'Economic limit',
        tex`\arg\max_t \sum_{y \le t} (\text{revenue} - \text{OPEX} - \text{royalty, extraction and payroll tax})`,
      ),
      [inputAt(study, `${path}.stopsAtEconomicLimit`), typed('lastYear')],
      noOil,
    ),
  }
}

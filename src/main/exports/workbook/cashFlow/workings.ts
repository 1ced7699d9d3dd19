import { DEPRECIATION_STARTS, DISCOUNTING } from '@shared/study/economics'
import { opexRateOf } from '@shared/study/prices'
import { barrelsOfGas } from '@shared/study/reservoir'
import { TAX_KEYS, YEARLY_SERIES, type YearlyKey } from '@shared/study/scenario'
import { priceUnitOf } from '@shared/views/prices'
import { FORMATS } from '../layout'
import { type Case, CO2, GAS, type Given, inMainCurrency } from './given'
import { baseOilPrice, gasPrice, oilPrice } from './prices'
import type { Line } from './timeline'

// These formulas mirror study/scenario/cashFlow.ts and models/economics/taxes.ts. A change there belongs here too.

type Yearly = Extract<Line, { yearly: unknown }>

function builders({ scenario, money }: Case) {
  const amount = (key: string, label: string, yearly: string): Yearly => ({ key, label, yearly, ...money })
  return {
    amount,
    balance: (key: string, label: string, yearly: string): Line => ({ ...amount(key, label, yearly), summed: false }),
    total: (key: string, label: string, yearly: string): Line => ({ ...amount(key, label, yearly), look: 'total' }),
    /** A series that a pasted one may replace. */
    series: (key: YearlyKey, yearly: string, as: string = key): Yearly =>
      scenario.overrides[key]
        ? amount(as, `${YEARLY_SERIES[key]} (pasted)`, `{${key}Pasted}`)
        : amount(as, YEARLY_SERIES[key], yearly),
  }
}

const plain = (key: string, label: string, yearly: string, format: string, unit = ''): Line => ({
  key,
  label,
  yearly,
  format,
  unit,
  summed: false,
})
const yearLine = (key: string, label: string, formula: string): Line => ({
  key,
  label,
  single: { formula, format: '0;-0;"none"' },
})

function priceLines({ study: { economics }, streams }: Case): Line[] {
  const [perBarrel, perGas] = [priceUnitOf('oil', economics), priceUnitOf('gas', economics)]
  const discount = `1/(1+Nominal_rate)^({year}-Valuation_year-IF(Flows_fall_at="${DISCOUNTING.mid}",0.5,0))`
  return [
    { section: 'Prices and discounting' },
    plain('basePrice', 'Oil price of the base deck', baseOilPrice(economics), FORMATS.price, perBarrel),
    plain('price', 'Oil price, as quoted', oilPrice(economics), FORMATS.price, perBarrel),
    ...(streams.gas ? [plain('gasPrice', 'Gas price, as quoted', gasPrice(economics), FORMATS.gasPrice, perGas)] : []),
    plain('index', 'Price index', '(1+Inflation)^({year}-Valuation_year)', FORMATS.factor),
    plain('discount', 'Discount factor', discount, FORMATS.factor),
  ]
}

/** A formula for each year's sales, costs and tax by volume. Gas is in billions, and so takes a factor of 1000. */
function byVolume({ study: { economics }, streams }: Case) {
  const onGas = (rate: () => string): string => (streams.gas ? `+1000*{fullGas}*${rate()}` : '')
  const opex = (name: string, key: 'opexPerGas' | 'opexPerWater'): string =>
    inMainCurrency(name, opexRateOf(key, economics))
  const { tax } = economics
  return {
    sales: `{potential}*{price}${onGas(() => '{gasPrice}')}`,
    opex: [
      `{potential}*${inMainCurrency('Variable_OPEX', economics.opexPerBarrel)}`,
      onGas(() => opex('Gas_OPEX', 'opexPerGas')),
      streams.reservoirs ? `+{fullWater}*${opex('Water_cost', 'opexPerWater')}` : '',
    ].join(''),
    tax: `{potential}*${inMainCurrency('Extraction_tax', tax.extractionPerTonne)}/Barrels_per_tonne${onGas(() => inMainCurrency('Gas_tax', tax.extractionPerGas))}`,
    co2: streams.reservoirs ? 'IF({intensity}=0,{burnt},{potential}*{intensity})' : '{potential}*{intensity}',
    isProducing: streams.gas ? '{potential}+{fullGas}>0' : '{potential}>0',
  }
}

function limitLines(of: Case, { costs }: Given): Line[] {
  const { economics } = of.study
  const { amount, balance, total, series } = builders(of)
  const volume = byVolume(of)
  const revenue = `${inMainCurrency(`(${volume.sales})`, economics.oilPrice)}*IF(Price_terms="Real",{index},1)`
  const best = 'INDEX({year:all},MATCH(MAX({candidate:all}),{candidate:all},0))'
  return [
    { section: 'Operating costs before the economic limit, in valuation-year money' },
    plain('oilYear', 'Years with production', `IF(${volume.isProducing},{year},"")`, FORMATS.whole),
    yearLine('lastOil', 'Last year with production', 'MAX({oilYear:all})'),
    { ...series('co2Tonnes', volume.co2, 'fullCo2'), ...CO2 },
    amount('variable', 'Variable OPEX', volume.opex),
    amount('fixed', 'Fixed OPEX and ice management', `IF(AND({lastOil}>0,{year}>{lastOil}),0,${costs.fixed})`),
    amount('tariffs', 'Tariffs', costs.tariffs),
    amount('carbon', 'Cost of CO₂', `{fullCo2}*${inMainCurrency('Carbon_price', economics.co2Price)}/1000`),

    { section: 'Economic limit: the field if it did not close early, in money of the day' },
    series('revenue', revenue, 'fullRevenue'),
    series('opex', '({variable}+{fixed}+{tariffs}+{carbon})*{index}', 'fullOpex'),
    series('extractionTax', `Royalty_rate*{fullRevenue}+(${volume.tax})*{index}`, 'fullExtraction'),
    series('payrollTax', '{fullOpex}*Wage_share*Payroll_rate', 'fullPayroll'),
    total('margin', 'Operating margin', '{fullRevenue}-{fullOpex}-{fullExtraction}-{fullPayroll}'),
    balance('candidate', 'Margin so far, in years with production', `IF(${volume.isProducing},SUM({margin:soFar}),"")`),
    {
      ...yearLine('closing', 'Year of closing', `IF({lastOil}=0,Last_year,IF({stops}="Yes",${best},{lastOil}))`),
      remark: { value: 'The economic limit is the year up to which the margin adds up to most.', look: 'muted' },
    },
    plain('open', 'Not cut off by the limit (1 or 0)', 'IF(AND({closing}<{lastOil},{year}>{closing}),0,1)', '0'),
  ]
}

const GAS_LINES: Line[] = [
  { key: 'gas', label: 'Gas sold', yearly: '{fullGas}*{open}', ...GAS },
  {
    key: 'oilEquivalent',
    label: 'Oil equivalent sold',
    unit: 'million boe',
    yearly: `{oil}+{gas}*${barrelsOfGas(1000)}`,
    format: FORMATS.volume,
  },
]

function beforeTaxLines(of: Case, { costs }: Given): Line[] {
  const { amount, total, series } = builders(of)
  return [
    { section: 'Cash flow before tax, in money of the day' },
    { key: 'oil', label: 'Oil produced', unit: 'million bbl', yearly: '{potential}*{open}', format: FORMATS.volume },
    ...(of.streams.gas ? GAS_LINES : []),
    { key: 'co2', label: 'CO₂ emitted', yearly: '{fullCo2}*{open}', ...CO2 },
    amount('revenue', 'Revenue', '{fullRevenue}*{open}'),
    amount('opex', 'OPEX', '{fullOpex}*{open}'),
    series('capex', `(${costs.built})*(1+{contingency})*{index}`),
    series('abandonment', `IF({year}={closing}+1,(${costs.abandonment})*{index},0)`),
    total('beforeTax', 'Cash flow before tax', '{revenue}-{opex}-{capex}-{abandonment}'),
  ]
}

function depreciationLines(of: Case): Line[] {
  const { amount, balance } = builders(of)
  const start = `IF(Depreciation_starts="${DEPRECIATION_STARTS.spending}",MIN({year:all}),IF({lastOil}=0,{closing},MIN({oilYear:all})))`
  const firstShare = `IF(Depreciation_starts="${DEPRECIATION_STARTS.spending}",1,{firstShare})`
  const [left, young] = ['{residual:before}+{entering}', '">"&({year}-Depreciation_years)']
  return [
    { section: 'Depreciation: straight-line, with the rest written off at closing' },
    yearLine('inService', 'Depreciation starts in', start),
    amount(
      'entering',
      'Entering service',
      `IF({year}<{inService},0,({waiting:before}+{capex})*IF({year}={inService},${firstShare},1))`,
    ),
    balance('waiting', 'Spent, and not yet in service', '{waiting:before}+{capex}-{entering}'),
    balance('writingOff', 'Cost of assets still being written off', `SUMIF({year:soFar},${young},{entering:soFar})`),
    amount(
      'depreciation',
      'Depreciation',
      `IF({year}>={closing},${left},MIN(${left},{writingOff}/Depreciation_years))`,
    ),
    balance('residual', 'Residual value at the end of the year', `${left}-{depreciation}`),
  ]
}

function taxLines(of: Case): Line[] {
  const { amount, balance, total, series } = builders(of)
  const income = '{revenue}-{opex}-{extractionTax}-{payrollTax}-{propertyTax}-{abandonment}'
  const specialBase = 'IF(Special_refunded="Yes",{specialBase},MAX(0,{specialBase}-{specialLoss:before}))'
  const specialLoss = 'IF(Special_refunded="Yes",0,MAX(0,{specialLoss:before}-{specialBase}))'
  return [
    { section: 'Taxes' },
    amount('extractionTax', YEARLY_SERIES.extractionTax, '{fullExtraction}*{open}'),
    amount('payrollTax', YEARLY_SERIES.payrollTax, '{fullPayroll}*{open}'),
    series('propertyTax', 'Property_rate*({residual}+{depreciation}/2)'),
    amount('income', 'Operating income, after these and abandonment', income),
    amount('profit', 'Profit after depreciation', '{income}-{depreciation}'),
    balance('loss', 'Loss carried forward', 'MAX(0,{loss:before}-{profit})'),
    series('profitTax', 'Profit_rate*MAX(0,{profit}-{loss:before})'),
    amount('specialBase', 'Base of the special tax', '{income}-{capex}-Profit_rate*MAX(0,{profit}-{loss:before})'),
    balance('specialLoss', 'Special-tax loss carried forward', specialLoss),
    series('specialTax', `Special_rate*${specialBase}`),
    total('taxes', 'All taxes', TAX_KEYS.map((key) => `{${key}}`).join('+')),
  ]
}

function afterTaxLines(of: Case): Line[] {
  const { amount, balance, total } = builders(of)
  const signs = (flow: string, words: string): Line[] => [
    plain(
      `${flow}Sign`,
      `Sign of the latest flow ${words}`,
      `IF({${flow}}=0,{${flow}Sign:before},SIGN({${flow}}))`,
      '0',
    ),
    {
      key: `${flow}Turns`,
      label: `Changes of sign ${words}`,
      yearly: `IF({${flow}Sign:before}*{${flow}Sign}<0,1,0)`,
      format: '0',
    },
  ]
  const sinceStart = '{year}-MIN({year:all})-COUNTIF({netSign:all},0)'
  const payback = `IF(AND({cumulative:before}<0,{cumulative}>=0),${sinceStart}-{cumulative:before}/{net},"")`
  return [
    { section: 'Cash flow after tax' },
    total('net', 'Net cash flow', '{beforeTax}-{taxes}'),
    balance('cumulative', 'Cumulative', 'SUM({net:soFar})'),
    amount('discounted', 'Discounted', '{net}*{discount}'),
    { section: 'Workings of payback and IRR' },
    plain('paidBack', 'Paid back after', payback, FORMATS.tenths, 'years'),
    ...signs('net', 'after tax'),
    ...signs('beforeTax', 'before tax'),
  ]
}

/** From production and cost phasing to the net cash flow. */
export const workingsOf = (of: Case, given: Given): Line[] => [
  ...priceLines(of),
  ...limitLines(of, given),
  ...beforeTaxLines(of, given),
  ...depreciationLines(of),
  ...taxLines(of),
  ...afterTaxLines(of),
]

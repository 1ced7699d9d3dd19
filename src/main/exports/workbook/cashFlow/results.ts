import { type FeasibleScenario, HEADLINES } from '@shared/results/scenario'
import { currencyOf } from '@shared/study/economics'
import { FORMATS, MILLION } from '../layout'
import type { IrrCells } from '../sheets/irr'
import type { Cell } from '../xlsx/sheet'
import { type Case, inMainCurrency } from './given'
import type { Line } from './timeline'

const AGREES = 'Agrees'

function checkLines({ money }: Case, { figures }: FeasibleScenario): Line[] {
  const formula = `IF(ABS({npv}-{exported})<=0.000001*MAX(0.001,ABS({exported})),"${AGREES}","Differs")`
  const { value } = figures.npv
  return [
    {
      key: 'exported',
      label: 'NPV after tax in Polynya, as exported',
      unit: money.unit,
      single: { value: value === null ? 'None' : value / MILLION, format: money.format, look: 'fixed' },
    },
    {
      key: 'check',
      label: 'This sheet against Polynya',
      single: { formula, align: 'right', calmText: AGREES },
      remark: {
        value: 'To one part in a million. It differs once you change an input.',
        look: 'muted',
      },
    },
  ]
}

/** The headline figures, under the keys that the app gives them. */
export function resultLines(of: Case, result: FeasibleScenario, irrs: Record<'net' | 'beforeTax', IrrCells>): Line[] {
  const { study, money } = of
  const { economics } = study
  const line = (key: keyof typeof HEADLINES, formula: string, format: string, unit = '', more: Cell = {}) => ({
    key,
    label: HEADLINES[key],
    unit,
    single: { formula, format, ...more },
  })
  const irr = (key: 'irr' | 'irrBeforeTax', { shown, note }: IrrCells): Line => ({
    ...line(key, shown, FORMATS.rate, 'nominal', { calmText: '' }),
    remark: { formula: note, look: 'muted' },
  })
  const withCapex = (formula: string): string => `IF({capex:total}>0,${formula},"No CAPEX")`
  const presentCapex = 'SUMPRODUCT({capex:all},{discount:all})'
  const realCosts = 'SUMPRODUCT(({capex:all}+{opex:all}+{abandonment:all})/{index:all})'
  const [sold, barrel] = of.streams.gas ? ['{oilEquivalent:total}', 'boe'] : ['{oil:total}', 'bbl']
  const unitCost = `IF(${sold}>0,${realCosts}/(${inMainCurrency(sold, economics.oilPrice)}),"No oil")`
  return [
    { section: 'Results' },
    line('npv', '{discounted:total}', money.format, money.unit, { look: 'total' }),
    line('npvBeforeTax', 'SUMPRODUCT({beforeTax:all},{discount:all})', money.format, money.unit),
    irr('irr', irrs.net),
    irr('irrBeforeTax', irrs.beforeTax),
    line('profitabilityIndex', withCapex(`IF(${presentCapex}=0,"None",1+{npv}/${presentCapex})`), FORMATS.ratio),
    line('npvOverCapex', withCapex('{npv}/{capex:total}'), FORMATS.ratio),
    line('payback', 'IF({cumulative:last}<0,"Never",MAX({paidBack:all}))', FORMATS.tenths, 'years'),
    line('unitTechnicalCost', unitCost, FORMATS.price, `${currencyOf(economics.oilPrice, economics)}/${barrel}`),
    line('deepestExposure', 'MAX(0,-MIN({cumulative:all}))', money.format, money.unit),
    line('lastProduction', 'IF({lastOil}=0,"No oil",{closing})', FORMATS.whole),
    ...checkLines(of, result),
  ]
}

import type { Figure } from '@shared/figure'
import { blockerOf } from '@shared/findings'
import { shownUnit } from '@shared/format'
import { HEADLINES, type Headline } from '@shared/results/scenario'
import { currencyOf } from '@shared/study/economics'
import type { Study } from '@shared/study/study'
import { cellValue } from '@shared/views/table'
import { FORMATS, SHEETS } from '../layout'
import { across, at, band, type Cell, type Look, type Row, type Sheet, text } from '../xlsx/sheet'
import { yesOrNo } from './inputs'
import { irrCellsOf } from './irr'
import { type CashFlowSheet, hasCashFlow, type ScenarioSheet, whyStopped } from './scenario'

const FIRST = 2
const HEADER_ROW = 3

const HELD_FIXED = [
  'Held fixed: the site, drilling seasons, schedule, production before the economic limit, typed costs, the phasing of all costs, the last year, barrels in a tonne, and the screening gates. Change those in Polynya and export again.',
  'The vessel that installs the templates is not chosen again. Its cost follows the exchange rate, as all costs do.',
  'A pasted series replaces its formula, so pasted revenue does not follow the oil price.',
]
const LEGEND: [Look, string, string][] = [
  ['input', 'Input', 'Change it and everything follows. Most are on the Inputs sheet.'],
  ['fixed', 'From Polynya', 'Worked out by the app; it does not recalculate.'],
  ['plain', 'Formula', 'Live, from production and cost phasing to NPV, IRR and scores.'],
]

function exported(figure: Figure, format: string): Cell {
  const value = cellValue({ figure })
  return { value: figure.value === null ? (figure.instead ?? figure.reason ?? value) : value, format, look: 'fixed' }
}

function conventionsOf({ economics }: Study): string {
  const flat = `Oil_price&" ${currencyOf(economics.oilPrice, economics)}/bbl"`
  const price = economics.oilPrices ? `IF(Price_basis="Flat",${flat},"yearly prices")` : flat
  return `"Oil at "&IF(Price_deck="Base",${price},"the "&Price_deck&" deck")&IF(Price_terms="Real",", real",", nominal")&". Money of the day, at "&ROUND(100*Inflation,2)&"% inflation, discounted at "&ROUND(100*Nominal_rate,2)&"% nominal to the end of "&Valuation_year&"."`
}

/** Where some scenarios are set aside, two rows say which, and the ranking reads the second of them. */
const hasChoice = (scenarios: ScenarioSheet[]): boolean => scenarios.some(({ result }) => !result.isInRunning)
const NPV_ROW = HEADER_ROW + 2
const rankedRowOf = (scenarios: ScenarioSheet[]): number => NPV_ROW + (hasChoice(scenarios) ? 2 : 0)

function comparisonOf(scenarios: ScenarioSheet[], width: number): Row[] {
  const feasible = scenarios.filter(hasCashFlow)
  const rows: Row[] = []
  const add = (label: string, unit: string, cell: (of: CashFlowSheet, column: number) => Cell, look?: Look): void => {
    const cells = scenarios.map(
      (each, i): Cell =>
        hasCashFlow(each) ? { look, ...cell(each, FIRST + i) } : { ...text('n/a', 'muted'), align: 'right' },
    )
    rows.push([text(label, look), text(unit, 'muted'), ...cells])
  }
  /** Repeats a line of the cash-flow sheets. */
  const link = (key: string, label?: string): void => {
    const line = feasible[0].lines.find((each) => 'key' in each && each.key === key)
    if (!line || !('key' in line)) throw new Error(`No line for ${key}`)
    const own: Cell = 'single' in line ? line.single : { format: line.format }
    const look = own.look === 'total' ? own.look : undefined
    add(
      label ?? line.label,
      line.unit ?? '',
      ({ cells }) => ({ ...own, value: undefined, look, formula: cells(`${key}:total`) }),
      look,
    )
  }
  const asExported = (key: Headline, format: string): void => {
    const { unit } = feasible[0].result.figures[key]
    add(HEADLINES[key], shownUnit(unit).symbol, ({ result }) => exported(result.figures[key], format))
  }
  const irrNote = (flow: 'net' | 'beforeTax'): void =>
    add('', '', (of) => ({
      formula: irrCellsOf(feasible.indexOf(of))[flow].note,
      look: 'muted',
      lines: 2,
      align: 'right',
    }))

  const npvRow = rankedRowOf(scenarios)
  const npvs = across(npvRow, FIRST, FIRST + scenarios.length - 1)
  rows.push(band('Value', width))
  link('npv')
  const { format } = rows[1].findLast((cell) => cell?.formula) ?? {}
  const ifRunning = (column: number, formula: string): string =>
    hasChoice(scenarios) ? `IF(${at(column, NPV_ROW + 1)}="Yes",${formula},"")` : formula
  if (hasChoice(scenarios)) {
    add('In the running', '', ({ result }) => yesOrNo(result.isInRunning))
    add('NPV of those in the running', String(rows[1][1]?.value), (_, column) => ({
      formula: ifRunning(column, at(column, NPV_ROW)),
      format,
    }))
  }
  add('Rank by NPV', '', (_, column) => ({
    formula: ifRunning(
      column,
      `1+COUNTIF(${npvs},">"&(${at(column, npvRow)}+0.000000001*MAX(1,ABS(${at(column, npvRow)}))))`,
    ),
    format: FORMATS.whole,
  }))
  add('Behind the best by', String(rows[1][1]?.value), (_, column) => ({
    formula: ifRunning(column, `MAX(${npvs})-${at(column, npvRow)}`),
    format,
  }))
  if (feasible.some(({ result }) => blockerOf(result)))
    add('Can be built as it stands', '', ({ result }) => ({
      value: blockerOf(result) ? 'No' : 'Yes',
      look: 'fixed',
      align: 'right',
    }))
  link('check', 'NPV against Polynya’s, as exported')
  link('npvBeforeTax')
  link('irr')
  irrNote('net')
  link('irrBeforeTax')
  irrNote('beforeTax')
  for (const key of ['profitabilityIndex', 'npvOverCapex', 'payback', 'unitTechnicalCost', 'deepestExposure']) link(key)
  rows.push(band('Over the life of the field, undiscounted', width))
  for (const key of ['revenue', 'opex', 'capex', 'abandonment', 'taxes'] as const) link(key, HEADLINES[key])
  const sellsGas = feasible.some(({ result }) => result.figures.gas.value)
  for (const key of ['net', 'oil', ...(sellsGas ? ['gas', 'oilEquivalent'] : []), 'co2', 'lastProduction']) link(key)
  rows.push(band('In Polynya, as exported: these do not recalculate', width))
  add(HEADLINES.npv, String(rows[1][1]?.value), ({ cells }) => ({ formula: cells('exported'), format, look: 'fixed' }))
  asExported('irr', FORMATS.tenths)
  asExported('breakEvenPrice', FORMATS.price)
  if (sellsGas) asExported('breakEvenGasPrice', FORMATS.gasPrice)
  asExported('firstOil', FORMATS.general)
  add(`Warnings (see the ${SHEETS.warnings} sheet)`, '', ({ result }) => ({
    value: result.warnings.length,
    format: FORMATS.whole,
    look: 'fixed',
  }))
  return rows
}

function verdictOf(scenarios: ScenarioSheet[]): Cell {
  if (!scenarios.some(hasCashFlow))
    return {
      value: scenarios.length === 0 ? 'There are no scenarios to compare yet.' : 'No scenario can be evaluated.',
    }
  const [names, npvs, ranks, buildable] = [HEADER_ROW, ...[0, 1, 3].map((below) => rankedRowOf(scenarios) + below)].map(
    (row) => across(row, FIRST, FIRST + scenarios.length - 1),
  )
  const leader = `"“"&INDEX(${names},MATCH(1,${ranks},0))&"” "&IF(COUNT(${npvs})=1,"stands alone","has the highest NPV${hasChoice(scenarios) ? ' of those in the running' : ''}")`
  const blocked = scenarios.some((each) => hasCashFlow(each) && blockerOf(each.result))
    ? `&IF(INDEX(${buildable},MATCH(1,${ranks},0))="No",", but cannot be built as it stands (see the ${SHEETS.warnings} sheet)","")`
    : ''
  const verdict = `IF(COUNTIF(${ranks},1)>1,COUNTIF(${ranks},1)&" scenarios tie for the highest NPV",${leader})${blocked}&IF(MAX(${npvs})<0,", but no scenario earns the discount rate.",".")`
  return {
    formula: hasChoice(scenarios) ? `IF(COUNT(${npvs})=0,"No scenario is in the running.",${verdict})` : verdict,
  }
}

export function summarySheet(study: Study, scenarios: ScenarioSheet[]): Sheet {
  const columns = FIRST + scenarios.length
  const width = Math.max(FIRST + 3, columns)
  const span = Math.min(FIRST + 5, width)
  const stopped = scenarios.flatMap((each) =>
    hasCashFlow(each) ? [] : [[text(`“${each.result.name}”: ${whyStopped(each.result)}`, 'alert', span)]],
  )
  const header: Row = [
    text('Scenario', 'header'),
    text('Unit', 'header'),
    ...scenarios.map(({ result }): Cell => ({ ...text(result.name, 'header'), align: 'right' })),
  ]
  return {
    name: SHEETS.summary,
    widths: [36, 15, ...Array<number>(width - FIRST).fill(25)],
    rows: [
      [text(study.name, 'title', span)],
      [{ ...verdictOf(scenarios), look: 'lead', span }],
      scenarios.length > 0 ? header : [],
      ...(stopped.length < scenarios.length ? comparisonOf(scenarios, columns) : []),
      ...stopped,
      [],
      band('About this workbook', width),
      [{ formula: conventionsOf(study), span }],
      ...HELD_FIXED.map((words) => [text(words, 'plain', span)]),
      ...LEGEND.map(([look, sample, meaning]) => [text(sample, look), text(meaning, 'muted', span - 1)]),
    ],
    frozen: { rows: HEADER_ROW, columns: 0 },
    pages: { across: Math.ceil(width / 10), down: 1 },
  }
}

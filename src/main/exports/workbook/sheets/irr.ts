import { FORMATS, SHEETS } from '../layout'
import { at, band, type Cell, down, onSheet, pinned, type Row, type Sheet, text } from '../xlsx/sheet'

// A spreadsheet's IRR gives one root and says nothing of the others, so the NPV is scanned for them first.

const FLOWS = { net: 'After tax', beforeTax: 'Before tax' }
const ROWS = { shown: 5, note: 6, turns: 7, found: 8, root: 9, profile: 12 }
const RATES = [...Array.from({ length: 99 }, (_, i) => (2 * i - 96) / 100), 1.2, 1.5, 2, 3, 5, 10, 20, 50]
const ABOUT =
  'A cash flow that changes sign more than once, as one that ends in abandonment does, may have several IRRs or none. This sheet counts where the NPV crosses zero. Two IRRs between neighbouring rates of the table would be missed.'

/** What this sheet needs of a scenario's. */
interface Flows {
  result: { name: string }
  years: number
  cells(key: string): string
}

export interface IrrCells {
  shown: string
  note: string
}

/** Each flow has two columns: its NPVs, and where they cross zero. */
const columnOf = (place: number, flow: keyof typeof FLOWS): number => 1 + 4 * place + (flow === 'net' ? 0 : 2)

export function irrCellsOf(place: number): Record<keyof typeof FLOWS, IrrCells> {
  const cellsIn = (column: number): IrrCells => ({
    shown: onSheet(SHEETS.irr, pinned(column, ROWS.shown)),
    note: onSheet(SHEETS.irr, pinned(column, ROWS.note)),
  })
  return { net: cellsIn(columnOf(place, 'net')), beforeTax: cellsIn(columnOf(place, 'beforeTax')) }
}

/** From the row of the flow's name down, a pair of cells for each row. */
function pairsOf({ cells }: Flows, place: number, flow: keyof typeof FLOWS, rates: number[]): Row[] {
  const column = columnOf(place, flow)
  const [turns, found, root] = [ROWS.turns, ROWS.found, ROWS.root].map((row) => at(column, row))
  const end = ROWS.profile + rates.length + 1
  const crossings = down(column + 1, ROWS.profile, end)
  const wide = (cell: Cell): Row => [{ align: 'right', ...cell, span: 2 }, null]
  const crossing = (row: number, near: string): Cell => ({
    formula: `IF((${at(column, row - 1)}>0)<>(${at(column, row)}>0),${near},"")`,
    format: '0%',
  })
  const aboveZero = down(column + 1, ROWS.profile + rates.indexOf(0) + 2, end)
  // As `meaningfulRate` has it: spending comes first, and no other root is above zero.
  const isAmbiguous = `AND(${found}>1,(${at(column, end)}>0)+(COUNT(${aboveZero})>1)>0)`
  const one = `IF(ISNUMBER(${root}),", one of them "&ROUND(100*${root},1)&"%","")`
  const several = `IF(${isAmbiguous},${found}&" IRRs"&${one}&". Judge by the NPV.","The highest of "&${found}&" roots; no other is above zero.")`
  const note = `IF(${found}>1,${several},IF(${turns}>1,"The flow changes sign "&${turns}&" times; "&IF(${found}=1,"one","no")&" IRR found.",IF(${turns}=0,"The flow never changes sign.","")))`
  const [lastSign, sign] = [cells(`${flow}Sign:last`), '"positive";"negative";"zero"']
  return [
    wide(text(FLOWS[flow], 'header')),
    wide({
      formula: `IF(${found}=0,"None",IF(${isAmbiguous},"Several",${root}))`,
      format: FORMATS.rate,
      look: 'total',
    }),
    wide({ formula: note, look: 'muted', lines: 2 }),
    wide({ formula: cells(`${flow}Turns:total`), format: FORMATS.whole }),
    wide({ formula: `COUNT(${crossings})`, format: FORMATS.whole }),
    wide({
      formula: `IF(${found}=0,"None",IFERROR(IRR(${cells(`${flow}:all`)},MAX(${crossings})),"Not found"))`,
      format: FORMATS.exactRate,
    }),
    [null, null],
    ['NPV', 'Zero near'].map((header) => ({ ...text(header, 'section'), align: 'right' })),
    // Towards −100% the last flow outweighs the rest, and at a high enough rate the first does.
    [{ formula: lastSign, format: sign }, null],
    ...rates.map((_, i): Row => {
      const row = ROWS.profile + 1 + i
      const npv = `NPV($A${row},${cells(`${flow}:all`)})`
      return [
        { formula: npv, format: '[>=1000000000]0.0E+00;[<=-1000000000]-0.0E+00;#,##0.0' },
        crossing(row, `($A${row - 1}+$A${row})/2`),
      ]
    }),
    [{ formula: `${lastSign}*(-1)^${turns}`, format: sign }, crossing(end, `2*$A${end - 1}`)],
  ]
}

export function irrSheet(scenarios: Flows[]): Sheet {
  const years = Math.max(...scenarios.map((scenario) => scenario.years))
  const rates = RATES.filter((rate) => Math.abs(years * Math.log10(1 + rate)) < 250)
  const rate = (value: number): Cell => ({ value, format: '0%', align: 'left' })
  const labels: Row = [
    text('', 'header'),
    text('IRR', 'total'),
    ...['Note', 'Changes of sign', 'Times the NPV crosses zero', 'IRR from the highest crossing', ''].map((label) =>
      text(label),
    ),
    ...band('Rate (NPV in millions, at the start)', 1),
    ...[-1, ...rates].map(rate),
    text('Higher still'),
  ]
  const columns = scenarios.flatMap((scenario, place) => [
    pairsOf(scenario, place, 'net', rates),
    pairsOf(scenario, place, 'beforeTax', rates),
  ])
  const names = scenarios.flatMap(
    ({ result }): Row => [{ ...text(result.name, 'header', 4), align: 'right' }, null, null, null],
  )
  return {
    name: SHEETS.irr,
    widths: [32, ...Array<number>(2 * columns.length).fill(13)],
    rows: [
      [text('Rates of return', 'title')],
      [text(ABOUT, 'note', Math.min(9, 1 + 2 * columns.length))],
      [text('', 'header'), ...names],
      ...labels.map((label, row) => [label, ...columns.flatMap((pairs) => pairs[row])]),
    ],
    frozen: { rows: 4, columns: 1 },
    pages: { across: Math.ceil(scenarios.length / 4) },
  }
}

import { shownUnit } from '@shared/format'
import type { Account } from '@shared/results/estimate'
import { COST_LIBRARY, quantityScale } from '@shared/study/costLibrary'
import type { Economics } from '@shared/study/economics'
import { MONEY_YEAR } from '@shared/study/moneyYear'
import { type Facility, quantityOf, withSlots } from '@shared/study/scenario'
import { ACCOUNTS } from '@shared/views/estimate'
import { type Bill, DOLLARS, type PricedRow } from '../../../study/estimate/bill'
import { dayRateOf, mobilisationOf } from '../../../study/estimate/charges'
import type { Estimate } from '../../../study/estimate/estimate'
import { FORMATS, MILLION, SHEETS, withDecimals } from '../layout'
import { type Accepts, at, band, type Cell, onSheet, pinned, type Row, type Sheet, text } from '../xlsx/sheet'

const HEADERS = [
  'Item',
  'Line',
  'Quantity',
  'Unit',
  'Rate',
  'Unit',
  `Cost (million USD of ${MONEY_YEAR})`,
  'Source of the rate',
]
const WIDTHS = [50, 20, 13, 13, 14, 15, 17, 70]
const [QUANTITY, RATE, COST] = [2, 4, 6]
const AMOUNT: Accepts = { min: 0, max: 1e13 }
const MONEY = withDecimals(2)
const DOLLAR_ROW = 3

/** How a cash flow turns the estimate's dollars into its own money. */
export const DOLLAR = onSheet(SHEETS.estimate, pinned(COST, DOLLAR_ROW))

/** A total of the estimate, in million dollars, and the cost of the scenario that it stands for. */
export type EstimatedSum = { cell: string; id: string } & (
  | { of: 'facility'; account: Account; year?: number }
  | { of: 'well' | 'dayRate' | 'mobilisation' }
)

const input = (value: number, format = withDecimals(value < 100 ? 2 : 0)): Cell => ({
  value,
  format,
  look: 'input',
  accepts: AMOUNT,
})

function dollarFormula({ currency, secondCurrency, dollarRate }: Economics): string {
  const inMain = currency === 'USD' ? '' : `*${secondCurrency === 'USD' ? 'Exchange_rate' : dollarRate}`
  return `(1+Inflation)^(Valuation_year-${MONEY_YEAR})${inMain}`
}

/** What is typed for a facility beside its estimate, in million dollars. It bears upkeep too, ships aside. */
function typedCostsOf(facility: Facility, { context }: Estimate): string {
  const [main, second] = (['main', 'second'] as const).map((currency) =>
    facility.costs
      .filter(({ line, cost }) => line !== 'tankers' && cost.currency === currency)
      .reduce(
        (total, item) => total + (item.cost.amount * quantityOf(item, withSlots(facility, context.scenario))) / MILLION,
        0,
      ),
  )
  return `(${main}+${second}*Exchange_rate)/${pinned(COST, DOLLAR_ROW)}`
}

/** The bills of quantities of all the scenarios, each row a quantity times a rate. */
export class EstimateSheet {
  private readonly rows: Row[]

  constructor(economics: Economics) {
    const note =
      "Change a yellow cell and the scenario's cash flow follows. The rates include the market, the region and the ice. A quantity does not size the others again."
    const worth = `A dollar of ${MONEY_YEAR}, in ${economics.currency} of the valuation year`
    this.rows = [
      [text('Cost estimate', 'title')],
      [text(note, 'note', WIDTHS.length)],
      [text(worth), ...Array<null>(COST - 1).fill(null), { formula: dollarFormula(economics), format: FORMATS.factor }],
      HEADERS.map((header, column) => ({
        ...text(header, 'header'),
        align: [QUANTITY, RATE, COST].includes(column) ? 'right' : 'left',
      })),
    ]
  }

  /** An allowance is taken on the costs of other rows, and on whatever is typed beside them. */
  private quantityOf({ size, rateId }: PricedRow, places: Map<string, number>, typed: string): [Cell, string] {
    if (size.unit !== DOLLARS) {
      const { per } = COST_LIBRARY[rateId]
      return [input(size.value * quantityScale(rateId)), per]
    }
    const { symbol } = shownUnit(DOLLARS)
    if (!size.addsUp?.length) return [input(size.value / MILLION), symbol]
    const rest = (size.value - size.addsUp.reduce((total, { cost }) => total + cost, 0)) / MILLION
    const terms = [...size.addsUp.map(({ key }) => at(COST, places.get(key) ?? 0)), ...(rest > 1e-9 ? [typed] : [])]
    return [{ formula: terms.join('+'), format: MONEY }, symbol]
  }

  /** Answers with the address of each total. `groupOf` says which rows share one. */
  private addBill(
    name: string,
    bill: Bill,
    { context }: Estimate,
    groupOf: (row: PricedRow) => string,
    typedCosts = '0',
  ): [PricedRow, string][] {
    const paid = bill.rows.filter(({ isReplaced }) => !isReplaced)
    if (paid.length === 0) return []
    this.rows.push([text(name, 'lead')])
    const places = new Map<string, number>()
    for (const row of paid) {
      const place = this.rows.length + 1
      const [quantity, unit] = this.quantityOf(row, places, typedCosts)
      const { per } = COST_LIBRARY[row.rateId]
      const product = `${at(QUANTITY, place)}*${at(RATE, place)}${row.size.unit === DOLLARS ? '' : `/${MILLION}`}`
      const typed = bill.typedOver[row.key]
      this.rows.push([
        text(row.label),
        text(ACCOUNTS[row.account], 'muted'),
        quantity,
        text(unit, 'muted'),
        input(row.rate, per === 'fraction' ? FORMATS.rate : undefined),
        text(per === 'fraction' ? '' : `USD/${per}`, 'muted'),
        typed?.cost === undefined ? { formula: product, format: MONEY } : input(row.cost / MILLION, MONEY),
        text(
          typed?.cost !== undefined || typed?.rate !== undefined ? 'Typed' : context.prices.originOf(row.rateId),
          'muted',
        ),
      ])
      places.set(row.key, place)
    }
    return [...Map.groupBy(paid, groupOf)].map(([label, members]) => {
      const formula = members.map(({ key }) => at(COST, places.get(key) ?? 0)).join('+')
      const blank = Array.from({ length: COST - 1 }, () => text('', 'total'))
      const place = this.rows.push([
        text(`${name}: ${label}`, 'total'),
        ...blank,
        { formula, format: MONEY, look: 'total' },
      ])
      return [members[0], onSheet(SHEETS.estimate, pinned(COST, place))]
    })
  }

  private addRigs({ context }: Estimate): EstimatedSum[] {
    const charges = [
      ['dayRate', 'a day on hire', 'day', dayRateOf],
      ['mobilisation', 'a mobilisation', 'season', mobilisationOf],
    ] as const
    return context.scenario.rigs.flatMap((rig) =>
      charges.flatMap(([of, what, per, priceOf]) => {
        const rate = rig[of] === null ? priceOf(context, rig) : 0
        if (rate === 0) return []
        const place = this.rows.length + 1
        this.rows.push([
          text(`${rig.name}: ${what}`),
          text(ACCOUNTS.rigHire, 'muted'),
          { value: 1, look: 'fixed', format: FORMATS.whole },
          text(per, 'muted'),
          input(rate),
          text(`USD/${per}`, 'muted'),
          { formula: `${at(QUANTITY, place)}*${at(RATE, place)}/${MILLION}`, format: withDecimals(3) },
          text("The scenario's sheet has how many there are in each year", 'muted'),
        ])
        return { of, id: rig.id, cell: onSheet(SHEETS.estimate, pinned(COST, place)) }
      }),
    )
  }

  add(estimate: Estimate): EstimatedSum[] {
    const start = this.rows.push(band(estimate.context.scenario.name, WIDTHS.length))
    const byLine = ({ account, year }: PricedRow): string => ACCOUNTS[account] + (year ? `, in ${year}` : '')
    const sums = [
      ...[...estimate.facilities.values()].flatMap(({ facility, bill }) =>
        this.addBill(facility.name, bill, estimate, byLine, typedCostsOf(facility, estimate)).map(
          ([{ account, year }, cell]): EstimatedSum => ({ of: 'facility', id: facility.id, account, year, cell }),
        ),
      ),
      ...estimate.wells.flatMap(({ group: { id, name, cost }, bill }) =>
        cost
          ? []
          : this.addBill(name, bill, estimate, () => 'one well').map(
              ([, cell]): EstimatedSum => ({ of: 'well', id, cell }),
            ),
      ),
      ...this.addRigs(estimate),
    ]
    // A scenario may have only its dates estimated.
    if (this.rows.length === start) this.rows.pop()
    return sums
  }

  get isUsed(): boolean {
    return this.rows.length > DOLLAR_ROW + 1
  }

  get sheet(): Sheet {
    return { name: SHEETS.estimate, widths: WIDTHS, rows: this.rows, frozen: { rows: DOLLAR_ROW + 1, columns: 0 } }
  }
}

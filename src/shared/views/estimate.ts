import { keysOf } from '../fields'
import { formatMoney, formatQuantity, labelWithUnit, moneyUnit, type ShownUnit, shownUnit } from '../format'
import type { Account, BillResult, CostColumn, EstimateResult, RowResult } from '../results/estimate'
import type { FeasibleScenario } from '../results/scenario'
import { COST_LIBRARY, quantityScale, type RateId } from '../study/costLibrary'
import { CAPEX_LINES } from '../study/scenario'
import { type Cell, num, type TableSpec } from './table'

export const ACCOUNTS: Record<Account, string> = { ...CAPEX_LINES, opex: 'OPEX a year', abandonment: 'Abandonment' }

const total = (amounts: (number | undefined)[]): number => amounts.reduce<number>((sum, each) => sum + (each ?? 0), 0)

/** CAPEX by line and facility. Its last row is the headline's. */
export function breakdownTable({ breakdown, figures }: FeasibleScenario, currency: string): TableSpec {
  const unit = moneyUnit(currency)
  const columns = breakdown.filter(({ byLine }) => Object.keys(byLine).length > 0)
  const lines = keysOf(CAPEX_LINES).filter((line) => columns.some(({ byLine }) => byLine[line]))
  const amountOf = ({ byLine }: CostColumn): number => total(Object.values(byLine))
  const [capex, itemised] = [figures.capex.value ?? 0, total(columns.map(amountOf))]
  const decimals = capex < 1e8 ? 1 : 0
  const row = (label: Cell, amounts: (number | undefined)[], all = total(amounts)): Cell[] => [
    label,
    ...(columns.length > 1 ? amounts.map((amount) => num(amount ?? null, unit, decimals)) : []),
    num(all, unit, decimals),
    num(capex > 0 ? all / capex : null, 'fraction', 0),
  ]
  const rest = capex - itemised
  const restLabel = figures.capex.method
    ? 'Inflation, and what falls after the last year'
    : 'Difference of the pasted series'
  return {
    title: labelWithUnit('CAPEX by line and facility', unit),
    headers: ['Line', ...(columns.length > 1 ? columns.map(({ name }) => name) : []), 'Total', 'Share (%)'],
    rows: [
      ...lines.map((line) =>
        row(
          CAPEX_LINES[line],
          columns.map(({ byLine }) => byLine[line]),
        ),
      ),
      ...(Math.abs(rest) > 1e-6 * capex
        ? [
            row(
              restLabel,
              columns.map(() => undefined),
              rest,
            ),
          ]
        : []),
      row({ text: 'CAPEX', tone: 'strong' }, columns.map(amountOf), capex),
    ],
  }
}

export function rangeSentence({ low, high, crossCheck }: EstimateResult, currency: string): string {
  const money = (amount: number | null): string => formatMoney(amount ?? Number.NaN, currency)
  const range = `Eight times in ten, the CAPEX should lie between ${money(low.value)} and ${money(high.value)}.`
  if (!crossCheck) return range
  return `${range} Without export and ships it is ${money(crossCheck.ours.value)}, where a plain regression on Norwegian fields gives ${money(crossCheck.regression.value)}.`
}

/** A size is shown in what its rate is for: kilometres, and not metres. */
export const shownSize = ({ rateId, unit }: RowResult): ShownUnit =>
  quantityScale(rateId) === 1 ? shownUnit(unit) : { symbol: COST_LIBRARY[rateId].per, scale: quantityScale(rateId) }

const LARGE_RATE = 5e5

export function shownRate(id: RateId): ShownUnit {
  const { per, value } = COST_LIBRARY[id]
  if (per === 'fraction') return shownUnit(per)
  return value >= LARGE_RATE ? { symbol: `million USD/${per}`, scale: 1e-6 } : { symbol: `USD/${per}`, scale: 1 }
}

export const paidIn = ({ rows }: BillResult, counts: (account: Account) => boolean): number =>
  total(rows.map(({ account, cost, isReplaced }) => (!isReplaced && counts(account) ? (cost.value ?? 0) : 0)))

export const isCapex = (account: Account): boolean => account !== 'opex' && account !== 'abandonment'

/** For the report and the clipboard. */
export function billTable({ name, isPerWell, sizes, rows }: BillResult): TableSpec {
  return {
    title: `${name}: quantities and rates${isPerWell ? ' of one well' : ''}`,
    headers: ['Item', 'Line', 'Size', '', 'Rate', '', 'Cost (million USD of 2024)'],
    rows: rows
      .filter(({ isReplaced }) => !isReplaced)
      .map((row) => {
        const [size, rate] = [shownSize(row), shownRate(row.rateId)]
        return [
          row.label,
          ACCOUNTS[row.account],
          num(row.size * size.scale),
          size.symbol,
          num(row.rate * rate.scale),
          rate.symbol,
          { figure: row.cost },
        ]
      }),
    note: sizes.map(({ size }) => `${size.label}: ${formatQuantity(size.value ?? 0, size.unit)}.`).join(' '),
  }
}

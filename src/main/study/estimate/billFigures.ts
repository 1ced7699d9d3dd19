import { type Figure, type FigureInput, figure, opening, withSymbol } from '@shared/figure'
import type { BillResult, RowResult } from '@shared/results/estimate'
import { rateUnit } from '@shared/study/costLibrary'
import { type Bill, DOLLARS, type PricedRow } from './bill'
import type { Prices } from './prices'
import { inputOf } from './quantity'

const PRICING = { title: 'A size times its rate', formula: String.raw`C = Q\,r`, source: 'In US dollars of 2024' }

export function costFigure(row: PricedRow, { typedOver }: Bill, prices: Prices): Figure {
  const { key, label, size, rateId, account, rate, cost } = row
  const typed = typedOver[key] ?? {}
  if (typed.cost !== undefined) return figure(label, DOLLARS, cost, { origin: 'Typed, in place of the estimate' })
  const listed = { label: 'Rate', unit: rateUnit(rateId), value: rate }
  const rateInput =
    typed.rate === undefined
      ? opening({ ...listed, origin: prices.originOf(rateId) }, () => prices.explain(rateId, account))
      : { ...listed, origin: 'Typed' }
  return figure(label, DOLLARS, cost, {
    method: PRICING,
    inputs: [
      withSymbol('Q', inputOf(size, typed.size === undefined ? undefined : 'Typed')),
      withSymbol('r', rateInput),
    ],
    warnings: size.cautions?.().filter(({ code }) => code === 'outside-range') ?? [],
  })
}

/** The rows that make up a sum, each of which opens. */
export const rowInputs = (bill: Bill, prices: Prices, counts: (row: PricedRow) => boolean): FigureInput[] =>
  bill.rows
    .filter((row) => !row.isReplaced && counts(row))
    .map((row) => {
      const origin = bill.typedOver[row.key]?.cost === undefined ? 'Estimated' : 'Typed'
      return opening({ label: row.label, unit: DOLLARS, value: row.cost, origin }, () => costFigure(row, bill, prices))
    })

export function billResult(
  bill: Bill,
  prices: Prices,
  of: Pick<BillResult, 'name' | 'path' | 'isPerWell'>,
): BillResult {
  return {
    ...of,
    sizes: bill.sizes.map(({ key, size, estimatedSize }) => ({
      key,
      size: size.explain(),
      estimatedSize: estimatedSize.value,
    })),
    rows: bill.rows.map(
      (row): RowResult => ({
        key: row.key,
        label: row.label,
        account: row.account,
        rateId: row.rateId,
        unit: row.size.unit,
        size: row.size.value,
        estimatedSize: row.estimatedSize.value,
        rate: row.rate,
        estimatedRate: prices.rate(row.rateId, row.account),
        cost: costFigure(row, bill, prices),
        isReplaced: row.isReplaced,
      }),
    ),
  }
}

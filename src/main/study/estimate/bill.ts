import { figure } from '@shared/figure'
import { formatQuantity } from '@shared/format'
import type { Account } from '@shared/results/estimate'
import type { TypedOver } from '@shared/study/costBasis'
import { COST_LIBRARY, quantityScale, type RateId } from '@shared/study/costLibrary'
import type { SizedBase } from '../structures/sizedBase'
import type { Prices } from './prices'
import { byRule, inputOf, type Quantity } from './quantity'

export const DOLLARS = 'money:USD'

/** A size with no price of its own, such as a building time. */
export interface SizeRow {
  key: string
  label: string
  /** After any typing over, and before it. */
  size: Quantity
  estimatedSize: Quantity
}

export interface PricedRow extends SizeRow {
  account: Account
  rateId: RateId
  rate: number
  cost: number
  /** It is not paid, since a cost that is typed on its line stands in its place. */
  isReplaced: boolean
  /** It is spent in this year, and not while the facility is built. */
  year?: number
}

interface RowOptions {
  /** Where one rate prices several rows. */
  key?: string
  label?: string
  year?: number
}

/** The quantities of one facility or one well, each with its rate and its cost in dollars of 2024. */
export class Bill {
  readonly sizes: SizeRow[] = []
  readonly rows: PricedRow[] = []
  readonly typedOver: TypedOver
  /** Draws the gravity base that it prices, if it prices one. */
  drawBase?: () => SizedBase
  private readonly prices: Prices
  private readonly isReplaced: (account: Account) => boolean

  constructor(prices: Prices, typedOver: TypedOver, isReplaced: (account: Account) => boolean = () => false) {
    this.prices = prices
    this.typedOver = typedOver
    this.isReplaced = isReplaced
  }

  private typedOr(key: string, estimated: Quantity): Quantity {
    const value = this.typedOver[key]?.size
    if (value === undefined) return estimated
    const { label, unit } = estimated
    const origin = (): string => `Typed, in place of the estimate of ${formatQuantity(estimated.value, unit)}`
    return {
      label,
      unit,
      value,
      explain: () => figure(label, unit, value, { origin: origin(), inputs: [inputOf(estimated)] }),
    }
  }

  /** Answers with the size that later steps must use. */
  size(key: string, estimatedSize: Quantity): Quantity {
    const size = this.typedOr(key, estimatedSize)
    this.sizes.push({ key, label: size.label, size, estimatedSize })
    return size
  }

  /** Prices a quantity, and answers with the size that later steps must use. */
  add(account: Account, rateId: RateId, estimatedSize: Quantity, options: RowOptions = {}): Quantity {
    const { key = rateId, label = COST_LIBRARY[rateId].name, year } = options
    const typed = this.typedOver[key]
    if (estimatedSize.value === 0 && !typed) return estimatedSize
    const size = this.typedOr(key, estimatedSize)
    const rate = typed?.rate ?? this.prices.rate(rateId, account)
    const cost = typed?.cost ?? size.value * quantityScale(rateId) * rate
    this.rows.push({
      key,
      label,
      account,
      rateId,
      size,
      estimatedSize,
      rate,
      cost,
      year,
      isReplaced: this.isReplaced(account),
    })
    return size
  }

  total(counts: (row: PricedRow) => boolean): number {
    let total = 0
    for (const row of this.rows) if (!row.isReplaced && counts(row)) total += row.cost
    return total
  }

  /** The cost of some of the rows so far, on which an allowance is then taken. */
  subtotal(label: string, counts: (row: PricedRow) => boolean): Quantity {
    const rows = this.rows.filter((row) => !row.isReplaced && counts(row))
    const total = rows.reduce((sum, { cost }) => sum + cost, 0)
    const sum = byRule(label, DOLLARS, total, 'The sum of these.', () =>
      rows.map((row) => ({ label: row.label, unit: DOLLARS, value: row.cost, origin: 'The bill of quantities' })),
    )
    sum.addsUp = rows
    return sum
  }
}

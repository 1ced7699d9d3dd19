import type { TaxRegime } from '@shared/study/economics'

// Series run by year, in money of the day. They are written into arrays that the caller keeps, since a Monte Carlo run
// calls these millions of times.

export interface Assets {
  enteringService: number[]
  depreciation: number[]
  /** At the end of each year. */
  residual: number[]
}

/**
 * The share of the assets that enters service in the year of first production, when `yearLeft` of that year remains.
 * A start in the first half counts for the whole year. After that it tapers, so that New Year's Eve is no cliff.
 */
export const firstYearShare = (yearLeft: number): number => Math.min(1, 2 * yearLeft)

export interface Service {
  firstYear: number
  firstYearShare: number
  lastYear: number
}

/** Straight-line. What is left when the field closes is written off in that year. */
export function depreciate(capex: number[], service: Service, life: number, assets: Assets): void {
  const { enteringService, depreciation, residual } = assets
  let waiting = 0
  let writingOff = 0
  let left = 0
  let entered = 0
  for (let year = 0; year < capex.length; year++) {
    waiting += capex[year]
    const entering =
      year < service.firstYear ? 0 : year > service.firstYear ? waiting : waiting * service.firstYearShare
    enteringService[year] = entering
    waiting -= entering
    writingOff += entering - (year >= life ? enteringService[year - life] : 0)
    left += entering
    entered += entering
    // The last instalment takes all that is left, or rounding would leave a crumb to be taxed.
    const isLast = year >= service.lastYear || left - writingOff / life <= 1e-12 * entered
    depreciation[year] = isLast ? left : writingOff / life
    left -= depreciation[year]
    residual[year] = left
  }
}

/** Levied on the mean of the year's opening and closing residual value. */
export const propertyTaxIn = (year: number, { depreciation, residual }: Assets, rate: number): number =>
  rate * (residual[year] + depreciation[year] / 2)

/**
 * Losses are carried forward without limit or interest. The special tax deducts investment at once, and the company tax
 * that is calculated for the year, which is never negative. So Norway pays out 71.8% of a loss and carries 6.2% forward.
 */
export function levyIncomeTaxes(
  { operating, capex, depreciation }: Record<'operating' | 'capex' | 'depreciation', number[]>,
  { profitRate, specialRate, refundsSpecialLosses }: TaxRegime,
  { profitTax, specialTax }: Record<'profitTax' | 'specialTax', number[]>,
): void {
  let loss = 0
  let specialLoss = 0
  for (let year = 0; year < operating.length; year++) {
    const profit = operating[year] - depreciation[year] - loss
    loss = profit < 0 ? -profit : 0
    profitTax[year] = profitRate * (profit + loss)
    const base = operating[year] - capex[year] - profitTax[year] - specialLoss
    specialLoss = base < 0 && !refundsSpecialLosses ? -base : 0
    specialTax[year] = specialRate * (base + specialLoss)
  }
}

/** The last year worth producing: the one up to which the operating margin adds up to most. −1 if none is. */
export function economicLimit(margins: number[], producing: number[]): number {
  let limit = -1
  let best = -Infinity
  let total = 0
  for (let year = 0; year < margins.length; year++) {
    total += margins[year]
    if (producing[year] > 0 && total > best) {
      limit = year
      best = total
    }
  }
  return limit
}

import type { TaxRegime } from '@shared/study/economics'

/** By year, in money of the day. */
export interface Assets {
  enteringService: number[]
  depreciation: number[]
  /** At the end of each year. */
  residual: number[]
}

/** Straight-line. What is left when the field closes is written off in that year. */
export function depreciate(capex: number[], firstServiceYear: number, lastYear: number, life: number): Assets {
  const enteringService = capex.map(() => 0)
  capex.forEach((cost, year) => {
    enteringService[Math.max(year, firstServiceYear)] += cost
  })
  const [depreciation, residual] = [capex.slice(), capex.slice()]
  let [writingOff, left] = [0, 0]
  for (let year = 0; year < capex.length; year++) {
    writingOff += enteringService[year] - (year >= life ? enteringService[year - life] : 0)
    left += enteringService[year]
    depreciation[year] = year >= lastYear ? left : Math.min(left, writingOff / life)
    left -= depreciation[year]
    residual[year] = left
  }
  return { enteringService, depreciation, residual }
}

/** Levied on the mean of the year's opening and closing residual value. */
export function propertyTax({ depreciation, residual }: Assets, rate: number): number[] {
  return residual.map((closing, year) => rate * (closing + depreciation[year] / 2))
}

/** Losses are carried forward without limit or interest. */
export function taxAfterLosses(bases: number[], rate: number): number[] {
  let loss = 0
  return bases.map((base) => {
    const taxable = base - loss
    loss = Math.max(0, -taxable)
    return rate * Math.max(0, taxable)
  })
}

/** Investment is deducted at once, and so is a company tax calculated on the year alone, negative or not. */
export function specialTax(operating: number[], capex: number[], depreciation: number[], regime: TaxRegime): number[] {
  const bases = operating.map(
    (income, year) => income - capex[year] - regime.profitRate * (income - depreciation[year]),
  )
  return regime.refundsSpecialLosses
    ? bases.map((base) => regime.specialRate * base)
    : taxAfterLosses(bases, regime.specialRate)
}

/** The last year worth producing: the one up to which the operating margin adds up to most. −1 if none is. */
export function economicLimit(margins: number[], producing: number[]): number {
  let [limit, best, total] = [-1, -Infinity, 0]
  margins.forEach((margin, year) => {
    total += margin
    if (producing[year] > 0 && total > best) [limit, best] = [year, total]
  })
  return limit
}

import { type FigureInput, figure, opening } from '@shared/figure'
import { moneyUnit } from '@shared/format'
import type { Account } from '@shared/results/estimate'
import { inProjectCurrency, type Money } from '@shared/study/economics'
import type { Bill } from './bill'
import { rowInputs } from './billFigures'
import type { Estimate } from './estimate'
import { dollarWorth } from './money'

/** An estimated sum as an input of a headline. It opens on the rows that it is made of. */
export function sumInput(
  { context }: Estimate,
  bill: Bill,
  label: string,
  sum: Money,
  account: Account,
  year?: number,
): FigureInput {
  const { economics } = context.setting.study
  const [unit, value] = [moneyUnit(economics.currency), inProjectCurrency(sum, economics)]
  return opening({ label, unit, value, origin: 'Estimated' }, () => {
    const inputs = rowInputs(bill, context.prices, (row) => row.account === account && row.year === year)
    const worth = dollarWorth(economics)
    const origin = "The study's exchange rate, and its inflation up to the valuation year"
    if (worth !== 1) inputs.push({ label: 'A dollar of 2024', unit: economics.currency, value: worth, origin })
    return figure(label, unit, value, { origin: 'The sum of these.', inputs })
  })
}

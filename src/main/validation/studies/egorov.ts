import type { CheckRow } from '@shared/results/methods'
import { dolginskoye } from '../../examples/dolginskoye'
import { exampleInMemory } from '../../examples/read'
import { evaluateStudy } from '../../study/evaluate'
import { atFault, type Claim, judge, notReproducible, unlike, within } from '../check'

const by = 'Egorov (2018), chapter 4'
const SCORE_SUMS = [13, 9, 8, 6, 9]
/** Three criteria, each from 0 to 5, lower being better. */
const WORST_SUM = 15

const NO_TIMING = notReproducible(
  "The text gives no discount rate, production profile or schedule. Ours rest on the example's assumptions, which are not tuned to these figures.",
)

/** Through the Dolginskoye example. */
export async function egorovRows(): Promise<CheckRow[]> {
  const { study, records } = await exampleInMemory(dolginskoye)
  const { scenarios, screening } = evaluateStudy(study, records)
  const pair = (
    key: 'capex' | 'revenue' | 'npv' | 'irr',
    label: string,
    published: number[],
    claim: Claim,
  ): CheckRow[] =>
    published.map((theirs, i) => {
      const scenario = scenarios[i]
      const figure = 'figures' in scenario ? scenario.figures[key] : null
      const quantity = `Dolginskoye ${'AB'[i]}: ${label}`
      return judge({ model: null, quantity, unit: figure?.unit ?? '', theirs, ours: figure?.value ?? null, by }, claim)
    })
  return [
    ...SCORE_SUMS.map((theirs, i) => {
      const { standing } = screening.concepts[i]
      const ours = standing && WORST_SUM * (1 - standing.score)
      return judge(
        { model: null, quantity: `Dolginskoye concept ${i + 1}: sum of scores`, unit: '', theirs, ours, by },
        within(1e-6),
      )
    }),
    ...pair(
      'capex',
      'CAPEX',
      [281_487e6, 406_894e6],
      atFault(
        'The thesis converts each base of 1110 million USD to 66 000 million RUB. At its rate of 60 that is 66 600.',
      ),
    ),
    ...pair(
      'revenue',
      'revenue',
      [6_998_428e6, 7_328_133e6],
      unlike('The price and the wells are as published. Decline, uptime and timing are our assumptions.'),
    ),
    ...pair('npv', 'NPV', [992e9, 808e9], NO_TIMING),
    ...pair('irr', 'IRR', [0.43, 0.32], NO_TIMING),
  ]
}

import { keysOf } from '@shared/fields'
import { formatMoney } from '@shared/format'
import { type ConceptSearch, isProposed, type ProposedConcept } from '@shared/results/concepts'
import type { CheckRow } from '@shared/results/methods'
import { dolginskoye } from '../../examples/dolginskoye'
import { exampleInMemory } from '../../examples/read'
import { searchConcepts } from '../../study/concepts/search'
import { evaluateStudy } from '../../study/evaluate'
import { atFault, type Claim, judge, notReproducible, unlike, within } from '../check'

const by = 'Egorov (2018), chapter 4'
const SCORE_SUMS = [13, 9, 8, 6, 9]
/** Three criteria, each from 0 to 5, lower being better. */
const WORST_SUM = 15

const NO_TIMING = notReproducible(
  "The text gives no discount rate, production profile or schedule. Ours rest on the example's assumptions, which are not tuned to these figures.",
)

/** The thesis's five concepts, as the search knows them. */
const WAYS: Partial<ProposedConcept>[] = [
  { host: 'subseaTieBack' },
  { host: 'wellheadTieBack' },
  { host: 'gravityBase', satellite: 'template', export: 'tankers' },
  { host: 'gravityBase', satellite: 'wellheadPlatform', export: 'tankers' },
  { host: 'gravityBase', satellite: 'template', export: 'tankers and gas pipeline' },
]

function placeRows({ concepts, currency }: ConceptSearch): CheckRow[] {
  const found = WAYS.map((way) => concepts.find((each) => keysOf(way).every((key) => each[key] === way[key])))
  const npvs = found.map((each) => (each && isProposed(each) ? each.npv : -Infinity))
  return found.map((concept, i) => {
    const outcome = !concept
      ? 'The search does not propose it.'
      : isProposed(concept)
        ? `The search gives it an NPV of ${formatMoney(concept.npv, currency, 2)}.`
        : `The search rules it out. ${concept.reason}`
    return judge(
      {
        model: null,
        quantity: `Dolginskoye concept ${i + 1}: its place among the five`,
        unit: '',
        theirs: 1 + SCORE_SUMS.filter((sum) => sum < SCORE_SUMS[i]).length,
        ours: 1 + npvs.filter((npv) => npv > npvs[i]).length,
        by,
      },
      unlike(i === 0 ? `The thesis ranks by judged scores, and the concept search by NPV. ${outcome}` : outcome),
    )
  })
}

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
    ...placeRows(searchConcepts(study, records)),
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

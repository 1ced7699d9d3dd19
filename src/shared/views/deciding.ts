import { byMainProduct, type FeasibleScenario, HEADLINES, type Headline } from '../results/scenario'
import { differenceIn } from './scenarios'
import { type Cell, cellText } from './table'

export const DECIDING: Headline[] = ['npv', 'capex', 'irr', 'breakEvenPrice', 'oil', 'firstOil']
const LOWER_IS_BETTER: Headline[] = ['capex', 'breakEvenPrice', 'breakEvenGasPrice', 'firstOil']

export interface DecidingRow {
  label: string
  unit: string
  cells: Cell[]
  /** The first less the second. */
  difference: Cell
  /** Its place in the pair. Null where the two read the same, or one has no value. */
  better: number | null
}

function betterIn(key: Headline, pair: FeasibleScenario[]): number | null {
  const [a, b] = pair.map(({ figures }) => figures[key])
  if (!b || a.value === null || b.value === null || cellText({ figure: a }) === cellText({ figure: b })) return null
  return a.value < b.value === LOWER_IS_BETTER.includes(key) ? 0 : 1
}

/** For a pair, or for a scenario alone. */
export const decidingRows = (pair: FeasibleScenario[]): DecidingRow[] =>
  byMainProduct(DECIDING, pair).map((key) => ({
    label: HEADLINES[key],
    unit: pair[0].figures[key].unit,
    cells: pair.map(({ figures }) => ({ figure: figures[key] })),
    difference: pair.length > 1 ? differenceIn(key, pair[1], pair[0]) : null,
    better: betterIn(key, pair),
  }))

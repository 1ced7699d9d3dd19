import { type BuiltScenario, ESTIMATED_ITEM } from '@shared/study/built'
import type { Money } from '@shared/study/economics'
import type { CapexLine } from '@shared/study/scenario'
import { type Costs, costsOf } from '../../../study/scenario/costs'
import type { Outcome } from '../../../study/scenario/outcome'
import { FORMATS, withDecimals } from '../layout'
import type { EstimatedSum } from '../sheets/estimate'
import type { Line } from './timeline'

export type CostKey = CapexLine | 'opex' | 'abandonment'

/** Large, so that its share of a year's costs is found to the last digit. */
const PROBE = 1e12
const NOISE = 1e-13

/** The cost of the built scenario that a total of the estimate stands for, and the name of what it belongs to. */
function placeOf(
  { facilities, wells, rigs }: BuiltScenario,
  sum: EstimatedSum,
): { name?: string; money?: Money; key: CostKey } {
  const isMeant = ({ id }: { id: string }): boolean => id === sum.id
  if (sum.of === 'well') return { name: wells.find(isMeant)?.name, money: wells.find(isMeant)?.cost, key: 'wells' }
  if (sum.of !== 'facility')
    return { name: rigs.find(isMeant)?.name, money: rigs.find(isMeant)?.[sum.of], key: 'rigHire' }
  const [facility, key] = [facilities.find(isMeant), sum.account]
  const item = facility?.costs.find(
    ({ id, line, year }) => id.startsWith(ESTIMATED_ITEM) && line === key && year === sum.year,
  )
  const money = key === 'opex' ? facility?.fixedOpex : key === 'abandonment' ? facility?.abandonment : item?.cost
  return { name: facility?.name, money, key }
}

function timingOf(sum: EstimatedSum): { label: string; format: string } {
  const counted = { well: 'wells drilled', dayRate: 'days on hire', mobilisation: 'mobilisations' }
  if (sum.of !== 'facility') return { label: counted[sum.of], format: withDecimals(1) }
  if (sum.account === 'opex') return { label: 'years in operation', format: withDecimals(2) }
  return { label: sum.year ? `spending of ${sum.year}` : 'share of its cost spent', format: FORMATS.rate }
}

export interface Estimated {
  /** What is left once the estimate's sums are taken out, at an exchange rate. */
  typedCosts(exchangeRate: number): Costs
  /** When each sum is spent. */
  lines: Line[]
  /** For each cost, the terms of a formula for its estimated part, in million dollars. */
  terms: Map<CostKey, string[]>
}

/** Costs are linear in each sum, so its timing is found by putting an amount in its place and seeing which years change. */
export function estimatedIn(
  { scenario: built, economics, conditions, plan }: Outcome,
  sums: EstimatedSum[],
): Estimated {
  // Copied together, so that the schedule's wells point to the copied groups and rigs.
  const { scenario, schedule } = structuredClone({ scenario: built, schedule: plan.schedule })
  const typedCosts = (exchangeRate: number): Costs =>
    costsOf(scenario, { ...economics, exchangeRate }, conditions, schedule, plan.production)
  const places = sums.flatMap((sum) => {
    const { name, money, key } = placeOf(scenario, sum)
    return money ? { sum, name, key, money: Object.assign(money, { amount: 0, currency: 'main' }) } : []
  })
  const bare = typedCosts(economics.exchangeRate)
  const timings = new Map<string, Line & { key: string }>()
  const terms = new Map<CostKey, string[]>()
  for (const { sum, name, key, money } of places) {
    const add = (term: string): unknown => terms.set(key, [...(terms.get(key) ?? []), term])
    if (key === 'abandonment') {
      add(sum.cell)
      continue
    }
    const { label, format } = timingOf(sum)
    const id = `${sum.id} ${label}`
    if (!timings.has(id)) {
      const seriesIn = (costs: Costs): number[] =>
        key === 'opex' ? costs.fixedOpex : (costs.capexByLine.get(key) ?? [])
      money.amount = PROBE
      const shares = seriesIn(typedCosts(economics.exchangeRate)).map(
        (amount, year) => (amount - seriesIn(bare)[year]) / PROBE,
      )
      money.amount = 0
      const yearly = shares.map((share) => (share < NOISE ? 0 : share))
      timings.set(id, { key: `timing${timings.size}`, label: `${name}: ${label}`, yearly, format })
    }
    add(`{${timings.get(id)?.key}}*${sum.cell}`)
  }
  return { typedCosts, lines: [...timings.values()], terms }
}

import { formatMoney, formatQuantity, listOf } from '@shared/format'
import { type FeasibleScenario, isFeasible, type ScenarioResult } from '@shared/results/scenario'

export const npvOf = ({ figures }: FeasibleScenario): number => figures.npv.value ?? Number.NaN

/** Best first. */
export const rankByNpv = (results: ScenarioResult[]): FeasibleScenario[] =>
  results.filter(isFeasible).sort((a, b) => npvOf(b) - npvOf(a))

/** The comparison in one sentence. */
export function verdictOf(results: ScenarioResult[], currency: string, familyOf = (id: string): string => id): string {
  if (results.length === 0) return 'There are no scenarios to compare yet.'
  const [best, next] = rankByNpv(results)
  const money = (amount: number): string => formatMoney(amount, currency)
  const others = (['infeasible', 'incomplete'] as const).flatMap((status) => {
    const names = results.filter((result) => result.status === status).map(({ name }) => `“${name}”`)
    return names.length > 0 ? `${listOf(names)} ${names.length > 1 ? 'are' : 'is'} ${status}` : []
  })
  if (!best) return `No scenario can be evaluated: ${listOf(others)}.`
  // Where the runner-up is the winner's own variant, the reader also wants the nearest other concept.
  const rival = rankByNpv(results).find(({ id }) => familyOf(id) !== familyOf(best.id))
  const tail = [
    ...(rival && rival !== next ? [`“${rival.name}” is ${money(npvOf(best) - npvOf(rival))} behind`] : []),
    ...(npvOf(best) < 0 ? [next ? 'none earns the discount rate' : 'it does not earn the discount rate'] : []),
    ...others,
  ]
    .map((clause) => `; ${clause}`)
    .join('')
  if (!next) return `“${best.name}” stands alone, with an NPV of ${money(npvOf(best))}${tail}.`
  const lead = npvOf(best) - npvOf(next)
  if (lead <= 1e-9 * Math.abs(npvOf(best)))
    return `“${best.name}” and “${next.name}” tie, with an NPV of ${money(npvOf(best))}${tail}.`
  const share = npvOf(next) > 0 ? ` (${formatQuantity(lead / npvOf(next), 'fraction', 2)})` : ''
  return `“${best.name}” beats “${next.name}” by ${money(lead)} of NPV${share}${tail}.`
}

import { blockerOf } from '@shared/findings'
import { formatMoney, formatQuantity, listOf, lowerFirst } from '@shared/format'
import { type FeasibleScenario, npvOf, rankByNpv, type ScenarioResult } from '@shared/results/scenario'

/** Why the leader cannot be built, in a clause of the same sentence, and which is the best that can. */
function obstacleClauses(ranked: FeasibleScenario[], money: (amount: number) => string): string[] {
  const [best, next] = ranked
  const blocker = blockerOf(best)
  if (!blocker) return next && blockerOf(next) ? [`“${next.name}” cannot be built as it stands`] : []
  const why = lowerFirst(blocker.message.split(/\.(?: |$)/)[0])
  const buildable = ranked.find((result) => !blockerOf(result))
  return [
    `but “${best.name}” cannot be built as it stands, since ${why}`,
    ...(buildable
      ? [`the best that can is “${buildable.name}”, with ${money(npvOf(buildable))}`]
      : next
        ? ['nor can any other']
        : []),
  ]
}

/** The comparison in one sentence. */
export function verdictOf(all: ScenarioResult[], currency: string, familyOf = (id: string): string => id): string {
  if (all.length === 0) return 'There are no scenarios to compare yet.'
  const results = all.filter(({ isInRunning }) => isInRunning)
  if (results.length === 0) return 'No scenario is in the running. Tick those that are to be compared.'
  const ranked = rankByNpv(results)
  const [best, next] = ranked
  const money = (amount: number): string => formatMoney(amount, currency)
  const others = (['infeasible', 'incomplete'] as const).flatMap((status) => {
    const names = results.filter((result) => result.status === status).map(({ name }) => `“${name}”`)
    return names.length > 0 ? `${listOf(names)} ${names.length > 1 ? 'are' : 'is'} ${status}` : []
  })
  if (!best)
    return `No scenario${results.length < all.length ? ' in the running' : ''} can be evaluated: ${listOf(others)}.`
  // Where the runner-up is the winner's own variant, the reader also wants the nearest other concept.
  const rival = ranked.find(({ id }) => familyOf(id) !== familyOf(best.id))
  const tail = [
    ...obstacleClauses(ranked, money),
    ...(rival && rival !== next ? [`“${rival.name}” is ${money(npvOf(best) - npvOf(rival))} behind`] : []),
    ...(npvOf(best) < 0 ? [next ? 'none earns the discount rate' : 'it does not earn the discount rate'] : []),
    ...others,
  ]
    .map((clause) => `${clause.startsWith('but ') ? ',' : ';'} ${clause}`)
    .join('')
  if (!next) return `“${best.name}” stands alone, with an NPV of ${money(npvOf(best))}${tail}.`
  const lead = npvOf(best) - npvOf(next)
  if (lead <= 1e-9 * Math.abs(npvOf(best)))
    return `“${best.name}” and “${next.name}” tie, with an NPV of ${money(npvOf(best))}${tail}.`
  const share = npvOf(next) > 0 ? ` (${formatQuantity(lead / npvOf(next), 'fraction', 2)})` : ''
  return `“${best.name}” beats “${next.name}” by ${money(lead)} of NPV${share}${tail}.`
}

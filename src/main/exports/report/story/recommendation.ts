import { blockerOf } from '@shared/findings'
import { formatQuantity } from '@shared/format'
import { CLEAR_LEAD } from '@shared/results/concepts'
import { npvOf, rankByNpv } from '@shared/results/scenario'
import { chanceSentence, formatChance, pairIn } from '@shared/views/uncertainty'
import type { Dossier } from '../dossier'
import { noiseOf } from './disagreements'
import { shortListOf } from './shortList'
import { moneyIn, quoted } from './words'

/** A leader that wins less often than this is no better than its rival. */
const EVEN_CHANCE = 0.6

export function isTied({ results }: Dossier): boolean {
  const [best, rival] = shortListOf(results.scenarios)
  return rival !== undefined && Math.abs(npvOf(best) - npvOf(rival)) <= 1e-9 * Math.abs(npvOf(best))
}

/** How often the recommended scenario beats its rival in the trials. */
function chanceOfLead({ results, trials }: Dossier): number | null {
  const [best, rival] = shortListOf(results.scenarios)
  return (rival && trials.ok ? pairIn(trials.value, best.id, rival.id)?.firstWins : null) ?? null
}

/** Of two that are worth the same, the one to prefer is the one with the better low case. */
function safetyOf({ trials }: Dossier, pair: { id: string }[]): string {
  if (!trials.ok) return ''
  const [safer, other] = trials.value.scenarios
    .filter(({ id }) => pair.some((each) => each.id === id))
    .sort((a, b) => b.p90 - a.p90)
  const isClear = other && safer.p90 - other.p90 > noiseOf(trials.value, pair)
  return isClear ? ` If only one can go on, ${quoted(safer)} has the better low case.` : ''
}

/** What to do, in one sentence, and what it is worth in a second. */
export function adviceOf(dossier: Dossier): string[] {
  const { results, search } = dossier
  const [best, rival] = shortListOf(results.scenarios)
  if (!best) return results.scenarios.length === 0 && search ? [search.verdict] : []
  if (blockerOf(best)) return ['Take no scenario further as it stands: none can be built.']
  const [worth, rate] = [moneyIn(dossier)(npvOf(best)), formatQuantity(results.discountRate, 'fraction')]
  const leads = best === rankByNpv(results.scenarios)[0]
  if (npvOf(best) < 0)
    return [`Take no scenario further as it stands: none${leads ? '' : ' that can be built'} earns ${rate}.`]
  if (isTied(dossier)) return [`NPV does not settle the choice between ${quoted(best)} and ${quoted(rival)}.`]
  const value = `is worth ${worth} after tax, discounted at ${rate}.`
  if (!leads) return [`Take ${quoted(best)} forward.`, `It is the best that can be built, and ${value}`]
  const chance = rival && !blockerOf(rival) ? (chanceOfLead(dossier) ?? 1) : 1
  if (chance < EVEN_CHANCE)
    return [
      `Take both ${quoted(best)} and ${quoted(rival)} forward.`,
      `At ${worth} and ${moneyIn(dossier)(npvOf(rival))} of NPV, they are too close to tell apart.${safetyOf(dossier, [best, rival])}`,
    ]
  if (chance < CLEAR_LEAD)
    return [
      `Take ${quoted(best)} forward, but keep ${quoted(rival)} open.`,
      `The lead is not a sure one. The first ${value}`,
    ]
  return [`Take ${quoted(best)} forward.`, `It ${value}`]
}

export const recommendationOf = (dossier: Dossier): string =>
  dossier.study.report.recommendation.trim() || adviceOf(dossier).join(' ')

export function howSurely({ results, trials }: Dossier): string {
  const [best, rival] = shortListOf(results.scenarios)
  if (!best) return ''
  if (!trials.ok) return `The report cannot say how sure this is. ${trials.reason}`
  const own = trials.value.scenarios.find(({ id }) => id === best.id)
  const loss =
    own && (own.chanceOfLoss > 0 ? `in ${formatChance(own.chanceOfLoss)} of the trials` : 'in none of the trials')
  return [
    rival && chanceSentence(trials.value, best.id, rival.id),
    loss && `${rival ? 'Its' : 'The'} NPV is below zero ${loss}.`,
  ]
    .filter(Boolean)
    .join(' ')
}

import { formatMoney, formatQuantity } from '@shared/format'
import type { ConceptSearch, Contest, FeasibleConcept } from '@shared/results/concepts'
import type { Economics } from '@shared/study/economics'
import { isTieBack } from './ways'

/** A host is already old when a tie-back comes to it, so more years than these are worth a word. */
const LONG_STAY_AT_A_HOST = 20

/** The feasible concepts come best first. */
export function conceptVerdict(
  ranked: FeasibleConcept[],
  contest: Contest | null,
  robust: FeasibleConcept | undefined,
  { currency, discountRate, valuationYear }: Economics,
): Pick<ConceptSearch, 'verdict' | 'caveats'> {
  const [best] = ranked
  if (!best) return { verdict: 'No concept is feasible for this field. Each is listed with its reason.', caveats: [] }
  const money = (amount: number): string => formatMoney(amount, currency, 2)
  const percent = (share: number): string => formatQuantity(share, 'fraction', 2)
  const rival = ranked.find(({ host }) => host !== best.host)
  const lead = rival ? `, ${money(best.npv - rival.npv)} ahead of “${rival.name}”` : ''
  const verdict =
    best.npv < 0
      ? `No concept pays at ${percent(discountRate)}: the least bad is “${best.name}”, which loses ${money(-best.npv)}.`
      : contest?.isTooClose && rival
        ? `“${best.name}” leads with an NPV of ${money(best.npv)}${lead}, but the two are too close to tell apart.`
        : `“${best.name}” is the best concept, with an NPV of ${money(best.npv)}${lead}.`
  const chance = contest && (contest.chance > 0.99 ? 'more than 99%' : percent(contest.chance))
  const caveats = [
    rival &&
      contest &&
      `It beats “${rival.name}” in ${chance} of ${contest.trials} trials, which draw the reserves, the price and the market once for both.`,
    best.npv > 0 && best.npvs.low.base < 0 && `With the low reserves it loses ${money(-best.npvs.low.base)}.`,
    best.npv > 0 && best.npvs.middle.low < 0 && `At the low prices it loses ${money(-best.npvs.middle.low)}.`,
    best.pipesTo === 'host' &&
      !isTieBack(best.host) &&
      'The host is assumed to pass on all that is piped to it.',
    best.pipesTo === 'host' &&
      best.lastYear - valuationYear > LONG_STAY_AT_A_HOST &&
      `It counts on the host until ${best.lastYear}.`,
    robust &&
      robust !== best &&
      `The robust choice is “${robust.name}”: whatever the reserves and prices, it is at most ${money(robust.regret)} behind the best, against ${money(best.regret)} for the leader.`,
  ]
  return { verdict, caveats: caveats.filter((caveat) => typeof caveat === 'string') }
}

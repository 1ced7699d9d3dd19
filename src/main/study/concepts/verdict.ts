import { formatMoney, formatQuantity } from '@shared/format'
import type { ConceptSearch, Contest, FeasibleConcept } from '@shared/results/concepts'
import type { Economics } from '@shared/study/economics'
import type { Ground } from './ground'
import { isTieBack } from './ways'

/** A host is already old when a tie-back comes to it, so more years than these are worth a word. */
const LONG_STAY_AT_A_HOST = 20

const shareOfTrials = (share: number): string =>
  share > 0.99 ? 'more than 99%' : share < 0.01 ? 'less than 1%' : formatQuantity(share, 'fraction', 2)

/** Where nothing pays, the verdict has no room to say that the leaders are level. */
function trialsSentence(contest: Contest, rival: FeasibleConcept, losesMoney: boolean): string {
  const level = losesMoney && contest.isTooClose ? ', so those two are too close to tell apart' : ''
  return `In ${contest.trials} trials of the reserves, the price and the costs, it pays in ${shareOfTrials(contest.chanceToPay)} and beats “${rival.name}” in ${shareOfTrials(contest.chance)}${level}.`
}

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
  const rival = ranked.find(({ host }) => host !== best.host) ?? ranked.at(1)
  const lead = rival ? `, ${money(best.npv - rival.npv)} ahead of “${rival.name}”` : ''
  const verdict =
    best.npv < 0
      ? `No concept pays at ${percent(discountRate)}: the least bad is “${best.name}”, which loses ${money(-best.npv)}.`
      : contest?.isTooClose && rival
        ? `“${best.name}” leads with an NPV of ${money(best.npv)}${lead}, but the two are too close to tell apart.`
        : `“${best.name}” is the best concept, with an NPV of ${money(best.npv)}${lead}.`
  const { breakEven } = best.figures
  const caveats = [
    rival && contest && trialsSentence(contest, rival, best.npv < 0),
    best.npv < 0 &&
      breakEven.value !== null &&
      `It would break even at ${formatQuantity(breakEven.value, breakEven.unit, 2)}.`,
    best.npv < 0 && best.npvs.high.base > 0 && `With the high reserves its NPV is ${money(best.npvs.high.base)}.`,
    best.npv > 0 && best.npvs.low.base < 0 && `With the low reserves it loses ${money(-best.npvs.low.base)}.`,
    best.npv > 0 && best.npvs.middle.low < 0 && `At the low prices it loses ${money(-best.npvs.middle.low)}.`,
    best.pipesTo === 'host' && !isTieBack(best.host) && 'The host is assumed to pass on all that is piped to it.',
    best.pipesTo === 'host' &&
      best.lastYear - valuationYear > LONG_STAY_AT_A_HOST &&
      `It counts on the host until ${best.lastYear}.`,
    robust &&
      robust !== best &&
      `The robust choice is “${robust.name}”: whatever the reserves and prices, it is at most ${money(robust.regret)} behind the best, against ${money(best.regret)} for the leader.`,
  ]
  return { verdict, caveats: caveats.filter((caveat) => typeof caveat === 'string') }
}

/** Ice that rules concepts out can be thicker than any in the record, which surprises a reader who is not told why. */
export function iceCaveats({ site, setting }: Ground): string[] {
  const { value, returnPeriodYears } = setting.study.site.designBasis.iceThickness
  if (value !== null || site.iceThickness === 0) return []
  return [
    `The design ice, ${formatQuantity(site.iceThickness, 'm')}, is the ${returnPeriodYears}-year value fitted to the site's winters, so it can pass the worst of them, and it allows for no trend. Another can be typed on Site.`,
  ]
}

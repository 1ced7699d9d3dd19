import { keysOf } from '@shared/fields'
import type { Contest, FeasibleConcept } from '@shared/results/concepts'
import { CLEAR_LEAD } from '@shared/results/concepts'
import { type DeckName, PRICE_DECKS } from '@shared/study/economics'
import { underDeck } from '@shared/study/prices'
import { RESERVE_CASES, type ReserveCase } from '@shared/study/reservoir'
import { blankCashFlow, cashFlowOf } from '../scenario/cashFlow'
import type { Outcome } from '../scenario/outcome'
import { planOf } from '../scenario/plan'
import type { Setting } from '../setting'
import { runTrials } from '../uncertainty/trials'
import { caseIn } from '../uncertainty/whatIf'

/** Swanson's weights for a low, a middle and a high case. */
const WEIGHTS: Record<ReserveCase | DeckName, number> = { low: 0.3, middle: 0.4, base: 0.4, high: 0.3 }
const CASES = keysOf(RESERVE_CASES).flatMap((reserves) => keysOf(PRICE_DECKS).map((deck) => ({ reserves, deck })))
const TRIALS = 500

type Npvs = FeasibleConcept['npvs']

/** With the facilities as they were sized for the middle reserves. */
export function npvsOf({ scenario, economics, reservoirs, conditions, plan }: Outcome): Npvs {
  const flow = blankCashFlow(plan.schedule.years)
  const underDecks = (reserves: ReserveCase): Record<DeckName, number> => {
    const found = reservoirs.map((each) => ({
      ...each,
      recoverable: { ...each.recoverable, middle: each.recoverable[reserves] },
    }))
    const own =
      reserves === 'middle' ? plan : planOf(scenario, { economics, conditions, reservoirs: found }, plan.schedule)
    const [low, base, high] = keysOf(PRICE_DECKS).map(
      (deck) => cashFlowOf(scenario, underDeck(economics, deck), own, flow).npv,
    )
    return { low, base, high }
  }
  return { low: underDecks('low'), middle: underDecks('middle'), high: underDecks('high') }
}

export const expectedOf = (npvs: Npvs): number =>
  CASES.reduce((total, { reserves, deck }) => total + WEIGHTS[reserves] * WEIGHTS[deck] * npvs[reserves][deck], 0)

export const regretOf = (own: Npvs, all: Npvs[]): number =>
  Math.max(...CASES.flatMap(({ reserves, deck }) => all.map((other) => other[reserves][deck] - own[reserves][deck])))

/** The study's own trials, on the two alone. Null where nothing is uncertain. */
export function contestOf(setting: Setting, leader: Outcome, rival: Outcome): Contest | null {
  const given = caseIn(setting, [leader, rival])
  if (given.uncertainty.inputs.length === 0) return null
  const npvs = new Float64Array(2 * TRIALS)
  let piece = 0
  runTrials({ ...given, uncertainty: { ...given.uncertainty, trials: TRIALS } }, npvs, () => piece++)
  const chance = npvs.subarray(0, TRIALS).filter((npv, trial) => npv > npvs[TRIALS + trial]).length / TRIALS
  const chanceToPay = npvs.subarray(0, TRIALS).filter((npv) => npv > 0).length / TRIALS
  return { rivalId: rival.scenario.id, trials: TRIALS, chance, chanceToPay, isTooClose: chance < CLEAR_LEAD }
}

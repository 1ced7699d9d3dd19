import { keysOf } from '@shared/fields'
import { type DeckVerdict, isFeasible, type ScenarioResult } from '@shared/results/scenario'
import { PRICE_DECKS } from '@shared/study/economics'
import { underDeck } from '@shared/study/prices'
import { cashFlowOf } from './scenario/cashFlow'
import type { Outcome, Stopped } from './scenario/outcome'

/** What is built stays as planned under every deck. Only the cash flow changes, and with it the economic limit. */
export function deckVerdictsOf(
  results: ScenarioResult[],
  outcomes: (Outcome | Stopped)[],
  inWords: (repriced: ScenarioResult[]) => string,
): DeckVerdict[] {
  return keysOf(PRICE_DECKS).map((deck) => {
    const repriced = results.map((result, i): ScenarioResult => {
      const outcome = outcomes[i]
      if (deck === 'base' || outcome.stop || !isFeasible(result)) return result
      const { npv } = cashFlowOf(outcome.scenario, underDeck(outcome.economics, deck), outcome.plan)
      return { ...result, figures: { ...result.figures, npv: { ...result.figures.npv, value: npv } } }
    })
    const npvs = repriced.map((result) => [result.id, isFeasible(result) ? result.figures.npv.value : null])
    return { deck, verdict: inWords(repriced), npvs: Object.fromEntries(npvs) }
  })
}

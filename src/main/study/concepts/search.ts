import type { ConceptSearch, FeasibleConcept, RuledOutConcept } from '@shared/results/concepts'
import type { Only } from '@shared/study/search'
import type { Study } from '@shared/study/study'
import type { Records } from '../records'
import { settingOf } from '../setting'
import { assumedIn, assumeWhatLacks } from './assumptions'
import { type Ground, groundOf } from './ground'
import { Optimiser } from './optimise'
import { type Proposal, proposalOf } from './proposal'
import { contestOf, regretOf } from './robustness'
import { conceptVerdict, iceCaveats } from './verdict'
import { waysToDevelop } from './ways'

/** The study's own scenarios play no part in a search, and are never changed by one. */
export function groundIn(given: Study, records: Records): Ground {
  const study = structuredClone({ ...given, scenarios: [], concepts: [] })
  assumeWhatLacks(study)
  return groundOf(settingOf(study, records))
}

/** Ways of one host that are out for one reason are listed once. */
function ruledOut(proposals: Proposal[]): RuledOutConcept[] {
  const out = proposals.filter((each) => each.status === 'infeasible')
  return out.filter(
    (each, i) => out.findIndex(({ host, reason }) => host === each.host && reason === each.reason) === i,
  )
}

/** Proposes the developments of a field, sizes each for the highest NPV, and ranks them. */
export function searchConcepts(study: Study, records: Records, only: Only = {}): ConceptSearch {
  const ground = groundIn(study, records)
  const { setting } = ground
  let evaluations = 0
  const proposals = waysToDevelop(ground, only).map((way) => {
    const optimiser = way.obstacle ? null : new Optimiser(ground, way, only).refine()
    evaluations += optimiser?.evaluations ?? 0
    return proposalOf(ground, way, optimiser?.best ?? null)
  })
  const found = proposals.filter((each) => each.status === 'feasible').sort((a, b) => b.npv - a.npv)
  const ranked = found.map(
    ({ outcome: _, ...concept }): FeasibleConcept => ({
      ...concept,
      regret: regretOf(
        concept.npvs,
        found.map(({ npvs }) => npvs),
      ),
      isOnFront: !found.some((other) => other.npv > concept.npv && other.capex <= concept.capex),
    }),
  )
  const rival = found.find(({ host }) => host !== found[0].host) ?? found.at(1)
  const contest = rival ? contestOf(setting, found[0].outcome, rival.outcome) : null
  const [robust] = ranked.toSorted((a, b) => a.regret - b.regret)
  const { verdict, caveats } = conceptVerdict(ranked, contest, robust, study.economics)
  return {
    currency: study.economics.currency,
    verdict,
    caveats: [...caveats, ...iceCaveats(ground)],
    concepts: [...ranked, ...ruledOut(proposals)],
    contest,
    robustId: robust?.id ?? null,
    assumed: assumedIn(setting),
    hasIce: ground.site.iceThickness > 0,
    evaluations,
  }
}

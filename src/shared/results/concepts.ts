import type { Figure } from '../figure'
import type { Finding } from '../findings'
import type { DeckName } from '../study/economics'
import type { FacilityKind } from '../study/layout'
import type { ReserveCase } from '../study/reservoir'
import type { CapexLine, Scenario } from '../study/scenario'
import type { HostKind } from '../study/search'

/** What a sketch shows of a concept. */
export interface ConceptShape {
  host: HostKind
  hasDryTrees: boolean
  hasRig: boolean
  satellite: Extract<FacilityKind, 'template' | 'wellheadPlatform'> | null
  hasTankers: boolean
  /** Where its pipelines or its tie-back end. */
  pipesTo: 'host' | 'shore' | null
}

interface ConceptBasics extends ConceptShape {
  id: string
  name: string
  /** It holds the word "tankers" or "pipeline", or both. */
  export: string
}

export type ConceptFigure = 'npv' | 'capex' | 'breakEven' | 'firstProduction' | 'recovery' | 'co2'

/** Money is in the project's currency. */
export interface FeasibleConcept extends ConceptBasics {
  status: 'feasible'
  reason: null
  /** Its wells, rigs, capacity and storage, in a sentence or two. */
  description: string
  producers: number
  injectors: number
  npv: number
  capex: number
  capexRange: [low: number, high: number]
  capexByLine: Partial<Record<CapexLine, number>>
  yearsToFirstProduction: number
  /** Of production. */
  lastYear: number
  oilM3: number
  gasM3: number
  peakOeM3PerYear: number
  figures: Record<ConceptFigure, Figure>
  warnings: Finding[]
  /** As it is sized for the middle reserves. */
  npvs: Record<ReserveCase, Record<DeckName, number>>
  expectedNpv: number
  /** The most by which another concept beats it, in any of those nine cases. */
  regret: number
  /** No other concept has both a higher NPV and a lower CAPEX. */
  isOnFront: boolean
  /** An ordinary scenario, ready to be kept. */
  scenario: Scenario
}

export interface RuledOutConcept extends ConceptBasics {
  status: 'infeasible'
  reason: string
}

export type ProposedConcept = FeasibleConcept | RuledOutConcept

export const isProposed = (concept: ProposedConcept): concept is FeasibleConcept => concept.status === 'feasible'

/** The feasible concepts that no other with the same kind of host beats, best first. */
export const bestOfEachHost = (ranked: ProposedConcept[]): FeasibleConcept[] =>
  [...Map.groupBy(ranked.filter(isProposed), ({ host }) => host).values()].map(([best]) => best)

/** A leader that loses more than one trial in four has not shown that it is better. */
export const CLEAR_LEAD = 0.75

/** The leader against the best concept with another kind of host, or else against the second. */
export interface Contest {
  rivalId: string
  trials: number
  /** In trials that draw the reserves, prices and the market once for both. */
  chance: number
  /** That the leader's own NPV is above zero. */
  chanceToPay: number
  isTooClose: boolean
}

export interface ConceptSearch {
  currency: string
  /** The answer in a sentence, and what must be read with it. */
  verdict: string
  caveats: string[]
  /** The feasible first, by NPV. */
  concepts: ProposedConcept[]
  contest: Contest | null
  /** The concept with the least regret. */
  robustId: string | null
  /** What was taken to be so, for want of a fact. */
  assumed: { label: string; value: number; unit: string; why: string; path: string }[]
  hasIce: boolean
  evaluations: number
}

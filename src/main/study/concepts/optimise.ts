import { DAYS_PER_YEAR, yearStart } from '@shared/calendar'
import { inProjectCurrency } from '@shared/study/economics'
import type { Scenario } from '@shared/study/scenario'
import type { Only } from '@shared/study/search'
import { sum } from '../../models/statistics/descriptive'
import { typicalPeak } from '../field/reservoirs'
import { type Outcome, outcomeOf, type Stopped } from '../scenario/outcome'
import { type Ground, MOST_CENTRES } from './ground'
import { type Move, movesFor, outletsFor } from './moves'
import { withinOfftake } from './offtake'
import { KIND_OF, type Way } from './ways'
import { type Choices, scenarioFor } from './writeScenario'

/** One scenario that was tried. */
export interface Candidate {
  choices: Choices
  scenario: Scenario
  outcome: Outcome | Stopped
  /** How far it is beyond the user's caps. Infinite if it cannot be evaluated. */
  excess: number
  npv: number
}

/** The factor by which wells and capacity are stepped in each round. */
export const ROUNDS = [1.6, 1.25, 1.1, 1.04]
const MOST_STEPS = 12

function excessOf({ economics, flow, plan }: Outcome, { setting }: Ground): number {
  const { maxCapex, latestFirstProduction: latest } = setting.study.search
  const cap = maxCapex ? inProjectCurrency(maxCapex, economics) : Infinity
  const late = latest === null ? 0 : (plan.production.firstOil - yearStart(latest + 1) + 1) / DAYS_PER_YEAR
  return Math.max(0, Math.min(1e6, sum(flow.capex) / cap - 1)) + Math.max(0, Math.min(1e6, late))
}

const isBetter = (a: Candidate, b: Candidate | null): boolean =>
  b === null || a.excess < b.excess || (a.excess === b.excess && a.npv > b.npv)

/** The plateau and the wells that are typical of fields of this size. */
function firstGuess(ground: Ground, way: Way, only: Only): Choices {
  const { reservoirs } = ground.setting
  const plateaus = reservoirs.map(({ fluid, recoverable }) => typicalPeak(fluid, recoverable.middle) / DAYS_PER_YEAR)
  const wells = reservoirs.map(({ wellRatePerDay }, i) => (1.5 * plateaus[i]) / wellRatePerDay)
  const producers = only.producers ?? Math.max(way.fewestCentres, Math.min(120, Math.round(sum(wells))))
  const injectorShare =
    sum(reservoirs.map(({ injectorsPerProducer }, i) => injectorsPerProducer * wells[i])) / sum(wells)
  const injectors = only.injectors ?? Math.round(producers * injectorShare)
  const plateau = sum(reservoirs.map((each, i) => (each.fluid === ground.mainFluid ? plateaus[i] : 0)))
  const isSubsea = KIND_OF[way.host] === 'template'
  const forSlots = Math.ceil((producers + injectors) / (isSubsea ? 20 : 36))
  const forReach = ground.centresNeeded(KIND_OF[way.host], way.satellite)
  return {
    producers,
    injectors,
    centres: Math.min(MOST_CENTRES, producers, Math.max(way.fewestCentres, forReach, forSlots)),
    capacity: plateau * Math.min(1.3, producers / sum(wells)),
    platformRigs: 1,
    mobileRig: ground.mobileRigs[0] ?? 'floating',
    mobileRigs: Math.min(3, Math.ceil((producers + injectors) / 16)),
    storageDays: 5,
    compressionYears: ground.mustSellGas ? 10 : null,
    outlet: outletsFor(ground, way)[0] ?? null,
    pipesGasToo: ground.hasGas,
  }
}

/** A pattern search over one way's choices. It never looks at another way, so its answer does not depend on them. */
export class Optimiser {
  readonly way: Way
  best: Candidate | null = null
  private readonly ground: Ground
  private readonly moves: Move[]
  private readonly tried = new Set<string>()
  private at: Choices
  private round = 0

  constructor(ground: Ground, way: Way, only: Only) {
    this.ground = ground
    this.way = way
    this.moves = movesFor(ground, way, only)
    this.at = firstGuess(ground, way, only)
    // Too many wells for the centres are spread over more of them.
    while (!this.tryOut(this.at) && this.at.centres < MOST_CENTRES)
      this.at = { ...this.at, centres: this.at.centres + 1 }
  }

  get evaluations(): number {
    return this.tried.size
  }

  /** Returns whether it is the best so far. */
  private tryOut(wanted: Choices): boolean {
    const choices = withinOfftake(this.ground, this.way, wanted)
    const key = Object.values({
      ...choices,
      capacity: choices.capacity.toPrecision(3),
      outlet: choices.outlet?.atId,
    }).join()
    if (this.tried.has(key)) return false
    this.tried.add(key)
    const scenario = scenarioFor(this.ground, this.way, choices)
    if (!scenario) return false
    const outcome = outcomeOf(this.ground.setting, scenario)
    const produces = !outcome.stop && outcome.flow.lastProducing >= 0
    const [excess, npv] = produces ? [excessOf(outcome, this.ground), outcome.flow.npv] : [Infinity, -Infinity]
    const candidate = { choices, scenario, outcome, excess, npv }
    if (!isBetter(candidate, this.best)) return false
    this.best = candidate
    this.at = choices
    return true
  }

  /** Makes one move for as long as it helps. */
  private follow(move: Move, step: number): boolean {
    const from = this.best
    for (const direction of [1, -1] as const) {
      for (let steps = 0; steps < MOST_STEPS; steps++) {
        const options = move(this.at, direction, step, this.round)
        if (options.filter((choices) => this.tryOut(choices)).length === 0) break
      }
      if (this.best !== from) return true
    }
    return false
  }

  /** Goes on through the rounds, up to the given number of them. */
  refine(rounds = ROUNDS.length): this {
    for (; this.round < rounds; this.round++)
      for (let sweep = 0; sweep < 3; sweep++)
        if (this.moves.filter((move) => this.follow(move, ROUNDS[this.round])).length === 0) break
    return this
  }
}

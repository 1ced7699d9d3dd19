import { InputError } from '@shared/errors'
import { countOf, formatQuantity } from '@shared/format'
import type { Spread, Trials } from '@shared/results/uncertainty'
import { correlationsOf } from '@shared/study/simulation'
import { warningsOf } from '../../models/model'
import { Random } from '../../models/reliability/random'
import { jointSampler } from '../../models/reliability/sampling'
import { mean, quantile, standardDeviation, sum } from '../../models/statistics/descriptive'
import { type Conditions, iceDaysAfter, type SeasonPlan, seasonFrom } from '../scenario/conditions'
import { named } from './sensitivity'
import { type Case, WhatIf } from './whatIf'

const PIECE = 1000
const FEWEST_WINTERS = 5
/** Winters repeat after this many years, which is longer than any drilling campaign. */
const WINTERS_DRAWN = 64
/** The campaign's first years, whose mean season is correlated with the NPV. */
const EARLY_YEARS = 10

export const trialPiecesIn = ({ uncertainty }: Case): number => Math.ceil(uncertainty.trials / PIECE)

/** The winters of the record that date every rig's season. */
function usableWinters({ seasons }: Case): number[] {
  const records = seasons
    .flatMap(({ rigs }) => Object.values(rigs).map(({ byWinter }) => byWinter))
    .filter(({ length }) => length > 0)
  return [...(records[0] ?? []).keys()].filter((winter) => records.every((lengths) => lengths[winter] !== null))
}

type WinterSource =
  { kind: 'record'; winters: number[] } | { kind: 'spread'; days: number } | { kind: 'fixed'; isWanted: boolean }

function winterSourceOf(given: Case): WinterSource {
  const isWanted = given.seasons.some(({ rigs }) => Object.keys(rigs).length > 0)
  const [days, winters] = [given.uncertainty.seasonSpreadDays, usableWinters(given)]
  if (isWanted && days !== null) return { kind: 'spread', days }
  return winters.length >= FEWEST_WINTERS ? { kind: 'record', winters } : { kind: 'fixed', isWanted }
}

/** Sums from which correlations follow, so that the draws themselves need not be kept. The season comes after the inputs. */
export interface PieceSums {
  piece: number
  values: number[]
  squares: number[]
  /** By input, then by scenario. */
  products: number[][]
  held: number
  undrilled: number
}

/** Fills `npvs`, scenario after scenario, for as long as `nextPiece` hands out pieces. */
export function runTrials(given: Case, npvs: Float64Array, nextPiece: () => number): PieceSums[] {
  const { inputs, correlations, trials, seed } = given.uncertainty
  const whatIf = new WhatIf(given)
  const drivers = inputs.map(({ id }) => whatIf.driver(id))
  const source = winterSourceOf(given)
  if (drivers.length === 0 && source.kind === 'fixed')
    throw new InputError('Nothing is uncertain yet. Give an input a distribution, or the season a spread.')
  const drawInputs = jointSampler(
    inputs.map(({ id }) => id),
    inputs.map(({ distribution }) => distribution),
    correlationsOf(correlations),
  )
  const values = new Float64Array(drivers.length + 1)
  /** By year: a winter of the record, or days added to the planned season. */
  const winters = new Float64Array(WINTERS_DRAWN)
  const lengthIn = ({ days, byWinter }: SeasonPlan['rigs'][string], year: number): number =>
    source.kind === 'record' ? (byWinter[winters[year % WINTERS_DRAWN]] ?? days) : days + winters[year % WINTERS_DRAWN]
  const conditions = given.seasons.map(
    (plan): Conditions => ({
      get iceDays() {
        return iceDaysAfter(plan.openWaterDays + whatIf.knobs.site.seasonShiftDays)
      },
      seasonOf(rig, year) {
        const clearance =
          source.kind === 'record' ? (plan.clearances[winters[year % WINTERS_DRAWN]] ?? plan.clearance) : plan.clearance
        return seasonFrom(year, clearance, lengthIn(plan.rigs[rig.id], year) + whatIf.knobs.site.seasonShiftDays)
      },
    }),
  )
  const [firstRig] = given.seasons.flatMap(({ rigs }) => Object.values(rigs))

  const pieces: PieceSums[] = []
  for (let piece = nextPiece(); piece < trialPiecesIn(given); piece = nextPiece()) {
    const random = new Random(seed, piece)
    const zeros = (): number[] => Array.from(values, () => 0)
    const sums: PieceSums = {
      piece,
      values: zeros(),
      squares: zeros(),
      products: zeros().map(() => conditions.map(() => 0)),
      held: 0,
      undrilled: 0,
    }
    for (let trial = piece * PIECE; trial < Math.min(trials, (piece + 1) * PIECE); trial++) {
      drawInputs(random, values)
      if (source.kind !== 'fixed') {
        for (let year = 0; year < WINTERS_DRAWN; year++) {
          winters[year] =
            source.kind === 'record'
              ? source.winters[Math.floor(random.uniform() * source.winters.length)]
              : source.days * random.normal()
        }
        values[drivers.length] = 0
        for (let year = 0; year < EARLY_YEARS; year++)
          values[drivers.length] += lengthIn(firstRig, given.economics.valuationYear + year)
      }
      if (drivers.filter((driver, i) => whatIf.move(driver, values[i])).length > 0) sums.held++
      for (let scenario = 0; scenario < conditions.length; scenario++) {
        const { npv, isFeasible } = whatIf.evaluate(scenario, conditions[scenario])
        npvs[scenario * trials + trial] = npv
        if (!isFeasible) sums.undrilled++
        for (let i = 0; i < values.length; i++) sums.products[i][scenario] += values[i] * npv
      }
      for (let i = 0; i < values.length; i++) {
        sums.values[i] += values[i]
        sums.squares[i] += values[i] * values[i]
      }
      whatIf.reset()
    }
    pieces.push(sums)
  }
  return pieces
}

export function summariseTrials(given: Case, npvs: Float64Array, parts: PieceSums[]): Trials {
  const { trials, seed, inputs } = given.uncertainty
  const source = winterSourceOf(given)
  const whatIf = new WhatIf(given)
  const labels = [
    ...inputs.map(({ id }) => whatIf.driver(id).label),
    ...(source.kind === 'fixed' ? [] : ['Length of the seasons']),
  ]
  // In the pieces' own order, so that rounding does not depend on which thread took which.
  const pieces = parts.toSorted((a, b) => a.piece - b.piece)
  const total = (pick: (sums: PieceSums) => number): number => sum(pieces.map(pick))
  const each = given.scenarios.map((_, scenario) => npvs.subarray(scenario * trials, (scenario + 1) * trials))
  const shareOf = (holds: (trial: number) => boolean): number =>
    each[0].reduce((count, _, trial) => count + Number(holds(trial)), 0) / trials

  function spreadOf(values: Float64Array, product: (byScenario: number[]) => number): Spread {
    const [centre, deviation, ascending] = [mean(values), standardDeviation(values), values.toSorted()]
    const drivers = labels.map((label, i) => {
      const inputMean = total((sums) => sums.values[i]) / trials
      const inputDeviation = Math.sqrt(total((sums) => sums.squares[i]) / trials - inputMean ** 2)
      const correlation =
        (total((sums) => product(sums.products[i])) / trials - inputMean * centre) / (inputDeviation * deviation)
      return {
        label,
        correlation: deviation > 1e-9 * Math.abs(centre) && Number.isFinite(correlation) ? correlation : 0,
      }
    })
    const [p90, p50, p10] = [0.1, 0.5, 0.9].map((p) => quantile(ascending, p))
    const curve = Array.from({ length: 50 }, (_, i) => quantile(ascending, 0.01 + 0.02 * i))
    return {
      mean: centre,
      p90,
      p50,
      p10,
      curve,
      drivers: drivers.sort((a, b) => Math.abs(b.correlation) - Math.abs(a.correlation)),
    }
  }

  const [held, undrilled] = [total((sums) => sums.held), total((sums) => sums.undrilled)]
  const winters = {
    record: `Each year's winter is drawn from the ${usableWinters(given).length} of the site's record.`,
    spread: `Each year's season varies by the typed spread of ${countOf(given.uncertainty.seasonSpreadDays ?? 0, 'day')}.`,
    fixed: 'The seasons are as planned in every trial.',
  }
  return {
    trials,
    seed,
    winters: winters[source.kind],
    scenarios: given.scenarios.map((scenario, i) => ({
      ...named(scenario),
      ...spreadOf(each[i], (products) => products[i]),
      chanceOfLoss: shareOf((trial) => each[i][trial] < 0),
      chanceOfBest: shareOf((trial) => each.every((other) => each[i][trial] >= other[trial])),
    })),
    pairs: given.scenarios.flatMap((second, j) =>
      given.scenarios.slice(0, j).map((first, i) => ({
        first: first.id,
        second: second.id,
        firstWins: shareOf((trial) => each[i][trial] > each[j][trial]),
        secondWins: shareOf((trial) => each[i][trial] < each[j][trial]),
        ...spreadOf(
          each[i].map((npv, trial) => npv - each[j][trial]),
          (products) => products[i] - products[j],
        ),
      })),
    ),
    warnings: warningsOf([
      source.kind === 'fixed' &&
        source.isWanted && {
          code: 'fixed-seasons',
          message: `The site's record has fewer than ${FEWEST_WINTERS} usable winters, so the seasons do not vary. Type a spread for them.`,
        },
      held > 0 && {
        code: 'held-draws',
        message: `In ${formatQuantity(held / trials, 'fraction', 2)} of the trials a draw was impossible, such as a negative price, and was held at its limit.`,
      },
      undrilled > 0 && {
        code: 'undrilled',
        message: `${countOf(undrilled, 'time')} no jack-up could finish a well. Such a trial counts without those wells.`,
      },
    ]),
  }
}

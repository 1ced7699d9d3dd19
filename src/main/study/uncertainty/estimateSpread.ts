import { lowerFirst } from '@shared/format'
import { type BuiltScenario, ESTIMATED_ITEM } from '@shared/study/built'
import { FACILITY_KINDS } from '@shared/study/layout'
import type { UncertainInput } from '@shared/study/uncertainty'
import type { Target } from './targets'

/** Of the variance of an estimate's error, the part that the market and the shared rates give to every concept alike. */
const SHARED_VARIANCE = 0.5

/** One factor on the estimated costs of some scenarios. */
export interface EstimateError {
  id: string
  label: string
  /** Of its logarithm. */
  scatter: number
  targets: Target[]
}

function targetsIn(owner: BuiltScenario): Target[] {
  const { wellIds = [], rigIds = [] } = owner.estimated ?? {}
  const sums = [
    ...owner.facilities.flatMap(({ costs }) =>
      costs.filter(({ id }) => id.startsWith(ESTIMATED_ITEM)).map(({ cost }) => cost),
    ),
    ...owner.wells.filter(({ id }) => wellIds.includes(id)).map(({ cost }) => cost),
    ...owner.rigs
      .filter(({ id }) => rigIds.includes(id))
      .flatMap(({ dayRate, mobilisation }) => [dayRate, mobilisation]),
  ]
  return sums.map((sum) => ({
    holder: sum as unknown as Target['holder'],
    key: 'amount',
    unit: 'money',
    most: Infinity,
    moves: 'costs',
    owner,
  }))
}

/**
 * An estimate errs by the product of two factors: one for all scenarios, and one for those that are built around the
 * same kind of facility. So two variants of a concept err together, and two concepts only in part.
 */
export function estimateErrorsOf(all: BuiltScenario[]): EstimateError[] {
  const scenarios = all.filter(({ estimated }) => estimated)
  if (scenarios.length === 0) return []
  const scatter = scenarios[0].estimated?.scatter ?? 0
  const byKind = Map.groupBy(scenarios, ({ estimated }) => estimated?.mainKind ?? null)
  return [
    {
      id: 'estimate',
      label: 'Market level of estimated costs',
      scatter: scatter * Math.sqrt(SHARED_VARIANCE),
      targets: scenarios.flatMap(targetsIn),
    },
    ...[...byKind].map(([kind, members]) => ({
      id: `estimate_${kind ?? 'wells'}`,
      label: `Estimated cost of ${kind ? lowerFirst(FACILITY_KINDS[kind]) : 'drilling'} concepts`,
      scatter: scatter * Math.sqrt(1 - SHARED_VARIANCE),
      targets: members.flatMap(targetsIn),
    })),
  ]
}

/** Lognormal, with the estimate as its median. */
export function spreadOf({ id, scatter }: EstimateError): UncertainInput {
  const mean = Math.exp(scatter ** 2 / 2)
  const sd = mean * Math.sqrt(Math.expm1(scatter ** 2))
  return { id, distribution: { distribution: 'lognormal', mean, sd }, typedAbout: null }
}

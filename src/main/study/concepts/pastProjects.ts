import { attempt, InputError } from '@shared/errors'
import { listOf } from '@shared/format'
import type { CostComparison, OwnBacktest } from '@shared/results/estimate'
import type { CostBasis, PastProject } from '@shared/study/costBasis'
import { inDollarsOf2024, MONEY_YEAR } from '@shared/study/moneyYear'
import { mean, median } from '../../models/statistics/descriptive'
import { planAsBuilt, recordedCostOf } from './asBuilt'

function briefOf(project: PastProject): object {
  const { host, waterDepth, oilMillionM3, gasBillionM3, producers, injectors, hostKm, iceThickness } = project
  const lacking = [
    waterDepth === null && 'the water depth',
    !oilMillionM3 && !gasBillionM3 && 'the oil or the gas',
    producers === null && 'the producers',
    host.endsWith('TieBack') && hostKm === null && 'the length of the tie-back',
  ].filter((words) => words !== false)
  if (lacking.length > 0) throw new InputError(`Type ${listOf(lacking)}.`)
  return {
    waterDepth,
    oilM3: oilMillionM3 === null ? undefined : 1e6 * oilMillionM3,
    gasM3: gasBillionM3 === null ? undefined : 1e9 * gasBillionM3,
    drive: injectors ? undefined : 'natural',
    hostKm: hostKm ?? undefined,
    reservoirDepth: project.reservoirDepth ?? undefined,
    marketBrent: project.marketBrent ?? undefined,
    oilPrice: project.marketBrent ?? undefined,
    ice: iceThickness ? { thickness: iceThickness } : undefined,
    only: { host, producers, injectors: injectors ?? 0 },
  }
}

function compare(project: PastProject, { rates, regionalFactor }: CostBasis): CostComparison {
  const { name, costMillionUsd, moneyYear } = project
  const theirs = costMillionUsd === null ? null : inDollarsOf2024(1e6 * costMillionUsd, moneyYear ?? MONEY_YEAR)
  const plan = attempt(() => planAsBuilt(briefOf(project), { rates, regionalFactor }))
  if (!plan.ok) return { name, theirs, ours: null, range: null, note: plan.reason }
  return { name, theirs, ...recordedCostOf(plan.value), note: theirs === null ? 'Type what it cost.' : plan.value.name }
}

/** The factor that takes the bias out of some estimates, and their errors with and without it. */
export function biasOf(pairs: Pick<CostComparison, 'ours' | 'theirs'>[]): OwnBacktest['bias'] {
  const errors = pairs.flatMap(({ ours, theirs }) => (ours && theirs ? Math.log(ours / theirs) : []))
  if (errors.length === 0) return null
  const leftOver = (error: number, i: number): number => Math.abs(error - mean(errors.toSpliced(i, 1)))
  return {
    count: errors.length,
    factor: Math.exp(-mean(errors)),
    error: median(errors.map(Math.abs)),
    errorAfter: errors.length > 1 ? median(errors.map(leftOver)) : null,
  }
}

/** Each project is estimated as it was built, without the factor that these projects are there to find. */
export function tryOnPastProjects(basis: CostBasis): OwnBacktest {
  const projects = basis.pastProjects.map((project) => compare(project, basis))
  return { projects, bias: biasOf(projects) }
}

import { keysOf } from '@shared/fields'
import type { Estimate, Impact, MemberStatistics, Spread } from '@shared/results/bergy'
import { MEMBER_KINDS } from '@shared/study/floatingRig'
import { Random } from '../reliability/random'
import { extent, mean, quantile, sorted, standardDeviation } from '../statistics/descriptive'
import { EULER_GAMMA } from '../statistics/extremeFit'

export const FEWEST_HITS = 5
const RESAMPLES = 1000

/** By moments, as Ommani et al. fit it. */
export function gumbelByMoments(average: number, deviation: number) {
  const scale = (deviation * Math.sqrt(6)) / Math.PI
  const mode = average - EULER_GAMMA * scale
  const level = (probability: number): number => mode - scale * Math.log(-Math.log(probability))
  return { scale, mode, median: level(0.5), mean: average, p90: level(0.9) }
}

const fitTo = (values: number[]) => gumbelByMoments(mean(values), standardDeviation(values))

/** The intervals come from resampling the hits, so they do not assume that the Gumbel law holds. */
export function spreadOf(values: number[]): Spread {
  const [min, max] = extent(values)
  const plain = { min, max, mean: mean(values) }
  if (values.length < FEWEST_HITS) return { ...plain, gumbel: null }
  const [fit, random] = [fitTo(values), new Random(1)]
  const refits = Array.from({ length: RESAMPLES }, () =>
    fitTo(values.map(() => values[Math.floor(random.uniform() * values.length)])),
  )
  const [mode, median, average, p90] = (['mode', 'median', 'mean', 'p90'] as const).map((key): Estimate => {
    const found = sorted(refits.map((refit) => refit[key]))
    return { value: fit[key], low: quantile(found, 0.025), high: quantile(found, 0.975) }
  })
  return { ...plain, gumbel: { scale: fit.scale, mode, median, mean: average, p90 } }
}

/** For each kind of member that was struck. */
export function memberStatistics(impacts: Impact[]): MemberStatistics[] {
  return keysOf(MEMBER_KINDS).flatMap((kind) => {
    const hits = impacts.filter((impact) => impact.kind === kind)
    if (hits.length === 0) return []
    return {
      kind,
      hits: hits.length,
      meanAddedMass: mean(hits.map(({ addedMass }) => addedMass)),
      speed: spreadOf(hits.map(({ speed }) => speed)),
      height: spreadOf(hits.map(({ point }) => point[2])),
      energy: spreadOf(hits.map(({ energy }) => energy)),
    }
  })
}

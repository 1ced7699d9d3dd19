import normalCdf from '@stdlib/stats-base-dists-normal-cdf'
import normalQuantile from '@stdlib/stats-base-dists-normal-quantile'

export const standardNormalCdf = (z: number): number => normalCdf(z, 0, 1)
export const standardNormalQuantile = (probability: number): number => normalQuantile(probability, 0, 1)

/** Standard errors to each side of a 95% interval. */
export const NORMAL_MARGIN = standardNormalQuantile(0.975)

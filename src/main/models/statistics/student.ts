// Apart from the normal distribution, since its library is large and slow to load.
import studentQuantile from '@stdlib/stats-base-dists-t-quantile'

/** Standard errors to each side of a 95% interval. */
export const studentMargin = (degreesOfFreedom: number): number => studentQuantile(0.975, degreesOfFreedom)

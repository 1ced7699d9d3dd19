import * as fc from 'fast-check'

export const SEEDED = { seed: 17, numRuns: 200 }

/** Spread evenly, which fast-check's own doubles are not: most of those lie close to zero. */
export const between = (low, high) => fc.integer({ min: 0, max: 1e6 }).map((step) => low + ((high - low) * step) / 1e6)

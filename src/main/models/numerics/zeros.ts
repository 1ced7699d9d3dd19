const LONGEST = 1024

/**
 * V8 keeps an array of zeros as integers, even after `fill`, and copies it at its first fraction. The last entry here
 * makes this an array of fractions, and a slice of it is one too.
 */
const ZEROS = Array.from({ length: LONGEST + 1 }, (_, i) => (i < LONGEST ? 0 : 0.5))

export const zeros = (length: number): number[] =>
  length <= LONGEST ? ZEROS.slice(0, length) : new Array<number>(length).fill(0)

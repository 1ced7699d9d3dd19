/** V8 keeps `fill(0)` as integers and copies the array at its first fraction. A slice of this holds fractions already. */
const ZEROS = Array.from({ length: 1024 }, () => 0.5).fill(0)

export const zeros = (length: number): number[] =>
  length <= ZEROS.length ? ZEROS.slice(0, length) : new Array<number>(length).fill(0)

/**
 * A symmetric matrix that keeps each row only from its first non-zero entry, solved as L·D·Lᵀ.
 * Finite-element systems are too large for a dense library, and no kept one for JavaScript solves them sparsely.
 */
export class SkylineMatrix {
  private readonly first: Int32Array
  /** Entry (row, column) is at offset[row] + column. */
  private readonly offset: Int32Array
  private readonly entries: Float64Array
  private isFactored = false

  /** Each group lists unknowns that are coupled to one another. */
  constructor(size: number, groups: Iterable<number[]>) {
    this.first = Int32Array.from({ length: size }, (_, row) => row)
    for (const group of groups) {
      const lowest = Math.min(...group)
      for (const row of group) this.first[row] = Math.min(this.first[row], lowest)
    }
    let length = 0
    this.offset = this.first.map((first, row) => {
      length += row - first + 1
      return length - row - 1
    })
    this.entries = new Float64Array(length)
  }

  /** Entries above the diagonal mirror those below it, and are passed over. */
  add(row: number, column: number, value: number): void {
    if (column <= row) this.entries[this.offset[row] + column] += value
  }

  private factor(): void {
    const { first, offset, entries } = this
    for (let row = 0; row < first.length; row++) {
      const own = offset[row]
      for (let column = first[row]; column < row; column++) {
        const other = offset[column]
        let total = 0
        for (let k = Math.max(first[row], first[column]); k < column; k++)
          total += entries[own + k] * entries[other + k]
        entries[own + column] -= total
      }
      for (let column = first[row]; column < row; column++) {
        const scaled = entries[own + column] / entries[offset[column] + column]
        entries[own + row] -= scaled * entries[own + column]
        entries[own + column] = scaled
      }
    }
    this.isFactored = true
  }

  solve(rightSide: Float64Array): Float64Array {
    if (!this.isFactored) this.factor()
    const { first, offset, entries } = this
    const x = rightSide.slice()
    for (let row = 0; row < x.length; row++) {
      let total = 0
      for (let k = first[row], own = offset[row]; k < row; k++) total += entries[own + k] * x[k]
      x[row] -= total
    }
    for (let row = 0; row < x.length; row++) x[row] /= entries[offset[row] + row]
    for (let row = x.length - 1; row > 0; row--) {
      for (let k = first[row], own = offset[row], value = x[row]; k < row; k++) x[k] -= entries[own + k] * value
    }
    return x
  }
}

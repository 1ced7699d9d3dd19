export type Progress = (share: number) => void

export const sharedNumbers = (length: number): Float64Array => new Float64Array(new SharedArrayBuffer(8 * length))
export const sharedCounter = (): Int32Array => new Int32Array(new SharedArrayBuffer(4))

/** Hands out the next piece of a job that several threads share, and says now and then how far it has come. */
export function pieceTaker(taken: Int32Array, pieces: number, onProgress?: Progress): () => number {
  let told = 0
  return () => {
    const piece = Atomics.add(taken, 0, 1)
    const share = Math.min(1, piece / pieces)
    if (share - told >= 0.02) {
      told = share
      onProgress?.(share)
    }
    return piece
  }
}

const LAYERS = 128
const LAYER_MASK = LAYERS - 1
const TAIL_START = 3.442619855899
const LAYER_AREA = 9.91256303526217e-3

/** The right edges of the ziggurat's layers, widest first (Marsaglia and Tsang, 2000). */
const EDGES = new Float64Array(LAYERS + 1)
EDGES[0] = LAYER_AREA / Math.exp(-0.5 * TAIL_START ** 2)
EDGES[1] = TAIL_START
for (let i = 2; i < LAYERS; i++)
  EDGES[i] = Math.sqrt(-2 * Math.log(LAYER_AREA / EDGES[i - 1] + Math.exp(-0.5 * EDGES[i - 1] ** 2)))
const HEIGHTS = EDGES.map((edge) => Math.exp(-0.5 * edge * edge))

/** The low seven bits pick a layer, and the rest a point across it. */
const across = (bits: number): number => ((bits >> 7) + 0.5) * 2 ** -24 * EDGES[bits & LAYER_MASK]

/**
 * The sfc32 generator. Work is cut into fixed pieces, each with its own stream of the seed,
 * so that a result does not depend on how many threads share the pieces.
 */
export class Random {
  private readonly state = new Int32Array(4)

  constructor(seed: number, stream = 0) {
    this.state.set([0x9e3779b9, seed, stream, 1])
    for (let i = 0; i < 20; i++) this.bits()
  }

  private bits(): number {
    const { state } = this
    const result = (state[0] + state[1] + state[3]++) | 0
    state[0] = state[1] ^ (state[1] >>> 9)
    state[1] = state[2] + (state[2] << 3)
    state[2] = ((state[2] << 21) | (state[2] >>> 11)) + result
    return result
  }

  /** Strictly between 0 and 1. */
  uniform(): number {
    return ((this.bits() >>> 0) + 0.5) / 2 ** 32
  }

  normal(): number {
    return this.normalFrom(this.bits())
  }

  /** The same numbers as so many calls of `normal`, with the generator's state held in registers. */
  fillNormal(column: Float64Array, count: number): void {
    const { state } = this
    for (let row = 0; row < count; row++) {
      let a = state[0]
      let b = state[1]
      let c = state[2]
      let counter = state[3]
      let bits = 0
      for (; row < count; row++) {
        bits = (a + b + counter) | 0
        counter = (counter + 1) | 0
        a = b ^ (b >>> 9)
        b = (c + (c << 3)) | 0
        c = (((c << 21) | (c >>> 11)) + bits) | 0
        const x = across(bits)
        if (Math.abs(x) >= EDGES[(bits & LAYER_MASK) + 1]) break
        column[row] = x
      }
      state[0] = a
      state[1] = b
      state[2] = c
      state[3] = counter
      if (row < count) column[row] = this.normalFrom(bits)
    }
  }

  private normalFrom(first: number): number {
    for (let bits = first; ; bits = this.bits()) {
      const layer = bits & LAYER_MASK
      const x = across(bits)
      if (Math.abs(x) < EDGES[layer + 1]) return x
      if (layer === 0) return Math.sign(x) * this.tail()
      if (HEIGHTS[layer] + this.uniform() * (HEIGHTS[layer + 1] - HEIGHTS[layer]) < Math.exp(-0.5 * x * x)) return x
    }
  }

  private tail(): number {
    for (;;) {
      const beyond = -Math.log(this.uniform()) / TAIL_START
      if (-2 * Math.log(this.uniform()) > beyond * beyond) return TAIL_START + beyond
    }
  }
}

import { countBelow } from '../statistics/descriptive'
import { NORMAL_MARGIN } from '../statistics/normal'

const BINS = 16_384
const BARS = 48
const BLOCK = 256

/** V8 compiles a small function that is called often better than one long loop that it must replace while it runs. */
function inBlocks(values: Float64Array, work: (block: Float64Array) => void): void {
  for (let start = 0; start < values.length; start += BLOCK) work(values.subarray(start, start + BLOCK))
}

/** Sums are taken about `origin`, so that a small spread is not lost beside a large mean. */
function addToSums(
  block: Float64Array,
  origin: number,
  sums: Record<'count' | 'least' | 'most' | 'total' | 'squares', number>,
): void {
  let { count, least, most, total, squares } = sums
  for (let i = 0; i < block.length; i++) {
    const value = block[i]
    if (Number.isNaN(value)) continue
    count++
    total += value - origin
    squares += (value - origin) * (value - origin)
    if (value < least) least = value
    if (value > most) most = value
  }
  Object.assign(sums, { count, least, most, total, squares })
}

function addToBins(block: Float64Array, least: number, scale: number, counts: Uint32Array): void {
  for (let i = 0; i < block.length; i++) if (!Number.isNaN(block[i])) counts[((block[i] - least) * scale) | 0]++
}

function gather(
  block: Float64Array,
  least: number,
  scale: number,
  isWanted: Uint8Array,
  members: Map<number, number[]>,
): void {
  for (let i = 0; i < block.length; i++) {
    const bin = ((block[i] - least) * scale) | 0
    if (isWanted[bin] === 1 && !Number.isNaN(block[i])) members.get(bin)?.push(block[i])
  }
}

/** Counts a large sample into fine bins once, so that its order statistics need no sort. NaN marks a refused draw. */
class BinnedSample {
  readonly count: number
  readonly least: number
  readonly most: number
  readonly mean: number
  readonly standardDeviation: number
  /** How many values lie in the bins before each. */
  readonly below = new Float64Array(BINS + 1)
  private readonly values: Float64Array
  private readonly scale: number

  constructor(values: Float64Array) {
    const origin = values.find((value) => !Number.isNaN(value)) ?? 0
    const sums = { count: 0, least: origin, most: origin, total: 0, squares: 0 }
    inBlocks(values, (block) => addToSums(block, origin, sums))
    const { count, least, most, total, squares } = sums
    const scale = most > least ? (BINS - 0.5) / (most - least) : 0
    const counts = new Uint32Array(BINS)
    inBlocks(values, (block) => addToBins(block, least, scale, counts))
    for (let bin = 0; bin < BINS; bin++) this.below[bin + 1] = this.below[bin] + counts[bin]
    this.values = values
    this.scale = scale
    this.count = count
    this.least = least
    this.most = most
    this.mean = origin + total / count
    this.standardDeviation = Math.sqrt(Math.max(0, squares - (total * total) / count) / Math.max(1, count - 1))
  }

  edgeOf(bin: number): number {
    return this.scale > 0 ? this.least + bin / this.scale : this.least
  }

  binOfRank(rank: number): number {
    return countBelow(this.below, Math.floor(rank) + 0.5) - 1
  }

  /** Exact, and linear between order statistics. */
  quantiles(probabilities: number[]): number[] {
    const { values, least, scale } = this
    const positions = probabilities.map((probability) => (this.count - 1) * Math.min(1, Math.max(0, probability)))
    const members = new Map(
      positions
        .flatMap((at) => [Math.floor(at), Math.ceil(at)])
        .map((rank): [number, number[]] => [this.binOfRank(rank), []]),
    )
    const isWanted = new Uint8Array(BINS)
    for (const bin of members.keys()) isWanted[bin] = 1
    inBlocks(values, (block) => gather(block, least, scale, isWanted, members))
    const ordered = new Map([...members].map(([bin, inBin]) => [bin, Float64Array.from(inBin).sort()]))
    const ranked = (rank: number): number =>
      ordered.get(this.binOfRank(rank))?.[rank - this.below[this.binOfRank(rank)]] ?? Number.NaN
    return positions.map((at) => ranked(Math.floor(at)) + (ranked(Math.ceil(at)) - ranked(Math.floor(at))) * (at % 1))
  }
}

export interface SampleSummary {
  accepted: number
  mean: number
  standardDeviation: number
  levels: number[]
  /** 95%, from the order statistics on either side. */
  intervals: [number, number][]
  histogram: { value: number; share: number }[]
  exceedanceCurve: { value: number; share: number }[]
  /** The levels from the first so many draws; null while too few of them lie beyond. */
  convergence: { samples: number; levels: (number | null)[] }[]
}

/** The levels that the sample itself passes with the given probabilities. It must hold at least one number. */
export function summariseSample(values: Float64Array, exceedance: number[]): SampleSummary {
  const sample = new BinnedSample(values)
  const { count, mean, standardDeviation, below } = sample
  const found = sample.quantiles(
    exceedance.flatMap((p) =>
      [0, -1, 1].map((side) => 1 - p + side * NORMAL_MARGIN * Math.sqrt((p * (1 - p)) / count)),
    ),
  )
  const levels = exceedance.map((_, i) => found[3 * i])
  const binsBetween = (from: number, to: number, parts: number): number[] => [
    ...new Set(Array.from({ length: parts + 1 }, (_, i) => from + i * Math.ceil((to - from) / parts))),
  ]
  const before = (bin: number): number => below[Math.min(BINS, bin)]
  const bars = binsBetween(sample.binOfRank(count * 1e-4), sample.binOfRank(count * (1 - 1e-4)) + 1, BARS)
  const early = [3000, 1000, 300, 100, 30, 10, 4]
    .map((divisor) => Math.round(values.length / divisor))
    .filter((length) => length >= 100)
  const earlyLevels = (length: number): (number | null)[] => {
    const part = new BinnedSample(values.subarray(0, length))
    return part.count === 0
      ? exceedance.map(() => null)
      : part.quantiles(exceedance.map((p) => 1 - p)).map((level, i) => (part.count * exceedance[i] >= 1 ? level : null))
  }
  return {
    accepted: count,
    mean,
    standardDeviation,
    levels,
    intervals: exceedance.map((_, i) => [found[3 * i + 1], found[3 * i + 2]]),
    histogram: bars
      .slice(1)
      .map((end, i) => ({ value: sample.edgeOf((bars[i] + end) / 2), share: (before(end) - before(bars[i])) / count })),
    exceedanceCurve: binsBetween(0, BINS, 100)
      .map((bin) => ({ value: sample.edgeOf(bin), share: 1 - before(bin) / count }))
      .filter(({ share }) => share > 0),
    convergence: [
      ...early.map((samples) => ({ samples, levels: earlyLevels(samples) })),
      { samples: values.length, levels },
    ],
  }
}

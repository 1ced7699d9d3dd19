const GOLDEN = (Math.sqrt(5) - 1) / 2

/** Where a function of phase is largest: the best of its samples over a cycle, refined by golden section. */
export function peakOverCycle(
  f: (phase: number) => number,
  samples: number[],
  refinements = 12,
): { phase: number; value: number } {
  const step = (2 * Math.PI) / samples.length
  const best = samples.indexOf(Math.max(...samples))
  let [low, high] = [(best - 1) * step, (best + 1) * step]
  const at = (phase: number): { phase: number; value: number } => ({ phase, value: f(phase) })
  let [left, right] = [at(high - GOLDEN * (high - low)), at(low + GOLDEN * (high - low))]
  for (let i = 0; i < refinements; i++) {
    if (left.value > right.value) {
      high = right.phase
      ;[left, right] = [at(high - GOLDEN * (high - low)), left]
    } else {
      low = left.phase
      ;[left, right] = [right, at(low + GOLDEN * (high - low))]
    }
  }
  return [{ phase: best * step, value: samples[best] }, left, right].reduce((a, b) => (b.value > a.value ? b : a))
}

export const phasesOf = (count: number): number[] => Array.from({ length: count }, (_, i) => (2 * Math.PI * i) / count)

/** Brent's (1973) method. `f` must differ in sign at the two ends. */
export function findRoot(f: (x: number) => number, low: number, high: number, tolerance = 1e-12): number {
  let [a, b, fa, fb] = [low, high, f(low), f(high)]
  if (fa === 0) return a
  if (fb !== 0 && Math.sign(fa) === Math.sign(fb)) throw new Error(`No sign change between ${low} and ${high}`)
  let [c, fc, step, previousStep] = [a, fa, b - a, b - a]
  for (let iteration = 0; iteration < 300; iteration++) {
    if (Math.sign(fb) === Math.sign(fc)) [c, fc, step, previousStep] = [a, fa, b - a, b - a]
    if (Math.abs(fc) < Math.abs(fb)) [a, b, c, fa, fb, fc] = [b, c, b, fb, fc, fb]
    const least = 2 * Number.EPSILON * Math.abs(b) + tolerance / 2
    const half = (c - b) / 2
    if (Math.abs(half) <= least || fb === 0) break
    const trial = a === c ? (-fb * (b - a)) / (fb - fa) : inverseQuadraticStep(a - b, c - b, fa, fb, fc)
    const isSafe =
      Math.abs(previousStep) >= least &&
      trial / half > 0 &&
      Math.abs(trial) < Math.min(1.5 * Math.abs(half), Math.abs(previousStep) / 2)
    previousStep = isSafe ? step : half
    step = isSafe ? trial : half
    a = b
    fa = fb
    b += Math.abs(step) > least ? step : Math.sign(half) * least
    fb = f(b)
  }
  return b
}

function inverseQuadraticStep(toA: number, toC: number, fa: number, fb: number, fc: number): number {
  return (toA * fb * fc) / ((fa - fb) * (fa - fc)) + (toC * fa * fb) / ((fc - fa) * (fc - fb))
}

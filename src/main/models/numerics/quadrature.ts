/** Points from 0 to 1, each with its weight. */
export type Rule = [at: number, weight: number][]

export function gaussLegendre(order: number): Rule {
  return Array.from({ length: order }, (_, i) => {
    let x = -Math.cos((Math.PI * (i + 0.75)) / (order + 0.5))
    let slope = 1
    for (let iteration = 0; iteration < 8; iteration++) {
      let [previous, value] = [1, x]
      for (let n = 2; n <= order; n++) [previous, value] = [value, ((2 * n - 1) * x * value - (n - 1) * previous) / n]
      slope = (order * (x * value - previous)) / (x * x - 1)
      x -= value / slope
    }
    return [(x + 1) / 2, 1 / ((1 - x * x) * slope * slope)]
  })
}

const RULE = gaussLegendre(8)

export function integrate(f: (x: number) => number, from: number, to: number, panels = 1): number {
  const width = (to - from) / panels
  let total = 0
  for (let panel = 0; panel < panels; panel++)
    for (const [at, weight] of RULE) total += weight * f(from + (panel + at) * width)
  return total * width
}

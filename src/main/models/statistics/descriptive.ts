type Numbers = ArrayLike<number>

export function sum(values: Numbers): number {
  let total = 0
  for (let i = 0; i < values.length; i++) total += values[i]
  return total
}

export const mean = (values: Numbers): number => sum(values) / values.length

export function standardDeviation(values: Numbers): number {
  const centre = mean(values)
  let squares = 0
  for (let i = 0; i < values.length; i++) squares += (values[i] - centre) ** 2
  return Math.sqrt(squares / (values.length - 1))
}

export function extent(values: Numbers): [number, number] {
  let [low, high] = [Infinity, -Infinity]
  for (let i = 0; i < values.length; i++) {
    if (values[i] < low) low = values[i]
    if (values[i] > high) high = values[i]
  }
  return [low, high]
}

export const sorted = (values: Numbers): Float64Array => Float64Array.from(values).sort()

/** Linear between order statistics, as in Excel's PERCENTILE.INC and NumPy. */
export function quantile(ascending: Numbers, probability: number): number {
  const position = (ascending.length - 1) * probability
  const [below, above] = [ascending[Math.floor(position)], ascending[Math.ceil(position)]]
  return below === above ? below : below + (above - below) * (position - Math.floor(position))
}

export const median = (values: Numbers): number => quantile(sorted(values), 0.5)

/** How many of the values lie below a limit. */
export function countBelow(ascending: Numbers, limit: number): number {
  let [low, high] = [0, ascending.length]
  while (low < high) {
    const middle = (low + high) >>> 1
    if (ascending[middle] < limit) low = middle + 1
    else high = middle
  }
  return low
}

export interface Line {
  intercept: number
  slope: number
  slopeError: number
}

/** Ordinary least squares. */
export function fitLine(xs: Numbers, ys: Numbers): Line {
  const [meanX, meanY] = [mean(xs), mean(ys)]
  let [xx, xy, yy] = [0, 0, 0]
  for (let i = 0; i < xs.length; i++) {
    xx += (xs[i] - meanX) ** 2
    xy += (xs[i] - meanX) * (ys[i] - meanY)
    yy += (ys[i] - meanY) ** 2
  }
  const slope = xy / xx
  const residual = Math.max(0, yy - slope * xy) / (xs.length - 2)
  return { intercept: meanY - slope * meanX, slope, slopeError: Math.sqrt(residual / xx) }
}

/** `count` evenly spaced numbers, both ends included. */
export const linspace = (from: number, to: number, count: number): number[] =>
  Array.from({ length: count }, (_, i) => from + ((to - from) * i) / (count - 1))

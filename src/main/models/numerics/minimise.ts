export interface Minimum {
  at: number[]
  value: number
  converged: boolean
}

type Objective = (point: number[]) => number

function simplexSearch(f: Objective, start: number[], step: number): Minimum {
  const vertex = (at: number[]): { at: number[]; value: number } => {
    const value = f(at)
    return { at, value: Number.isNaN(value) ? Infinity : value }
  }
  let simplex = [start, ...start.map((_, axis) => start.map((x, i) => (i === axis ? x + step : x)))].map(vertex)
  const last = start.length
  for (let iteration = 0; iteration < 1000 * last; iteration++) {
    simplex.sort((a, b) => a.value - b.value || 0)
    const [best, worst] = [simplex[0], simplex[last]]
    if (best.value === Infinity) break
    if (simplex.every(({ at }) => at.every((x, i) => Math.abs(x - best.at[i]) < 1e-7)))
      return { ...best, converged: true }
    const centre = start.map((_, i) => simplex.slice(0, last).reduce((total, { at }) => total + at[i], 0) / last)
    const along = (distance: number): typeof best => vertex(centre.map((x, i) => x + distance * (x - worst.at[i])))
    const reflected = along(1)
    if (reflected.value < best.value) {
      const expanded = along(2)
      simplex[last] = expanded.value < reflected.value ? expanded : reflected
    } else if (reflected.value < simplex[last - 1].value) simplex[last] = reflected
    else {
      const contracted = along(reflected.value < worst.value ? 0.5 : -0.5)
      if (contracted.value < Math.min(reflected.value, worst.value)) simplex[last] = contracted
      else simplex = simplex.map(({ at }) => vertex(at.map((x, i) => (x + best.at[i]) / 2)))
    }
  }
  return { ...simplex[0], converged: false }
}

/**
 * Nelder and Mead (1965), for a few parameters of order one. `f` may be Infinity outside its domain.
 * It starts again from its answer, since a simplex can collapse short of the minimum.
 */
export function minimise(f: Objective, start: number[], step = 0.1): Minimum {
  return simplexSearch(f, simplexSearch(f, start, step).at, step / 2)
}

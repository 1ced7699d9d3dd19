import { yearOf } from '@shared/calendar'

/** Enough to sum a year's wells to about a millionth. */
const NODES = 6

/** Wells that start together. The weight is their number, or their share in standing for a larger set. */
export interface Cohort {
  start: number
  weight: number
}

/** A well's output is smooth in its start, so a few starts with Lagrange weights stand for any number in one year. */
function standIns(starts: number[]): Cohort[] {
  const [first, last] = [Math.min(...starts), Math.max(...starts)]
  const nodes = Array.from(
    { length: NODES },
    (_, k) => first + ((last - first) * (1 - Math.cos((Math.PI * k) / (NODES - 1)))) / 2,
  )
  return nodes.map((node) => {
    let weight = 0
    for (const start of starts) {
      let basis = 1
      for (const other of nodes) if (other !== node) basis *= (start - other) / (node - other)
      weight += basis
    }
    return { start: node, weight }
  })
}

/** At most six cohorts for each year in which wells start, so that the cost of a profile does not grow with the wells. */
export const cohortsOf = (starts: number[]): Cohort[] =>
  [...Map.groupBy(starts, yearOf).values()].flatMap((inYear) => {
    const together = Map.groupBy(inYear, (start) => start)
    return together.size > NODES
      ? standIns(inYear)
      : [...together].map(([start, { length }]) => ({ start, weight: length }))
  })

import { GAS_PER_OIL_EQUIVALENT } from '@shared/study/reservoir'
import { zeros } from '../numerics/zeros'
import type { Stream, Tank } from './tanks'

export const STEPS_A_YEAR = 4

/** The day on which each step begins, and the last ends, from those of the years. */
export const stepsOf = (yearBounds: number[]): number[] =>
  zeros((yearBounds.length - 1) * STEPS_A_YEAR + 1).map((_, step) => {
    const year = Math.min(yearBounds.length - 2, Math.floor(step / STEPS_A_YEAR))
    return yearBounds[year] + (step / STEPS_A_YEAR - year) * (yearBounds[year + 1] - yearBounds[year])
  })

/** Adds the days that some wells are open in each step, in a time that grows with the wells plus the steps. */
export function addWellDays(wellDays: number[], starts: number[], weight: number, steps: number[]): number[] {
  const joining = zeros(wellDays.length)
  for (const start of starts) {
    let step = Math.max(0, Math.floor((start - steps[0]) / (366 / STEPS_A_YEAR)))
    while (step < wellDays.length && steps[step + 1] <= start) step++
    if (step >= wellDays.length) continue
    wellDays[step] += weight * (steps[step + 1] - start)
    joining[step] += weight
  }
  for (let step = 0, open = 0; step < wellDays.length; open += joining[step++])
    wellDays[step] += open * (steps[step + 1] - steps[step])
  return wellDays
}

export interface Source {
  tank: Tank
  stream: Stream
}

/** Which of a source's fluids reach a facility, each as 1 or 0. Past the separator they go their own ways. */
export interface Passage extends Source {
  oil: number
  water: number
  gas: number
}

/** A facility that holds back what flows through it. Rates are standard m³ for each day that the plant runs. */
export interface Limit {
  passages: Passage[]
  /** The day on which the first of its wells flows. */
  opens: number
  gasPerDay: number
  /** By year. */
  oilPerDay: number[]
  liquidPerDay: number[]
  equivalentPerDay: number[]
  /** The share of what it could pass that can be taken away. */
  lifted: number[]
}

/** By year. */
export interface Drained {
  oil: number[]
  gas: number[]
  water: number[]
  injected: number[]
}

/** Returns whether a capacity held the wells back. */
function holdBack(limit: Limit, year: number, days: number): boolean {
  let [oil, water, gas] = [0, 0, 0]
  for (const passage of limit.passages) {
    const { tank, stream } = passage
    const whileRunning = stream.volume && stream.volume / stream.uptime
    oil += whileRunning * tank.oilPerUnit * passage.oil
    water += whileRunning * tank.waterPerUnit * passage.water
    gas += whileRunning * tank.gasPerUnit * passage.gas
  }
  if (oil + gas === 0) return false
  const load = Math.max(
    oil && oil / limit.oilPerDay[year],
    oil && (oil + water) / limit.liquidPerDay[year],
    gas && gas / limit.gasPerDay,
    (oil + gas / GAS_PER_OIL_EQUIVALENT) / limit.equivalentPerDay[year],
  )
  const share = Math.min(1, days / load) * (oil > 0 ? limit.lifted[year] : 1)
  if (share < 1) for (const { stream } of limit.passages) stream.volume *= share
  return load > days
}

/** Empties the tanks through the limits, which come upstream first. What is held back stays in the ground for later. */
export function drain(
  tanks: Tank[],
  sources: Source[],
  limits: Limit[],
  steps: number[],
): { bySource: Drained[]; isChoked: boolean[] } {
  const years = (steps.length - 1) / STEPS_A_YEAR
  const bySource = sources.map(() => ({
    oil: zeros(years),
    gas: zeros(years),
    water: zeros(years),
    injected: zeros(years),
  }))
  const isChoked = new Array<boolean>(years).fill(false)
  for (let step = 0; step < steps.length - 1; step++) {
    const year = Math.floor(step / STEPS_A_YEAR)
    for (const tank of tanks) tank.offer(step)
    for (const limit of limits)
      if (holdBack(limit, year, steps[step + 1] - Math.max(steps[step], limit.opens))) isChoked[year] = true
    for (let i = 0; i < sources.length; i++) {
      const { tank, stream } = sources[i]
      bySource[i].oil[year] += stream.volume * tank.oilPerUnit
      bySource[i].gas[year] += stream.volume * tank.gasPerUnit
      bySource[i].water[year] += stream.volume * tank.waterPerUnit
      bySource[i].injected[year] += stream.volume * tank.injectedPerUnit
    }
    for (const tank of tanks) tank.give()
  }
  return { bySource, isChoked }
}

import { InputError } from '@shared/errors'
import { formatQuantity, lowerFirst } from '@shared/format'
import {
  distanceOf,
  type NamedScenario,
  type Sensitivity,
  type SwitchingValue,
  type WinnerMap,
} from '@shared/results/uncertainty'
import type { Scenario } from '@shared/study/scenario'
import type { Uncertainty } from '@shared/study/uncertainty'
import { FAMILIES } from '@shared/study/varying'
import { linspace } from '../../models/statistics/descriptive'
import { type Driver, infoOfDriver } from './drivers'
import { inputWarnings, quantilesOf } from './inputs'
import { type Case, WhatIf } from './whatIf'

type Progress = (share: number) => void

const SEARCH_STEPS = 30
const MAP_STEPS = 25

export const named = ({ id, name, colour }: Scenario): NamedScenario => ({ id, name, colour })

/** The 10% and 90% points of its distribution, or else the study's swing to either side. */
function rangeOf(driver: Driver, { inputs, swing }: Uncertainty): number[] {
  const input = inputs.find(({ id }) => id === driver.id)
  const reach = driver.step ?? swing * driver.base
  const ends = input ? quantilesOf(input, driver, [0.1, 0.9]) : [driver.base - reach, driver.base + reach]
  return ends.map((end) => Math.min(driver.max, Math.max(driver.min, end)))
}

/** The nearest value toward `end` at which `hasFlipped` holds. The NPV moves in steps with the schedule, so this scans before it bisects. */
function firstFlip(hasFlipped: (value: number) => boolean, base: number, end: number): number | null {
  const values = linspace(0, 1, SEARCH_STEPS + 1).map((share) => base + (end - base) * share ** 1.5)
  const step = values.findIndex((value, i) => i > 0 && hasFlipped(value))
  if (step < 0) return null
  let [before, after] = [values[step - 1], values[step]]
  for (let i = 0; i < 24; i++) {
    const middle = (before + after) / 2
    if (hasFlipped(middle)) after = middle
    else before = middle
  }
  return after
}

function conditionOf(driver: Driver, value: number): string {
  const alike = formatQuantity(value, driver.unit) === formatQuantity(driver.base, driver.unit)
  const shown = (number: number): string => formatQuantity(number, driver.unit, alike ? 6 : 3)
  if (driver.id === 'season')
    return `the season is more than ${shown(Math.abs(value))} ${value < 0 ? 'shorter' : 'longer'}`
  const [subject, what] = driver.label.includes(': ') ? driver.label.split(/: (?!.*: )/) : ['', driver.label]
  const [quantity] = what.split(', against')
  const name = `the ${lowerFirst(quantity).replace(/^all /, 'sum of all ')}${subject && ` of “${subject}”`}`
  if (driver.shifts) return `${name} passes ${shown(value)}`
  const [falls, rises] = /reserves$/i.test(quantity) ? ['fall', 'rise'] : ['falls', 'rises']
  return `${name} ${value < driver.base ? `${falls} below` : `${rises} above`} ${shown(value)} ${driver.isShare ? 'of the plan' : `(now ${shown(driver.base)})`}`
}

function switchingValues(whatIf: WhatIf, indices: number[], onProgress?: Progress): SwitchingValue[] {
  const npvs = whatIf.npvsAt(indices)
  const [leader, follower] = (npvs[0] ?? 0) >= (npvs[1] ?? 0) ? indices : indices.toReversed()
  const [ahead, behind] = [leader, follower].map((index) => whatIf.knobs.scenarios[index].name)
  const found = whatIf.driversIn(indices).flatMap((driver, done, { length }) =>
    [driver.min, driver.max].flatMap((end) => {
      onProgress?.(done / length)
      const npvsAt = (value: number): (number | null)[] => whatIf.npvsAt([leader, follower], [driver, value])
      const hasFlipped = (value: number): boolean => {
        const [first, second] = npvsAt(value)
        return second !== null && (first === null || second > first)
      }
      const value = end === driver.base ? null : firstFlip(hasFlipped, driver.base, end)
      if (value === null) return []
      const [first, second] = npvsAt(value)
      const caveat =
        first === null
          ? `, which makes “${ahead}” infeasible`
          : (second ?? 0) < 0
            ? ', though both then lose money'
            : ''
      const condition = conditionOf(driver, value) + caveat
      return {
        driver: infoOfDriver(driver),
        value,
        condition,
        sentence: `“${behind}” overtakes “${ahead}” if ${condition}.`,
      }
    }),
  )
  // A family with one member, such as the time for any jack-up's well, is that member's own input over again.
  const isRepeat = ({ driver, value }: SwitchingValue): boolean =>
    driver.id in FAMILIES && found.some((other) => !(other.driver.id in FAMILIES) && other.value === value)
  return found.filter((each) => !isRepeat(each)).sort((a, b) => Math.abs(distanceOf(a)) - Math.abs(distanceOf(b)))
}

export function indicesOf({ scenarios }: Case, ids: string[]): number[] {
  const indices = ids.map((id) => scenarios.findIndex((scenario) => scenario.id === id))
  if (indices.includes(-1)) throw new InputError('That scenario can no longer be evaluated.')
  return indices
}

/** For one scenario or a pair. */
export function sensitivityOf(given: Case, ids: string[], onProgress?: Progress): Sensitivity {
  const indices = indicesOf(given, ids)
  const whatIf = new WhatIf(given)
  return {
    pair: indices.map((index) => named(given.scenarios[index])),
    npvs: indices.map((index) => whatIf.evaluate(index).npv),
    swings: whatIf.driversIn(indices).map((driver) => {
      const [low, high] = rangeOf(driver, given.uncertainty)
      const values = [...linspace(low, driver.base, 5), ...linspace(driver.base, high, 5).slice(1)]
      return {
        driver: infoOfDriver(driver),
        points: values.map((value) => ({ value, npvs: whatIf.npvsAt(indices, [driver, value]) })),
      }
    }),
    switching: indices.length > 1 ? switchingValues(whatIf, indices, onProgress) : [],
    warnings: inputWarnings(
      given.uncertainty.inputs,
      whatIf.drivers,
      indices.map((index) => given.scenarios[index]),
    ),
  }
}

export interface MapAxis {
  id: string
  from?: number
  to?: number
}

/** Among the scenarios named, or else among those in the running. */
export function winnerMapOf(given: Case, axes: [MapAxis, MapAxis], ids?: string[]): WinnerMap {
  if (axes[0].id === axes[1].id) throw new InputError('Pick two different inputs.')
  const whatIf = new WhatIf(given)
  const [x, y] = axes.map(({ id }) => whatIf.driver(id))
  const [xs, ys] = [x, y].map((driver, i) => {
    const reach = driver.step ? 4 * driver.step : 0.6 * driver.base
    const { from = Math.max(driver.min, driver.base - reach), to = Math.min(driver.max, driver.base + reach) } = axes[i]
    if (!(from < to)) throw new InputError(`The range of "${driver.label}" must run from low to high.`)
    if (!driver.shifts && from <= 0) throw new InputError(`"${driver.label}" must stay above zero.`)
    if (
      !driver.shifts &&
      driver.targets.some(({ holder, key, most }) => (holder[key] * to) / driver.base > most * (1 + 1e-9))
    )
      throw new InputError(`"${driver.label}" cannot be as high as ${formatQuantity(to, driver.unit)}.`)
    return linspace(from, to, MAP_STEPS)
  })
  const all = ids ? indicesOf(given, ids) : given.scenarios.flatMap(({ isInRunning }, i) => (isInRunning ? i : []))
  const cells = ys.map((yValue) =>
    xs.map((xValue) => {
      const npvs = whatIf.npvsAt(all, [x, xValue], [y, yValue]).map((npv) => npv ?? -Infinity)
      const npv = Math.max(...npvs)
      return npv === -Infinity ? null : { winner: npvs.indexOf(npv), npv }
    }),
  )
  return {
    scenarios: all.map((index) => named(given.scenarios[index])),
    x: infoOfDriver(x),
    y: infoOfDriver(y),
    xs,
    ys,
    cells,
  }
}

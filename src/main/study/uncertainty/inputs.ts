import type { Warning } from '@shared/errors'
import { formatQuantity, listOf } from '@shared/format'
import type { Scenario } from '@shared/study/scenario'
import { measureOf, type UncertainInput } from '@shared/study/uncertainty'
import { warningsOf } from '../../models/model'
import { fromNormal } from '../../models/reliability/sampling'
import { standardNormalQuantile } from '../../models/statistics/normal'
import type { Driver } from './drivers'

/** Turns a draw into its driver's unit. */
export function scaleOf(input: UncertainInput, driver: Driver): number {
  return driver.shifts ? 1 : driver.base / measureOf(input, driver).base
}

/** In the driver's unit. */
export function quantilesOf(input: UncertainInput, driver: Driver, probabilities: number[]): number[] {
  const valueAt = fromNormal(input.distribution)
  return probabilities.map((probability) => scaleOf(input, driver) * valueAt(standardNormalQuantile(probability)))
}

function missesPlan(input: UncertainInput, driver: Driver): boolean {
  const [low, high] = quantilesOf(input, driver, [0.001, 0.999])
  return Math.max(low - driver.base, driver.base - high) > 0.1 * (high - low)
}

/** What a reader of any of the analyses must know about the inputs. */
export function inputWarnings(inputs: UncertainInput[], drivers: Driver[], scenarios: Scenario[]): Warning[] {
  const pasted = scenarios.filter(({ overrides }) => Object.keys(overrides).length > 0).map(({ name }) => `“${name}”`)
  return warningsOf([
    ...inputs.map((input) => {
      const driver = drivers.find(({ id }) => id === input.id)
      if (!driver)
        return {
          code: 'unused-input',
          message: `"${input.id}" has a distribution, but no feasible scenario has that input.`,
        }
      return (
        missesPlan(input, driver) && {
          code: 'plan-outside-distribution',
          message: `${driver.label}: the plan, ${formatQuantity(driver.base, driver.unit)}, lies outside its distribution.`,
        }
      )
    }),
    pasted.length > 0 && {
      code: 'pasted-series',
      message: `The pasted series of ${listOf(pasted)} stay as they are when an input moves, so the uncertainty is understated.`,
    },
  ])
}

import { InputError } from '../errors'
import { countOf, formatNumber } from '../format'
import type { Scenario } from './scenario'
import type { Study } from './study'

export const MOST_WELLS = 2000

export const wellCountOf = ({ wells }: Pick<Scenario, 'wells'>): number =>
  wells.reduce((total, { count }) => total + count, 0)

export const tooManyWells = (scenario: Scenario): string | null =>
  wellCountOf(scenario) > MOST_WELLS
    ? `"${scenario.name}" has ${countOf(wellCountOf(scenario), 'well')}, and a scenario can have at most ${formatNumber(MOST_WELLS)}.`
    : null

/** Only growth is refused, so that a stored project that is past the limit still opens and can be cut down. */
export function checkGrowth(before: Study, after: Study): void {
  for (const scenario of after.scenarios) {
    const fault = tooManyWells(scenario)
    const stored = before.scenarios.find(({ id }) => id === scenario.id)
    if (fault && wellCountOf(scenario) > (stored ? wellCountOf(stored) : 0))
      throw new InputError(fault, `scenarios.${scenario.id}.wells`)
  }
}

import { DAYS_PER_YEAR } from '@shared/calendar'
import { GAS_PER_OIL_EQUIVALENT } from '@shared/study/reservoir'
import { typicalPeak } from '../field/reservoirs'
import type { Ground } from './ground'
import { isTieBack, type Way } from './ways'
import { type Choices, TYPICAL_RUNNING } from './writeScenario'

/** The plateaus that are proposed, as multiples of the peak that is typical of a field of the same size. */
export const OFFTAKE_BAND = { least: 1.12, most: 1.25 }
/** The more wells there are, the further the first have declined when the last is drilled: by half, with so many. */
const WELLS_AT_HALF_RATE = 20

/**
 * A tank can be emptied at any rate with no loss, and a real reservoir cannot. So a plant is sized within the plateaus
 * that real fields have had, and is smaller only where its wells cannot fill it or its host has no room.
 */
export function withinOfftake({ setting, mainFluid }: Ground, way: Way, choices: Choices): Choices {
  let [typical, equivalent, wellsNeeded] = [0, 0, 0]
  for (const { fluid, recoverable, wellRatePerDay, gasOilRatio, condensateRatio } of setting.reservoirs) {
    const peak = typicalPeak(fluid, recoverable.middle) / DAYS_PER_YEAR / TYPICAL_RUNNING.uptime
    wellsNeeded += peak / wellRatePerDay
    equivalent +=
      peak *
      (fluid === 'gas' ? 1 / GAS_PER_OIL_EQUIVALENT + condensateRatio / 1e6 : 1 + gasOilRatio / GAS_PER_OIL_EQUIVALENT)
    if (fluid === mainFluid) typical += peak
  }
  const host = setting.study.field.hosts.find(({ id }) => isTieBack(way.host) && id === choices.outlet?.atId)
  const room = host?.spareCapacity ? Math.max(...host.spareCapacity.values) : Infinity
  const fullWells = choices.producers / (1 + choices.producers / WELLS_AT_HALF_RATE)
  // Wells that fall short of a typical plateau are no typical development, so the bound fades faster than they do.
  const filled = fullWells / wellsNeeded
  const least = typical * Math.min(OFFTAKE_BAND.least, filled * Math.min(1, filled), room / equivalent)
  const capacity = Math.min(OFFTAKE_BAND.most * typical, Math.max(least, choices.capacity))
  return capacity === choices.capacity ? choices : { ...choices, capacity }
}

import { DAYS_PER_YEAR } from '@shared/calendar'
import { nonNegative } from '@shared/fields'
import { defineModel, output, symbol } from '../model'

/**
 * The share of the year that a well flows, when a failure in the ice season waits for open water.
 * Every well is mended when the ice clears, so each year starts afresh and a well fails at most once under ice.
 */
export function availability(failuresPerYear: number, repairDays: number, iceDays: number): number {
  if (failuresPerYear === 0) return 1
  const perDay = failuresPerYear / DAYS_PER_YEAR
  const failsUnderIce = -Math.expm1(-perDay * iceDays)
  const openDays = Math.max(0, DAYS_PER_YEAR - iceDays - failsUnderIce * repairDays)
  return (failsUnderIce / perDay + openDays / (1 + perDay * repairDays)) / DAYS_PER_YEAR
}

export const subseaAvailability = defineModel({
  id: 'production.subseaAvailability',
  title: 'Availability of a well that cannot be repaired under ice',
  source:
    'Failures at a constant rate, each mended in the next open water; after the risk named by Egorov (2018), section 4.1.1',
  range:
    'Independent failures at a steady rate, one ice season a year, and a vessel at hand whenever the water is open.',
  formula: String.raw`A = \frac{1}{Y}\left[\frac{p}{\lambda} + \frac{Y - T_{ice} - p\,T_r}{1 + \lambda T_r}\right], \qquad p = 1 - e^{-\lambda T_{ice}}`,
  inputs: {
    failuresPerYear: symbol('\\lambda', nonNegative('Failures per well', 'a year', 20)),
    repairDays: symbol('T_r', nonNegative('Repair time', 'days', 365)),
    iceDays: symbol('T_{ice}', nonNegative('Ice season', 'days', DAYS_PER_YEAR)),
  },
  outputs: { availability: output('Availability', 'fraction', 'A') },
  compute: ({ failuresPerYear, repairDays, iceDays }) => ({
    availability: availability(failuresPerYear, repairDays, iceDays),
  }),
})

import { DAYS_PER_YEAR } from '@shared/calendar'
import { count, positive, quantity } from '@shared/fields'
import { defineModel, output, symbol } from '../model'

/** Follows the four waterfloods that OPM Flow was run on. It is an Arps decline with b = 0.46. */
export const FLOOD_EXPONENT = 1.85

/**
 * The share of the reserves that wells take out when `left` of them remains. `effort` is what they would take at their
 * first rate, as a share of the reserves. Nothing else matters, so the wells may come and go within the time.
 */
export function shareTaken(left: number, effort: number, exponent: number): number {
  if (left <= 0) return 0
  if (exponent === 1) return -left * Math.expm1(-effort)
  const power = exponent - 1
  return left * (1 - (1 + power * effort * left ** power) ** (-1 / power))
}

/** Under a full flood or a strong aquifer. It is 1 when half of the reserves are out, as in the runs of OPM Flow. */
export const waterOilRatio = (recovered: number): number => (recovered / Math.max(1e-3, 1 - recovered)) ** 2

/** The share of a waterflood's reserves that is left to recover with only `support` of the injection that it needs. */
export const shareWithSupport = (support: number, withoutInjection: number): number =>
  withoutInjection + (1 - withoutInjection) * support * (2 - support)

export const oilTank = defineModel({
  id: 'reservoir.oilTank',
  title: 'Oil production potential: a plateau, then decline',
  source:
    'The production potential of a tank, as in NeqSim, with an exponent of 1.85 for a waterflood, fitted to runs of OPM Flow',
  range:
    'One connected reservoir with equal wells, all open from the first day. An exponent of 1 is depletion above the bubble point. The reserves are what unlimited time would give, so a waterflood yields less within a field life.',
  formula: String.raw`q = \min\left(q_c,\; N q_0 \left(1 - \frac{N_p}{R}\right)^{m}\right)`,
  inputs: {
    reserves: symbol('R', positive('Reserves', 'Sm³', 1e14)),
    wells: symbol('N', count('Producers', 5000, 1)),
    wellRatePerDay: symbol('q_0', positive('First rate of a producer', 'Sm³/day', 1e8)),
    capacityPerDay: symbol('q_c', positive('Capacity', 'Sm³/day').optional()),
    exponent: symbol('m', quantity('Exponent', '', { min: 1, max: 3 }).default(1)),
    years: count('Years', 200, 1),
  },
  outputs: {
    plateauYears: output('Plateau', 'years'),
    nominalDeclinePerYear: output('Nominal decline at the end of the plateau', 'a year'),
    annualVolumes: output('Yearly volumes', 'Sm³'),
    cumulativeVolumes: output('Cumulative volumes', 'Sm³'),
    totalVolume: output('Total volume', 'Sm³'),
  },
  compute({ reserves, wells, wellRatePerDay, capacityPerDay = Infinity, exponent, years }) {
    const potential = (wells * wellRatePerDay * DAYS_PER_YEAR) / reserves
    const plateau = Math.min(potential, (capacityPerDay * DAYS_PER_YEAR) / reserves)
    const left = (plateau / potential) ** (1 / exponent)
    const plateauYears = (1 - left) / plateau
    const after = (time: number): number =>
      reserves *
      (time <= plateauYears ? plateau * time : 1 - left + shareTaken(left, potential * (time - plateauYears), exponent))
    const cumulativeVolumes = Array.from({ length: years }, (_, year) => after(year + 1))
    return {
      plateauYears,
      nominalDeclinePerYear: (exponent * plateau) / left,
      annualVolumes: cumulativeVolumes.map((volume, year) => volume - after(year)),
      cumulativeVolumes,
      totalVolume: after(years),
    }
  },
})

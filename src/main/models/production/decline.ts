import { DAYS_PER_YEAR } from '@shared/calendar'
import { InputError } from '@shared/errors'
import { count, nonNegative, quantity } from '@shared/fields'
import { defineModel, output } from '../model'

/** Below this an exponent is zero to every digit, and products with it would underflow. */
const LEAST_EXPONENT = 1e-20

export interface Decline {
  /** The continuous rate at the start, a year. */
  nominal: number
  exponent: number
  /** The continuous rate below which the decline does not slow. */
  terminal: number
}

/** The continuous rate at the start that loses a given share of the flow in the first year. */
export function nominalDecline(firstYearLoss: number, exponent = 0): number {
  const exponential = -Math.log1p(-firstYearLoss)
  return exponent < LEAST_EXPONENT ? exponential : Math.expm1(exponent * exponential) / exponent
}

/** The rate as a share of the first, and the volume in years of flow at the first rate, with no terminal decline. */
export function arpsRate(nominal: number, exponent: number, years: number): number {
  return Math.exp(exponent < LEAST_EXPONENT ? -nominal * years : -Math.log1p(exponent * nominal * years) / exponent)
}

function arpsVolume(nominal: number, exponent: number, years: number): number {
  if (nominal === 0) return years
  if (exponent < LEAST_EXPONENT) return -Math.expm1(-nominal * years) / nominal
  const log = Math.log1p(exponent * nominal * years)
  // b − 1 is exact next to 1, where 1 − 1/b would be mostly rounding.
  const gap = exponent - 1
  return gap === 0 ? log / nominal : Math.expm1((gap * log) / exponent) / (gap * nominal)
}

/** What a well has given after some years, in years of flow at its first rate. */
export function cumulativeYears({ nominal, exponent, terminal }: Decline, years: number): number {
  if (exponent < LEAST_EXPONENT || terminal === 0 || nominal === 0) return arpsVolume(nominal, exponent, years)
  if (terminal >= nominal) return arpsVolume(nominal, 0, years)
  const turn = (nominal / terminal - 1) / (exponent * nominal)
  if (years <= turn) return arpsVolume(nominal, exponent, years)
  return arpsVolume(nominal, exponent, turn) + arpsRate(nominal, exponent, turn) * arpsVolume(terminal, 0, years - turn)
}

export const arpsDecline = defineModel({
  id: 'production.arps',
  title: 'Arps decline with a terminal rate',
  source: 'Arps (1945); exponential once the decline has slowed to the terminal rate',
  range:
    'A well in settled decline under unchanging conditions, with an exponent from 0 to 2. From 1 up it needs a terminal decline, or its volume has no limit.',
  formula: String.raw`q(t) = \frac{q_i}{(1 + b D_i t)^{1/b}}, \qquad D(t) = \max\left(\frac{D_i}{1 + b D_i t},\; D_{term}\right)`,
  inputs: {
    initialRatePerDay: nonNegative('Initial rate', 'a day'),
    nominalDeclinePerYear: nonNegative('Nominal decline', 'a year'),
    exponent: quantity('Exponent b', '', { min: 0, max: 2 }),
    terminalDeclinePerYear: nonNegative('Terminal nominal decline', 'a year').default(0),
    years: count('Years', 200, 1),
  },
  outputs: { annualVolumes: output('Yearly volumes'), totalVolume: output('Total volume') },
  compute({ initialRatePerDay, nominalDeclinePerYear: nominal, exponent, terminalDeclinePerYear: terminal, years }) {
    if (terminal > nominal)
      throw new InputError('The terminal decline cannot be faster than the initial one.', 'terminalDeclinePerYear')
    const after = (year: number): number =>
      initialRatePerDay * DAYS_PER_YEAR * cumulativeYears({ nominal, exponent, terminal }, year)
    return {
      annualVolumes: Array.from({ length: years }, (_, year) => after(year + 1) - after(year)),
      totalVolume: after(years),
    }
  },
  cautions: ({ exponent, terminalDeclinePerYear }) => [
    exponent >= 1 &&
      terminalDeclinePerYear === 0 && {
        code: 'unbounded-recovery',
        message: 'With an exponent of 1 or more and no terminal decline, the volume grows without limit.',
      },
  ],
})

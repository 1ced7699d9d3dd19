import { FLOOD_EXPONENT } from '../../models/reservoir/oilTank'
import { type Case, within } from '../check'

const OPM = 'OPM Flow 2022.10'

const after = (byYear: Record<number, number>): Case['theirs'] =>
  Object.fromEntries(
    Object.entries(byYear).map(([year, volume]) => [
      `cumulativeVolumes.${Number(year) - 1}`,
      [`oil by year ${year}`, volume],
    ]),
  )

/** The rate is that of the simulated well by Darcy's law, with Dietz's factor for a square. Nothing is fitted. */
const depletion = (wells: number, wellRatePerDay: number, [first, fifth, last]: number[]): Case => ({
  model: 'reservoir.oilTank',
  name: `Depletion, ${wells} producers`,
  inputs: { reserves: 2.114e6, wells, wellRatePerDay, years: 25 },
  by: OPM,
  claim: within(0.03),
  theirs: after({ 1: first, 5: fifth, 25: last }),
})

const waterflood = (wells: number, [fifth, tenth, last]: number[]): Case => ({
  model: 'reservoir.oilTank',
  name: `Waterflood, ${wells} producers`,
  inputs: { reserves: 44e6, wells, wellRatePerDay: 2200, exponent: FLOOD_EXPONENT, years: 25 },
  by: OPM,
  claim: within(
    0.12,
    'The reserves are the movable oil. One rate and one exponent were fitted to all four runs together.',
  ),
  theirs: after({ 5: fifth, 10: tenth, 25: last }),
})

export const RESERVOIR_CASES: Case[] = [
  depletion(4, 233.8, [315_300, 1_160_900, 2_073_700]),
  depletion(8, 243.6, [592_800, 1_695_500, 2_113_400]),
  depletion(16, 254.3, [1_049_900, 2_043_000, 2_113_600]),
  depletion(32, 266, [1_591_700, 2_111_800, 2_113_900]),
  waterflood(4, [11_118_500, 17_336_400, 27_061_100]),
  waterflood(8, [21_263_600, 28_790_200, 36_430_500]),
  waterflood(16, [24_732_000, 31_574_800, 38_140_000]),
  waterflood(32, [33_183_500, 37_533_600, 40_989_400]),
  {
    model: 'reservoir.gasTank',
    name: 'A field like Snøhvit, with nine wells',
    inputs: {
      method: 'hallYarborough',
      gasInPlace: 270e9,
      initialPressure: 27.6e6,
      temperature: 92,
      gasGravity: 0.55235,
      wells: 9,
      openFlowPerDay: 76_176_000,
      exponent: 1,
      plateauRatePerDay: 20e6,
      deliveryPressure: 3e6,
      years: 40,
      tubingCoefficientM3PerDayBar: 40_288.1959,
      tubingElevation: 0.155,
      lineCoefficientM3PerDayBar: 261_684.606,
    },
    by: 'The field development app of mortevs/Master-Project, commit f19ef13',
    claim: within(0.002),
    theirs: { plateauYears: 20.725869, recoveryFactor: 0.837313394, finalPressure: 4_484_704 },
  },
  {
    model: 'production.fuel',
    name: 'Flaring methane',
    inputs: { oil: 0, flaredGas: 1000, gasGravity: 16.043 / 28.9647 },
    by: 'A closed form: a mole of CO₂, 44.01 g, for each 23.645 litres at 15 °C',
    claim: within(0.001, 'This checks the CO₂ alone. The fuel for each duty is an assumption.'),
    theirs: { co2: 1861.3 },
  },
]

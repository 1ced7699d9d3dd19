import { atFault, type Case, type Claim, within } from '../check'

/** test/validation/outsideValues.py has the same series. */
const sea = Array.from({ length: 240 }, (_, i) => Number((2 + Math.sin(i / 7) + 0.6 * Math.sin(i / 2.3)).toFixed(2)))

const SEMI = { mass: 129.221e6, addedMassCoefficient: 0.934, breadth: 25, length: 200, hulls: 2 }

const heave = (name: string, inputs: object, period: number, claim: Claim = within(0.002)): Case => ({
  model: 'vessels.heavePeriod',
  name,
  inputs,
  by: 'Egorov (2018), table 3-2',
  claim,
  theirs: { period },
})

export const OPERATIONS_CASES: Case[] = [
  {
    model: 'operations.weatherWindow',
    name: '24 hours under 2 m, in a made-up month',
    inputs: { values: sea, stepHours: 3, limit: 2, durationHours: 24 },
    by: 'pandas 1.5.3, in a script of ours that follows the definition in metocean-stats, on a closed-form series',
    claim: within(0.003),
    theirs: { meanDays: 2.163507, p50Days: 1.875, p90Days: 4 },
  },
  heave('119 m vessel', { mass: 9e6, addedMassCoefficient: 0.872, breadth: 27.32, length: 119.3 }, 9.28),
  heave('162 m vessel', { mass: 13.574e6, addedMassCoefficient: 0.897, breadth: 32, length: 162.3 }, 10.04),
  heave('Barge', { mass: 10.866e6, addedMassCoefficient: 0.83, breadth: 30, length: 91 }, 9.7),
  heave('Semi-submersible, on its 5000 m²', { ...SEMI, waterplaneArea: 5000 }, 15.77),
  heave(
    'Semi-submersible, on columns of 3400 m²',
    { ...SEMI, waterplaneArea: 3400 },
    15.77,
    atFault(
      "Only the columns cut the surface, but the thesis uses a pontoon's plan. The columns' area is our assumption.",
    ),
  ),
]

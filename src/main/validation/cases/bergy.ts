import { type Case, within } from '../check'

const CUBOID = { shape: 'cuboid', length: 15, breadth: 10.3, draft: 9 }

const size = (shape: string, breadth: number, tonnes: number, draft: number): Case => ({
  model: 'ice.bergyBit',
  name: `15 m ${shape}`,
  inputs: { shape, length: 15 },
  by: 'Ommani et al., table 2',
  claim: within(0.01),
  theirs: { breadth, mass: 1000 * tonnes, draft },
})

const energy = (member: string, addedTonnes: number, velocity: number, megajoules: number): Case => ({
  model: 'ice.impactEnergy',
  name: `1432 t on a ${member} at ${velocity} m/s`,
  inputs: { mass: 1432e3, addedMass: 1000 * addedTonnes, velocity },
  by: 'Ommani et al., tables 7 and 8',
  claim: within(0.005),
  theirs: { energy: 1e6 * megajoules },
})

export const BERGY_CASES: Case[] = [
  {
    model: 'waves.jonswap',
    name: 'Hs 7.5 m, Tp 11.5 s',
    inputs: {
      significantWaveHeight: 7.5,
      peakPeriod: 11.5,
      frequencies: [0.06087, 0.07391, 0.08261, 0.08696, 0.0913, 0.10435, 0.13043, 0.17391],
    },
    by: 'MHKiT-Python (commit 9fa9f9c)',
    claim: within(0.005),
    theirs: {
      'densities.1': ['below the peak', 30.79387],
      'densities.3': ['at the peak', 125.6345],
      'densities.7': ['in the tail', 3.840782],
    },
  },
  size('cuboid', 10.3, 1432, 9),
  size('spheroid', 10.4, 765, 8.1),
  {
    model: 'ice.addedMass',
    name: '15 m cuboid',
    inputs: CUBOID,
    by: 'Capytaine 3.0.0',
    claim: within(0.06),
    theirs: { surge: 814_200, sway: 1_402_700, heave: 780_200 },
  },
  {
    model: 'ice.addedMass',
    name: '15 m cuboid at the risers',
    inputs: CUBOID,
    by: 'Ommani et al., table 8',
    claim: within(0.06, 'Their 1350 t beside a column and 900 t over a pontoon include the nearness of the hull.'),
    theirs: { surge: 810e3 },
  },
  energy('column', 1350, 3.9, 21.2),
  energy('riser', 810, 3.54, 14),
  energy('pontoon', 900, 3.42, 13.6),
]

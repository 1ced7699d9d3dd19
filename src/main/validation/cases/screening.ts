import { type Case, within } from '../check'

const PYMCDM = 'pymcdm (commit 76e7735)'

const criteria = [
  { weight: 0.35, better: 'higher' },
  { weight: 0.2, better: 'lower' },
  { weight: 0.15, better: 'lower' },
  { weight: 0.2, better: 'higher' },
  { weight: 0.1, better: 'higher' },
]
const values = [
  [1250, 5200, 6, 4, 3],
  [980, 3900, 4.5, 3, 4],
  [1410, 6800, 8, 5, 2],
  [720, 2600, 3.5, 2, 4],
  [1100, 4700, 5.5, 4, 4],
]

const scores = (first: number, fifth: number): Case['theirs'] => ({
  'scores.0': ['score of the first', first],
  'scores.4': ['score of the fifth', fifth],
})

export const SCREENING_CASES: Case[] = [
  {
    model: 'screening.rank',
    name: 'Five concepts, weighted sum',
    inputs: { method: 'weightedSum', criteria, values },
    by: PYMCDM,
    claim: within(1e-6),
    theirs: scores(0.595031055901, 0.609420289855),
  },
  {
    model: 'screening.rank',
    name: 'Five concepts, TOPSIS',
    inputs: { method: 'topsis', criteria, values },
    by: PYMCDM,
    claim: within(1e-6),
    theirs: scores(0.593464292613, 0.573216165367),
  },
  {
    model: 'screening.acceptability',
    name: 'Five concepts',
    inputs: { criteria: criteria.map(({ better }) => ({ better })), values, samples: 200_000 },
    by: 'R package smaa 0.3-2, on a million weightings',
    claim: within(0.02),
    theirs: {
      'rankShares.4.0': ['the fifth comes first', 0.3884],
      'rankShares.3.0': ['the fourth comes first', 0.3822],
      'rankShares.2.4': ['the third comes last', 0.6875],
    },
  },
]

import { pechoraWaves } from '../../examples/pechora'
import { type Case, within } from '../check'

// test/validation/outsideValues.py prints the SciPy values.

const maxima = pechoraWaves.text
  .trim()
  .split('\n')
  .slice(1)
  .map((line) => Number(line.split(',')[1]))

/** Evenly spaced quantiles of a generalised Pareto law. */
const peaks = Array.from({ length: 60 }, (_, i) => Number((4 + 6 * (1 - (1 - (i + 0.5) / 60) ** 0.2)).toFixed(2)))

const levels = (ten: number, hundred: number): Case['theirs'] => ({
  'returnLevels.0': ['10-year level', ten],
  'returnLevels.1': ['100-year level', hundred],
})

export const STATISTICS_CASES: Case[] = [
  {
    model: 'extremes.annualMaxima',
    name: 'Pechora wave maxima (m), GEV',
    inputs: { distribution: 'gev', values: maxima },
    by: "SciPy 1.10.1, genextreme.fit, which we ran on the Dolginskoye example's 57 maxima",
    claim: within(0.002),
    theirs: { shape: -0.2391728, ...levels(3.713073, 4.129519) },
  },
  {
    model: 'extremes.annualMaxima',
    name: 'Pechora wave maxima (m), Gumbel',
    inputs: { distribution: 'gumbel', values: maxima },
    by: 'SciPy 1.10.1, gumbel_r.fit, which we ran on the same maxima',
    claim: within(0.002),
    theirs: levels(3.827578, 4.71945),
  },
  {
    model: 'extremes.peaksOverThreshold',
    name: '60 made-up peaks in 20 years',
    inputs: { peaks, threshold: 4, recordYears: 20 },
    by: 'SciPy 1.10.1, genpareto.fit, which we ran on a closed-form series',
    claim: within(0.002),
    theirs: { shape: -0.23417, ...levels(6.896205, 7.887514) },
  },
  {
    model: 'extremes.contour',
    name: '25-year contour',
    inputs: {
      weibullScale: 2.776,
      weibullShape: 1.471,
      weibullLocation: 0.8888,
      logMean: [0.1, 1.489, 0.1901],
      logSpread: [0.04, 0.1748, -0.2243],
      returnPeriodYears: 25,
      points: 12,
    },
    by: 'virocon 2.2.1, IFORMContour',
    claim: within(0.001),
    theirs: {
      reliabilityIndex: 4.194242,
      'heights.0': ['highest sea', 15.23243],
      'periods.0': ['its period', 13.44818],
      'periods.3': ['long period at the median height', 11.92166],
    },
  },
]

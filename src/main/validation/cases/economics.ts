import { type Case, within } from '../check'

const PETBOX = 'petbox-dca 1.1.0'
const FINANCIAL = 'numpy-financial 1.0.0, with the roots from SymPy 1.14.0'

const years = (first: number, tenth: number): Case['theirs'] => ({
  'annualVolumes.0': ['first year', first],
  'annualVolumes.9': ['tenth year', tenth],
})

export const ECONOMICS_CASES: Case[] = [
  {
    model: 'production.arps',
    name: 'Hyperbolic',
    inputs: { initialRatePerDay: 10_000, nominalDeclinePerYear: 0.15, exponent: 0.5, years: 25 },
    by: PETBOX,
    claim: within(1e-6),
    theirs: years(3_397_674.4186, 1_246_055.4371),
  },
  {
    model: 'production.arps',
    name: 'Exponential',
    inputs: { initialRatePerDay: 10_000, nominalDeclinePerYear: 0.15, exponent: 0, years: 25 },
    by: PETBOX,
    claim: within(1e-6),
    theirs: years(3_391_760.77405, 879_280.947113),
  },
  {
    model: 'production.arps',
    name: 'With a terminal decline',
    inputs: {
      initialRatePerDay: 8000,
      nominalDeclinePerYear: 0.45,
      exponent: 0.9,
      terminalDeclinePerYear: 0.08,
      years: 30,
    },
    by: PETBOX,
    claim: within(1e-6),
    theirs: { 'annualVolumes.29': ['thirtieth year', 100_961.181856] },
  },
  {
    model: 'production.declineFit',
    name: 'Ten made-up years',
    inputs: { annualVolumes: [3400, 2710, 2330, 1880, 1690, 1400, 1290, 1090, 1010, 880] },
    by: 'SciPy 1.10.1, curve_fit, which we ran on the same least-squares problem',
    claim: within(0.002),
    theirs: { initialRatePerDay: 10.33836, nominalDeclinePerYear: 0.2333626, exponent: 0.5535391 },
  },
  {
    model: 'production.joshi',
    name: '1500 m well in 2000 mD',
    inputs: {
      variant: 'joshi',
      permeabilityMd: 2000,
      verticalPermeabilityMd: 2000,
      viscosityCp: 3,
      formationVolumeFactor: 1.1224,
      thickness: 45,
      length: 1500,
      drainageRadius: 800,
      wellboreRadius: 0.108,
    },
    by: 'NeqSim (commit fc01e56)',
    claim: within(0.003),
    theirs: { productivityM3PerDayBar: 1522.7582 },
  },
  {
    model: 'economics.indicators',
    name: 'Five years at 10%',
    inputs: { cashFlows: [-100, 39, 59, 55, 20], discountRate: 0.1 },
    by: FINANCIAL,
    claim: within(1e-6),
    theirs: { npv: 39.1974591899, 'irrs.0': ['IRR', 0.28094842116] },
  },
  {
    model: 'economics.indicators',
    name: 'Two phases and an abandonment',
    inputs: {
      cashFlows: [-600, -1200, 700, 900, 800, -950, -300, 850, 900, 700, 500, 320, 180, -450],
      discountRate: 0.1,
    },
    by: FINANCIAL,
    claim: within(1e-6),
    theirs: { npv: 735.823599367, 'irrs.0': ['lower IRR', -0.429055160583], 'irrs.1': ['upper IRR', 0.198949079702] },
  },
]

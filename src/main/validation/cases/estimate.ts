import { CUBIC_METRES_PER_BARREL } from '@shared/study/economics'
import { crewSize } from '../../models/sizing/topside'
import { type Case, type Unchecked, unlike, within } from '../check'

const TONNE = 1000

/** Only the oil rate is published. The rest of the duty follows one rule, with the gas of an ordinary oil. */
function topside(name: string, tonnes: number, barrelsPerDay: number, by: string, own: Record<string, number>): Case {
  const oilM3PerDay = Math.round(barrelsPerDay * CUBIC_METRES_PER_BARREL)
  const duty = { oilM3PerDay, gasM3PerDay: 150 * oilM3PerDay, rigs: own.rigs ?? 0 }
  return {
    model: 'sizing.topside',
    name,
    inputs: {
      ...duty,
      waterM3PerDay: oilM3PerDay,
      injectionM3PerDay: Math.round(1.3 * oilM3PerDay),
      compressionPower: 1000 * oilM3PerDay,
      beds: Math.round(crewSize.compute(duty).beds),
      ...own,
    },
    by,
    claim: unlike(
      'Only its oil rate is published. We assumed the rest of its duty, and knew its weight when we chose the allowances.',
    ),
    theirs: { weight: tonnes * TONNE },
  }
}

const ANCHOR = unlike('The scaling is anchored between these two jackets, so they cannot confirm it.')
const jacket = (name: string, waterDepth: number, topsideTonnes: number, tonnes: number, by: string): Case => ({
  model: 'sizing.jacket',
  name,
  inputs: { waterDepth, topsideWeight: topsideTonnes * TONNE, significantWaveHeight: 14 },
  by,
  claim: ANCHOR,
  theirs: { jacket: tonnes * TONNE },
})

const well = (measuredDepth: number, band: string, days: number): Case => ({
  model: 'sizing.well',
  name: `A well of ${band} km`,
  inputs: { reservoirDepth: measuredDepth - 600 },
  by: "The median of the Norwegian Offshore Directorate's development wells",
  claim: unlike('The formula is fitted to the logarithms of the same wells, whose times are skewed.'),
  theirs: { drillingDays: days },
})

export const ESTIMATE_CASES: Case[] = [
  topside('Edvard Grieg', 22_000, 100_000, 'Offshore Engineer', { slots: 20 }),
  topside('Johan Sverdrup P2', 25_000, 220_000, 'Stavanger Aftenblad', { beds: 0 }),
  topside('Hibernia', 37_000, 150_000, 'Press reports', { rigs: 2, slots: 64, iceExposure: 0.25 }),
  topside('Hebron', 65_000, 150_000, 'Recalled, and not checked', { rigs: 1, slots: 52, iceExposure: 0.25 }),
  topside('Piltun-B', 24_900, 70_000, 'Offshore magazine', { rigs: 1, slots: 45, iceExposure: 0.75 }),
  topside('Berkut', 42_000, 90_000, 'Sakhalin-1', { rigs: 1, slots: 45, iceExposure: 0.75 }),
  jacket('Johan Sverdrup P2', 115, 25_000, 12_300, 'Equinor'),
  jacket('Edvard Grieg', 109, 22_000, 14_500, 'Oil & Gas Journal'),
  well(3500, '3 to 4', 50),
  well(5500, '5 to 6', 67),
  well(7500, '6 to 9', 88),
  {
    model: 'sizing.pipeSteel',
    name: 'A kilometre of 12-inch pipe with a half-inch wall',
    inputs: { length: 1000, bore: 0.2985, wall: 0.0127 },
    by: 'The plain-end mass of API 5L, 0.024 66 (D − t) t kg/m, with D = 323.9 mm',
    claim: within(0.001),
    theirs: { weight: 97_462 },
  },
]

const ownRule = (why: string, name: string, inputs: object): Unchecked => ({ why, name, inputs })
const FITTED =
  'It is fitted to the Norwegian fields, so only the cross-validated backtest under Cost estimates tests it.'

export const UNCHECKED_ESTIMATES: Record<string, Unchecked> = {
  'sizing.topside': ownRule(
    'No weight curve has been published. The six topsides below were known when its allowances were chosen.',
    ESTIMATE_CASES[0].name,
    ESTIMATE_CASES[0].inputs,
  ),
  'sizing.crew': ownRule('No published manning was found.', 'A drilling and production platform', {
    oilM3PerDay: 16_000,
    rigs: 1,
  }),
  'sizing.hostModules': ownRule(
    'No published weights of tie-in modules with their duties were found.',
    'A small oil field',
    {
      oilM3PerDay: 4000,
      injectionM3PerDay: 5000,
    },
  ),
  'sizing.jacket': ownRule('Its only two published weights are those that it is anchored to.', 'A jacket in 115 m', {
    waterDepth: 115,
    topsideWeight: 25e6,
    significantWaveHeight: 14,
  }),
  'sizing.island': ownRule("No island's published quantities were at hand.", 'An island in 12 m', {
    waterDepth: 12,
    topsideWeight: 18e6,
    slots: 30,
    significantWaveHeight: 4,
    iceThickness: 1.8,
  }),
  'sizing.hull': ownRule('No published hull weights were at hand.', 'An FPSO in 370 m', {
    shape: 'ship',
    topsideWeight: 25e6,
    storage: 175_000,
    waterDepth: 370,
    significantWaveHeight: 15,
  }),
  'sizing.fleet': ownRule('No prices of other sizes or classes were found.', 'Three tankers of class PC4', {
    tankers: 3,
    cargo: 70_000,
    iceClass: 'PC4',
  }),
  'sizing.subsea': ownRule('It counts by our own rules.', 'Six wells, 20 km from a platform', {
    wells: 6,
    distance: 20_000,
    waterDepth: 300,
  }),
  'sizing.well': ownRule('It is fitted to the wells that it is set beside.', 'A platform well', {
    reservoirDepth: 3000,
    reach: 2000,
  }),
  'sizing.platformTime': ownRule(FITTED, 'A platform on a jacket', { support: 'jacket', topsideWeight: 20e6 }),
  'sizing.subseaTime': ownRule(FITTED, 'Six wells, 20 km from a host', { wells: 6, length: 20_000 }),
  'costs.market': ownRule(FITTED, 'After three years at 110 dollars', { marketBrent: 110 }),
  'costs.rate': ownRule('It multiplies a rate by its factors, and the Arctic one is an assumption.', 'Laying in ice', {
    libraryRate: 650_000,
    arcticExtra: 0.6,
    iceExposure: 1,
  }),
  'costs.range': ownRule(FITTED, 'An estimate of 5000 million, in ice', { cost: 5000, iceExposure: 1 }),
  'costs.regression': ownRule(FITTED, 'A platform with 20 wells', {
    concept: 'platform',
    reserves: 50e6,
    wells: 20,
    waterDepth: 120,
    marketBrent: 80,
  }),
}

import { count, nonNegative } from '@shared/fields'
import { defineModel, output, outside, symbol } from '../model'
import { assumedInIce, siteInputs, TONNE } from './common'

/** Under the six-tenths of plant on land: published topsides differ far less in weight than in throughput. */
const SCALE_EXPONENT = 0.45
const system = (tonnes: number, duty: number, atDuty: number): number =>
  duty > 0 ? tonnes * TONNE * (duty / atDuty) ** SCALE_EXPONENT : 0

const RIG = 4000 * TONNE
const SLOT = 50 * TONNE
export const BEDS_FOR_A_RIG = 50
const BED = 25 * TONNE
/** The deck, crane and safety systems of even the barest platform. */
const DECK = 600 * TONNE
/** Power, flare, controls and the steel under them come with any plant, and grow only slowly with it. */
const utilitiesFor = (plant: number): number => 4500 * TONNE * (plant / (12_000 * TONNE)) ** 0.5
const WINTERISATION_SHARE = 0.2

const throughput = {
  oilM3PerDay: symbol('q_o', nonNegative('Oil capacity', 'm³/day', 1e6).default(0)),
  gasM3PerDay: symbol('q_g', nonNegative('Gas capacity', 'Sm³/day', 1e9).default(0)),
}
const rigs = symbol('n_r', count('Platform rigs', 50).default(0))

export const crewSize = defineModel({
  id: 'sizing.crew',
  title: 'Beds on a platform',
  source: 'Our own rule, an assumption',
  range: 'A manned platform that processes its own production. One with neither plant nor rig is unmanned.',
  formula: String.raw`n = 70\left(\frac{q_o + q_g/1000}{16\,000}\right)^{0.3} + 50\,n_r`,
  inputs: { ...throughput, rigs },
  outputs: { beds: output('Beds', '', 'n') },
  compute: ({ oilM3PerDay, gasM3PerDay, rigs }) => ({
    beds: 70 * ((oilM3PerDay + gasM3PerDay / 1000) / 16_000) ** 0.3 + BEDS_FOR_A_RIG * rigs,
  }),
})

export const topsideWeight = defineModel({
  id: 'sizing.topside',
  title: 'Topside weight by function',
  source:
    'Our own allowances for each system, scaled by its duty and set beside six published topsides. No published weight curve was found',
  range:
    'Dry weights of up to about 65 000 t. It is within about a quarter of five published topsides, and gives little over half of a sixth, Hebron.',
  formula: String.raw`\begin{aligned}W_p &= 5500\left(\tfrac{q_o}{16\,000}\right)^{0.45} + 3500\left(\tfrac{q_g}{5\cdot10^6}\right)^{0.45} + 1500\left(\tfrac{q_w}{16\,000}\right)^{0.45} + 1800\left(\tfrac{q_i}{20\,000}\right)^{0.45} + 1500\left(\tfrac{P}{10\text{ MW}}\right)^{0.45}\\ W &= (600 + W_p + 4500\sqrt{W_p/12\,000} + 4000\,n_r + 50\,n_s + 25\,n_b)(1 + 0.2\,x)\text{ t}\end{aligned}`,
  inputs: {
    ...throughput,
    waterM3PerDay: symbol('q_w', nonNegative('Produced water capacity', 'm³/day', 1e7).default(0)),
    injectionM3PerDay: symbol('q_i', nonNegative('Water injection capacity', 'm³/day', 1e7).default(0)),
    compressionPower: symbol('P', nonNegative('Compression and pumping', 'W', 1e10).default(0)),
    rigs,
    slots: symbol('n_s', count('Well slots', 500).default(0)),
    beds: symbol('n_b', nonNegative('Beds', '', 5000).default(0)),
    iceExposure: siteInputs.iceExposure,
  },
  outputs: {
    oil: output('Oil processing', 'kg'),
    gas: output('Gas processing', 'kg'),
    water: output('Water treatment', 'kg'),
    injection: output('Water injection', 'kg'),
    compression: output('Compression', 'kg'),
    utilities: output('Deck and utilities', 'kg'),
    drilling: output('Drilling and well bay', 'kg'),
    quarters: output('Quarters', 'kg'),
    winterisation: output('Winterisation', 'kg'),
    weight: output('Topside weight', 'kg', 'W'),
  },
  compute(duty) {
    const oil = system(5500, duty.oilM3PerDay, 16_000)
    const gas = system(3500, duty.gasM3PerDay, 5e6)
    const water = system(1500, duty.waterM3PerDay, 16_000)
    const injection = system(1800, duty.injectionM3PerDay, 20_000)
    const compression = compressionWeight(duty.compressionPower)
    const plant = oil + gas + water + injection + compression
    const utilities = DECK + utilitiesFor(plant)
    const drilling = RIG * duty.rigs + SLOT * duty.slots
    const quarters = BED * duty.beds
    const temperate = plant + utilities + drilling + quarters
    const winterisation = WINTERISATION_SHARE * duty.iceExposure * temperate
    const weight = temperate + winterisation
    return { oil, gas, water, injection, compression, utilities, drilling, quarters, winterisation, weight }
  },
  cautions: ({ iceExposure }, { weight }) => [
    outside('The topside weight', weight, [0, 65_000 * TONNE], 'kg'),
    assumedInIce(iceExposure > 0, 'The weight of winterisation'),
  ],
})

export const compressionWeight = (power: number): number => system(1500, power, 10e6)

export const hostModules = defineModel({
  id: 'sizing.hostModules',
  title: 'New weight on an existing host',
  source: 'Our own rule, an assumption',
  range:
    'Reception, metering and chemicals for the new stream, with a share of new plant that grows with it. Up to 5000 t, the one published module.',
  formula: String.raw`W = \left(150 + 0.33\,(q_o + q_g/1000) + 0.04\,q_i\right)(1 + 0.2\,x)\text{ t}`,
  inputs: {
    ...throughput,
    injectionM3PerDay: symbol('q_i', nonNegative('Water injection capacity', 'm³/day', 1e7).default(0)),
    iceExposure: siteInputs.iceExposure,
  },
  outputs: { weight: output('New modules', 'kg', 'W') },
  compute: ({ oilM3PerDay, gasM3PerDay, injectionM3PerDay, iceExposure }) => ({
    weight:
      (150 + 0.33 * (oilM3PerDay + gasM3PerDay / 1000) + 0.04 * injectionM3PerDay) *
      TONNE *
      (1 + WINTERISATION_SHARE * iceExposure),
  }),
  cautions: (_, { weight }) => [outside('The new weight', weight, [0, 5000 * TONNE], 'kg')],
})

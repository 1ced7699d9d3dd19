import { atFault, type Case, within } from '../check'

const ICE_FLOE = 'OpenFAST IceFloe (commit 2895884)'
const EGOROV_TABLE = 'Egorov (2018), table 2-6'
const MET_NORWAY = 'MET Norway, mi-fieldcalc (commit 62f00e8)'
const MONOPOD_ICE = { thickness: 1.2, width: 35, strength: 1.415e6 }
const CONE = {
  thickness: 1.5,
  width: 40,
  slopeDeg: 45,
  flexuralStrength: 5e5,
  iceDensity: 900,
  structureFriction: 0.15,
}
const COLLAR = { width: 6.4094, slopeDeg: 60, flexuralStrength: 4e5, iceDensity: 910, structureFriction: 0.15 }

export const MONOCONE_ICE = {
  thickness: 1.2,
  width: 66,
  slopeDeg: 52,
  flexuralStrength: 5.2e5,
  elasticModulus: 8.7e9,
  poissonRatio: 0.3,
  iceDensity: 910,
  structureFriction: 0.3,
  iceFriction: 0.3,
  rubbleHeight: 5,
  rubbleAngleDeg: 42,
  rubbleFrictionAngleDeg: 45,
  rubbleCohesion: 4000,
  rubblePorosity: 0.4,
}

const growth = (name: string, freezingDegreeDays: number, thickness: number): Case => ({
  model: 'ice.growth',
  name: `${name}, ${freezingDegreeDays} degree-days`,
  inputs: { method: name.toLowerCase(), freezingDegreeDays },
  by: 'Urycheva (2013), table 13',
  claim:
    name === 'Stefan'
      ? atFault("With the thesis's own constants, Stefan's formula needs more frost than this to reach that thickness.")
      : within(0.003),
  theirs: { thickness },
})

export const ICE_CASES: Case[] = [
  growth('Lebedev', 594, 0.54),
  growth('Lebedev', 215, 0.3),
  growth('Zubov', 702, 0.54),
  growth('Zubov', 300, 0.3),
  growth('Stefan', 192, 0.54),
  growth('Stefan', 69, 0.3),
  {
    model: 'ice.crushing',
    name: '1.5 m on 100 m, ISO',
    inputs: { method: 'iso19906-2010', thickness: 1.5, width: 100, strength: 2.8e6 },
    by: ICE_FLOE,
    claim: within(1e-4),
    theirs: { horizontal: 189_931_300 },
  },
  {
    model: 'ice.crushing',
    name: '0.4 m on 4 m, ISO',
    inputs: { method: 'iso19906-2010', thickness: 0.4, width: 4, strength: 1.8e6 },
    by: ICE_FLOE,
    claim: within(1e-4),
    theirs: { horizontal: 2_927_705 },
  },
  {
    model: 'ice.crushing',
    name: '1 m on 5 m, Korzhavin',
    inputs: { method: 'korzhavin', thickness: 1, width: 5, contactFactor: 0.5, strength: 2.2e6 },
    by: ICE_FLOE,
    claim: within(1e-4),
    theirs: { horizontal: 7_000_357 },
  },
  {
    model: 'ice.crushing',
    name: 'Monopod, uniform pressure',
    inputs: { ...MONOPOD_ICE, method: 'uniform' },
    by: EGOROV_TABLE,
    claim: within(0.001),
    theirs: { horizontal: 59.45e6 },
  },
  {
    model: 'ice.crushing',
    name: 'Monopod, Korzhavin',
    inputs: { ...MONOPOD_ICE, method: 'korzhavin', indentationFactor: 1.1 },
    by: EGOROV_TABLE,
    claim: within(0.001),
    theirs: { horizontal: 58.84e6 },
  },
  {
    model: 'ice.crushing',
    name: 'Monopod, ISO at its 1.415 MPa',
    inputs: { ...MONOPOD_ICE, method: 'iso19906-2010' },
    by: EGOROV_TABLE,
    claim: within(0.001),
    theirs: { horizontal: 32.8e6 },
  },
  {
    model: 'ice.crushing',
    name: 'Monopod, ISO at the Arctic 2.8 MPa',
    inputs: { ...MONOPOD_ICE, method: 'iso19906-2010', strength: 2.8e6 },
    by: EGOROV_TABLE,
    claim: atFault('The thesis puts a compressive strength where the formula wants its own ice strength coefficient.'),
    theirs: { horizontal: 32.8e6 },
  },
  {
    model: 'ice.elasticBeam',
    name: '1.5 m on a 45° face',
    inputs: {
      ...CONE,
      elasticModulus: 5e9,
      poissonRatio: 0.3,
      iceFriction: 0.1,
      rubbleHeight: 7,
      rubbleAngleDeg: 35,
      rubbleFrictionAngleDeg: 40,
      rubbleCohesion: 5000,
      rubblePorosity: 0.3,
    },
    by: ICE_FLOE,
    claim: within(0.001),
    theirs: { breaking: 2_554_972, rideUp: 7_649_334, lift: 2_237_035, horizontal: 14_475_800 },
  },
  {
    model: 'ice.elasticBeam',
    name: '0.54 m on the collar',
    inputs: {
      ...COLLAR,
      thickness: 0.54,
      elasticModulus: 5e9,
      poissonRatio: 0.33,
      iceFriction: 0.03,
      rubbleHeight: 7,
      rubbleAngleDeg: 50,
      rubbleFrictionAngleDeg: 20,
      rubbleCohesion: 6000,
      rubblePorosity: 0.3,
    },
    by: 'Urycheva (2013), section 6.3',
    claim: within(0.01),
    theirs: { resultant: 1.78e6 },
  },
  {
    model: 'ice.elasticBeam',
    name: 'Monocone',
    inputs: MONOCONE_ICE,
    by: 'Egorov (2018), table 2-8',
    claim: atFault("The thesis's formula and inputs do not lead to this figure, and it shows no working."),
    theirs: { horizontal: 35.01e6 },
  },
  {
    model: 'ice.plasticCone',
    name: '1.5 m on a 45° cone',
    inputs: { ...CONE, topDiameter: 25, rideUpThickness: 1.5 },
    by: ICE_FLOE,
    claim: within(0.001),
    theirs: { breaking: 5_705_753, rideUp: 6_520_508, horizontal: 12_226_260 },
  },
  {
    model: 'ice.plasticCone',
    name: '0.76 m on the collar',
    inputs: { ...COLLAR, thickness: 0.76, topDiameter: 4.1, rideUpThickness: 1.52 },
    by: 'Urycheva (2013), section 6.3',
    claim: within(0.02, 'The thesis misprints the exponent in x as +0.5. Its script uses −0.5, as we do.'),
    theirs: { resultant: 1.78e6 },
  },
  {
    model: 'ice.sprayIcing',
    name: '15 m/s at −10 °C',
    inputs: { windSpeed: 15, airTemperature: -10, seaTemperature: 2 },
    by: MET_NORWAY,
    claim: within(0.002),
    theirs: { rateCmPerHour: 2.75308 },
  },
  {
    model: 'ice.sprayIcing',
    name: '18 m/s at −6 °C, brackish',
    inputs: { windSpeed: 18, airTemperature: -6, seaTemperature: 1, salinityPsu: 7 },
    by: MET_NORWAY,
    claim: within(0.002),
    theirs: { rateCmPerHour: 4.13872 },
  },
]

import { type Case, unlike, within } from '../check'

const RES_TOOLBOX = 'pyResToolbox 3.7.6'
const FLUIDS = 'fluids 1.3.1'
const CRANE = 'Crane TP-410, as quoted in the documentation of fluids'

const agrees =
  (model: string, by: string, tolerance: number) =>
  (name: string, inputs: object, theirs: Case['theirs']): Case => ({
    model,
    name,
    inputs,
    by,
    claim: within(tolerance),
    theirs,
  })

const gas = agrees('fluids.gas', RES_TOOLBOX, 0.002)
const liquid = agrees('flow.liquidLine', FLUIDS, 0.001)
const gasLine = agrees('flow.gasLine', FLUIDS, 0.001)
const twoPhase = agrees('flow.beggsBrill', FLUIDS, 0.002)
const heat = agrees('flow.arrivalTemperature', 'ht 1.0.7', 1e-4)
const hydrate = agrees('flow.hydrateTemperature', RES_TOOLBOX, 0.001)
const wall = agrees('pipe.subseaThickness', 'PDover2t', 0.001)

const TRUNK = {
  standardRatePerDay: 20e6,
  outletPressure: 7e6,
  length: 145_000,
  bore: 0.68,
  gasGravity: 0.65,
  temperature: 4,
  z: 0.78,
}
const PHASES = {
  pressure: 5e6,
  liquidDensity: 820,
  gasDensity: 45,
  liquidViscosity: 0.003,
  gasViscosity: 1.3e-5,
  surfaceTension: 0.02,
}

export const FLOW_CASES: Case[] = [
  gas(
    'A reservoir at 27.6 MPa',
    { pressure: 27.6e6, temperature: 92, gasGravity: 0.6 },
    { z: 0.956977, density: 165.1208, viscosity: 2.204906e-5 },
  ),
  gas('A rich gas at 14 MPa', { pressure: 14e6, temperature: 45, gasGravity: 0.9 }, { z: 0.669021 }),
  agrees('fluids.blackOil', 'NeqSim', 0.0005)(
    'An oil of 35 °API at 10 MPa',
    { apiGravity: 35, gasGravity: 0.75, temperature: 90, gasOilRatio: 100, pressure: 10e6 },
    { bubblePoint: 16_545_353, solutionGasOilRatio: 54.96409, formationVolumeFactor: 1.200119 },
  ),
  liquid(
    'Oil in 20 km of 8 inches',
    { flowRate: 0.06, length: 20_000, bore: 0.2032, density: 860, viscosity: 0.005 },
    { pressureDrop: 2_988_484, frictionFactor: 0.0206276 },
  ),
  liquid(
    'A heavy oil in laminar flow',
    { flowRate: 0.04, length: 15_000, bore: 0.254, density: 930, viscosity: 0.5 },
    { pressureDrop: 2_936_611 },
  ),
  gasLine('145 km, isothermal', { ...TRUNK, roughness: 3e-5 }, { inletPressure: 10_191_559 }),
  gasLine('145 km, by Weymouth', { ...TRUNK, method: 'weymouth', efficiency: 1 }, { inletPressure: 10_246_954 }),
  agrees('flow.gasLine', `${CRANE}, example 7.18`, 0.005)(
    '100 miles, by Panhandle A',
    {
      method: 'panhandleA',
      standardRatePerDay: 3_623_234,
      outletPressure: 2_068_427,
      length: 160_934.4,
      bore: 0.3397504,
      // biome-ignore lint/suspicious/noApproximativeNumericConstant: the example's gas, and no logarithm
      gasGravity: 0.693,
      temperature: 4.44,
      z: 1,
    },
    { inletPressure: 8_963_184 },
  ),
  twoPhase(
    'Slugs in a level line',
    { ...PHASES, liquidRate: 0.06, gasRate: 0.1, bore: 0.2032 },
    { gradient: 482.5344, holdup: 0.478759 },
  ),
  twoPhase('A riser', { ...PHASES, liquidRate: 0.02, gasRate: 0.03, bore: 0.1, angleDeg: 90 }, { gradient: 6109.274 }),
  twoPhase(
    'Transition, 3° uphill',
    { ...PHASES, liquidRate: 0.02, gasRate: 0.08, bore: 0.3048, angleDeg: 3 },
    { gradient: 228.9552 },
  ),
  twoPhase(
    'Wet gas in a trunk line',
    { ...PHASES, liquidRate: 0.002, gasRate: 2.6, bore: 0.68 },
    { gradient: 27.51853 },
  ),
  heat(
    '20 km of 8 inches, insulated',
    {
      bore: 0.2032,
      layers: [
        { thickness: 0.0127, conductivity: 45 },
        { thickness: 0.05, conductivity: 0.17 },
      ],
      innerFilm: 800,
      outerFilm: 300,
      massRate: 52,
      heatCapacity: 2100,
      inletTemperature: 65,
      ambientTemperature: -1.5,
      length: 20_000,
    },
    { uValue: 4.536302, arrivalTemperature: 37.62756 },
  ),
  heat(
    '20 km of 12 inches, buried',
    {
      bore: 0.3048,
      layers: [
        { thickness: 0.0159, conductivity: 45 },
        { thickness: 0.003, conductivity: 0.3 },
      ],
      innerFilm: 600,
      burialDepth: 1.5,
      soilConductivity: 1.4,
      massRate: 110,
      heatCapacity: 2100,
      inletTemperature: 60,
      ambientTemperature: -1,
      length: 20_000,
    },
    { uValue: 3.102947, arrivalTemperature: 46.16362 },
  ),
  hydrate('At 10 MPa, by Towler and Mokhatab', { pressure: 10e6, gasGravity: 0.65 }, { temperature: 20.1087 }),
  hydrate('At 10 MPa, by Motiee', { method: 'motiee', pressure: 10e6, gasGravity: 0.65 }, { temperature: 18.158 }),
  agrees('flow.hydrateInhibitor', 'NeqSim', 0.001)(
    'Methanol for 15 K',
    { inhibitor: 'methanol', depression: 15, waterRate: 2 },
    { massFraction: 0.270365, injectionRate: 0.741095 },
  ),
  {
    model: 'flow.hydrateInhibitor',
    name: 'Glycol for 15 K',
    inputs: { inhibitor: 'meg', depression: 15 },
    by: RES_TOOLBOX,
    claim: unlike(
      "It uses Østergaard's fit. NeqSim, with a constant of 2 335, asks for 28.5%, so ours lies between the two.",
    ),
    theirs: { massFraction: 0.553 },
  },
  agrees('power.pump', `${CRANE}, example 7.17`, 0.003)(
    'An oil pipeline',
    { flowRate: 0.08391, pressureRise: 8_912_008, efficiency: 0.67 },
    { power: 1_115_567 },
  ),
  agrees('power.compressor', `eCalc, with the temperature from ${FLUIDS}`, 0.0005)(
    'From 3 to 9 MPa',
    {
      massRate: 50,
      suctionPressure: 3e6,
      dischargePressure: 9e6,
      suctionTemperature: 30,
      gasGravity: 0.65,
      z: 0.93,
      heatCapacityRatio: 1.28,
      polytropicEfficiency: 0.78,
    },
    { power: 10_269_117, head: 160_198.2, dischargeTemperature: 139.3896 },
  ),
  wall(
    '8 inches in 45 m',
    { outerDiameter: 0.2191, designPressure: 25e6, waterDepth: 45, contentDensity: 860 },
    { burstThickness: 0.01160904, collapseThickness: 0.00646244 },
  ),
  wall(
    '28 inches in 340 m',
    {
      outerDiameter: 0.7112,
      designPressure: 20e6,
      waterDepth: 340,
      contentDensity: 180,
      corrosionAllowance: 0,
      ovality: 0.01,
      fabricationFactor: 0.85,
    },
    { burstThickness: 0.0184567, collapseThickness: 0.01697251, propagationThickness: 0.02943974 },
  ),
]

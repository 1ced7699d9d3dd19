import { nonNegative, quantity } from '@shared/fields'
import { defineModel, output, outside, symbol } from '../model'
import { absolutePressure, gasGravityInput, STANDARD } from './gas'
import { fahrenheit, PSI, SCF_PER_STB } from './units'

export const apiGravityInput = quantity('Oil gravity', '°API', { min: 5, max: 80 })

const oilGravity = (apiGravity: number): number => 141.5 / (131.5 + apiGravity)
export const stockTankDensity = (apiGravity: number): number => 999 * oilGravity(apiGravity)

const standingFactor = (apiGravity: number, temperature: number): number =>
  Math.exp(Math.LN10 * (0.00091 * fahrenheit(temperature) - 0.0125 * apiGravity))

/** An oil with next to no gas boils at no less than one atmosphere, where Standing's fit would turn negative. */
export function bubblePoint(apiGravity: number, gasGravity: number, temperature: number, gasOilRatio: number): number {
  const fit = ((gasOilRatio * SCF_PER_STB) / gasGravity) ** 0.83 * standingFactor(apiGravity, temperature)
  return Math.max(STANDARD.pressure, 18.2 * (fit - 1.4) * PSI)
}

/** The gas that the oil could hold at this pressure, in m³/m³, if there were enough of it. */
export const saturatedGasOilRatio = (
  apiGravity: number,
  gasGravity: number,
  temperature: number,
  pressure: number,
): number =>
  (gasGravity / SCF_PER_STB) * ((pressure / PSI / 18.2 + 1.4) / standingFactor(apiGravity, temperature)) ** (1 / 0.83)

export function oilVolumeFactor(
  apiGravity: number,
  gasGravity: number,
  temperature: number,
  solutionGasOilRatio: number,
): number {
  const dissolved = solutionGasOilRatio * SCF_PER_STB * Math.sqrt(gasGravity / oilGravity(apiGravity))
  return 0.9759 + 0.00012 * (dissolved + 1.25 * fahrenheit(temperature)) ** 1.2
}

/** Beal's dead oil in Standing's form, thinned by its dissolved gas as by Beggs and Robinson. */
export function oilViscosity(apiGravity: number, temperature: number, solutionGasOilRatio: number): number {
  const dead =
    (0.32 + 1.8e7 / apiGravity ** 4.53) * (360 / (fahrenheit(temperature) + 200)) ** (10 ** (0.43 + 8.33 / apiGravity))
  if (solutionGasOilRatio === 0) return dead / 1000
  const gas = solutionGasOilRatio * SCF_PER_STB
  return (10.715 * (gas + 100) ** -0.515 * dead ** (5.44 * (gas + 150) ** -0.338)) / 1000
}

export const blackOil = defineModel({
  id: 'fluids.blackOil',
  title: 'Bubble point, dissolved gas and volume factor of an oil',
  source: 'Standing, as NeqSim implements it. The limits of the range are recalled, and were not checked',
  range:
    'Bubble points of 0.9 to 48 MPa, 38 to 126 °C, 16 to 64 °API and gas gravities of 0.59 to 0.95. Above the bubble point the oil is taken as incompressible.',
  formula: String.raw`\begin{aligned}p_b &= 18.2\left[(R_s/\gamma)^{0.83}\,10^{0.00091T - 0.0125\,\text{API}} - 1.4\right]\\ B_o &= 0.9759 + 0.00012\left[R_s\sqrt{\gamma/\gamma_o} + 1.25T\right]^{1.2} \qquad (\text{psia},\ {}^\circ\text{F},\ \text{scf/stb})\end{aligned}`,
  inputs: {
    apiGravity: symbol('\\text{API}', apiGravityInput),
    gasGravity: symbol('\\gamma', gasGravityInput),
    temperature: quantity('Temperature', '°C', { min: -10, max: 300 }),
    gasOilRatio: nonNegative('Gas–oil ratio at the bubble point', 'm³/m³', 2000),
    pressure: absolutePressure('Pressure'),
  },
  outputs: {
    bubblePoint: output('Bubble point', 'Pa', 'p_b'),
    solutionGasOilRatio: output('Dissolved gas', 'm³/m³'),
    formationVolumeFactor: output('Formation volume factor', '', 'B_o'),
    bubblePointVolumeFactor: output('Volume factor at the bubble point'),
  },
  compute({ apiGravity, gasGravity, temperature, gasOilRatio, pressure }) {
    const dissolved = Math.min(gasOilRatio, saturatedGasOilRatio(apiGravity, gasGravity, temperature, pressure))
    return {
      bubblePoint: bubblePoint(apiGravity, gasGravity, temperature, gasOilRatio),
      solutionGasOilRatio: dissolved,
      formationVolumeFactor: oilVolumeFactor(apiGravity, gasGravity, temperature, dissolved),
      bubblePointVolumeFactor: oilVolumeFactor(apiGravity, gasGravity, temperature, gasOilRatio),
    }
  },
  cautions: ({ apiGravity, gasGravity, temperature, pressure }, outputs) => [
    outside('The bubble point', outputs.bubblePoint, [0.9e6, 48e6], 'Pa'),
    outside('The temperature', temperature, [38, 126], '°C'),
    outside('The oil gravity', apiGravity, [16, 64], '°API'),
    outside('The gas gravity', gasGravity, [0.59, 0.95]),
    pressure > outputs.bubblePoint && {
      code: 'upper-bound',
      message: "Above the bubble point the oil's compressibility is left out, so its volume factor is an upper bound.",
    },
  ],
})

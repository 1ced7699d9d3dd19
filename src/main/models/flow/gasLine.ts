import { InputError } from '@shared/errors'
import { choice, keysOf, positive, quantity } from '@shared/fields'
import {
  absolutePressure,
  fluidTemperature,
  gasDensity,
  gasGravityInput,
  STANDARD,
  standardGasDensity,
} from '../fluids/gas'
import { kelvin, SECONDS_PER_DAY } from '../fluids/units'
import { defineModel, output, symbol } from '../model'
import { boreArea, frictionFactor } from './friction'
import { boreInput, lengthInput, roughnessInput } from './inputs'

export const GAS_LINE_METHODS = {
  isothermal: 'Isothermal, with Colebrook',
  weymouth: 'Weymouth',
  panhandleA: 'Panhandle A',
  panhandleB: 'Panhandle B',
}

/** Q = c E (Ts/ps)^a [(p1² − p2²)/(L γ^b T z)]^d D^e, in SI units. */
const FITS = {
  weymouth: { c: 137.32958, a: 1, b: 1, d: 0.5, e: 2.667 },
  panhandleA: { c: 158.02053, a: 1.0788, b: 0.8539, d: 0.5394, e: 2.6182 },
  panhandleB: { c: 152.88116, a: 1.02, b: 0.961, d: 0.51, e: 2.53 },
}

/** `scale` is (ṁ/A)² zRT/M, which is also the square of the outlet pressure at which the flow chokes. */
function isothermalInlet(outletPressure: number, scale: number, frictionLength: number): number {
  const withoutAcceleration = outletPressure * outletPressure + scale * frictionLength
  let inlet = Math.sqrt(withoutAcceleration)
  for (let step = 0; step < 200; step++) {
    const last = inlet
    inlet = Math.sqrt(withoutAcceleration + 2 * scale * Math.log(inlet / outletPressure))
    if (inlet - last < 1e-7 * inlet) break
  }
  return inlet
}

export const gasLine = defineModel({
  id: 'flow.gasLine',
  title: 'Inlet pressure of a gas line',
  source:
    "The isothermal flow equation, Weymouth's and the two Panhandle equations, as the fluids 1.3.1 library implements them",
  range:
    'A level line of dry gas at one temperature and one mean compressibility factor, short of choking. The Panhandle equations can give a drop 22% below the isothermal one, which is to be preferred.',
  formula: String.raw`\begin{aligned}\text{Isothermal: }& p_1^2 - p_2^2 = \left(\frac{\dot m}{A}\right)^2\frac{zRT}{M}\left[\frac{fL}{D} + 2\ln\frac{p_1}{p_2}\right]\\ \text{Others: }& Q = cE\left(\frac{T_s}{p_s}\right)^a\left[\frac{p_1^2 - p_2^2}{L\gamma^b Tz}\right]^d D^e\end{aligned}`,
  inputs: {
    method: choice('Equation', keysOf(GAS_LINE_METHODS)).default('isothermal'),
    standardRatePerDay: positive('Gas rate', 'Sm³/d', 1e9),
    outletPressure: symbol('p_2', absolutePressure('Outlet pressure')),
    length: lengthInput,
    bore: boreInput,
    gasGravity: symbol('\\gamma', gasGravityInput),
    temperature: fluidTemperature('Temperature'),
    z: symbol('z', quantity('Mean compressibility factor', '', { min: 0.2, max: 3 })),
    roughness: roughnessInput,
    viscosity: positive('Viscosity', 'Pa·s', 1e-3).default(1.4e-5),
    efficiency: symbol('E', positive('Line efficiency, for Weymouth and Panhandle', 'fraction', 1).default(0.92)),
  },
  outputs: {
    inletPressure: output('Inlet pressure', 'Pa', 'p_1'),
    frictionFactor: output("Darcy's friction factor, or its equivalent", '', 'f'),
  },
  compute({ method, standardRatePerDay, outletPressure, length, bore, gasGravity, temperature, z, ...wall }) {
    const rate = standardRatePerDay / SECONDS_PER_DAY
    const massFlux = (rate * standardGasDensity(gasGravity)) / boreArea(bore)
    const scale = massFlux ** 2 / gasDensity(1, temperature, gasGravity, z)
    if (scale >= outletPressure ** 2)
      throw new InputError('The gas would reach the speed of sound at the outlet, so the line chokes.', 'bore')
    if (method === 'isothermal') {
      const friction = frictionFactor((massFlux * bore) / wall.viscosity, wall.roughness / bore)
      return {
        inletPressure: isothermalInlet(outletPressure, scale, (friction * length) / bore),
        frictionFactor: friction,
      }
    }
    const { c, a, b, d, e } = FITS[method]
    const conductance = c * wall.efficiency * (kelvin(STANDARD.temperature) / STANDARD.pressure) ** a * bore ** e
    const squares = (rate / conductance) ** (1 / d) * length * gasGravity ** b * kelvin(temperature) * z
    return {
      inletPressure: Math.sqrt(outletPressure ** 2 + squares),
      frictionFactor: (squares * bore) / (scale * length),
    }
  },
  cautions: ({ method }) => [
    method.startsWith('panhandle') && {
      code: 'lower-bound',
      message: 'The Panhandle equations can give a drop 22% below the isothermal one, which is the unsafe side.',
    },
  ],
})

import { positive, quantity } from '@shared/fields'
import { GRAVITY } from '../constants'
import { defineModel, output, symbol } from '../model'
import { boreArea, frictionFactor, isTransitional } from './friction'
import { boreInput, lengthInput, roughnessInput } from './inputs'

export const liquidLine = defineModel({
  id: 'flow.liquidLine',
  title: 'Pressure drop in a liquid line',
  source: "Darcy and Weisbach, with Colebrook's friction factor, as the fluids 1.3.1 library implements them",
  range:
    'A Newtonian liquid at one temperature, in a full pipe. Between Reynolds numbers of 2 040 and 4 000 the friction factor is interpolated.',
  formula: String.raw`\Delta p = f\,\frac{L}{D}\,\frac{8\rho Q^2}{\pi^2 D^4} + \rho g\,\Delta z, \qquad \frac{1}{\sqrt f} = -2\log_{10}\!\left(\frac{\varepsilon}{3.7D} + \frac{2.51}{\mathrm{Re}\sqrt f}\right)`,
  inputs: {
    flowRate: symbol('Q', positive('Flow rate', 'm³/s', 100)),
    length: lengthInput,
    bore: boreInput,
    roughness: roughnessInput,
    density: symbol('\\rho', positive('Density', 'kg/m³', 3000)),
    viscosity: positive('Viscosity', 'Pa·s', 1000),
    rise: symbol('\\Delta z', quantity('Rise of the outlet above the inlet', 'm', { min: -1e4, max: 1e4 }).default(0)),
  },
  outputs: {
    pressureDrop: output('Pressure drop', 'Pa', '\\Delta p'),
    reynolds: output('Reynolds number', '', '\\mathrm{Re}'),
    frictionFactor: output("Darcy's friction factor", '', 'f'),
  },
  compute({ flowRate, length, bore, roughness, density, viscosity, rise }) {
    const speed = flowRate / boreArea(bore)
    const reynolds = (density * speed * bore) / viscosity
    const friction = frictionFactor(reynolds, roughness / bore)
    const pressureDrop = density * ((friction * length * speed * speed) / (2 * bore) + GRAVITY * rise)
    return { pressureDrop, reynolds, frictionFactor: friction }
  },
  cautions: (_, { reynolds }) => [
    isTransitional(reynolds) && {
      code: 'outside-range',
      message: 'The flow is between laminar and turbulent, where the friction factor is uncertain.',
    },
  ],
})

import { InputError } from '@shared/errors'
import { choice, keysOf, positive, quantity } from '@shared/fields'
import type { z as zod } from 'zod'
import { defineModel, output, outside, symbol } from '../model'
import { findRoot } from '../numerics/roots'
import { kelvin, PSI, rankine } from './units'

export const Z_METHODS = { dak: 'Dranchuk and Abou-Kassem', hallYarborough: 'Hall and Yarborough' }
export type ZMethod = keyof typeof Z_METHODS

const GAS_CONSTANT = 8.314462618
export const AIR_MOLAR_MASS = 0.0289647
export const STANDARD = { pressure: 101_325, temperature: 15 }

export const gasGravityInput = quantity('Gas gravity (air = 1)', '', { min: 0.55, max: 1.8 })
export const absolutePressure = (label: string): zod.ZodNumber => positive(label, 'Pa', 250e6)
export const fluidTemperature = (label: string): zod.ZodNumber => quantity(label, '°C', { min: -60, max: 300 })

// Sutton's pseudo-critical point, in °R and psia.
const reducedTemperature = (temperature: number, gravity: number): number =>
  rankine(temperature) / (169.2 + 349.5 * gravity - 74 * gravity * gravity)
const reducedPressure = (pressure: number, gravity: number): number =>
  pressure / PSI / (756.8 - 131 * gravity - 3.6 * gravity * gravity)

const DENSEST = 4

/** Newton's method on the reduced density, held inside a bracket, since the fit folds over near the critical point. */
function dranchukAbouKassem(pr: number, tr: number): number {
  const t = 1 / tr
  const t3 = t * t * t
  const first = 0.3265 - 1.07 * t + t3 * (-0.5339 + 0.01569 * t - 0.05165 * t * t)
  const shared = -0.7361 * t + 0.1844 * t * t
  const second = 0.5475 + shared
  const fifth = -0.1056 * shared
  const target = 0.27 * pr * t
  let low = 0
  let high = DENSEST
  let r = Math.min(target, 2)
  for (let step = 0; step < 100; step++) {
    const r2 = r * r
    const u = 0.721 * r2
    const bell = 0.6134 * t3 * r2 * Math.exp(-u)
    const last = fifth * r2 * r2 * r
    const excess = r * (1 + first * r + second * r2 + last + bell * (1 + u)) - target
    const slope = 1 + 2 * first * r + 3 * second * r2 + 6 * last + bell * (3 + 3 * u - 2 * u * u)
    const next = r - excess / slope
    if (Math.abs(next - r) <= 1e-8 * r) return target / next
    if (excess > 0) high = r
    else low = r
    r = next > low && next < high ? next : (low + high) / 2
  }
  return target / r
}

function hallYarborough(pr: number, tr: number): number {
  const t = 1 / tr
  const target = 0.06125 * t * Math.exp(-1.2 * (1 - t) ** 2) * pr
  const excess = (y: number): number =>
    (y + y ** 2 + y ** 3 - y ** 4) / (1 - y) ** 3 -
    (14.76 * t - 9.76 * t ** 2 + 4.58 * t ** 3) * y ** 2 +
    (90.7 * t - 242.2 * t ** 2 + 42.4 * t ** 3) * y ** (2.18 + 2.82 * t) -
    target
  return target / findRoot(excess, 0, 0.999, 1e-12 * target)
}

/** Of a sweet gas, at an absolute pressure in Pa and a temperature in °C. */
export function zFactor(pressure: number, temperature: number, gasGravity: number, method: ZMethod = 'dak'): number {
  if (pressure <= 0) return 1
  const solve = method === 'dak' ? dranchukAbouKassem : hallYarborough
  return solve(reducedPressure(pressure, gasGravity), reducedTemperature(temperature, gasGravity))
}

export const gasDensity = (pressure: number, temperature: number, gasGravity: number, z: number): number =>
  (pressure * gasGravity * AIR_MOLAR_MASS) / (z * GAS_CONSTANT * kelvin(temperature))

/** Kilograms in a standard cubic metre, taken as an ideal gas. */
export const standardGasDensity = (gasGravity: number): number =>
  gasDensity(STANDARD.pressure, STANDARD.temperature, gasGravity, 1)

/** Lee, Gonzalez and Eakin, with their unrounded coefficients. */
export function gasViscosity(density: number, temperature: number, gasGravity: number): number {
  const t = rankine(temperature)
  const molarMass = 1000 * AIR_MOLAR_MASS * gasGravity
  const k = ((9.379 + 0.01607 * molarMass) * t * Math.sqrt(t)) / (209.2 + 19.26 * molarMass + t)
  const x = 3.448 + 986.4 / t + 0.01009 * molarMass
  return 1e-7 * k * Math.exp(x * (density / 1000) ** (2.447 - 0.2224 * x))
}

export const gasProperties = defineModel({
  id: 'fluids.gas',
  title: 'Compressibility factor, density and viscosity of a gas',
  source:
    "Dranchuk and Abou-Kassem, or Hall and Yarborough, on Sutton's pseudo-critical point, with the viscosity of Lee, Gonzalez and Eakin; all as pyResToolbox 3.7.6 implements them",
  range:
    'Sweet gas. Dranchuk and Abou-Kassem hold for reduced temperatures of 1.05 to 3 and reduced pressures to 30, and Hall and Yarborough from 1.15 to 3 and to 24. The viscosity was fitted from 38 to 171 °C.',
  formula: String.raw`\begin{aligned}z &= z\!\left(\frac{p}{p_{pc}}, \frac{T}{T_{pc}}\right), \qquad \rho = \frac{p\,\gamma M_{\text{air}}}{zRT}, \qquad \mu = K e^{X\rho^Y}\\ T_{pc} &= 169.2 + 349.5\gamma - 74\gamma^2\ ({}^\circ\text{R}), \qquad p_{pc} = 756.8 - 131\gamma - 3.6\gamma^2\ (\text{psia})\end{aligned}`,
  inputs: {
    method: choice('Correlation', keysOf(Z_METHODS)).default('dak'),
    pressure: symbol('p', absolutePressure('Pressure')),
    temperature: fluidTemperature('Temperature'),
    gasGravity: symbol('\\gamma', gasGravityInput),
  },
  outputs: {
    z: output('Compressibility factor', '', 'z'),
    density: output('Density', 'kg/m³', '\\rho'),
    viscosity: output('Viscosity', 'Pa·s', '\\mu'),
  },
  compute({ method, pressure, temperature, gasGravity }) {
    if (reducedTemperature(temperature, gasGravity) < 1)
      throw new InputError('So heavy a gas is below its critical temperature here, and would condense.', 'temperature')
    const z = zFactor(pressure, temperature, gasGravity, method)
    const density = gasDensity(pressure, temperature, gasGravity, z)
    return { z, density, viscosity: gasViscosity(density, temperature, gasGravity) }
  },
  cautions: ({ method, pressure, temperature, gasGravity }) => [
    outside('The reduced temperature', reducedTemperature(temperature, gasGravity), [
      method === 'dak' ? 1.05 : 1.15,
      3,
    ]),
    outside('The reduced pressure', reducedPressure(pressure, gasGravity), [0, method === 'dak' ? 30 : 24]),
    outside('For the viscosity, the temperature', temperature, [38, 171], '°C'),
  ],
})

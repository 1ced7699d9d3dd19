import { nonNegative, positive } from '@shared/fields'
import { AIR_DENSITY } from '../constants'
import { defineModel, output, symbol } from '../model'

const PROFILE_EXPONENT = 0.12

export function windPressure(speedAt10m: number, height: number): number {
  return 0.5 * AIR_DENSITY * (speedAt10m * (Math.max(0, height) / 10) ** PROFILE_EXPONENT) ** 2
}

export const windLoad = defineModel({
  id: 'loads.wind',
  title: 'Wind load with a height profile',
  source:
    'A power-law profile over open sea, and cold air of 1.3 kg/m³. The speed is used as given, with no gust factor',
  range:
    'A steady wind over open sea, on an area up to 500 m high whose shape coefficient is known. Gusts and shielding are left out.',
  formula: String.raw`F = \sum \tfrac12 \rho_a C_s A\,\big[U_{10}\,(z/10)^{0.12}\big]^2`,
  inputs: {
    windSpeed: symbol('U_{10}', nonNegative('Wind speed at 10 m', 'm/s', 100)),
    area: symbol('A', nonNegative('Area', 'm²')),
    height: symbol('z', positive('Height of its centre above the sea', 'm', 500)),
    shapeCoefficient: symbol('C_s', positive('Shape coefficient', '', 3).default(1)),
  },
  outputs: { force: output('Wind load', 'N', 'F') },
  compute: ({ windSpeed, area, height, shapeCoefficient }) => ({
    force: shapeCoefficient * area * windPressure(windSpeed, height),
  }),
})

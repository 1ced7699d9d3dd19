import { choice, keysOf, nonNegative } from '@shared/fields'
import { GROWTH_METHODS, type GrowthMethod } from '@shared/study/site'
import { defineModel, output } from '../model'

export const FREEZING_POINT = -1.8

const CONDUCTIVITY = 2.21
const LATENT_HEAT = 333_400
const ICE_DENSITY = 910
/** m² per °C·day. */
const STEFAN = (2 * CONDUCTIVITY * 86_400) / (LATENT_HEAT * ICE_DENSITY)
const THICKEST_FIRST_YEAR_ICE = 2.5

// Zubov and Lebedev state their formulas in centimetres.
export function grownThickness(method: GrowthMethod, degreeDays: number): number {
  if (method === 'stefan') return Math.sqrt(STEFAN * degreeDays)
  if (method === 'zubov') return (Math.sqrt(625 + 8 * degreeDays) - 25) / 100
  return (1.33 * degreeDays ** 0.58) / 100
}

export function degreeDaysFor(method: GrowthMethod, thickness: number): number {
  const centimetres = thickness * 100
  if (method === 'stefan') return thickness ** 2 / STEFAN
  if (method === 'zubov') return (centimetres ** 2 + 50 * centimetres) / 8
  return (centimetres / 1.33) ** (1 / 0.58)
}

export const iceGrowth = defineModel({
  id: 'ice.growth',
  title: 'Level ice growth from freezing degree-days',
  source: 'Stefan, Zubov (1943) and Lebedev (1938), as given by Urycheva (2013), section 7.1',
  range:
    "Level first-year ice that grows in place, up to about 2.5 m; not rafted or drifted ice. Stefan's formula leaves out snow and ocean heat, and so is an upper bound.",
  formula: String.raw`\begin{aligned}\text{Stefan: }& h^2 = \tfrac{2k_i}{\rho_i l_f}\,\theta\\ \text{Zubov: }& h_{cm}^2 + 50h_{cm} = 8\theta\\ \text{Lebedev: }& h_{cm} = 1.33\,\theta^{0.58}\end{aligned}`,
  inputs: {
    method: choice('Formula', keysOf(GROWTH_METHODS)),
    freezingDegreeDays: nonNegative('Freezing degree-days', '°C·days', 32_000),
  },
  outputs: { thickness: output('Ice thickness', 'm') },
  compute: ({ method, freezingDegreeDays }) => ({ thickness: grownThickness(method, freezingDegreeDays) }),
  cautions: ({ method }, { thickness }) => [
    method === 'stefan' && {
      code: 'upper-bound',
      message: "Stefan's formula leaves out snow and ocean heat, so it gives an upper bound on thickness.",
    },
    thickness > THICKEST_FIRST_YEAR_ICE && {
      code: 'outside-range',
      message: `The growth formulas describe first-year ice, which seldom passes ${THICKEST_FIRST_YEAR_ICE} m.`,
    },
  ],
})

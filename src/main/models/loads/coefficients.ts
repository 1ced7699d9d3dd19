import { nonNegative, quantity } from '@shared/fields'
import { defineModel, output } from '../model'

const clamp = (value: number, low: number, high: number): number => Math.min(high, Math.max(low, value))

/** In steady flow past the critical Reynolds number: 0.65 when smooth, 1.05 when rough. */
const steadyDrag = (relativeRoughness: number): number =>
  clamp((29 + 4 * Math.log10(relativeRoughness)) / 20, 0.65, 1.05)

/** In waves a cylinder meets its own wake, most of all near KC = 12. */
function wakeAmplification(kc: number, steady: number): number {
  const peak = 1.5 - 0.024 * (12 / steady - 10)
  if (kc <= 12) return peak + 0.1 * (Math.max(2, kc) - 12) + 2 * Math.max(0, 0.75 - kc)
  return 1 + (peak - 1) * Math.max(0, 1 - Math.log(kc / 12) / Math.log((60 * steady) / 12))
}

export function coefficientsFor(
  kc: number,
  relativeRoughness: number,
  rackWidthRatio: number,
): { dragCoefficient: number; inertiaCoefficient: number } {
  if (rackWidthRatio > 1)
    return { dragCoefficient: clamp(1.4 + rackWidthRatio / 3, 1.8, 2) * rackWidthRatio, inertiaCoefficient: 2 }
  const steady = steadyDrag(relativeRoughness)
  return {
    dragCoefficient: steady * wakeAmplification(kc, steady),
    inertiaCoefficient: 1 + clamp(1 - 0.044 * (kc - 3), 1.25 - steady, 1),
  }
}

export const surfaceInputs = {
  relativeRoughness: nonNegative('Relative roughness (k/D)', '', 0.1).default(0.001),
  rackWidthRatio: quantity('Width over the rack teeth, over diameter', '', { min: 1, max: 3 }).default(1),
}

export const morisonCoefficients = defineModel({
  id: 'loads.coefficients',
  title: 'Drag and inertia coefficients of a cylinder',
  source:
    'Rack teeth as in Urycheva (2013), section 6.2. The KC and roughness curves follow DNV-RP-C205, unchecked against its text',
  range:
    'Circular cylinders in flow past the critical Reynolds number, with roughness up to a tenth of the diameter and racks up to three diameters across.',
  formula: String.raw`C_D = C_{DS}(k/D)\,\psi(KC) \text{ or } C_{D1}\tfrac{W}{D}, \qquad C_M = 1 + \max\big(1 - 0.044(KC - 3),\ 1.25 - C_{DS}\big) \le 2`,
  inputs: { keuleganCarpenter: nonNegative('Keulegan–Carpenter number'), ...surfaceInputs },
  outputs: { dragCoefficient: output('Drag coefficient'), inertiaCoefficient: output('Inertia coefficient') },
  compute: ({ keuleganCarpenter, relativeRoughness, rackWidthRatio }) =>
    coefficientsFor(keuleganCarpenter, relativeRoughness, rackWidthRatio),
})

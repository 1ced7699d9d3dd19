import { choice, nonNegative } from '@shared/fields'
import { defineModel, output, outside, symbol } from '../model'
import { assumedInIce, siteInputs, TONNE, topsideInput } from './common'

export const hullSize = defineModel({
  id: 'sizing.hull',
  title: 'Hull and mooring of a floater',
  source: 'Our own rules, which are assumptions',
  range:
    'New ship-shaped hulls that store up to 350 000 m³, and semi-submersibles, in 50 to 3000 m. A semi-submersible stores no oil.',
  formula: String.raw`\begin{aligned}\text{Ship: }& W_0 = 6000 + 0.17\,V + 0.4\,W_t\text{ t}\qquad\text{Semi: } W_0 = 3000 + 0.7\,W_t\text{ t}\\ W &= W_0(1 + 0.2\,h),\qquad L = \left(8 + \frac{H_s}{2} + 3h\right)(700 + 1.5\,d)\end{aligned}`,
  inputs: {
    shape: choice('Hull', ['ship', 'semi']),
    topsideWeight: topsideInput,
    storage: symbol('V', nonNegative('Storage', 'm³', 1e7).default(0)),
    waterDepth: siteInputs.waterDepth,
    significantWaveHeight: siteInputs.significantWaveHeight,
    iceThickness: siteInputs.iceThickness,
  },
  outputs: {
    iceStrengthening: output('Ice strengthening', 'kg'),
    weight: output('Hull weight', 'kg', 'W'),
    mooringLength: output('Mooring lines', 'm', 'L'),
  },
  compute({ shape, topsideWeight, storage, waterDepth, significantWaveHeight, iceThickness }) {
    const openWater =
      shape === 'ship' ? (6000 + 0.17 * storage) * TONNE + 0.4 * topsideWeight : 3000 * TONNE + 0.7 * topsideWeight
    const iceStrengthening = 0.2 * iceThickness * openWater
    const lines = 8 + significantWaveHeight / 2 + 3 * iceThickness
    return { iceStrengthening, weight: openWater + iceStrengthening, mooringLength: lines * (700 + 1.5 * waterDepth) }
  },
  cautions: ({ shape, storage, waterDepth, iceThickness }) => [
    shape === 'ship' && outside("The hull's storage", storage, [0, 350_000], 'm³'),
    outside('The water depth of the floater', waterDepth, [50, 3000], 'm'),
    assumedInIce(iceThickness > 0, "A hull's ice strengthening"),
  ],
})

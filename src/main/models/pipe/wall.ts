import { InputError } from '@shared/errors'
import { choice, keysOf, nonNegative, positive, quantity } from '@shared/fields'
import { GRAVITY, SEA_WATER_DENSITY } from '../constants'
import { defineModel, output, outside, symbol } from '../model'

export const SAFETY_CLASSES = { low: 'Low', medium: 'Medium', high: 'High' }

const MATERIAL_FACTOR = 1.15
const STRENGTH_FACTOR = 0.96
const INCIDENTAL = 1.1
const BURST_FACTOR = { low: 1.046, medium: 1.138, high: 1.308 }
const BUCKLING_FACTOR = { low: 1.04, medium: 1.14, high: 1.26 }
const PLATE_MODULUS = 207e9 / (1 - 0.3 ** 2)

/** The wall over the diameter at which an empty pipe collapses under `pressure`. */
function collapseRatio(pressure: number, strength: number, ovality: number): number {
  if (pressure === 0) return 0
  // In x = t/D, (p − ax³)(p² − b²x²) = p·a·b·O·x³. The root lies past both the elastic and the plastic one, where
  // the curve is convex, so Newton's method falls to it from above.
  const a = 2 * PLATE_MODULUS
  const b = 2 * strength
  const oval = pressure * a * b * ovality
  let x = 2 * Math.max(Math.cbrt(pressure / a), pressure / b, Math.sqrt((pressure * ovality) / b))
  for (let step = 0; step < 60; step++) {
    const elastic = a * x * x * x - pressure
    const plastic = b * b * x * x - pressure * pressure
    const slope = 3 * a * x * x * plastic + 2 * b * b * x * elastic - 3 * oval * x * x
    const change = (elastic * plastic - oval * x * x * x) / slope
    x -= change
    if (Math.abs(change) < 1e-7 * x) break
  }
  return x
}

export const subseaThickness = defineModel({
  id: 'pipe.subseaThickness',
  title: 'Wall thickness of a subsea line',
  source: 'DNV-ST-F101, as PDover2t implements it. The standard itself was not seen',
  range:
    'Pressure alone: no test pressure, derating for temperature, laying, bending or ice gouging. The formula for a running buckle holds for diameters of 15 to 45 walls.',
  formula: String.raw`\begin{aligned}\text{Burst: }& (1.1p_d + \rho g h - p_e)\,\gamma_m\gamma_{SC} = \frac{2t}{D - t}\,\frac{2}{\sqrt3}\min\!\left(f_y, \frac{f_u}{1.15}\right)\\ \text{Collapse: }& (p_c - p_{el})(p_c^2 - p_p^2) = p_c\,p_{el}\,p_p\,O\,\frac{D}{t}, \qquad p_c = p_e\gamma_m\gamma_{SC}\\ \text{Propagation: }& p_e\gamma_m\gamma_{SC} = 35f_y\,\alpha\,(t/D)^{2.5}\end{aligned}`,
  inputs: {
    outerDiameter: symbol('D', positive('Outer diameter', 'm', 3)),
    designPressure: symbol('p_d', nonNegative('Design pressure at sea level, gauge', 'Pa', 250e6)),
    waterDepth: symbol('h', nonNegative('Water depth', 'm', 11_000)),
    contentDensity: symbol('\\rho', nonNegative('Density of the contents', 'kg/m³', 3000)),
    yieldStrength: quantity('Yield strength', 'Pa', { min: 100e6, max: 2e9 }).default(450e6),
    tensileStrength: quantity('Tensile strength', 'Pa', { min: 100e6, max: 2e9 }).default(535e6),
    safetyClass: choice('Safety class', keysOf(SAFETY_CLASSES)).default('medium'),
    corrosionAllowance: nonNegative('Corrosion allowance', 'm', 0.05).default(0.003),
    thicknessTolerance: nonNegative('Tolerance on the wall', 'm', 0.02).default(0.001),
    ovality: symbol('O', nonNegative('Ovality', 'fraction', 0.05).default(0.015)),
    fabricationFactor: symbol('\\alpha', quantity('Fabrication factor', '', { min: 0.5, max: 1 }).default(1)),
  },
  outputs: {
    burstThickness: output('Wall against burst', 'm'),
    collapseThickness: output('Wall against collapse', 'm'),
    propagationThickness: output('Wall against a running buckle', 'm'),
  },
  compute(pipe) {
    const { outerDiameter, waterDepth, safetyClass, corrosionAllowance } = pipe
    if (pipe.tensileStrength < pipe.yieldStrength)
      throw new InputError('The tensile strength cannot be below the yield strength.', 'tensileStrength')
    const sea = SEA_WATER_DENSITY * GRAVITY * waterDepth
    const inside = INCIDENTAL * pipe.designPressure + pipe.contentDensity * GRAVITY * waterDepth
    const bursting = Math.max(0, inside - sea) * MATERIAL_FACTOR * BURST_FACTOR[safetyClass]
    const flowStress = (2 / Math.sqrt(3)) * STRENGTH_FACTOR * Math.min(pipe.yieldStrength, pipe.tensileStrength / 1.15)
    const crushing = sea * MATERIAL_FACTOR * BUCKLING_FACTOR[safetyClass]
    const strength = STRENGTH_FACTOR * pipe.yieldStrength * pipe.fabricationFactor
    const allowances = corrosionAllowance + pipe.thicknessTolerance
    return {
      burstThickness: (outerDiameter * bursting) / (2 * flowStress + bursting) + allowances,
      collapseThickness: outerDiameter * collapseRatio(crushing, strength, pipe.ovality) + allowances,
      propagationThickness: outerDiameter * (crushing / (35 * strength)) ** 0.4 + corrosionAllowance,
    }
  },
  cautions: ({ outerDiameter, waterDepth, corrosionAllowance }, { burstThickness, propagationThickness }) => [
    waterDepth > 0 &&
      propagationThickness > burstThickness &&
      outside(
        'For a running buckle, the diameter over the wall',
        outerDiameter / (propagationThickness - corrosionAllowance),
        [15, 45],
      ),
  ],
})

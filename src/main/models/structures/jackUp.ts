import { InputError } from '@shared/errors'
import { nonNegative, positive, quantity } from '@shared/fields'
import { radians } from '../constants'
import { waterDensity } from '../loads/morison'
import { defineModel, output, symbol } from '../model'
import { findRoot } from '../numerics/roots'

export const airGap = defineModel({
  id: 'jackUp.airGap',
  title: 'Air gap and hull elevation',
  source: 'Urycheva (2013), section 6.1, who states a cap of 1.2 m on the clearance and does not apply it',
  range:
    'A hull that stands clear of one design crest, on top of high tide and surge. Settlement, run-up and freak waves are left out.',
  formula: String.raw`a = \min\big(0.1\,(h_{\text{tide}} + h_{\text{surge}} + \eta),\ a_{\max}\big), \qquad z_{\text{hull}} = h_{\text{tide}} + h_{\text{surge}} + \eta + a`,
  inputs: {
    highTide: symbol('h_{\\text{tide}}', nonNegative('High tide above mean level', 'm')),
    stormSurge: symbol('h_{\\text{surge}}', nonNegative('Storm surge', 'm')),
    crest: symbol('\\eta', nonNegative('Crest', 'm')),
    clearanceCap: symbol('a_{\\max}', positive('Cap on the clearance', 'm').optional()),
  },
  outputs: {
    airGap: output('Air gap', 'm', 'a'),
    hullElevation: output('Hull above mean level', 'm', 'z_{\\text{hull}}'),
  },
  compute({ highTide, stormSurge, crest, clearanceCap = Infinity }) {
    const highest = highTide + stormSurge + crest
    const gap = Math.min(0.1 * highest, clearanceCap)
    return { airGap: gap, hullElevation: highest + gap }
  },
})

const STAINLESS_STEEL_DENSITY = 8000
const TANK_AIR_DENSITY = 1.3

const frustum = (height: number, a: number, b: number): number => (Math.PI * height * (a * a + a * b + b * b)) / 3

export const collarTank = defineModel({
  id: 'jackUp.buoyancyTank',
  title: 'Collar steel and its buoyancy tank',
  source: "Urycheva (2013), section 5.3, with the cone's flare counted once",
  range:
    "A plain conical shell of stainless steel, flared enough to hold its tank. Stiffeners and the tank's own walls are left out.",
  formula: String.raw`\rho_s V_1 + \rho_a V_2 = 1.05\,\rho_w (V_1 + V_2), \qquad V_2 = \pi r x^2\cot\alpha + \tfrac{\pi}{3} x^3\cot^2\alpha`,
  inputs: {
    legDiameter: positive('Leg diameter', 'm'),
    collarHeight: positive('Collar height', 'm'),
    wallThickness: positive('Wall thickness', 'm'),
    slopeDeg: symbol('\\alpha', quantity('Slope from the horizontal', '°', { above: 0, below: 90 })),
    waterDensity: symbol('\\rho_w', waterDensity),
  },
  outputs: {
    steelVolume: output('Collar steel', 'm³', 'V_1'),
    tankVolume: output('Buoyancy tank', 'm³', 'V_2'),
    tankHeight: output('Tank height', 'm', 'x'),
  },
  compute({ legDiameter, collarHeight, wallThickness, slopeDeg, waterDensity }) {
    const [radius, flare] = [legDiameter / 2, 1 / Math.tan(radians(slopeDeg))]
    const cone = (height: number, top: number): number => frustum(height, top, top + height * flare)
    const steelVolume = cone(collarHeight, radius + wallThickness) - cone(collarHeight, radius)
    // The collar is kept 5% heavier than the water that it displaces, so that it sinks slowly.
    const tankVolume =
      (steelVolume * (STAINLESS_STEEL_DENSITY - 1.05 * waterDensity)) / (1.05 * waterDensity - TANK_AIR_DENSITY)
    const spare = (height: number): number => cone(height, radius) - Math.PI * radius ** 2 * height - tankVolume
    if (spare(collarHeight) < 0)
      throw new InputError('The buoyancy tank does not fit inside so steep a collar.', 'slopeDeg')
    return { steelVolume, tankVolume, tankHeight: findRoot(spare, 0, collarHeight) }
  },
})

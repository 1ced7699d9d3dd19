import { InputError } from '@shared/errors'
import { joshiInputs } from '@shared/study/wells'
import { defineModel, output } from '../model'

const SQUARE_METRES_PER_MILLIDARCY = 9.869233e-16
/** From m³/(s·Pa) at a viscosity in cP to m³/(day·bar). */
const TO_DAY_AND_BAR = 86_400 * 1e5 * 1000

export const horizontalInflow = defineModel({
  id: 'production.joshi',
  title: "Productivity of a horizontal well, by Joshi's equation",
  source: 'Joshi (1988); with π as in Egorov (2018), equation 4.1; Economides, Hill and Ehlig-Economides (1994)',
  range:
    'Steady flow of oil alone to an undamaged well in the middle of a uniform layer. The well must be longer than βh, and its half-length under 90% of the drainage radius.',
  formula: String.raw`J = \frac{2\pi k h}{\mu B\left[\ln\dfrac{a + \sqrt{a^2 - (L/2)^2}}{L/2} + \dfrac{\beta h}{L}\ln\dfrac{\beta h}{c\,r_w}\right]},\quad c = 2,\ 2\pi \text{ or } \beta + 1`,
  inputs: joshiInputs,
  outputs: { productivityM3PerDayBar: output('Productivity index', 'm³/day/bar') },
  compute({
    variant,
    permeabilityMd,
    verticalPermeabilityMd,
    viscosityCp,
    formationVolumeFactor,
    thickness,
    length,
    drainageRadius,
    wellboreRadius,
  }) {
    const half = length / 2
    const semiAxis = half * Math.sqrt(0.5 + Math.sqrt(0.25 + (drainageRadius / half) ** 4))
    const anisotropy = Math.sqrt(permeabilityMd / verticalPermeabilityMd)
    const divisor = { joshi: 2, joshiWithPi: 2 * Math.PI, economides: anisotropy + 1 }[variant]
    const convergence = (anisotropy * thickness) / (divisor * wellboreRadius)
    if (convergence <= 1) throw new InputError('The wellbore is too wide for so thin a reservoir.', 'wellboreRadius')
    const resistance = Math.acosh(semiAxis / half) + ((anisotropy * thickness) / length) * Math.log(convergence)
    const conductance = 2 * Math.PI * permeabilityMd * SQUARE_METRES_PER_MILLIDARCY * thickness
    return {
      productivityM3PerDayBar: (conductance * TO_DAY_AND_BAR) / (viscosityCp * formationVolumeFactor * resistance),
    }
  },
  cautions: ({ length, drainageRadius, thickness, permeabilityMd, verticalPermeabilityMd }) => [
    length / 2 > 0.9 * drainageRadius && {
      code: 'outside-range',
      message: "The well's half-length is over 90% of the drainage radius, beyond the range of Joshi's equation.",
    },
    length <= thickness * Math.sqrt(permeabilityMd / verticalPermeabilityMd) && {
      code: 'outside-range',
      message: "The well is short for the reservoir's thickness and anisotropy; Joshi's equation needs L > βh.",
    },
  ],
})

import { positive, quantity } from '@shared/fields'
import { hullInputs } from '@shared/study/operations'
import { GRAVITY } from '../constants'
import { waterDensity } from '../loads/morison'
import { defineModel, output, symbol } from '../model'
import { integrate } from '../numerics/quadrature'
import { jonswap } from '../waves/spectrum'

/** Of a rectangular plate, by its breadth over its length (DNV-RP-C205, as Egorov quotes it for four of them). */
const PLATE_COEFFICIENTS = [
  [0, 1],
  [1 / 10, 0.947],
  [1 / 8, 0.934],
  [1 / 5, 0.897],
  [1 / 4, 0.872],
  [1 / 3, 0.83],
  [1 / 2, 0.757],
  [1 / 1.5, 0.69],
  [1, 0.579],
]

function plateCoefficient(aspect: number): number {
  const above = Math.max(
    1,
    PLATE_COEFFICIENTS.findIndex(([at]) => at >= aspect),
  )
  const [[x0, y0], [x1, y1]] = [PLATE_COEFFICIENTS[above - 1], PLATE_COEFFICIENTS[above]]
  return y0 + ((y1 - y0) * (aspect - x0)) / (x1 - x0)
}

export const heavePeriod = defineModel({
  id: 'vessels.heavePeriod',
  title: 'Natural period in heave',
  source: 'Egorov (2018), section 3.6.5, with the added mass of a flat plate for each hull',
  range:
    "Up to four box-like hulls floating freely in deep water, with an added mass that does not vary with period. A semi-submersible needs its columns' waterplane area.",
  formula: String.raw`T = 2\pi\sqrt{\frac{m + m_a}{\rho g A_w}}, \qquad m_a = N\rho\,C_A\,\tfrac{\pi}{4}\,a^2 b`,
  inputs: {
    mass: symbol('m', hullInputs.mass),
    length: symbol('b', hullInputs.length),
    breadth: symbol('a', hullInputs.breadth),
    hulls: symbol('N', hullInputs.hulls),
    addedMassCoefficient: symbol('C_A', positive('Added-mass coefficient', '', 3).optional()),
    waterplaneArea: symbol('A_w', positive('Waterplane area', 'm²').optional()),
    waterDensity: symbol('\\rho', waterDensity),
  },
  outputs: { period: output('Heave period', 's', 'T'), addedMass: output('Added mass', 'kg', 'm_a') },
  compute({
    mass,
    length,
    breadth,
    hulls,
    addedMassCoefficient,
    waterplaneArea = hulls * length * breadth,
    waterDensity,
  }) {
    const [short, long] = [Math.min(length, breadth), Math.max(length, breadth)]
    const addedMass =
      hulls *
      waterDensity *
      (addedMassCoefficient ?? plateCoefficient(short / long)) *
      (Math.PI / 4) *
      short ** 2 *
      long
    return {
      period: 2 * Math.PI * Math.sqrt((mass + addedMass) / (waterDensity * GRAVITY * waterplaneArea)),
      addedMass,
    }
  },
  cautions: ({ hulls, waterplaneArea }) => [
    hulls > 1 &&
      waterplaneArea === undefined && {
        code: 'assumed-waterplane',
        message: "The hulls' plan is taken as the waterplane. For a semi-submersible, give the columns' area instead.",
      },
  ],
})

export interface HeavingHull {
  naturalPeriod: number
  /** Added mass over the whole moving mass. */
  addedShare: number
  draft: number
  damping: number
}

/** Heave over wave amplitude, for a hull that feels the deep-water wave at its keel, in phase along its length. */
export function heaveRatio({ naturalPeriod, addedShare, draft, damping }: HeavingHull, wavePeriod: number): number {
  const tuning = naturalPeriod / wavePeriod
  const atKeel = Math.exp((-((2 * Math.PI) / wavePeriod) * ((2 * Math.PI) / wavePeriod) * draft) / GRAVITY)
  return (
    (atKeel * Math.hypot(1 - addedShare * tuning ** 2, 2 * damping * tuning)) /
    Math.hypot(1 - tuning ** 2, 2 * damping * tuning)
  )
}

/** The significant amplitude in a JONSWAP sea of 1 m significant height. */
export function heavePerMetre(hull: HeavingHull, peakPeriod: number): number {
  const moment = (weight: (period: number) => number): number =>
    integrate(
      (frequency) => jonswap({ significantWaveHeight: 1, peakPeriod, gamma: 3.3 }, frequency) * weight(1 / frequency),
      0.4 / peakPeriod,
      5 / peakPeriod,
      40,
    )
  return 0.5 * Math.sqrt(moment((period) => heaveRatio(hull, period) ** 2) / moment(() => 1))
}

export const heaveResponse = defineModel({
  id: 'vessels.heaveResponse',
  title: 'Heave in a sea state',
  source: 'One degree of freedom in a JONSWAP sea, beam on. Roll and pitch, which also move a crane tip, are left out',
  range:
    'Small motions of a hull beam on to a long-crested sea in deep water. It serves to compare vessels, and not to plan a lift.',
  formula: String.raw`z_s = 2(1 - c)\sqrt{\int |H|^2 S\,df}, \qquad H = e^{-kT_d}\,\frac{1 - \frac{m_a}{m + m_a}\Omega^2 + 2i\zeta\Omega}{1 - \Omega^2 + 2i\zeta\Omega}`,
  inputs: {
    naturalPeriod: positive('Heave period', 's', 200),
    addedShare: quantity('Added mass over the moving mass', 'fraction', { min: 0, below: 1 }),
    draft: symbol('T_d', positive('Draft', 'm', 60)),
    damping: symbol('\\zeta', quantity('Damping', 'fraction', { min: 0.01, max: 1 }).default(0.15)),
    significantWaveHeight: positive('Significant wave height', 'm', 30),
    peakPeriod: positive('Peak period', 's', 40),
    compensation: symbol('c', quantity('Heave compensation', 'fraction', { min: 0, max: 0.99 }).default(0)),
  },
  outputs: { amplitude: output('Significant heave amplitude', 'm', 'z_s') },
  compute: ({ significantWaveHeight, peakPeriod, compensation, ...hull }) => ({
    amplitude: (1 - compensation) * significantWaveHeight * heavePerMetre(hull, peakPeriod),
  }),
})

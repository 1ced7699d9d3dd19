import { InputError } from '@shared/errors'
import { choice, keysOf, nonNegative, positive } from '@shared/fields'
import { formatQuantity } from '@shared/format'
import { absolutePressure, gasGravityInput } from '../fluids/gas'
import { celsiusFromFahrenheit, PSI } from '../fluids/units'
import { defineModel, output, outside, symbol } from '../model'

export const HYDRATE_METHODS = { towlerMokhatab: 'Towler and Mokhatab', motiee: 'Motiee' }
export const INHIBITORS = { methanol: 'Methanol', meg: 'Glycol (MEG)' }

const MOLAR_MASS = { methanol: 32.04, meg: 62.07 }
const HAMMERSCHMIDT = 1297
export const LARGEST_FITTED_DEPRESSION = 20

/** Towler and Mokhatab's, which is the warmer of the two and so the safer. */
export function hydrateFormsAt(pressure: number, gasGravity: number): number {
  const lnPressure = Math.log(pressure / PSI)
  const lnGravity = Math.log(gasGravity)
  return celsiusFromFahrenheit(13.47 * lnPressure + 34.27 * lnGravity - 1.675 * lnPressure * lnGravity - 20.35)
}

function motiee(pressure: number, gravity: number): number {
  const x = Math.log10(pressure / PSI)
  return celsiusFromFahrenheit(
    -238.24469 + 78.99181 * x - 5.352544 * x * x + gravity * (349.47324 - 150.85396 * gravity - 27.604065 * x),
  )
}

export function inhibitorFraction(
  inhibitor: keyof typeof INHIBITORS,
  depression: number,
  constant = HAMMERSCHMIDT,
): number {
  const dissolved = depression * MOLAR_MASS[inhibitor]
  return dissolved / (constant + dissolved)
}

export const hydrateTemperature = defineModel({
  id: 'flow.hydrateTemperature',
  title: 'Temperature at which hydrates form',
  source: 'Towler and Mokhatab, and Motiee, as pyResToolbox 3.7.6 implements them',
  range:
    "Sweet gas and fresh water, from 0.7 to 28 MPa and gas gravities of 0.55 to 0.9. That is Motiee's range, and we hold both to it. Motiee's curve is 2 to 2.6 K colder, which is the unsafe side.",
  formula: String.raw`\begin{aligned}\text{Towler–Mokhatab: }& T = 13.47\ln p + 34.27\ln\gamma - 1.675\ln p\ln\gamma - 20.35\\ \text{Motiee: }& T = -238.24 + 78.992x - 5.3525x^2 + 349.47\gamma - 150.85\gamma^2 - 27.604\gamma x\\ & x = \log_{10}p \qquad (\text{psia},\ {}^\circ\text{F})\end{aligned}`,
  inputs: {
    method: choice('Correlation', keysOf(HYDRATE_METHODS)).default('towlerMokhatab'),
    pressure: absolutePressure('Pressure'),
    gasGravity: symbol('\\gamma', gasGravityInput),
  },
  outputs: { temperature: output('Hydrate temperature', '°C') },
  compute: ({ method, pressure, gasGravity }) => ({
    temperature: (method === 'motiee' ? motiee : hydrateFormsAt)(pressure, gasGravity),
  }),
  cautions: ({ method, pressure, gasGravity }) => [
    outside('The pressure', pressure, [0.7e6, 28e6], 'Pa'),
    outside('The gas gravity', gasGravity, [0.55, 0.9]),
    method === 'motiee' && {
      code: 'lower-bound',
      message: "Motiee's curve is 2 to 2.6 K colder than Towler and Mokhatab's, which is the unsafe side.",
    },
  ],
})

export const hydrateInhibitor = defineModel({
  id: 'flow.hydrateInhibitor',
  title: 'Dose of methanol or glycol against hydrates',
  source: "Hammerschmidt's equation, with a constant of 1 297 in kelvin, as NeqSim implements it for methanol",
  range:
    'Depressions to about 20 K, with no loss of inhibitor to the gas or the oil. Sources differ on the constant for glycol: for 15 K they ask for 28% to 55%, and this for 42%.',
  formula: String.raw`w = \frac{\Delta T\,M}{K + \Delta T\,M}, \qquad \dot m_i = \dot m_w\,\frac{w}{w_{\text{lean}} - w}`,
  inputs: {
    inhibitor: choice('Inhibitor', keysOf(INHIBITORS)),
    depression: symbol('\\Delta T', nonNegative('Depression of the hydrate temperature', 'K', 100)),
    constant: symbol('K', positive("Hammerschmidt's constant", 'K·g/mol').default(HAMMERSCHMIDT)),
    waterRate: symbol('\\dot m_w', nonNegative('Water rate', 'kg/s').default(1)),
    leanFraction: symbol('w_{\\text{lean}}', positive('Strength of the injected inhibitor', 'fraction', 1).default(1)),
  },
  outputs: {
    massFraction: output('Inhibitor in the water, by mass', 'fraction', 'w'),
    injectionRate: output('Injection rate', 'kg/s', '\\dot m_i'),
  },
  compute({ inhibitor, depression, constant, waterRate, leanFraction }) {
    const massFraction = inhibitorFraction(inhibitor, depression, constant)
    if (massFraction >= leanFraction)
      throw new InputError(
        `The water must hold ${formatQuantity(massFraction, 'fraction')} of inhibitor, so what is injected must be stronger than that.`,
        'leanFraction',
      )
    return { massFraction, injectionRate: (waterRate * massFraction) / (leanFraction - massFraction) }
  },
  cautions: ({ depression }) => [outside('The depression', depression, [0, LARGEST_FITTED_DEPRESSION], 'K')],
})

import { DAYS_PER_YEAR } from '@shared/calendar'
import { InputError } from '@shared/errors'
import { choice, count, keysOf, nonNegative, positive, quantity } from '@shared/fields'
import { absolutePressure, fluidTemperature, gasGravityInput, Z_METHODS, type ZMethod, zFactor } from '../fluids/gas'
import { defineModel, output, symbol } from '../model'
import { findRoot } from '../numerics/roots'

const BAR = 1e5
const STEPS_A_YEAR = 48

/** The pressure of a closed tank against the share of its gas that is out, at even steps of that share from 0 to 1. */
export function depletionCurve(
  initialPressure: number,
  temperature: number,
  gasGravity: number,
  steps: number,
  method?: ZMethod,
): number[] {
  const pressures = Array.from({ length: steps + 1 }, (_, i) => initialPressure * (1 - i / steps))
  const content = pressures.map((pressure) => pressure / zFactor(pressure, temperature, gasGravity, method))
  let at = 0
  return pressures.map((_, i) => {
    const wanted = content[0] * (1 - i / steps)
    while (at < steps - 1 && content[at + 1] > wanted) at++
    return pressures[at] - ((initialPressure / steps) * (content[at] - wanted)) / (content[at] - content[at + 1])
  })
}

export function pressureAfter(curve: readonly number[], shareOut: number): number {
  const place = Math.min(1, Math.max(0, shareOut)) * (curve.length - 1)
  const at = Math.min(curve.length - 2, Math.floor(place))
  return curve[at] + (place - at) * (curve[at + 1] - curve[at])
}

/** What compressors take off the pressure that the wells flow against. It is an assumption. */
export const COMPRESSION_GAIN = 50 * BAR

/** The share of the gas that comes out with no compression, given the share that comes out with it. */
export function naturalRecovery(curve: readonly number[], withCompression: number): number {
  const lowest = pressureAfter(curve, withCompression)
  const backPressure = lowest + Math.min(COMPRESSION_GAIN, (curve[0] - lowest) / 3)
  const at = curve.findIndex((pressure) => pressure < backPressure) - 1
  return (at + (curve[at] - backPressure) / (curve[at] - curve[at + 1])) / (curve.length - 1)
}

export const gasTank = defineModel({
  id: 'reservoir.gasTank',
  title: 'Gas tank with back-pressure wells',
  source: 'The p/Z material balance, with the back-pressure equation for the wells, the tubing and the line',
  range:
    'Dry gas in one closed reservoir with no aquifer, and equal wells that are all open from the first day. The exponent lies between 0.5 and 1.',
  formula: String.raw`\frac{p}{Z} = \frac{p_i}{Z_i}\left(1 - \frac{G_p}{G}\right), \qquad q = \min\left(q_c,\; N q_{open}\left[\frac{p^2 - p_{wf}^2}{p_i^2}\right]^{n}\right)`,
  inputs: {
    method: choice('Correlation for Z', keysOf(Z_METHODS)).default('dak'),
    gasInPlace: symbol('G', positive('Gas in place', 'Sm³', 1e14)),
    initialPressure: symbol('p_i', absolutePressure('Initial pressure')),
    temperature: fluidTemperature('Reservoir temperature'),
    gasGravity: gasGravityInput,
    wells: symbol('N', count('Producers', 5000, 1)),
    openFlowPerDay: symbol('q_{open}', positive('Open flow of a well', 'Sm³/day', 1e10)),
    exponent: symbol('n', quantity('Back-pressure exponent', '', { min: 0.5, max: 1 })),
    plateauRatePerDay: symbol('q_c', positive('Plateau rate', 'Sm³/day', 1e11)),
    deliveryPressure: nonNegative('Delivery pressure', 'Pa', 250e6),
    years: count('Years', 200, 1),
    tubingCoefficientM3PerDayBar: positive('Tubing coefficient', 'Sm³/day/bar').optional(),
    tubingElevation: nonNegative('Tubing elevation coefficient', '', 5).default(0),
    lineCoefficientM3PerDayBar: positive('Line coefficient', 'Sm³/day/bar').optional(),
  },
  outputs: {
    plateauYears: output('Plateau', 'years'),
    annualVolumes: output('Yearly volumes', 'Sm³'),
    recoveryFactor: output('Recovery factor', 'fraction'),
    finalPressure: output('Final pressure', 'Pa'),
  },
  compute(inputs) {
    const { gasInPlace, initialPressure, wells, exponent, plateauRatePerDay: plateau, years } = inputs
    const { tubingCoefficientM3PerDayBar: tubing = Infinity, lineCoefficientM3PerDayBar: line = Infinity } = inputs
    const backPressureSquared = (rate: number): number =>
      Math.exp(inputs.tubingElevation) *
      (inputs.deliveryPressure ** 2 + ((BAR * rate) / line) ** 2 + ((BAR * rate) / (wells * tubing)) ** 2)
    if (backPressureSquared(0) >= initialPressure ** 2)
      throw new InputError('The reservoir cannot deliver against that pressure.', 'deliveryPressure')
    const curve = depletionCurve(initialPressure, inputs.temperature, inputs.gasGravity, 400, inputs.method)
    const surplus = (rate: number, produced: number): number => {
      const drive = pressureAfter(curve, produced / gasInPlace) ** 2 - backPressureSquared(rate)
      return wells * inputs.openFlowPerDay * Math.max(0, drive / initialPressure ** 2) ** exponent - rate
    }
    const rateAfter = (produced: number): number =>
      surplus(plateau, produced) >= 0
        ? plateau
        : findRoot((rate) => surplus(rate, produced), 0, plateau, 1e-9 * plateau)
    const onPlateau = surplus(plateau, 0) > 0 ? findRoot((out) => surplus(plateau, out), 0, gasInPlace, 1) : 0
    const most = findRoot((out) => pressureAfter(curve, out) ** 2 - backPressureSquared(0), 0, 1) * gasInPlace

    const days = DAYS_PER_YEAR / STEPS_A_YEAR
    let produced = 0
    const annualVolumes = Array.from({ length: years }, () => {
      const before = produced
      for (let step = 0; step < STEPS_A_YEAR; step++) {
        const halfway = Math.min((produced + most) / 2, produced + (days / 2) * rateAfter(produced))
        produced = Math.min(most, produced + days * rateAfter(halfway))
      }
      return produced - before
    })
    return {
      plateauYears: onPlateau / plateau / DAYS_PER_YEAR,
      annualVolumes,
      recoveryFactor: produced / gasInPlace,
      finalPressure: pressureAfter(curve, produced / gasInPlace),
    }
  },
})

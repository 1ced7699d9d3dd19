import { nonNegative, quantity } from '@shared/fields'
import { ICING_CLASSES } from '@shared/results/operations'
import { defineModel, output } from '../model'

const CLASS_EDGES = [0, 22.4, 53.3, 83]

export function icingPredictor(
  windSpeed: number,
  airTemperature: number,
  seaTemperature: number,
  salinityPsu: number,
): number {
  const freezing = -0.002 - 0.0524 * salinityPsu - 6e-5 * salinityPsu ** 2
  return Math.max(0, (windSpeed * (freezing - airTemperature)) / (1 + 0.3 * Math.max(0, seaTemperature - freezing)))
}

/** A place in ICING_CLASSES. */
export const icingClass = (predictor: number): number => CLASS_EDGES.findLastIndex((edge) => predictor > edge) + 1

export const sprayIcing = defineModel({
  id: 'ice.sprayIcing',
  title: 'Sea-spray icing',
  source:
    'Overland (1990), with the freezing point from salinity as MET Norway has it. Fitted to vessels of 20 to 75 m',
  range:
    'Vessels of 20 to 75 m heading into the wind in open water, so only an index for a platform. Where the icing is extreme, go by the class and not the rate.',
  formula: String.raw`P = \frac{V\,(T_f - T_a)}{1 + 0.3\,(T_s - T_f)}, \qquad \text{rate} = 2.73\cdot10^{-2}P + 2.91\cdot10^{-4}P^2 + 1.84\cdot10^{-6}P^3`,
  inputs: {
    windSpeed: nonNegative('Wind speed', 'm/s', 100),
    airTemperature: quantity('Air temperature', '°C', { min: -90, max: 60 }),
    seaTemperature: quantity('Sea temperature', '°C', { min: -3, max: 40 }),
    salinityPsu: nonNegative('Salinity', 'psu', 45).default(35),
  },
  outputs: {
    predictor: output('Predictor', 'm·°C/s'),
    rateCmPerHour: output('Icing rate', 'cm/h'),
    icingClass: output('Class'),
  },
  compute({ windSpeed, airTemperature, seaTemperature, salinityPsu }) {
    const predictor = icingPredictor(windSpeed, airTemperature, seaTemperature, salinityPsu)
    return {
      predictor,
      rateCmPerHour: predictor * (2.73e-2 + predictor * (2.91e-4 + predictor * 1.84e-6)),
      icingClass: ICING_CLASSES[icingClass(predictor)],
    }
  },
  cautions: (_, { predictor }) => [
    predictor > CLASS_EDGES[3] && {
      code: 'outside-range',
      message: 'The icing is extreme, where the cubic grows without limit. Go by the class, not the rate.',
    },
  ],
})

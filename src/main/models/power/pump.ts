import { nonNegative, positive } from '@shared/fields'
import { defineModel, output, symbol } from '../model'

export const pumpPower = (flowRate: number, pressureRise: number, efficiency: number): number =>
  (flowRate * pressureRise) / efficiency

export const pump = defineModel({
  id: 'power.pump',
  title: 'Shaft power of a pump',
  source: 'Hydraulic power over efficiency, as eCalc implements it',
  range: 'An incompressible liquid, at one efficiency. The losses of the motor or turbine are left out.',
  formula: String.raw`P = \frac{Q\,\Delta p}{\eta}`,
  inputs: {
    flowRate: symbol('Q', nonNegative('Flow rate', 'm³/s', 100)),
    pressureRise: symbol('\\Delta p', nonNegative('Pressure rise', 'Pa', 250e6)),
    efficiency: symbol('\\eta', positive('Efficiency', 'fraction', 1)),
  },
  outputs: { power: output('Shaft power', 'W', 'P') },
  compute: ({ flowRate, pressureRise, efficiency }) => ({ power: pumpPower(flowRate, pressureRise, efficiency) }),
})

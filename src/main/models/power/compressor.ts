import { InputError } from '@shared/errors'
import { count, nonNegative, quantity } from '@shared/fields'
import { absolutePressure, fluidTemperature, gasDensity, gasGravityInput } from '../fluids/gas'
import { kelvin } from '../fluids/units'
import { defineModel, output, outside, symbol } from '../model'

/** An assumption: the most that one casing is given, so that its discharge stays cool enough for the seals. */
export const LARGEST_STAGE_RATIO = 4

export const compressor = defineModel({
  id: 'power.compressor',
  title: 'Shaft power of a compressor',
  source: 'Polytropic compression, as eCalc implements it. The limit on the ratio of a stage is our assumption',
  range:
    'Stages of equal ratio, up to 4 each, with the gas cooled back to its suction temperature between them. The compressibility factor and the ratio of heat capacities are constant, and the losses of the driver are left out.',
  formula: String.raw`P = \frac{\dot m H}{\eta}, \qquad H = N\,\frac{zRT_1}{mM}\left(r^m - 1\right), \qquad r = \left(\frac{p_2}{p_1}\right)^{1/N}, \qquad m = \frac{k - 1}{k\eta}`,
  inputs: {
    massRate: symbol('\\dot m', nonNegative('Mass rate', 'kg/s', 1e4)),
    suctionPressure: symbol('p_1', absolutePressure('Suction pressure')),
    dischargePressure: symbol('p_2', absolutePressure('Discharge pressure')),
    suctionTemperature: fluidTemperature('Suction temperature'),
    gasGravity: gasGravityInput,
    z: symbol('z', quantity('Compressibility factor', '', { min: 0.2, max: 3 })),
    heatCapacityRatio: symbol('k', quantity('Ratio of heat capacities', '', { above: 1, max: 2 })),
    polytropicEfficiency: symbol('\\eta', quantity('Polytropic efficiency', 'fraction', { min: 0.3, max: 1 })),
    stages: symbol('N', count('Stages', 12, 1).default(1)),
  },
  outputs: {
    power: output('Shaft power', 'W', 'P'),
    head: output('Polytropic head of all stages', 'J/kg', 'H'),
    dischargeTemperature: output('Discharge temperature', '°C'),
  },
  compute({ massRate, suctionPressure, dischargePressure, suctionTemperature, gasGravity, z, stages, ...machine }) {
    if (dischargePressure < suctionPressure)
      throw new InputError('The discharge pressure cannot be below the suction pressure.', 'dischargePressure')
    const m = (machine.heatCapacityRatio - 1) / (machine.heatCapacityRatio * machine.polytropicEfficiency)
    const warming = (dischargePressure / suctionPressure) ** (m / stages)
    const head = (stages * (warming - 1)) / (m * gasDensity(1, suctionTemperature, gasGravity, z))
    return {
      power: (massRate * head) / machine.polytropicEfficiency,
      head,
      dischargeTemperature: suctionTemperature + kelvin(suctionTemperature) * (warming - 1),
    }
  },
  cautions: ({ suctionPressure, dischargePressure, stages }) => [
    outside('The ratio of a stage', (dischargePressure / suctionPressure) ** (1 / stages), [1, LARGEST_STAGE_RATIO]),
  ],
})

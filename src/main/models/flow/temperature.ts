import { InputError } from '@shared/errors'
import { nonNegative, positive } from '@shared/fields'
import { z } from 'zod'
import { fluidTemperature } from '../fluids/gas'
import { defineModel, output, symbol } from '../model'
import { boreInput, lengthInput } from './inputs'

// Each resistance is that of a metre of line, in K·m/W.
export const filmResistance = (diameter: number, film: number): number => 1 / (Math.PI * diameter * film)

export const layerResistance = (inner: number, thickness: number, conductivity: number): number =>
  Math.log(1 + (2 * thickness) / inner) / (2 * Math.PI * conductivity)

export const soilResistance = (diameter: number, depthToCentre: number, conductivity: number): number =>
  Math.acosh((2 * depthToCentre) / diameter) / (2 * Math.PI * conductivity)

const layer = z.strictObject({
  thickness: nonNegative('Thickness', 'm', 1),
  conductivity: positive('Conductivity', 'W/m·K', 500),
})

export const arrivalTemperature = defineModel({
  id: 'flow.arrivalTemperature',
  title: 'Heat loss and arrival temperature of a line',
  source: 'Conduction through cylinders and from a buried pipe to a plane, as the ht 1.0.7 library implements them',
  range:
    'Steady flow in a line that is wholly buried or wholly exposed. It leaves out the cooling of an expanding gas, the heat of friction and frozen soil. The U-value is on the bore.',
  formula: String.raw`\begin{aligned}T &= T_a + (T_1 - T_a)\exp\!\left(-\frac{\pi D U L}{\dot m c_p}\right)\\ \frac{1}{\pi D U} &= \frac{1}{\pi D h_i} + \sum\frac{\ln(D_o/D_i)}{2\pi k} + \left(\frac{1}{\pi D_o h_o}\ \text{ or }\ \frac{\operatorname{arcosh}(2Z/D_o)}{2\pi k_s}\right)\end{aligned}`,
  inputs: {
    bore: boreInput,
    layers: z
      .array(layer, 'The layers must be a list.')
      .max(20, 'Give at most 20 layers.')
      .meta({ label: 'Layers, from the inside', unit: '' }),
    innerFilm: symbol('h_i', positive('Inner film coefficient', 'W/m²K')),
    outerFilm: symbol('h_o', positive('Outer film coefficient, if exposed', 'W/m²K').optional()),
    burialDepth: symbol('Z', positive("Depth to the line's centre, if buried", 'm', 50).optional()),
    soilConductivity: symbol('k_s', positive('Soil conductivity, if buried', 'W/m·K', 10).optional()),
    massRate: symbol('\\dot m', positive('Mass rate', 'kg/s')),
    heatCapacity: symbol('c_p', positive('Heat capacity', 'J/kg·K')),
    inletTemperature: symbol('T_1', fluidTemperature('Inlet temperature')),
    ambientTemperature: symbol('T_a', fluidTemperature('Ambient temperature')),
    length: lengthInput,
  },
  outputs: {
    arrivalTemperature: output('Arrival temperature', '°C', 'T'),
    uValue: output('U-value, on the bore', 'W/m²K', 'U'),
  },
  compute({ bore, layers, innerFilm, outerFilm, burialDepth, soilConductivity, ...stream }) {
    let diameter = bore
    let resistance = filmResistance(bore, innerFilm)
    for (const { thickness, conductivity } of layers) {
      resistance += layerResistance(diameter, thickness, conductivity)
      diameter += 2 * thickness
    }
    if (burialDepth === undefined) {
      if (outerFilm === undefined)
        throw new InputError('Give an outer film coefficient or a burial depth.', 'outerFilm')
      resistance += filmResistance(diameter, outerFilm)
    } else {
      if (outerFilm !== undefined)
        throw new InputError('Give an outer film coefficient or a burial depth, but not both.', 'outerFilm')
      if (soilConductivity === undefined)
        throw new InputError('A buried line needs the conductivity of the soil.', 'soilConductivity')
      if (burialDepth <= diameter / 2)
        throw new InputError("The line's centre must be deeper than its outer radius.", 'burialDepth')
      resistance += soilResistance(diameter, burialDepth, soilConductivity)
    }
    const kept = Math.exp(-stream.length / (resistance * stream.massRate * stream.heatCapacity))
    return {
      arrivalTemperature: stream.ambientTemperature + (stream.inletTemperature - stream.ambientTemperature) * kept,
      uValue: 1 / (Math.PI * bore * resistance),
    }
  },
})

import { nonNegative } from '@shared/fields'
import { AIR_MOLAR_MASS, gasGravityInput, standardGasDensity } from '../fluids/gas'
import { defineModel, output, symbol } from '../model'

/** Standard m³ of fuel for a cubic metre of each duty, and for a kilowatt-hour, from turbines that are 33% efficient. */
export const FUEL_FOR = { oil: 8, injectedWater: 1.5, compressedGas: 0.015, kilowattHour: 0.29 }

/** Kilograms from a standard cubic metre, burnt completely, of the alkanes that have this gravity. */
export function co2PerGas(gasGravity: number): number {
  const molarMass = 1000 * AIR_MOLAR_MASS * gasGravity
  return (standardGasDensity(gasGravity) * 44.01 * (molarMass - 2.016)) / 14.027 / molarMass
}

export const fuelFor = (oil: number, injectedWater: number, compressedGas: number, kilowattHours: number): number =>
  FUEL_FOR.oil * oil +
  FUEL_FOR.injectedWater * injectedWater +
  FUEL_FOR.compressedGas * compressedGas +
  FUEL_FOR.kilowattHour * kilowattHours

export const fuelAndFlare = defineModel({
  id: 'production.fuel',
  title: 'Fuel gas, and the CO₂ from fuel and flaring',
  source: 'The fuel for each duty is an assumption. The CO₂ is that of burning alkanes of the same gravity completely',
  range:
    'A plant driven by its own gas turbines. Gas counts once for each stage of compression: export, reinjection and the lowering of the inlet pressure. Drilling, ships and leaks are left out.',
  formula: String.raw`V_{fuel} = 8\,V_o + 1.5\,V_{inj} + 0.015\,V_g + 0.29\,E, \qquad m_{CO_2} = \frac{44.01}{14.027}\,\frac{M - 2.016}{M}\,\rho_g\,(V_{fuel} + V_{flare})`,
  inputs: {
    oil: symbol('V_o', nonNegative('Oil processed', 'Sm³')),
    injectedWater: symbol('V_{inj}', nonNegative('Water injected', 'm³').default(0)),
    compressedGas: symbol('V_g', nonNegative('Gas compressed', 'Sm³').default(0)),
    energyKwh: symbol('E', nonNegative('Energy for the lines', 'kWh').default(0)),
    flaredGas: symbol('V_{flare}', nonNegative('Gas flared', 'Sm³').default(0)),
    gasGravity: gasGravityInput,
  },
  outputs: { fuel: output('Fuel gas', 'Sm³', 'V_{fuel}'), co2: output('CO₂', 'kg', 'm_{CO_2}') },
  compute({ oil, injectedWater, compressedGas, energyKwh, flaredGas, gasGravity }) {
    const fuel = fuelFor(oil, injectedWater, compressedGas, energyKwh)
    return { fuel, co2: (fuel + flaredGas) * co2PerGas(gasGravity) }
  },
})

import { DAYS_PER_YEAR } from '@shared/calendar'
import type { BuiltScenario } from '@shared/study/built'
import { GAS_PER_OIL_EQUIVALENT } from '@shared/study/reservoir'
import { zeros } from '../../../models/numerics/zeros'
import { co2PerGas, fuelFor } from '../../../models/reservoir/fuel'
import type { Schedule } from '../schedule'
import { compressionYearOf, type Draw } from './reservoirWells'

/** Where the gas goes, by year, in standard m³. Fuel that the reservoir's gas cannot cover is brought in. */
export interface GasBalance {
  produced: number[]
  fuel: number[]
  flared: number[]
  reinjected: number[]
  co2Tonnes: number[]
  /** In the order of the draws. */
  soldByDraw: number[][]
}

const STAGES_OF_COMPRESSION = { sold: 1, reinjected: 2, flared: 0 }

export function gasBalanceOf(scenario: BuiltScenario, draws: Draw[], { firstYear, years }: Schedule): GasBalance {
  const [produced, fuel, flared, reinjected, co2Tonnes] = Array.from({ length: 5 }, () => zeros(years))
  const flowIn = (draw: Draw, year: number): number => draw.oil[year] + draw.gas[year] / GAS_PER_OIL_EQUIVALENT
  let peak = 0
  for (let year = 0; year < years - 1; year++)
    peak = Math.max(
      peak,
      draws.reduce((total, draw) => total + flowIn(draw, year), 0),
    )
  // The lines' pumps, compressors and heating work in step with the flow.
  const watts = scenario.facilities.reduce((total, { throughput }) => total + (throughput?.power ?? 0), 0)
  const energyPerFlow = peak > 0 ? ((watts / 1000) * 24 * DAYS_PER_YEAR) / peak : 0

  const soldByDraw = draws.map((draw) => {
    const use = draw.reservoir.fluid === 'gas' ? 'sold' : scenario.gasUse
    const boostedFrom = draw.reservoir.fluid === 'gas' ? compressionYearOf(scenario, draw.group) - firstYear : Infinity
    const co2 = co2PerGas(draw.reservoir.gasGravity) / 1000
    const sold = zeros(years)
    const surplus = { sold, flared, reinjected }[use]
    for (let year = 0; year < years - 1; year++) {
      const gas = draw.gas[year]
      const compressed = gas * (STAGES_OF_COMPRESSION[use] + (year >= boostedFrom ? 1 : 0))
      const burnt = fuelFor(draw.oil[year], draw.injected[year], compressed, energyPerFlow * flowIn(draw, year))
      const left = Math.max(0, gas - burnt)
      produced[year] += gas
      fuel[year] += burnt
      surplus[year] += left
      co2Tonnes[year] += co2 * (use === 'flared' ? burnt + left : burnt)
    }
    return sold
  })
  return { produced, fuel, flared, reinjected, co2Tonnes, soldByDraw }
}

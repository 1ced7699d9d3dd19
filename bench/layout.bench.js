import { medianMs, report } from './measure.js'
import { importSource } from './source.js'

const THOUSAND = Array.from({ length: 1000 }, (_, i) => i / 1000)
const WINTER = [0, 0, 0, 0.4, 0.7, 0.9, 1.1, 1.3, 1.4, 1.5, 0.9, 0]

export default async function () {
  const { lineSizing, sizeLine, voyageIn, fleetFor, lostShareOf } = await importSource('layout', [
    'main/models/flow/sizing/model.ts',
    'main/models/flow/sizing/sizeLine.ts',
    'main/models/ships/voyage.ts',
    'main/models/ships/fleet.ts',
  ])
  const duties = THOUSAND.map((share, i) => {
    const oilPerDay = 1000 + 1000 * (i % 20)
    const rates = { oilPerDay, gasPerDay: 130 * oilPerDay, waterPerDay: 0.6 * oilPerDay }
    const path = { length: 2000 + 75_000 * share, inletDepth: 300, outletDepth: 300 }
    return lineSizing.schema.parse({
      service: 'oilStream',
      ...rates,
      ...path,
      supplyPressure: 8e6,
      deliveryPressure: 2e6,
    })
  })
  report('size 1,000 oil tie-backs of 2 to 77 km', await medianMs(() => duties.map(sizeLine), 15), { target: 50 })

  const months = WINTER.map((ice) => voyageIn({ distance: 3e6, iceDistance: 5e5, ridgeAllowance: 0.3 }, ice, 0.05))
  const cycle = (share) => {
    const terminal = { oilPerDay: 2000 + 40_000 * share, storage: 200_000, cargo: 80_000 }
    return lostShareOf(terminal, months, fleetFor(terminal, months, 1.5, { tankers: null, icebreakers: null }))
  }
  report('choose 1,000 fleets and balance their storage', await medianMs(() => THOUSAND.map(cycle), 15), { target: 50 })
}

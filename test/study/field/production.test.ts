import { gasTank } from '@main/models/reservoir/gasTank'
import { oilTank } from '@main/models/reservoir/oilTank'
import { productionOf } from '@main/study/scenario/production/production'
import * as fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import {
  fieldResult,
  gasReservoir,
  group,
  injectors,
  M3_PER_BARREL,
  oilReservoir,
  outcomeFor,
  plant,
  runningTotal,
  volumesOf,
} from '../../support/field'
import { expectClose } from '../../support/matchers'
import { lacksShared, sharedText } from '../../support/sharedData'
import { codes, total } from '../../support/study'

const flooded = (more) => [oilReservoir({ drive: 'waterflood', ...more })]

describe('against the closed forms', () => {
  test.each([
    ['depletion', 1, null],
    ['depletion', 1, 2000],
    ['aquifer', 1.85, null],
    ['aquifer', 1.85, 2000],
  ])('oil under %s (exponent %d) at a capacity of %s', (drive, exponent, capacity) => {
    const { oil } = volumesOf({
      reservoirs: [oilReservoir({ drive })],
      facility: { oilCapacityTonnesPerDay: capacity },
    })
    const inputs = { reserves: 10e6, wells: 4, wellRatePerDay: 1000, exponent, years: 25 }
    const exact = oilTank.compute({ ...inputs, capacityPerDay: capacity ?? undefined })
    expectClose(runningTotal(oil), exact.cumulativeVolumes, 0.001)
  })

  test.each([null, 6e6])('gas at a capacity of %s', (capacity) => {
    const [initialPressure, temperature, gasGravity, deliveryPressure] = [30e6, 100, 0.65, 8e6]
    const tank = { method: 'dak', gasInPlace: 50e9, initialPressure, temperature, gasGravity, deliveryPressure }
    const openFlowPerDay = 3e6 / (1 - (deliveryPressure / initialPressure) ** 2) ** 0.75
    const wells = { wells: 4, openFlowPerDay, exponent: 0.75, tubingElevation: 0 }
    const exact = gasTank.compute({ ...tank, ...wells, plateauRatePerDay: capacity ?? 1e9, years: 25 })
    // Compression would take the wells down to 30 bar, at which this share of the gas is out.
    const { recoveryFactor } = gasTank.compute({
      ...tank,
      ...wells,
      deliveryPressure: 3e6,
      plateauRatePerDay: 1e9,
      years: 200,
    })
    const typed = { pressure: initialPressure, temperature, gasGravity, recoveryFactor }
    const { produced } = volumesOf({
      reservoirs: [gasReservoir({ ...typed, recoverable: {}, inPlace: { middle: 50e9 } })],
      facility: { gasCapacityM3PerDay: capacity },
    })
    expectClose(runningTotal(produced), runningTotal(exact.annualVolumes), 0.01)
  })
})

describe.skipIf(lacksShared('reference/peers/opm-well-count.json'))('against OPM Flow', () => {
  const runsOf = (kind) => JSON.parse(sharedText('reference/peers/opm-well-count.json'))[kind].runs

  test('depletion is within 3% in every year', () => {
    // By Darcy's law, with Dietz's factor for a square.
    const rates = { 4: 233.8, 8: 243.6, 16: 254.3, 32: 266 }
    for (const { producers, capacityPerDay, cumulativeOil } of runsOf('depletion')) {
      const { oil } = volumesOf({
        reservoirs: [oilReservoir({ recoverable: { middle: 2.114e6 }, wellRatePerDay: rates[producers] })],
        wells: [group('producers', producers)],
        facility: { oilCapacityTonnesPerDay: capacityPerDay },
      })
      expectClose(runningTotal(oil), cumulativeOil, 0.03)
    }
  })

  test('a waterflood is within 12% at years 5, 10 and 25, with one set of parameters', () => {
    const picked = (series) => [series[4], series[9], series[24]]
    for (const { producers, capacityPerDay, cumulativeOil } of runsOf('waterflood')) {
      const { oil } = volumesOf({
        reservoirs: flooded({ recoverable: { middle: 44e6 }, wellRatePerDay: 2200, injectorsPerProducer: 1 }),
        wells: [group('producers', producers), injectors(producers)],
        facility: { oilCapacityTonnesPerDay: capacityPerDay },
      })
      expectClose(picked(runningTotal(oil)), picked(cumulativeOil), 0.12)
    }
  })
})

describe('for any field', () => {
  const between = (min, max) => fc.double({ min, max, noNaN: true })
  const fields = fc.record({
    kind: fc.constantFrom('depletion', 'aquifer', 'waterflood', 'gas'),
    reserves: between(1e5, 2e8),
    rate: between(50, 8000),
    pairs: fc.integer({ min: 1, max: 20 }),
    // As a share of the reserves a year. Far above this, a quarter is too long a step for the water.
    plateau: between(0.01, 0.5),
    liquid: between(1, 4),
    uptime: between(0.5, 1),
    daysPerWell: fc.integer({ min: 5, max: 90 }),
    compressionYear: fc.option(fc.integer({ min: 2021, max: 2040 })),
  })
  /** The running total of the main fluid, as a share of the reserves. A late group is drilled after all the others. */
  function recoveryOf(
    { kind, reserves, rate, pairs, plateau, liquid, uptime, daysPerWell, compressionYear },
    late = [],
  ) {
    const capacity = (plateau * reserves) / 365
    const scale = kind === 'gas' ? 1000 : 1
    const typed = { recoverable: { middle: scale * reserves }, wellRatePerDay: scale * rate }
    const { oil, produced } = volumesOf({
      reservoirs: [
        kind === 'gas' ? gasReservoir(typed) : oilReservoir({ ...typed, drive: kind, injectorsPerProducer: 1 }),
      ],
      wells: [injectors(pairs), group('producers', pairs, { uptime }), ...late],
      facility: {
        oilCapacityTonnesPerDay: capacity,
        liquidCapacityM3PerDay: liquid * capacity,
        gasCapacityM3PerDay: 1000 * capacity,
        compressionYear,
      },
      scenario: { drillingOrder: 'listed' },
      rig: { daysPerWell, seasonDays: 300 },
    })
    return runningTotal(kind === 'gas' ? produced : oil).map((volume) => volume / scale / reserves)
  }
  const holds = (check) =>
    fc.assert(
      fc.property(fields, (field) => void check(field)),
      { seed: 16, numRuns: 100, endOnFailure: true },
    )
  const expectNoLess = (more, less) => {
    for (const [year, share] of less.entries()) expect(more[year]).toBeGreaterThanOrEqual(share - 1e-9)
  }

  test('production never passes the reserves', () => {
    return holds((field) => expect(recoveryOf(field).at(-1)).toBeLessThanOrEqual(1 + 1e-12))
  })

  test('more capacity never lowers what has been produced by any year', () => {
    return holds((field) => expectNoLess(recoveryOf({ ...field, plateau: 1.3 * field.plateau }), recoveryOf(field)))
  })

  test('nor does another producer with its injector, drilled last in either order', () => {
    return holds((field) => {
      const late = [group('late', 1, { uptime: field.uptime }), group('lateInjector', 1, { role: 'injector' })]
      expectNoLess(recoveryOf(field, late), recoveryOf(field))
      expectNoLess(recoveryOf(field, late.toReversed()), recoveryOf(field))
    })
  })
})

describe('oil', () => {
  test('more wells bring oil forward, and add less and less', () => {
    const [few, more, most] = [2, 4, 6].map((count) => total(volumesOf({ wells: [group('producers', count)] }).oil))
    expect(more - few).toBeGreaterThan(4 * (most - more))
    expect(most).toBeGreaterThan(more)
  })

  test('downtime defers oil, on the plateau too', () => {
    const { oil } = volumesOf({
      wells: [group('producers', 20, { uptime: 0.8 })],
      facility: { oilCapacityTonnesPerDay: 5000 },
    })
    expectClose(oil[0], 0.8 * 5000 * 365)
    expectClose(total(oil), 10e6, 1e-4)
  })

  test('with too little injection, recovery falls toward that of depletion, and the scenario says so', () => {
    const changes = (count) => ({
      reservoirs: flooded({ wellRatePerDay: 1e6 }),
      wells: [group('producers', 8), injectors(count)],
    })
    const recovered = [0, 2, 4, 8].map((count) => total(volumesOf(changes(count)).oil) / 10e6)
    // 15% of the oil in place against 40%; half the injection wins back three quarters of the difference.
    expectClose(recovered, [0.375, 0.375 + 0.75 * 0.625, 1, 1], 0.001)
    expect(codes(fieldResult(changes(2)))).toContain('under-injection')
    expect(codes(fieldResult(changes(4)))).not.toContain('under-injection')
  })

  test('the water cut rises with recovery, and the water fills the liquid capacity', () => {
    const wells = [group('producers', 8), injectors(4)]
    const { oil, water } = volumesOf({ reservoirs: flooded(), wells, facility: { liquidCapacityM3PerDay: 3000 } })
    const cuts = water.map((volume, year) => volume / (volume + oil[year]))
    expect(cuts).toEqual(cuts.toSorted((a, b) => a - b))
    expectClose(oil[5] + water[5], 3000 * 365)
    expectClose(cuts[runningTotal(oil).findIndex((volume) => volume > 5.2e6)], 0.5, 0, 0.08)
    expect(total(volumesOf().water)).toBe(0)
  })

  test('its gas is burnt as fuel, and the rest is sold, reinjected or flared', () => {
    const reservoirs = [oilReservoir({ gasOilRatio: 100, gasGravity: 16.043 / 28.9647 })]
    const firstYear = (gasUse) => {
      const volumes = volumesOf({ reservoirs, scenario: { gasUse } })
      return ['fuel', 'sold', 'reinjected', 'flared', 'co2Tonnes'].map((key) => volumes[key][0] / volumes.oil[0])
    }
    // A standard cubic metre of methane gives 1.8613 kg.
    expectClose(firstYear('sold'), [9.5, 90.5, 0, 0, 9.5 * 1.8613e-3], 0.001)
    expectClose(firstYear('reinjected'), [11, 0, 89, 0, 11 * 1.8613e-3], 0.001)
    expectClose(firstYear('flared'), [8, 0, 0, 92, 100 * 1.8613e-3], 0.001)
  })
})

describe('gas', () => {
  const reservoirs = [gasReservoir({ condensateRatio: 80 })]

  test('compression changes nothing before its year, and then wins the rest of the reserves', () => {
    const [without, boosted] = [null, 2028].map((compressionYear) =>
      volumesOf({ reservoirs, wells: [group('producers', 8)], facility: { compressionYear } }),
    )
    expect(boosted.produced.slice(0, 7)).toEqual(without.produced.slice(0, 7))
    expectClose(total(boosted.produced), 40e9, 0.01)
    expect(total(without.produced)).toBeLessThan(0.85 * 40e9)
    expectClose(boosted.fuel[7] / boosted.produced[7] - boosted.fuel[6] / boosted.produced[6], 0.015)
    expectClose(total(boosted.oil), 80e-6 * total(boosted.produced))
  })

  test('a plant that takes only the gas holds the wells back, and one that takes only the oil sees no gas', () => {
    const through = (gasPlant, oilTerminal) =>
      outcomeOfLayout([
        plant('host', { kind: 'jacket', hostId: 'oil', gasToId: 'gas' }),
        plant('gas', { gasCapacityM3PerDay: gasPlant }),
        plant('oil', { gasCapacityM3PerDay: oilTerminal }),
      ]).fromReservoirs.gas.produced[1]
    function outcomeOfLayout(facilities) {
      const outcome = outcomeFor({ reservoirs })
      const [host] = outcome.scenario.facilities
      const scenario = { ...outcome.scenario, facilities: facilities.map((each) => ({ ...host, ...each })) }
      return productionOf(scenario, outcome, outcome.plan.schedule)
    }
    expectClose(through(2e6, null), 2e6 * 365)
    expect(through(null, 2e6)).toBe(through(null, null))
  })
})

describe('sharing', () => {
  test('two groups on one reservoir give what one group of both would', () => {
    expectClose(volumesOf({ wells: [group('a', 1), group('b', 3)] }).oil, volumesOf().oil)
  })

  test('two reservoirs share a capacity, and neither passes its reserves', () => {
    const { draws } = outcomeFor({
      reservoirs: [oilReservoir(), oilReservoir({ id: 'small', name: 'Small', recoverable: { middle: 1e6 } })],
      wells: [group('a', 12), group('b', 4, { reservoirId: 'small' })],
      facility: { oilCapacityTonnesPerDay: 4000 },
    }).plan.production.fromReservoirs
    expectClose(draws[0].oil[1] + draws[1].oil[1], 4000 * 365)
    expectClose([total(draws[0].oil), total(draws[1].oil)], [10e6, 1e6], 0.001)
  })

  test('a full oil train does not shut in the wells of a dry gas reservoir', () => {
    const { oil, produced } = volumesOf({
      reservoirs: [oilReservoir({ gasOilRatio: 0 }), gasReservoir({ id: 'gas', name: 'Gas', condensateRatio: 0 })],
      wells: [group('a', 12), group('b', 4, { reservoirId: 'gas' })],
      facility: { oilCapacityTonnesPerDay: 1000, gasCapacityM3PerDay: 6e6 },
    })
    expectClose([oil[0], produced[0]], [1000 * 365, 6e6 * 365])
  })

  test('wells drain only the parts that their centre reaches', () => {
    const outcome = outcomeFor({ wells: [group('producers', 40)] })
    const drainage = [
      { reservoirId: 'main', share: 0.3, facilityIds: ['host'] },
      { reservoirId: 'main', share: 0.4, facilityIds: ['host', 'other'] },
      { reservoirId: 'main', share: 0.3, facilityIds: [] },
    ]
    const { oilBarrels } = productionOf({ ...outcome.scenario, drainage }, outcome, outcome.plan.schedule)
    expectClose(total(oilBarrels) * M3_PER_BARREL, 7e6, 1e-6)
  })

  test('wells with no reservoir flow as before, take their capacity first, and are said to have no limit', () => {
    const changes = {
      wells: [group('producers', 8), group('loose', 1, { reservoirId: null, initialRateTonnesPerDay: 500 })],
      facility: { oilCapacityTonnesPerDay: 2000 },
    }
    const [loose, drawing] = outcomeFor(changes).plan.production.sales
    expectClose(
      [loose.oilBarrels[1] * M3_PER_BARREL, drawing.oilBarrels[1] * M3_PER_BARREL],
      [500 * 365, 1500 * 365],
      0.001,
    )
    expect(codes(fieldResult(changes))).toContain('no-reservoir')
    expect(codes(fieldResult())).not.toContain('no-reservoir')
  })
})

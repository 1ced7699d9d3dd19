import { filledReservoir } from '@main/study/field/reservoirs'
import { wellCountsOf, withProducers } from '@main/study/field/wellCounts'
import { settingOf } from '@main/study/setting'
import { caseOf, WhatIf } from '@main/study/uncertainty/whatIf'
import { anchorsOf, seriesThrough } from '@shared/study/prices'
import { describe, expect, test } from 'vitest'
import {
  fieldResult,
  fieldStudy,
  gasReservoir,
  group,
  injectors,
  M3_PER_BARREL,
  oilReservoir,
  outcomeFor,
} from '../../support/field'
import { expectClose } from '../../support/matchers'
import { recordsOf, resultsOf, usd } from '../../support/study'
import { trialsOf } from '../../support/uncertainty'

const flat = (price) => ({ firstYear: 2020, values: [price] })
const costing = (amount) => [{ id: 'top', line: 'topside', cost: usd(amount) }]

describe('a gas field on paper', () => {
  // It gives a million Sm³ a day from 2021 to 2023, and burns 1.5% of that. Nothing is discounted.
  const sold = 0.985 * 1095e6
  const paper = (economics = {}, reservoir = {}, scenario = {}) => ({
    reservoirs: [gasReservoir({ condensateRatio: 0, ...reservoir })],
    facility: { gasCapacityM3PerDay: 1e6, gasTariff: usd(0.03), costs: costing(1e8) },
    scenario,
    economics: {
      lastYear: 2023,
      discountRate: 0,
      gasPrices: flat(0.3),
      opexPerGas: usd(0.02),
      tax: { royaltyRate: 0.1, extractionPerGas: usd(0.01) },
      ...economics,
    },
  })
  const valuesOf = (changes, ...keys) => keys.map((key) => fieldResult(changes).figures[key].value)

  test('revenue, tariffs, tax, oil equivalent and the break-even gas price', () => {
    expectClose(
      valuesOf(paper(), 'gas', 'revenue', 'opex', 'taxes', 'npv', 'oilEquivalent', 'breakEvenGasPrice'),
      [
        sold,
        0.3 * sold,
        0.05 * sold,
        0.04 * sold,
        0.21 * sold - 1e8,
        sold / 1000 / M3_PER_BARREL,
        (1e8 / sold + 0.06) / 0.9,
      ],
      1e-8,
    )
  })

  test('gas with no price earns 60% of its oil equivalent, and so has a break-even oil price', () => {
    const perOilPrice = 0.6 / (1000 * M3_PER_BARREL)
    expectClose(
      valuesOf(paper({ gasPrices: null }), 'revenue', 'breakEvenPrice'),
      [75 * perOilPrice * sold, (1e8 / sold + 0.06) / 0.9 / perOilPrice],
      1e-8,
    )
  })

  test('condensate is sold as oil', () => {
    const barrels = (100 * 1095) / M3_PER_BARREL
    const [oil, revenue] = valuesOf(paper({}, { condensateRatio: 100 }), 'oil', 'revenue')
    expectClose([oil, revenue], [barrels, 75 * barrels + 0.3 * (sold - 8 * 100 * 1095)])
  })

  test('pasted gas pays the tariff on what is pasted', () => {
    const overrides = { gasM3: { firstYear: 2021, values: [1e9] } }
    expectClose(valuesOf(paper({}, {}, { overrides }), 'opex'), [0.05e9])
  })

  test('each deck has its own NPV and verdict; an empty one is a share of the base', () => {
    const { decks } = resultsOf(fieldStudy(paper({ decks: { low: { gasPrices: flat(0.1) } } })))
    expectClose(
      decks.map(({ npvs }) => npvs.s),
      [0.1, 0.3, 0.39].map((price) => (0.9 * price - 0.06) * sold - 1e8),
    )
    expect(decks.map(({ verdict }) => verdict.includes('does not earn'))).toEqual([true, false, false])
  })
})

test('water costs money to handle', () => {
  const at = (rate) =>
    outcomeFor({ reservoirs: [oilReservoir({ drive: 'aquifer' })], economics: { opexPerWater: usd(rate) } }).flow
  expect(at(0).waterM3[10]).toBeGreaterThan(0)
  expectClose(at(5).opex[10] - at(0).opex[10], 5 * at(0).waterM3[10])
})

test('anchor years are joined by straight lines, and are found again', () => {
  const anchors = [
    [2027, 80],
    [2031, 60],
    [2033, 70],
  ]
  expect(seriesThrough(anchors)).toEqual({ firstYear: 2027, values: [80, 75, 70, 65, 60, 65, 70] })
  expect(anchorsOf(seriesThrough(anchors))).toEqual(anchors)
})

describe('a reservoir', () => {
  test('gets its recoverable volume from the volume in place and its drive, and says what is assumed', () => {
    const reservoirs = [{ id: 'main', name: 'Main', inPlace: { middle: 100e6, high: 150e6 } }]
    const { recoverable, assumed } = filledReservoir(fieldStudy({ reservoirs }).field.reservoirs[0])
    expectClose(Object.values(recoverable), [24e6, 40e6, 60e6])
    expect(Object.keys(assumed)).toEqual(expect.arrayContaining(['drive', 'recoveryFactor', 'recoverable.low']))
    expect(assumed).not.toHaveProperty(['recoverable.high'])
  })

  test.each([
    [{ recoverable: { low: 3e6, high: 2e6 } }, 'recoverable.low', 'the low volume cannot be above the high one'],
    [{ inPlace: { middle: 9e6 } }, 'recoverable.middle', 'more than the volume in place'],
    [{ recoverable: { low: 5e6 }, inPlace: { middle: 10e6 } }, 'recoverable.low', 'would recover more than the middle'],
    [{ recoveryFactor: 1.2 }, 'recoveryFactor', 'Recovery factor'],
  ])('refuses %j at its field', (typed, path, words) => {
    expect(() => fieldStudy({ reservoirs: [oilReservoir(typed)] })).toThrow(
      expect.objectContaining({
        field: expect.stringMatching(`reservoirs.*${path}$`),
        message: expect.stringContaining(words),
      }),
    )
  })

  test('cannot be removed from under its wells, and must have a volume before they flow', () => {
    expect(() => fieldStudy({ reservoirs: [] })).toThrow(
      expect.objectContaining({ field: 'scenarios.s.wells.producers.reservoirId' }),
    )
    expect(fieldResult({ reservoirs: [oilReservoir({ recoverable: {} })] }).status).toBe('incomplete')
  })
})

describe('uncertainty', () => {
  const npvOf = (changes) => outcomeFor(changes).flow.npv
  const planned = { wells: [group('producers', 4, { cost: usd(5e7) })], facility: { oilCapacityTonnesPerDay: 3000 } }
  const withReserves = (recoverable) => ({ ...planned, reservoirs: [oilReservoir({ recoverable })] })

  test('moving the reserves or the wells gives what typing them would', () => {
    const whatIf = new WhatIf(caseOf(fieldStudy(planned), recordsOf()))
    const moved = (id, value) => whatIf.npvsAt([0], [whatIf.driver(id), value])[0]
    expectClose(moved('reservoir_main_reserves', 6e6), npvOf(withReserves({ middle: 6e6 })))
    expectClose(moved('wells_producers_count', 7), npvOf({ ...planned, wells: [{ ...planned.wells[0], count: 7 }] }))
  })

  test('with nothing typed, the trials draw the reserves: P90 is the low case and P10 the high', () => {
    const volumes = { low: 5e6, middle: 10e6, high: 14e6 }
    const [{ p90, p50, p10 }] = trialsOf(
      fieldStudy({ ...withReserves(volumes), uncertainty: { trials: 2000 } }),
    ).scenarios
    expectClose(
      [p90, p50, p10],
      Object.values(volumes).map((middle) => npvOf(withReserves({ middle }))),
      0.04,
    )
  })
})

describe('the number of producers', () => {
  const flooded = (count) => ({
    reservoirs: [oilReservoir({ drive: 'waterflood' })],
    wells: [group('producers', count, { cost: usd(4e7) }), injectors(Math.round(count / 2), { cost: usd(4e7) })],
  })

  test.each([2, 40])('the best is that of trying every count, from a plan of %d', (planned) => {
    const study = fieldStudy({ ...flooded(planned), facility: { wellSlots: 1.5 * planned } })
    const npvs = Array.from({ length: 40 }, (_, i) => outcomeFor(flooded(i + 1)).flow.npv)
    const { best, points } = wellCountsOf(settingOf(study, recordsOf()), study.scenarios[0])
    expect(best).toBe(1 + npvs.indexOf(Math.max(...npvs)))
    expectClose(points.find(({ producers }) => producers === best).npv, Math.max(...npvs))
  })

  test('groups keep their shares, and wells with no reservoir stay as they are', () => {
    const wells = [group('a', 6), group('b', 2), injectors(4), group('loose', 3, { reservoirId: null })]
    const [scenario] = fieldStudy({ wells }).scenarios
    expect(withProducers(scenario, 12).wells.map(({ count }) => count)).toEqual([9, 3, 6, 3])
  })
})

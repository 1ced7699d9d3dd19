import { iceResistance, iceSpeed } from '@main/models/ships/iceResistance'
import { iceClassFor, polaris } from '@main/models/ships/polaris'
import { tankerCycle } from '@main/models/ships/tankerCycle'
import { TANKER, voyageIn } from '@main/models/ships/voyage'
import { UIKKU } from '@main/validation/cases/ships'
import * as fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { expectClose } from '../../support/matchers'
import { between, SEEDED } from '../../support/properties'

test("a ship's speed is where its thrust meets the resistance, and is nothing past its limit", () => {
  const inIce = (thickness) => iceSpeed.run({ ...UIKKU, thickness, bollardPull: 1.2e6, openWaterSpeed: 8.7 })
  const { speed, limitThickness } = inIce(0.5).outputs
  const { resistance } = iceResistance.run({ ...UIKKU, thickness: 0.5, speed }).outputs
  expectClose(resistance, 1.2e6 * (1 - speed / 8.7 / 3 - (2 / 3) * (speed / 8.7) ** 2))
  expectClose(inIce(0).outputs.speed, 8.7)
  expect(inIce(1.001 * limitThickness)).toMatchObject({ outputs: { speed: 0 }, warnings: [{}, { code: 'stuck' }] })
})

test('POLARIS gives its three levels, and the lightest class for an ice', () => {
  const levelOf = (iceClass, tenths) => polaris.run({ iceClass, tenths }).outputs.level
  expect([
    levelOf('PC5', { thickFirstYear: 10 }),
    levelOf('PC6', { thickFirstYear: 10 }),
    levelOf('IASuper', { mediumFirstYear: 10 }),
  ]).toEqual([0, 1, 2])
  expect([0, 0.3, 0.7, 1, 1.2, 2, 2.5, 5].map(iceClassFor)).toEqual([
    'none',
    'IC',
    'IA',
    'IASuper',
    'PC6',
    'PC5',
    'PC4',
    'PC2',
  ])
  expect(() => levelOf('PC5', { grey: 6, new: 5 })).toThrow(/more than ten tenths/)
})

const WINTER = [0, 0, 0, 0.3, 0.55, 0.7, 0.85, 0.95, 1, 1, 0.6, 0]
const iceOf = (thickest) => WINTER.map((share) => share * thickest)
const FIELD = { oilPerDay: 20_000, storage: 180_000, distance: 1_100_000 }
const cycle = (changes) => tankerCycle.run({ ...FIELD, ...changes }).outputs
/** To load, connect and discharge. */
const AT_REST = 80_000 / 120_000 + 0.25 + 1.5
const openTrip = (distance) => (2 * distance) / TANKER.openWaterSpeed / 86_400 + AT_REST

describe('the tanker cycle at its limits', () => {
  test('with no ice, the trip is the distance over the speed, and the fleet just keeps up', () => {
    const outputs = cycle({ distance: 4e6 })
    expectClose([outputs.shortestTripDays, outputs.longestTripDays], [openTrip(4e6), openTrip(4e6)])
    expect(outputs).toMatchObject({
      tankers: Math.ceil((openTrip(4e6) * 20_000) / 80_000),
      icebreakers: 0,
      iceClass: 'none',
      lostShare: 0,
    })
  })

  test('too few tankers lose just what they cannot carry, even with endless storage', () => {
    for (const storage of [180_000, 1e12])
      expectClose(
        cycle({ distance: 4e6, tankers: 2, storage }).lostShare,
        1 - (2 * 80_000) / openTrip(4e6) / 20_000,
        1e-6,
      )
  })

  test('with endless storage, neither a closed winter nor storms lose anything', () => {
    const hard = { iceThickness: iceOf(3.5), stormShare: iceOf(0.4), tankers: 8 }
    expect(cycle(hard).lostShare).toBeGreaterThan(0.3)
    expectClose(cycle({ ...hard, storage: 1e12 }).lostShare, 0, 0, 1e-9)
  })

  test('with no storage, the wells stop for as long as the waves stop the loading', () => {
    expectClose(cycle({ storage: 0, tankers: 10, stormShare: WINTER.map(() => 0.2) }).lostShare, 0.2)
  })

  test('a closed month loses its oil, less what the storage takes', () => {
    const month = (20_000 * 365.25) / 12
    const { lost, stored } = cycle({ iceThickness: WINTER.map((_, i) => (i === 7 ? 10 : 0)), tankers: 5 })
    expectClose([lost[7], stored[7], stored[9]], [month - 100_000, 180_000, 80_000])
  })

  test('ice that never opens is refused', () => {
    expect(() => cycle({ iceThickness: WINTER.map(() => 10) })).toThrow(/every month/)
  })
})

const fields = fc.record({
  oilPerDay: between(2000, 50_000),
  storage: between(0, 400_000),
  distance: between(1e5, 6e6),
  thickest: between(0, 2),
  storm: between(0, 0.3),
})
const run = ({ thickest, storm, ...rest }) =>
  cycle({ ...rest, iceThickness: iceOf(thickest), stormShare: iceOf(storm) })

describe('for any field', () => {
  test('with one fleet, more ice, distance or ridges lose more, and more storage less, without a jump', () => {
    fc.assert(
      fc.property(fields, (field) => {
        const { tankers, icebreakers, lostShare } = run(field)
        const change = (key, from = field[key]) =>
          run({ ...field, tankers, icebreakers, [key]: 1.002 * from }).lostShare - lostShare
        for (const more of [
          change('thickest'),
          change('distance'),
          change('ridgeAllowance', 0.3),
          -change('storage'),
        ]) {
          expect(more).toBeGreaterThan(-1e-9)
          expect(more).toBeLessThan(0.005)
        }
      }),
      SEEDED,
    )
  })

  test('a farther market or thicker ice needs no fewer tankers', () => {
    fc.assert(
      fc.property(fields, fc.constantFrom('distance', 'thickest'), (field, key) => {
        expect(run({ ...field, [key]: 1.05 * field[key] }).tankers).toBeGreaterThanOrEqual(run(field).tankers)
      }),
      SEEDED,
    )
  })

  test('an icebreaker never slows a voyage', () => {
    fc.assert(
      fc.property(between(0, 4), between(1e4, 2e6), (ice, distance) => {
        const { escortedDays, aloneDays } = voyageIn({ distance, iceDistance: 5e5, ridgeAllowance: 0.3 }, ice, 0)
        expect(escortedDays).toBeLessThanOrEqual(aloneDays)
      }),
      SEEDED,
    )
  })
})

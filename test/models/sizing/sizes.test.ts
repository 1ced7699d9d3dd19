import { endOfMarineWork, phasingBetween, platformBuildingTime, subseaBuildingTime } from '@main/models/sizing/building'
import { hullSize } from '@main/models/sizing/hull'
import { islandSize } from '@main/models/sizing/island'
import { jacketWeight } from '@main/models/sizing/jacket'
import { subseaSize } from '@main/models/sizing/subsea'
import { crewSize, hostModules, topsideWeight } from '@main/models/sizing/topside'
import { wellDuration } from '@main/models/sizing/wells'
import * as fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { expectClose } from '../../support/matchers'

const sea = { waterDepth: [5, 800], significantWaveHeight: [1, 18], iceThickness: [0, 4] }
const deck = { topsideWeight: [5e5, 6e7] }
const flow = { oilM3PerDay: [100, 5e4], gasM3PerDay: [1e4, 6e7] }
const cold = { iceExposure: [0, 0.99] }

const SWEEPS = [
  [topsideWeight, 'weight', { ...flow, ...cold, waterM3PerDay: [10, 5e4], compressionPower: [1e5, 1e8] }, {}],
  [crewSize, 'beds', flow, {}],
  [hostModules, 'weight', { ...flow, ...cold, injectionM3PerDay: [10, 5e4] }, {}],
  [jacketWeight, 'weight', { ...sea, ...deck }, {}],
  [islandSize, 'fill', { ...sea, ...deck, waterDepth: [2, 25] }, {}],
  [islandSize, 'slopeArea', { ...sea, ...deck, waterDepth: [2, 25] }, {}],
  [hullSize, 'weight', { ...sea, ...deck, storage: [0, 3e5] }, { shape: 'ship' }],
  [hullSize, 'mooringLength', { ...sea, ...deck }, { shape: 'semi' }],
  [subseaSize, 'umbilicalLength', { distance: [0, 2e5], waterDepth: sea.waterDepth }, { wells: 7 }],
  [wellDuration, 'days', { reservoirDepth: [500, 6000], reach: [0, 8000], waterDepth: [5, 800] }, { isSubsea: true }],
  [platformBuildingTime, 'years', { ...deck, ...cold }, { support: 'gravityBase' }],
  [subseaBuildingTime, 'years', { length: [0, 3e5], ...cold }, { wells: 5 }],
]

describe.each(SWEEPS.map(([model, key, spans, fixed]) => ({ id: model.id, model, key, spans, fixed })))(
  '$id, $key',
  ({ model, key, spans, fixed }) => {
    test('never falls, and never jumps, as any input grows', () => {
      const points = Object.entries(spans).map(([name, [min, max]]) => [name, fc.double({ min, max, noNaN: true })])
      fc.assert(
        fc.property(fc.record(Object.fromEntries(points)), (inputs) => {
          const at = (change) => model.run({ ...fixed, ...inputs, ...change }).outputs[key]
          for (const [name, [min, max]] of Object.entries(spans)) {
            const ratio = at({ [name]: inputs[name] + 1e-5 * (max - min) }) / at({})
            expect(ratio, name).toBeGreaterThanOrEqual(1)
            expect(ratio, name).toBeLessThan(1.01)
          }
        }),
      )
    })
  },
)

test("a topside's systems add up to its weight, and twice the duty weighs less than twice as much", () => {
  const duty = (scale) => ({ oilM3PerDay: 1e4 * scale, gasM3PerDay: 2e6 * scale, rigs: 1, beds: 100, iceExposure: 1 })
  const { weight, ...systems } = topsideWeight.run(duty(1)).outputs
  expectClose(
    Object.values(systems).reduce((a, b) => a + b),
    weight,
  )
  expect(topsideWeight.run(duty(2)).outputs.weight / weight).toSatisfy((ratio) => ratio > 1.1 && ratio < 2 ** 0.6)
})

test("an island's fill is the volume of its slices, with a fifth for losses", () => {
  const { workingArea, freeboard, fill } = islandSize.run({
    waterDepth: 10,
    topsideWeight: 2e7,
    significantWaveHeight: 9,
  }).outputs
  expect(freeboard).toBe(8)
  const slices = Array.from({ length: 1800 }, (_, i) => Math.sqrt(workingArea / Math.PI) + 3 * (i + 0.5) * 0.01)
  expectClose(fill, 1.2 * slices.reduce((total, radius) => total + Math.PI * radius ** 2 * 0.01, 0), 1e-6)
})

test('ice is named as an assumption, and a size outside its range says so', () => {
  const codes = (inputs) =>
    jacketWeight.run({ topsideWeight: 1e7, significantWaveHeight: 9, ...inputs }).warnings.map(({ code }) => code)
  expect(codes({ waterDepth: 100 })).toEqual([])
  expect(codes({ waterDepth: 400, iceThickness: 0.3 })).toEqual(['outside-range', 'arctic-assumption'])
})

test('phasing follows an S-curve over the calendar years that building touches', () => {
  expectClose(phasingBetween(2030, 2034), [5 / 32, 11 / 32, 11 / 32, 5 / 32])
  expect(phasingBetween(2030.2, 2030.7)).toEqual([1])
  expect(phasingBetween(2030.5, 2032.1)).toHaveLength(3)
})

test('marine work waits for open water, and only then', () => {
  const [opens, openDays] = [200, 100]
  expect(endOfMarineWork(50, 30, opens, openDays)).toBe(230)
  expect(endOfMarineWork(260, 30, opens, openDays)).toBe(260)
  expect(endOfMarineWork(310, 30, opens, openDays)).toBe(595.25)
  expect(endOfMarineWork(310, 30, opens, 365)).toBe(310)
})

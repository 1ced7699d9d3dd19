import { planAsBuilt } from '@main/study/concepts/asBuilt'
import { typicalPeak } from '@main/study/field/reservoirs'
import { expect, test } from 'vitest'

const field = { waterDepth: 90, oilM3: 60e6, gasM3: 0 }
const jacket = { host: 'jacket', producers: 14, injectors: 7 }
const rigKinds = ({ scenario }) => scenario.rigs.map(({ kind }) => kind)

test('with wells enough, a plateau is near that of real fields, whatever the price', () => {
  for (const oilPrice of [35, 150]) {
    const { peakOeM3PerYear } = planAsBuilt({ ...field, oilPrice, only: jacket })
    expect(peakOeM3PerYear / typicalPeak('oil', field.oilM3)).toSatisfy((ratio) => ratio > 0.9 && ratio < 1.3)
  }
})

test('one jack-up at most drills beside a platform, and a platform in ice has a rig of its own', () => {
  expect(
    rigKinds(planAsBuilt({ ...field, oilPrice: 150, only: jacket })).filter((kind) => kind !== 'platform').length,
  ).toBeLessThan(2)
  const inIce = {
    waterDepth: 45,
    oilM3: 25e6,
    ice: { thickness: 1.2 },
    only: { host: 'gravityBase', producers: 3, injectors: 1 },
  }
  expect(rigKinds(planAsBuilt(inIce))).toEqual(['platform'])
})

test("a host's spare capacity limits a tie-back, and not oil that only crosses its deck", () => {
  const peak = (only) => planAsBuilt({ ...field, hostKm: 10, hostSpareM3PerDay: 3000, only }).peakOeM3PerYear / 366
  expect(peak({ host: 'subseaTieBack' })).toBeLessThanOrEqual(3000)
  const piped = planAsBuilt({ ...field, hostKm: 10, hostSpareM3PerDay: 3000, only: { ...jacket, export: 'pipeline' } })
  expect([piped.pipesTo, piped.peakOeM3PerYear / 366 > 10_000]).toEqual(['host', true])
})

test('a brief with no ice can be drilled by a mobile rig all year', () => {
  const plan = planAsBuilt({
    waterDepth: 300,
    oilM3: 6e6,
    hostKm: 15,
    only: { host: 'subseaTieBack', producers: 3, injectors: 1 },
  })
  expect(plan.yearsToFirstProduction).toBeLessThan(3)
})

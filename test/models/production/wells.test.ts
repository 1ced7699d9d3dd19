import { arpsDecline, arpsRate, nominalDecline } from '@main/models/production/decline'
import { fieldProfile } from '@main/models/production/field'
import { horizontalInflow } from '@main/models/production/inflow'
import { availability } from '@main/models/production/uptime'
import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { expectClose } from '../../support/matchers'
import { codes, day, total } from '../../support/study'

const hundredths = (min, max) => fc.integer({ min, max }).map((value) => value / 100)

test('Arps volumes match a step-by-step integration of dq/dt = −Dq', async () => {
  const exponents = fc.oneof(fc.constantFrom(0, 1), hundredths(1, 200))
  await fc.assert(
    fc.property(hundredths(10, 90), exponents, hundredths(0, 10), (nominal, exponent, terminal) => {
      const step = 1 / 500
      let [rate, volume] = [365.25, 0]
      for (let i = 0; i < 20 / step; i++) {
        const decline = Math.max(nominal / (1 + exponent * nominal * (i + 0.5) * step), terminal)
        volume += rate * Math.exp((-decline * step) / 2) * step
        rate *= Math.exp(-decline * step)
      }
      const inputs = {
        initialRatePerDay: 1,
        nominalDeclinePerYear: nominal,
        exponent,
        terminalDeclinePerYear: terminal,
        years: 20,
      }
      expectClose(total(arpsDecline.run(inputs).outputs.annualVolumes), volume, 1e-5)
    }),
  )
})

test('a typed decline is the loss over the first year, whatever the exponent', async () => {
  await fc.assert(
    fc.property(hundredths(0, 90), hundredths(0, 200), (loss, exponent) => {
      expectClose(arpsRate(nominalDecline(loss, exponent), exponent, 1), 1 - loss)
    }),
  )
})

test('Arps refuses a terminal decline above the first, and warns of endless recovery', () => {
  const inputs = { initialRatePerDay: 1, nominalDeclinePerYear: 0.1, exponent: 1, years: 5 }
  expect(() => arpsDecline.run({ ...inputs, terminalDeclinePerYear: 0.2 })).toThrow(/terminal/)
  expect(codes(arpsDecline.run(inputs))).toEqual(['unbounded-recovery'])
})

test("the three variants of Joshi's equation", () => {
  const well = {
    permeabilityMd: 50,
    verticalPermeabilityMd: 50,
    viscosityCp: 1.2,
    formationVolumeFactor: 1.25,
    thickness: 80,
    length: 300,
    drainageRadius: 500,
    wellboreRadius: 0.1,
  }
  const index = (variant, more = {}) =>
    horizontalInflow.run({ ...well, variant, ...more }).outputs.productivityM3PerDayBar
  // NeqSim's joshiProductivityIndex.
  expectClose(index('joshi'), 40.878, 1e-3)
  // The variants differ only in the divisor under one logarithm, whose factor is βh/L. Darcy's constant is 0.053577.
  const resistance = (variant, more) => (0.053577 * 50 * 80) / (1.2 * 1.25 * index(variant, more))
  expectClose(resistance('joshi') - resistance('joshiWithPi'), (80 / 300) * Math.log(Math.PI), 1e-4)
  const layered = { verticalPermeabilityMd: 50 / 9 }
  expectClose(resistance('joshi', layered) - resistance('economides', layered), (240 / 300) * Math.log(2), 1e-4)
  expect(() => index('joshi', { wellboreRadius: 50 })).toThrow(/too wide/)
})

/** One well through many years, each of which opens with the ice season. */
function simulatedAvailability(failuresPerYear, repairDays, iceDays) {
  let seed = 1
  const random = () => {
    seed = (seed * 48_271) % 2_147_483_647
    return seed / 2_147_483_647
  }
  let [now, up] = [0, 0]
  while (now < 40_000 * 365.25) {
    const running = (-Math.log(random()) * 365.25) / failuresPerYear
    up += running
    now += running
    now += Math.max(0, iceDays - (now % 365.25)) + repairDays
  }
  return up / now
}

test.each([
  [0.2, 14, 240],
  [1, 30, 200],
  [3, 14, 270],
  [2, 20, 0],
])('availability at %f failures a year, %i days to mend and %i of ice matches a simulation', (...inputs) => {
  expectClose(availability(...inputs), simulatedAvailability(...inputs), 0, 0.005)
})

const group = (starts, more = {}) => ({
  initialRatePerDay: 100,
  decline: { nominal: 0.3, exponent: 0, terminal: 0 },
  waterCut: { initial: 0.2, final: 0.2, years: 10 },
  starts,
  ...more,
})
const limit = (oilPerDay, liquidPerDay = Infinity, groups = [0]) => ({
  groups,
  oilPerDayIn: () => oilPerDay,
  liquidPerDay,
  liftedIn: () => 1,
})
const START = day('2021-01-01')
const starts = fc.array(
  fc.nat(3000).map((days) => START + days),
  { minLength: 1, maxLength: 6 },
)

test('both ways of adding up exponential wells give the closed form', async () => {
  await fc.assert(
    fc.property(starts, (days) => {
      const expected = total(
        days.map((start) => ((100 * 365.25) / 0.3) * (1 - Math.exp((-0.3 * (day('2031-01-01') - start)) / 365.25))),
      )
      const [fast, slow] = [[], [limit(1e9)]].map((limits) => fieldProfile([group(days)], limits, 2021, 10))
      expectClose(total(fast.oil[0]), expected)
      expectClose(slow.oil, fast.oil)
      expectClose(slow.water, fast.water)
    }),
  )
})

test('capacity is never passed, and defers oil without losing it', async () => {
  await fc.assert(
    fc.property(starts, fc.integer({ min: 50, max: 300 }), (days, capacity) => {
      const [oil] = fieldProfile([group(days)], [limit(capacity)], 2021, 100).oil
      expect(Math.max(...oil)).toBeLessThan(366.001 * capacity)
      expectClose(total(oil), (days.length * 100 * 365.25) / 0.3, 1e-6)
    }),
    { numRuns: 20 },
  )
})

test('liquid capacity counts the water, and a host shares what its satellite leaves', () => {
  const steady = group([START], { decline: { nominal: 0, exponent: 0, terminal: 0 } })
  const wet = fieldProfile([steady], [limit(Infinity, 50)], 2021, 1)
  expectClose([wet.oil, wet.water], [[[40 * 365]], [[10 * 365]]], 1e-8)
  const shared = fieldProfile([steady, steady], [limit(50), limit(75, Infinity, [0, 1])], 2021, 1)
  expectClose(shared.oil, [[25 * 365], [50 * 365]], 1e-8)
})

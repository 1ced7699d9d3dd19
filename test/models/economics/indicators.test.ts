import {
  economicIndicators,
  internalRates,
  meaningfulRate,
  netPresentValue,
  paybackYears,
} from '@main/models/economics/indicators'
import { depreciate, economicLimit, levyIncomeTaxes } from '@main/models/economics/taxes'
import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { expectClose } from '../../support/matchers'
import { codes, total } from '../../support/study'

test('the NPV of an annuity is its closed form', () => {
  expectClose(netPresentValue([-500, ...Array(10).fill(100)], 0.08), -500 + (100 * (1 - 1.08 ** -10)) / 0.08)
})

// Each is a polynomial in 1 + r that was multiplied out from its roots.
test.each([
  ['one', [-100, 110], [0.1]],
  ['negative', [-100, 50], [-0.5]],
  ['zero', [-100, 60, 40], [0]],
  ['huge', [-1, 1001], [1000]],
  ['nearly all lost', [-1e6, 1], [-0.999999]],
  ['two', [-100, 230, -132], [0.1, 0.2]],
  ['three', [1, -6, 11, -6], [0, 1, 2]],
  ['close together', [1, -2.2001, 1.21011], [0.1, 0.1001]],
  ['touching zero', [-100, 220, -121], [0.1]],
  ['zeros at both ends', [0, 0, -100, 0, 121, 0], [0.1]],
  ['no sign change', [100, 50], []],
  ['no real root', [-100, 200, -150], []],
])('IRRs: %s', (_, flows, rates) => expectClose(internalRates(flows), rates, 1e-7, 1e-9))

// Multiplied out from their roots too: −100(x − 0.5)(x − 1.2), and so on.
test.each([
  ['the only root', [-100, 110], 0.1],
  ['the positive root, beside that of abandonment', [-100, 170, -60], 0.2],
  ['the higher of two losses', [0, -100, 140, -45], -0.1],
  ['neither of two positive roots', [-100, 230, -132], null],
  ['not the cost of a loan', [100, -170, 60], null],
  ['nothing without a root', [100, 50], null],
])('the meaningful IRR is %s', (_, flows, rate) =>
  expect(meaningfulRate(flows, internalRates(flows))).toEqual(rate && expect.closeTo(rate, 9)),
)

test('the NPV is zero at each IRR, and changes sign nowhere else', async () => {
  await fc.assert(
    fc.property(
      fc.array(fc.integer({ min: -1000, max: 1000 }), { minLength: 2, maxLength: 40, size: 'max' }),
      (flows) => {
        const rates = internalRates(flows)
        const npv = (rate, of = flows) => total(of.map((flow, year) => flow / (1 + rate) ** year))
        for (const rate of rates) expectClose(npv(rate), 0, 0, 1e-9 * npv(rate, flows.map(Math.abs)))
        for (let low = -0.903; low < 3; low += 0.05) {
          const crosses = npv(low) * npv(low + 0.05) < 0
          expect(!crosses || rates.some((rate) => rate >= low && rate <= low + 0.05)).toBe(true)
        }
      },
    ),
  )
})

test('says when there are several IRRs or none, and refuses flows that are all zero', () => {
  const run = (cashFlows) => economicIndicators.run({ cashFlows, discountRate: 0.1 })
  expect(codes(run([-100, 230, -132]))).toEqual(['several-irrs'])
  expect(codes(run([1, 2]))).toEqual(['no-irr'])
  expect(() => run([0, 0])).toThrow(/zero/)
})

test('payback is the last crossing', () => {
  expect(paybackYears([-100, 50, 100])).toBe(1.5)
  expect(paybackYears([-100, 150, -100, 200])).toBe(2.25)
  expect(paybackYears([-100, 150, -100])).toBeNull()
})

test('depreciation writes off exactly what was spent', async () => {
  const spending = fc.array(fc.nat(1000), { minLength: 12, maxLength: 12 })
  await fc.assert(
    fc.property(
      spending,
      fc.nat(5),
      fc.integer({ min: 5, max: 10 }),
      fc.integer({ min: 1, max: 15 }),
      fc.constantFrom(0.25, 1),
      (capex, first, last, life, share) => {
        const [depreciation, residual] = [[], []]
        const service = { firstYear: first, firstYearShare: share, lastYear: last }
        depreciate(capex, service, life, { enteringService: [], depreciation, residual })
        expectClose(total(depreciation), total(capex))
        expect(Math.min(...residual)).toBeGreaterThanOrEqual(0)
      },
    ),
  )
})

test('nothing at all is left to tax once an asset has had its life', () => {
  for (let life = 3; life <= 12; life++) {
    const capex = Array.from({ length: 20 }, (_, year) => (year < 4 ? 1e11 / (7 + year) : 0))
    const residual = []
    const service = { firstYear: 0, firstYearShare: 1, lastYear: 19 }
    depreciate(capex, service, life, { enteringService: [], depreciation: [], residual })
    expect(residual[life + 1]).toBeGreaterThan(0)
    expect(residual[life + 2]).toBe(0)
  }
})

test('losses are carried forward, never back', () => {
  const taxes = { profitTax: [], specialTax: [] }
  const none = [0, 0, 0, 0]
  const regime = { profitRate: 0.5, specialRate: 0, refundsSpecialLosses: true }
  levyIncomeTaxes({ operating: [-100, 40, 100, -50], capex: none, depreciation: none }, regime, taxes)
  expect(taxes.profitTax).toEqual([0, 0, 20, 0])
})

test('the economic limit rides out a bad year that later ones repay', () => {
  expect(economicLimit([-1, 10, -3, 5, -1, 0.5], [0, 1, 1, 1, 1, 1])).toBe(3)
  expect(economicLimit([-1, -1], [0, 0])).toBe(-1)
})

test('rounding noise in flows that should be zero gives no rate of return', () => {
  expect(internalRates([-1e9, -2e9, 0.1 + 0.2 - 0.3, 2e-7, 1e-7])).toEqual([])
})

import { marketLevel } from '@main/models/costs/market'
import { costRange } from '@main/models/costs/range'
import { costRegression } from '@main/models/costs/regression'
import { median } from '@main/models/statistics/descriptive'
import { COST_LIBRARY } from '@shared/study/costLibrary'
import { inDollarsOf2024 } from '@shared/study/moneyYear'
import { expect, test } from 'vitest'
import { expectClose } from '../../support/matchers'
import { lacksShared, sharedText } from '../../support/sharedData'

test('published contracts come to their known rates in dollars of 2024', () => {
  expectClose(COST_LIBRARY.jacket.value, 11_000, 0.03)
  expectClose(COST_LIBRARY.topside.value, Math.sqrt(49_000 * 85_000), 0.01)
})

test.skipIf(lacksShared('data/fields/indices.csv'))("money of any year follows the World Bank's index", () => {
  const rows = sharedText('data/fields/indices.csv').trim().split('\n').slice(1)
  const years = rows.map((row) => row.split(',').map(Number)).filter(([year]) => year >= 1985 && year <= 2024)
  expect(years).toHaveLength(40)
  for (const [year, , index] of years) expectClose(inDollarsOf2024(index, year), 100, 0.002)
})

test.skipIf(lacksShared('reference/real-fields.json'))('the regression has about its stated error of 22%', () => {
  const concepts = { subseaTieBack: 'subsea', wellheadTieBack: 'wellheadPlatform' }
  const errors = JSON.parse(sharedText('reference/real-fields.json')).map(({ brief, built, capex }) => {
    const { cost } = costRegression.run({
      concept: concepts[built.host] ?? 'platform',
      reserves: brief.oilM3 + brief.gasM3 / 1000,
      wells: built.producers + built.injectors,
      waterDepth: brief.waterDepth,
      marketBrent: brief.marketBrent,
    }).outputs
    return Math.abs(Math.log(cost / capex))
  })
  expectClose(median(errors), 0.22, 0, 0.015)
})

test("the library's own market leaves its rates alone, and a dearer one raises them less than in proportion", () => {
  expect(marketLevel.run({ marketBrent: 80 }).outputs.level).toBe(1)
  expect(marketLevel.run({ marketBrent: 120 }).outputs.level).toSatisfy((level) => level > 1.1 && level < 1.5)
})

test('the range is even about the estimate in its logarithm, and wider in ice', () => {
  const [open, ice] = [0, 1].map((iceExposure) => costRange.run({ cost: 100, iceExposure }))
  expectClose(open.outputs.low * open.outputs.high, 1e4)
  expect(ice.outputs.high).toBeGreaterThan(1.1 * open.outputs.high)
  expect([open.warnings.length, ice.warnings[0].code]).toEqual([0, 'arctic-assumption'])
})

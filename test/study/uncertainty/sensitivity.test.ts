import { sensitivityOf, winnerMapOf } from '@main/study/uncertainty/sensitivity'
import { caseOf, WhatIf } from '@main/study/uncertainty/whatIf'
import { spiderChart, tornadoChart } from '@shared/views/uncertainty'
import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { expectClose } from '../../support/matchers'
import { codes, recordsOf, resultsOf, usd } from '../../support/study'
import { normal, rivals } from '../../support/uncertainty'

const analyse = (study, ids = ['s', 'large']) => sensitivityOf(caseOf(study, recordsOf()), ids)
const of = (entries, id) => entries.find(({ driver }) => driver.id === id)

test('switching values are those worked out on paper, in either order of the pair', () => {
  const { switching } = analyse(rivals())
  expectClose(of(switching, 'oilPrice').value, 10 + 1e6 / 21_900, 1e-6)
  expect(of(switching, 'oilPrice').sentence).toBe(
    '“Large” overtakes “Small” if the oil price rises above 55.7 USD/bbl (now 50 USD/bbl).',
  )
  expectClose(of(switching, 'facility_big_cost').value, 1_876_000, 1e-6)
  expect(analyse(rivals(), ['large', 's']).switching).toEqual(switching)
})

/** As a user would type each input, without the drivers. */
const TYPE_IN = {
  oilPrice: (study, value) => Object.assign(study.economics.oilPrice, { amount: value }),
  opex: (study, value) => Object.assign(study.economics.opexPerBarrel, { amount: value }),
  discountRate: (study, discountRate) => Object.assign(study.economics, { discountRate }),
  facility_big_cost: (study, amount) => Object.assign(study.scenarios[1].facilities[0].costs[0].cost, { amount }),
  facility_host_delay: (study, delayDays) => Object.assign(study.scenarios[0].facilities[0], { delayDays }),
  wells_good_rate: (study, rate) => Object.assign(study.scenarios[1].wells[0], { initialRateTonnesPerDay: rate }),
  wells_wells_uptime: (study, uptime) => Object.assign(study.scenarios[0].wells[0], { uptime }),
}

test('typing a value just past a switching value flips the verdict, and just short of it does not', async () => {
  const winner = (study) => /^“(.+?)”/.exec(resultsOf(study).verdict)[1]
  await fc.assert(
    fc.property(fc.integer({ min: 30, max: 90 }), fc.integer({ min: 1, max: 20 }), (price, percent) => {
      const study = rivals({}, { oilPrice: usd(price), discountRate: percent / 100 })
      const typed = analyse(study).switching.filter(({ driver }) => driver.id in TYPE_IN)
      expect(typed.length).toBeGreaterThan(1)
      for (const { driver, value } of typed) {
        const [short, past] = [0.999, 1.001].map((share) => {
          const edited = structuredClone(study)
          TYPE_IN[driver.id](edited, driver.base + share * (value - driver.base))
          return winner(edited)
        })
        expect([short, past === short], driver.id).toEqual([winner(study), false])
      }
    }),
    { numRuns: 15 },
  )
})

test('an input swings by the typed share, or between the 10% and 90% points of its distribution', () => {
  const ends = ({ swings }) => [0, -1].map((end) => of(swings, 'oilPrice').points.at(end))
  expectClose(
    ends(analyse(rivals())).flatMap(({ npvs }) => npvs),
    [1_628_000, 1_285_000, 3_380_000, 3_475_000],
  )
  const drawn = ends(analyse(rivals({ inputs: [normal('oilPrice', 50, 10)] })))
  expectClose(
    drawn.map(({ value }) => value),
    [37.1845, 62.8155],
    1e-5,
  )
})

test('one scenario is not asked about the inputs of another', () => {
  expect(of(analyse(rivals(), ['s']).swings, 'facility_big_cost')).toBeUndefined()
})

test('the spider runs over the change from the plan, and the tornado keeps an input that stops the drilling', () => {
  const study = rivals()
  study.scenarios[0].rigs[0].seasonDays = 40
  const sensitivity = analyse(study)
  const price = spiderChart(sensitivity, 0, 'USD').series.find(({ name }) => name === 'Oil price')
  expectClose(
    [price.points[0], price.points.at(-1)],
    [
      [-20, 1.628e-3],
      [20, 3.38e-3],
    ],
  )
  const season = tornadoChart(sensitivity, 0, 'USD').rows.find(({ label }) => label === 'Change in the season')
  expect(season.note).toMatch(/infeasible at the low end/)
})

test('a pasted series, which no input moves, is pointed out', () => {
  const study = rivals()
  study.scenarios[0].overrides.revenue = { firstYear: 2021, values: [4e6] }
  expect(codes(analyse(study))).toEqual(['pasted-series'])
})

test('the map shows the winner by the formula in every cell', () => {
  const given = caseOf(rivals(), recordsOf())
  const { xs, ys, cells } = winnerMapOf(given, [{ id: 'oilPrice' }, { id: 'opex' }])
  const expected = ys.map((opex) => xs.map((price) => Number(21_900 * (price - opex) > 1e6)))
  expect(cells.map((row) => row.map(({ winner }) => winner))).toEqual(expected)
  expect(() => winnerMapOf(given, [{ id: 'opex' }, { id: 'opex' }])).toThrow(/two different/)
  expect(() => winnerMapOf(given, [{ id: 'opex' }, { id: 'wells_good_uptime', to: 1.2 }])).toThrow(/as high as 120%/)
})

function withVariant(changes, facility = {}) {
  const study = rivals()
  const [small] = study.scenarios
  small.contingency = 0.1
  const other = {
    ...small,
    id: 'other',
    name: 'Other',
    ...changes,
    facilities: [{ ...small.facilities[0], ...facility }],
  }
  const whatIf = new WhatIf(caseOf({ ...study, scenarios: [small, other] }, recordsOf()))
  const planned = whatIf.npvsAt([0, 1])
  const lossesAt = (label, value) =>
    whatIf
      .npvsAt([0, 1], [whatIf.drivers.find((driver) => driver.label === label), value])
      .map((npv, i) => planned[i] - npv)
  return { lossesAt, host: small.facilities[0].name }
}

test("a scenario's own input moves the variants that follow it, and no others", () => {
  const lossesOf = (changes) => withVariant(changes).lossesAt('Small: contingency', 0.3)
  expectClose(lossesOf({ baseId: 's' }), [200_000, 200_000])
  expectClose(lossesOf({ baseId: 's', contingency: 0.2 }), [200_000, 0], 1e-9, 1e-6)
  expectClose(lossesOf({ baseId: null }), [200_000, 0], 1e-9, 1e-6)
})

test('a facility that is renamed is another thing in a copy, and the same in a variant', () => {
  const lossesOf = (baseId) => {
    const { lossesAt, host } = withVariant({ baseId }, { name: 'Steel caisson' })
    return lossesAt(`${host}: cost`, 2e6)
  }
  expectClose(lossesOf(null), [1.1e6, 0], 1e-9, 1e-6)
  expectClose(lossesOf('s'), [1.1e6, 1.1e6])
})

test('a cost by the kilometre is varied as a share, and not shown as the whole cost', () => {
  const study = rivals()
  Object.assign(study.scenarios[1].facilities[0].costs[0], { basis: 'km', quantity: 20, cost: usd(1e5) })
  const { driver, value } = of(analyse(study).switching, 'facility_big_cost')
  expect(driver).toMatchObject({ base: 1, unit: 'fraction' })
  expectClose(value, 1_876_000 / 2e6, 1e-6)
})

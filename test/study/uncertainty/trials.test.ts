import { trialsRun } from '@main/api/uncertainty'
import { dolginskoye } from '@main/examples/dolginskoye'
import { Threads } from '@main/jobs/threads'
import { WhatIf } from '@main/study/uncertainty/whatIf'
import { parseStudy } from '@shared/study/study'
import { pairIn } from '@shared/views/uncertainty'
import { describe, expect, onTestFinished, test } from 'vitest'
import { expectClose } from '../../support/matchers'
import { codes, csvSeries, datasetsOf, recordsOf, resultsOf, siteWith, steadySeries } from '../../support/study'
import { normal, rivals, trialsOf } from '../../support/uncertainty'

const link = (first, second, coefficient) => ({ id: first + second, first, second, coefficient })
const example = () => dolginskoye.build(datasetsOf('varandey', 'waves'))
const [station, waves] = dolginskoye.datasets
const exampleRecords = recordsOf(
  {
    varandey: { airTemperature: csvSeries(station.text, 3) },
    waves: { significantWaveHeight: csvSeries(waves.text, 1) },
  },
  ['waves'],
)

describe('with a normal price and OPEX, correlated by 0.6', () => {
  // Price less OPEX is normal about 40, with a variance of 144 + 4 − 2 × 0.6 × 12 × 2 = 119.2.
  const deviation = Math.sqrt(119.2)
  const inputs = [normal('oilPrice', 50, 12), normal('opex', 10, 2)]
  const study = rivals({ inputs, correlations: [link('oilPrice', 'opex', 0.6)], trials: 40_000 })
  for (const scenario of study.scenarios) scenario.stopsAtEconomicLimit = false
  const run = trialsOf(study)
  const [small, large] = run.scenarios

  test('P90 is the low case, and the chances are those of the normal law', () => {
    const expected = [-1.28155, 0, 1.28155].map((z) => 87_600 * (40 + z * deviation) - 1e6)
    expectClose([small.p90, small.p50, small.p10], expected, 0, 25_000)
    // Φ((18.265 − 40) / 10.918) and Φ((45.662 − 40) / 10.918).
    expectClose(large.chanceOfLoss, 0.0233, 0, 0.003)
    expectClose(run.pairs[0].firstWins, 0.698, 0, 0.008)
    expectClose(pairIn(run, 'large', 's').p10, -run.pairs[0].p90)
  })

  test('both scenarios get the same draws', () => {
    const [first, second] = run.each
    expectClose(
      second.slice(0, 2000),
      first.slice(0, 2000).map((npv) => 1.25 * (npv + 1e6) - 2e6),
      0,
      1e-4,
    )
  })

  test('OPEX rises with the NPV, through the price, yet its effect is to lower it', () => {
    expect(small.drivers.map(({ label }) => label)).toEqual(['Oil price', 'Variable OPEX'])
    expectClose(
      small.drivers.map(({ effect }) => effect),
      [12 / deviation, -2 / deviation],
      0.02,
    )
    expectClose(small.drivers[1].correlation, (0.6 * 12 - 2) / deviation, 0, 0.015)
  })
})

test('fully correlated inputs share the effect', () => {
  const inputs = [normal('oilPrice', 50, 5), normal('opex', 10, 1)]
  const { scenarios } = trialsOf(rivals({ inputs, correlations: [link('oilPrice', 'opex', 1)], trials: 500 }))
  expectClose(
    scenarios[0].drivers.map(({ effect }) => effect),
    [0.5, 0.5],
    1e-6,
  )
})

test('an impossible correlation, and a run with nothing uncertain, are refused', () => {
  const inputs = [normal('oilPrice', 50, 5), normal('opex', 10, 1), normal('capex', 1, 0.1)]
  const correlations = [link('oilPrice', 'opex', 0.9), link('opex', 'capex', 0.9), link('oilPrice', 'capex', -0.9)]
  expect(() => rivals({ inputs, correlations })).toThrow(/impossible together/)
  expect(() => trialsOf(rivals())).toThrow(/Nothing is uncertain/)
})

test.each([
  ['held-draws', normal('oilPrice', 50, 40)],
  ['plan-outside-distribution', normal('oilPrice', 90, 2)],
  ['unused-input', normal('wells_gone_rate', 1, 0.1)],
  ['undrilled', normal('season', 0, 50)],
])('a run warns of %s', (code, input) => {
  expect(codes(trialsOf(rivals({ inputs: [input, normal('opex', 10, 1)], trials: 200 })))).toContain(code)
})

describe('winters', () => {
  // Frost comes on 1 September in one winter of four, too soon for a well of 90 days, and otherwise on 1 December.
  const airTemperature = steadySeries('2000-08-01', '2008-08-01', (iso) => {
    const [year, month] = iso.split('-').map(Number)
    return month <= 4 || month >= (year % 4 === 0 ? 9 : 12) ? -25 : 5
  })
  const { study: site, records } = siteWith({ airTemperature })
  function fromRecord(uncertainty) {
    const study = { ...rivals({ trials: 4000, ...uncertainty }), site: site.site, datasets: site.datasets }
    for (const { rigs } of study.scenarios) Object.assign(rigs[0], { seasonDays: null, daysPerWell: 90 })
    return trialsOf(parseStudy(study), records)
  }

  test('come from the record as often as they are in it, alike for both scenarios', () => {
    const { each, winters } = fromRecord()
    const [smallOnTime, largeOnTime] = [2_504_000, 2_380_000].map((plan, i) => each[i].map((npv) => npv > plan - 1))
    expect(winters).toMatch(/the 8 of the site's record/)
    expectClose(smallOnTime.filter(Boolean).length / 4000, 0.75, 0, 0.025)
    expect(largeOnTime).toEqual(smallOnTime)
  })

  test('follow a typed spread instead, with a word that the record is unused', () => {
    expect(codes(fromRecord({ seasonSpreadDays: 10, trials: 100 }))).toEqual(['record-unused', 'nothing-uncertain'])
  })

  test('with a typed spread of 70 days, a season of 100 is too short for a well of 30 in 16% of years', () => {
    const [npvs] = trialsOf(rivals({ seasonSpreadDays: 70, trials: 4000 })).each
    expectClose(npvs.filter((npv) => npv < 2_503_999).length / 4000, 0.1587, 0, 0.02)
  })
})

describe('the example', () => {
  const few = (study, trials = 300) => ({ ...study, uncertainty: { ...study.uncertainty, trials } })

  test('is analysed from the very NPVs that Compare shows', () => {
    const whatIf = new WhatIf(trialsRun.specify(example(), exampleRecords))
    const shown = resultsOf(example(), exampleRecords).scenarios.map(({ figures }) => figures.npv.value)
    expect(whatIf.npvsAt([...shown.keys()])).toEqual(shown)
    for (const { id, typedAbout } of example().uncertainty.inputs) expect(whatIf.driver(id)).toMatchObject(typedAbout)
  })

  test("follows a platform's delay as a typed one does, and forgets it afterwards", () => {
    const [study, whatIf] = [example(), new WhatIf(trialsRun.specify(example(), exampleRecords))]
    const npvOfB = () => resultsOf(study, exampleRecords).scenarios[1].figures.npv.value
    const planned = npvOfB()
    study.scenarios[1].facilities[1].delayDays = 200
    expect(whatIf.npvsAt([1], [whatIf.driver('facility_wellhead_delay'), 200])).toEqual([npvOfB()])
    expect(whatIf.npvsAt([1])).toEqual([planned])
  })

  test.each([
    ['one rate differs', (study) => Object.assign(study.scenarios[0].wells[0], { initialRateTonnesPerDay: 1205.001 })],
    [
      'prices are yearly',
      (study) =>
        Object.assign(study.economics, {
          oilPrices: { firstYear: 2020, values: Array.from({ length: 40 }, (_, i) => 75 + i / 1e6) },
        }),
    ],
    [
      'the price is in roubles',
      (study) => Object.assign(study.economics, { oilPrice: { amount: 4500, currency: 'main' } }),
    ],
  ])('keeps the meaning of its distributions once %s', (_, edit) => {
    const [before, after] = [few(example()), few(example())]
    edit(after)
    const means = (study) => trialsOf(study, exampleRecords).scenarios.map(({ mean }) => mean)
    expectClose(means(after), means(before), 1e-5)
  })

  test('gives the same result on one thread as on three', async () => {
    const given = trialsRun.specify(few(example(), 3500), exampleRecords)
    const [one, three] = await Promise.all(
      [1, 3].map((size) => {
        const threads = new Threads(size)
        onTestFinished(() => threads.close())
        return trialsRun.execute(given, threads, {})
      }),
    )
    expect(three).toEqual(one)
  })
})

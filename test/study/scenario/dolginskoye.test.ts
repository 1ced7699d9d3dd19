import { dolginskoye } from '@main/examples/dolginskoye'
import { verdictOf } from '@main/study/verdict'
import { describe, expect, test } from 'vitest'
import { expectClose } from '../../support/matchers'
import { hardWinterCsv } from '../../support/product'
import { csvSeries, datasetsOf, recordsOf, resultsOf, small, usd } from '../../support/study'

const [station, waves] = dolginskoye.datasets

function evaluate(jackUp = {}, airTemperature = csvSeries(station.text, 3)) {
  const study = dolginskoye.build(datasetsOf('varandey', 'waves'))
  study.scenarios = study.scenarios
    .filter(({ baseId }) => baseId === null)
    .map((each) => ({ ...each, isInRunning: true }))
  study.concepts = []
  for (const rig of study.scenarios[0].rigs.slice(1)) Object.assign(rig, jackUp)
  const data = { varandey: { airTemperature }, waves: { significantWaveHeight: csvSeries(waves.text, 1) } }
  const {
    scenarios: [a, b],
    verdict,
  } = resultsOf(study, recordsOf(data, ['waves']))
  return { a, b, verdict, rig: a.rigs[1] }
}
const published = evaluate()
const npv = ({ figures }) => figures.npv.value

test('CAPEX, volumes and ranking are those of Egorov (2018), chapter 4', () => {
  const { a, b, verdict } = published
  expectClose([a.figures.capex.value, b.figures.capex.value], [281_487e6, 406_894e6], 0.005)
  expectClose([a.figures.oil.value, b.figures.oil.value], [1555e6, 1628e6], 0.1)
  expect(verdict).toMatch(/^“A: .*” beats “B: /)
})

test('Varandey gives an Arctic rig about 150 days and a conventional one about 113', () => {
  // Urycheva (2013) has 0.3 m there on 3 December, 151 days after 5 July.
  expectClose(published.rig.season.value, 151, 0, 2)
  expect(published.rig.wellsPerSeason).toBe(2)
  expectClose(evaluate({ kind: 'conventionalJackUp' }).rig.season.value, 113, 0, 2)
})

test.each([
  ['conventional rigs', () => evaluate({ kind: 'conventionalJackUp' })],
  ['hard frost from September', () => evaluate({}, csvSeries(hardWinterCsv(), 1))],
])('with %s A drills one well a season and is worth less, and B stays', (_, changed) => {
  const { a, b, rig } = changed()
  expect(rig.wellsPerSeason).toBe(1)
  expect(npv(a)).toBeLessThan(npv(published.a))
  expect(npv(b)).toBe(npv(published.b))
})

test('a season too short for one well leaves B alone', () => {
  const { a, verdict } = evaluate({ kind: 'conventionalJackUp' }, csvSeries(hardWinterCsv(), 1))
  // 58 days from 5 July to 1 September, less a week.
  expect(a).toMatchObject({ status: 'infeasible', reason: expect.stringContaining('51 days') })
  expect(verdict).toMatch(/^“B: .*” stands alone.*“A: .*” is infeasible\.$/)
})

describe('the verdict', () => {
  const atPrice = (name, price) => ({ ...small({ economics: { oilPrice: usd(price), discountRate: 0 } }), name })

  test('names the lead over the runner-up', () => {
    // The NPVs are 87,600 × (price − 10) − 1,000,000.
    expect(verdictOf([atPrice('X', 30), atPrice('Y', 50), atPrice('Z', 40)], 'USD')).toBe(
      '“Y” beats “Z” by 876\u00a0000 USD of NPV (54%).',
    )
  })

  test("names the nearest other concept when the runner-up is the winner's variant", () => {
    const results = [atPrice('X', 30), atPrice('Y', 50), atPrice('Y2', 40)].map((each) => ({ ...each, id: each.name }))
    expect(verdictOf(results, 'USD', (id) => id[0])).toMatch(/^“Y” beats “Y2”.*; “X” is 1.75 million USD behind\.$/)
  })

  test('passes over a scenario that is not in the running, however much it is worth', () => {
    const aside = { ...atPrice('Y', 50), isInRunning: false }
    expect(verdictOf([atPrice('X', 30), aside, atPrice('Z', 40)], 'USD')).toMatch(/^“Z” beats “X” by 876.000 USD[^Y]*$/)
    expect(verdictOf([aside], 'USD')).toMatch(/^No scenario is in the running/)
  })

  test('says when they tie, and when even the winner loses money', () => {
    expect(verdictOf([atPrice('X', 50), atPrice('Y', 50)], 'USD')).toContain('tie')
    expect(verdictOf([atPrice('X', 15), atPrice('Y', 20)], 'USD')).toMatch(
      /^“Y” beats “X”.*none earns the discount rate\.$/,
    )
  })
})

test("on the study's own reserves the south runs dry, and the published scenarios stay as they were", () => {
  const data = {
    varandey: { airTemperature: csvSeries(station.text, 3) },
    waves: { significantWaveHeight: csvSeries(waves.text, 1) },
  }
  const study = dolginskoye.build(datasetsOf('varandey', 'waves'))
  const { scenarios } = resultsOf(study, recordsOf(data, ['waves']))
  const bare = { ...study, field: { ...study.field, reservoirs: [] }, scenarios: study.scenarios.slice(0, 4) }
  expect(scenarios.slice(0, 4).map(npv)).toEqual(resultsOf(bare, recordsOf(data, ['waves'])).scenarios.map(npv))
  const tonnes = ({ years }, part) => years.reduce((sum, { oilByPart }) => sum + oilByPart[part] / 7.3, 0)
  const [a, b] = scenarios.slice(4)
  for (const each of [a, b]) {
    expect(tonnes(each, 'South')).toBeLessThan(0.076 * 235.8e6)
    expect(tonnes(each, 'South')).toBeGreaterThan(0.9 * 0.076 * 235.8e6)
  }
  expect(tonnes(a, 'North')).toBeLessThan(tonnes(b, 'North'))
})

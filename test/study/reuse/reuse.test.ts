import { copyFileSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { withApi } from '@main/hosts/cli/connect'
import { reuse } from '@main/hosts/cli/reuseCommand'
import { noteProvenance, originAt } from '@shared/study/provenance'
import { expect, test, vi } from 'vitest'
import { expectClose } from '../../support/matchers'
import { addDataset, countRows, newProject, scratchFolder, stationReading } from '../../support/projects'
import { smallStudy } from '../../support/study'

const sum = (amount, currency = 'main') => ({ amount, currency })
const base = (more = {}) => ({
  id: 'base',
  name: 'Base',
  kind: 'gravityBase',
  windArea: 1000,
  windCentre: 10,
  onBottomMass: 1e8,
  profile: [
    { id: 'foot', height: 0, diameter: 100 },
    { id: 'top', height: 60, diameter: 100 },
  ],
  ...more,
})
const pipe = (cost) => ({ id: 'pipe', name: 'Pipe', cost, per: 'km', date: '2024', source: 'A quote' })

function projectOf(study) {
  const project = newProject()
  project.edit('Start', () => ({ name: 'Field', ...study }))
  return project
}

const takeStation = (project) =>
  project.edit('Use', (study) => ({ ...study, site: { sources: { airTemperature: 'station' } } }))

async function bring(into, from, keys, terms = {}) {
  let items = []
  await withApi(async (api) => {
    items = await api.reuse.bring({ project: into.path, from: from.path, keys, ...terms })
  })
  into.show()
  return items
}

async function priceAfter(theirs, ours, terms = {}) {
  const into = projectOf({ economics: ours })
  await bring(into, projectOf({ economics: theirs }), ['prices'], terms)
  return into.study().economics.oilPrice
}

test('a dataset comes with its data and its files, the other project is untouched, and one undo takes all back', async () => {
  const from = projectOf({ structures: [base()], economics: { tax: { name: 'Flat', profitRate: 0.3 } } })
  addDataset(from, await stationReading())
  takeStation(from)
  const into = newProject()
  const [before, bytes] = [into.study(), readFileSync(from.path)]
  await bring(into, from, ['datasets.station', 'structures.base', 'tax'])
  const { datasets, site, structures, economics } = into.study()
  expect(into.records.series(datasets[0], 'airTemperature')).toEqual(
    from.records.series(from.study().datasets[0], 'airTemperature'),
  )
  expect([site.sources, structures, economics.tax.profitRate]).toEqual([
    { airTemperature: 'station' },
    from.study().structures,
    0.3,
  ])
  expect(countRows(into.path, 'files')).toBe(1)
  expect(readFileSync(from.path).equals(bytes)).toBe(true)
  const again = await bring(into, from, ['datasets.station', 'structures.base', 'tax'])
  expect(again.map(({ isHere }) => isHere)).toEqual([true, true, true])
  into.step('undo')
  expect(into.study()).toEqual(before)
})

test('what clashes is renamed, keeps its sources, and takes the place of nothing', async () => {
  const from = projectOf({ structures: [base({ onBottomMass: 2e8 })], costRates: [pipe(sum(2e6))] })
  addDataset(from, await stationReading())
  from.edit('Note', (study) => {
    study.site.sources.airTemperature = 'station'
    noteProvenance(study, 'source', 'The yard', ['structures.base.onBottomMass'])
  })
  const into = projectOf({ structures: [base()], costRates: [pipe(sum(1e6))] })
  addDataset(into, await stationReading('own.csv', 'time,Air temperature (°C)\n2020-01-01,-5\n2020-01-02,-7\n'))
  takeStation(into)
  for (const _ of [1, 2]) await bring(into, from, ['datasets.station', 'structures.base', 'costRates.own'])
  const study = into.study()
  expect(study.structures.map(({ id, name, onBottomMass }) => [id, name, onBottomMass])).toEqual([
    ['base', 'Base', 1e8],
    ['base-2', 'Base (2)', 2e8],
  ])
  expect(originAt(study, 'structures.base-2.onBottomMass')).toBe('The yard')
  expect(study.costRates.map(({ cost }) => cost.amount)).toEqual([1e6, 2e6])
  expect(study.datasets.map(({ id }) => id)).toEqual(['station', 'station-2'])
  expect(study.site.sources.airTemperature).toBe('station')
})

const KRONER = { currency: 'NOK', secondCurrency: 'USD', exchangeRate: 10, oilPrice: sum(800) }

test.each([
  ["the other project's rate", KRONER, {}, {}, sum(80)],
  ['a typed rate', KRONER, {}, { rates: { NOK: 0.09 } }, sum(72)],
  ['the second currency', { oilPrice: sum(80) }, KRONER, {}, sum(80, 'second')],
  ["this project's dollar", { oilPrice: sum(80) }, { currency: 'NOK', dollarRate: 11 }, {}, sum(880)],
  ['a cross rate', KRONER, { currency: 'RUB', secondCurrency: 'USD', exchangeRate: 90 }, {}, sum(7200)],
  ['inflation', { oilPrice: sum(100), valuationYear: 2025 }, { inflation: 0.1 }, {}, sum(121)],
  ['deflation', { oilPrice: sum(121), valuationYear: 2029, inflation: 0.1 }, {}, {}, sum(100)],
  ['a typed inflation', { oilPrice: sum(100), valuationYear: 2025 }, { inflation: 0.1 }, { inflation: 0 }, sum(100)],
  ['nothing, if nominal', { oilPrice: sum(100), valuationYear: 2025, priceTerms: 'nominal' }, {}, {}, sum(100)],
])('a price is converted by %s', async (_, theirs, ours, terms, expected) => {
  expect(await priceAfter(theirs, ours, terms)).toEqual(expected)
})

test('a rate that both projects hold is passed over, and a converted one says what it was', async () => {
  const shared = { ...pipe(sum(5, 'second')), id: 'shared', name: 'Shared' }
  const from = projectOf({
    economics: KRONER,
    costRates: [shared, pipe(sum(900))],
    costBasis: { rates: { maintenance: 0.03 } },
  })
  const into = projectOf({
    economics: { valuationYear: 2028, inflation: 0.1 },
    costRates: [{ ...shared, cost: sum(5) }],
  })
  await bring(into, from, ['costRates.own', 'costRates.builtIn'])
  const { costRates, costBasis } = into.study()
  expect(costRates.slice(1)).toEqual([{ ...pipe(sum(99)), source: 'A quote; converted from 900 NOK of 2027' }])
  expect(costBasis.rates).toEqual({ maintenance: 0.03 })
})

test('money that cannot be converted is refused with the reason, and nothing else is brought', async () => {
  // Both projects have the euro at the rate of 1 that nobody typed.
  const from = projectOf({ economics: { currency: 'NOK' } })
  addDataset(from, await stationReading())
  const into = newProject()
  await expect(bring(into, from, ['datasets.station', 'prices'])).rejects.toThrow(
    /neither project has a rate from NOK to USD/,
  )
  expect([countRows(into.path, 'readings'), countRows(into.path, 'history')]).toEqual([0, 0])
  await expect(priceAfter({ valuationYear: 2018 }, {})).rejects.toThrow(/in 2018 money and this project is in 2027/)
  await expect(bring(into, into, ['tax'])).rejects.toThrow(/That is this project/)
  await expect(bring(into, from, ['structures.none'])).rejects.toThrow(/has no "structures.none"/)
  const text = join(scratchFolder(), 'notes.polynya')
  writeFileSync(text, 'Notes')
  await expect(bring(into, { path: text }, ['tax'])).rejects.toThrow(/notes.polynya is not a Polynya project/)
  await expect(bring(into, { path: `${text}2` }, ['tax'])).rejects.toThrow(/was not found/)
})

test('prices and tax in kroner give the NPV that they give in dollars', async () => {
  const terms = (rate) => ({
    oilPrice: sum(1),
    oilPrices: { firstYear: 2027, values: [60 * rate, 70 * rate] },
    decks: { low: { oilPrices: { firstYear: 2027, values: [40 * rate] } } },
    tax: { name: 'Flat', extractionPerTonne: sum(30 * rate) },
  })
  const [into, direct] = [projectOf(smallStudy()), projectOf(smallStudy({ economics: terms(1) }))]
  const { valuationYear } = into.study().economics
  await bring(into, projectOf({ economics: { ...KRONER, ...terms(10), valuationYear } }), ['prices', 'tax'])
  expect(into.study().economics.decks.low.oilPrices.values).toEqual([40])
  await withApi(async (api) => {
    const npvOf = async ({ path }) => (await api.study.state({ project: path })).results.scenarios[0].figures.npv.value
    expectClose(await npvOf(into), await npvOf(direct))
  })
})

test('the command lists, then brings over from a project of format 1 without upgrading it', async () => {
  const folder = scratchFolder()
  const old = join(folder, 'old.polynya')
  copyFileSync('test/fixtures/projects/format-1.polynya', old)
  const [bytes, into] = [readFileSync(old), newProject()]
  const log = vi.spyOn(console, 'log').mockImplementation(() => {})
  await reuse(into.path, old, {})
  expect(log.mock.lastCall[0]).toMatch(/^Nothing was changed/)
  await expect(reuse(into.path, old, { structures: ['Nothing'] })).rejects.toThrow(/no "Nothing" among its structures/)
  await expect(reuse(into.path, old, { rate: ['0.1'] })).rejects.toThrow(/such as NOK=0.095/)
  await reuse(into.path, old, { all: true, inflation: '2', json: true })
  const { items } = JSON.parse(log.mock.lastCall[0])
  log.mockRestore()
  const { datasets, structures } = into.study()
  expect(structures.length).toBeGreaterThan(0)
  expect([...datasets, ...structures].map(({ name }) => name)).toEqual(
    items.filter(({ kind }) => ['datasets', 'structures'].includes(kind)).map(({ name }) => name),
  )
  expect([readFileSync(old).equals(bytes), readdirSync(folder)]).toEqual([true, ['old.polynya']])
})

import { evaluateStudy } from '@main/study/evaluate'
import { parseStudy } from '@shared/study/study'

const DAY = 86_400_000

export const day = (iso) => Date.parse(iso) / DAY
export const total = (values) => [...values].reduce((sum, value) => sum + value, 0)
export const codes = ({ warnings }) => warnings.map(({ code }) => code)
export const usd = (amount) => ({ amount, currency: 'main' })

/** From pairs of a time and a value; NaN is a missing reading. */
export function seriesOf(pairs) {
  const known = pairs.filter(([, value]) => !Number.isNaN(value))
  return { times: Float64Array.from(known, ([time]) => time), values: Float64Array.from(known, ([, value]) => value) }
}

/** `valueAt` gets the reading's ISO time and its number. */
export function steadySeries(from, until, valueAt, stepHours = 24) {
  const pairs = []
  for (let time = Date.parse(from); time < Date.parse(until); time += stepHours * 3_600_000)
    pairs.push([time, valueAt(new Date(time).toISOString(), pairs.length)])
  return seriesOf(pairs)
}

/** One column of a plain CSV file, read without the product's importer. */
export function csvSeries(text, column, { time = 0, convert = (value) => value } = {}) {
  const rows = text
    .trim()
    .split(/\r?\n/)
    .slice(1)
    .map((line) => line.split(','))
  const timeOf = (stamp) => Date.parse(stamp.includes('T') ? `${stamp}Z` : stamp)
  return seriesOf(
    rows.map((cells) => [timeOf(cells[time]), cells[column] ? convert(Number(cells[column])) : Number.NaN]),
  )
}

/** Records in memory: series by dataset id, then by variable. */
export const recordsOf = (data = {}, yearly = []) => ({
  series: ({ id }, variable) => data[id]?.[variable] ?? null,
  resolution: ({ id }) => (yearly.includes(id) ? 'year' : 'day'),
  remember: (_key, compute) => compute(),
})

export const datasetsOf = (...ids) => ids.map((id) => ({ id, name: id, reading: id }))

/** A study whose one dataset, "record", is the site's source for the given series. */
export function siteWith(series, site = {}) {
  const sources = Object.fromEntries(Object.keys(series).map((variable) => [variable, 'record']))
  const study = parseStudy({ name: 'Site', datasets: datasetsOf('record'), site: { sources, ...site } })
  return { study, records: recordsOf({ record: series }) }
}

/**
 * A field that can be worked out on paper. Its platform costs 1,000,000 in 2020, and its one free well, drilled in the
 * summer of that year, gives a steady 80 barrels a day from 2021 to 2023: 29,200 a year, at 50 less 10 of OPEX.
 */
export function smallStudy({ economics = {}, scenario = {}, facility = {}, wells = {}, rig = {}, site = {} } = {}) {
  const costs = [{ id: 'top', line: 'topside', cost: usd(1e6) }]
  return parseStudy({
    name: 'Small',
    site,
    economics: {
      valuationYear: 2020,
      lastYear: 2023,
      barrelsPerTonne: 8,
      oilPrice: usd(50),
      opexPerBarrel: usd(10),
      ...economics,
    },
    scenarios: [
      {
        id: 's',
        name: 'Small',
        facilities: [{ id: 'host', name: 'Host', readyDate: '2021-01-01', wellSlots: 20, costs, ...facility }],
        wells: [
          {
            id: 'wells',
            name: 'Wells',
            facilityId: 'host',
            count: 1,
            cost: usd(0),
            initialRateTonnesPerDay: 10,
            ...wells,
          },
        ],
        rigs: [
          {
            id: 'rig',
            name: 'Rig',
            kind: 'arcticJackUp',
            availableFrom: '2020-01-01',
            daysPerWell: 30,
            seasonDays: 100,
            ...rig,
          },
        ],
        ...scenario,
      },
    ],
  })
}

export const resultsOf = (study, records = recordsOf()) => evaluateStudy(study, records)

/** The small field's result, with `column` to read its yearly table and `value` its headline figures. */
export function small(changes) {
  const [result] = resultsOf(smallStudy(changes)).scenarios
  return { ...result, column: (key) => result.years.map((row) => row[key]), value: (key) => result.figures[key].value }
}

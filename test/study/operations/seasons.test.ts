import { arcticJackUp } from '@main/examples/arcticJackUp'
import { operationsView } from '@main/study/operations/view'
import { settingOf } from '@main/study/setting'
import { formatWinterDay } from '@shared/calendar'
import { describe, expect, test } from 'vitest'
import { expectClose } from '../../support/matchers'
import { lacksShared, sharedText } from '../../support/sharedData'
import { codes, csvSeries, datasetsOf, day, recordsOf, seriesOf, siteWith, steadySeries } from '../../support/study'

const viewOf = ({ study, records }) => operationsView(settingOf(study, records))

describe("Urycheva's study", () => {
  const { datasets } = arcticJackUp
  const study = arcticJackUp.build(datasetsOf(...datasets.map(({ id }) => id)))
  const records = recordsOf(
    Object.fromEntries(datasets.map(({ id, text }, i) => [id, { airTemperature: csvSeries(text, i + 1) }])),
  )
  const { stations, rigs } = viewOf({ study, records })

  test('0.3 m comes on the dates of daily interpolation in pandas, within three days of hers', () => {
    const days = stations.map(({ chosenThickness }) => chosenThickness.value)
    expect(days.map(formatWinterDay)).toEqual(['7 Dec', '2 Dec', '2 Dec'])
    expectClose(
      days,
      ['2012-12-10', '2012-11-29', '2012-12-03'].map((date) => day(date) - day('2012-08-01')),
      0,
      3,
    )
    expect(study.description).toContain('7, 2 and 2 December')
  })

  test('the rig has gone before the ice that its legs can take', () => {
    const [{ gone, design }] = rigs[0].winters
    expect(rigs[0].designThickness).toBeGreaterThan(0.3)
    expect(design).toBeGreaterThan(gone)
  })
})

describe('three winters of 10 degree-days a day', () => {
  // Lebedev's 0.05 m takes 9.8 degree-days and 0.3 m takes 215.3: the first and the 22nd day of frost.
  const FROSTS = [
    ['2000-10-01', '2001-05-01'],
    ['2001-11-01', '2002-05-01'],
    ['2002-12-21', '2003-05-01'],
  ]
  const airTemperature = steadySeries('2000-08-01', '2003-08-01', (iso) =>
    FROSTS.some(([from, to]) => iso >= from && iso < to) ? -11.8 : 5,
  )
  const lengths = ({ winters }) => winters.map(({ days }) => days)

  test('give the seasons, gains and chances counted on a calendar from 5 July', () => {
    const [arctic, conventional] = viewOf(siteWith({ airTemperature })).rigs
    expect([lengths(arctic), lengths(conventional)]).toEqual([
      [109, 140, 190],
      [81, 112, 162],
    ])
    expect(arctic.planned.value).toBe(140)
    expect(arctic.gainedWeeks.median).toBe(4)
    expect(arctic.chances).toEqual({ plain: [1, 2 / 3, 1 / 3], withRelief: [1, 1 / 3, 0] })
  })

  test('take the clearance from ice observations, and say where those miss it', () => {
    const iceConcentration = steadySeries('2000-01-01', '2002-01-01', (iso) => {
      const date = iso.slice(5, 10)
      return date >= (iso < '2001' ? '07-15' : '07-25') && date < '10-01' ? 0 : 1
    })
    const [arctic] = viewOf(siteWith({ airTemperature, iceConcentration }, { ice: { clearanceFrom: 'observed' } })).rigs
    expect(lengths(arctic)).toEqual([99, 120, 175])
    expect(codes(arctic.planned)).toContain('usual-clearance')
  })

  test('give no season where the clearance is to be observed and is not', () => {
    const [{ planned }] = viewOf(siteWith({ airTemperature }, { ice: { clearanceFrom: 'observed' } })).rigs
    expect(planned).toMatchObject({ value: null, reason: expect.stringMatching(/no ice concentration/) })
  })
})

test.skipIf(lacksShared('data/metocean/eklima-daily'))(
  'Svalbard Airport, 1975 to 2019, gives the seasons of a count in pandas',
  () => {
    const lines = sharedText('data/metocean/eklima-daily/svalbard_lufthavn_1975-2019.txt').matchAll(
      /^99840;(\d\d)\.(\d\d)\.(\d{4});([^;]+)/gm,
    )
    const airTemperature = seriesOf(
      [...lines].map(([, date, month, year, mean]) => [Date.UTC(year, month - 1, date), Number(mean)]),
    )
    const [arctic, conventional] = viewOf(siteWith({ airTemperature })).rigs
    expect([arctic.winters.length, arctic.planned.value, conventional.planned.value]).toEqual([45, 139, 86])
    expectClose(arctic.chances.plain, [1, 43 / 45, 2 / 45])
    expectClose([arctic.gainedWeeks.p10, arctic.gainedWeeks.p90], [5.5714, 10.2571], 1e-4)
  },
)

import { icingOf } from '@main/study/operations/icing'
import { windowsOf } from '@main/study/operations/windows'
import { settingOf } from '@main/study/setting'
import { TEMPLATE_INSTALLATION } from '@shared/study/operationPresets'
import { operationSchema } from '@shared/study/operations'
import { calendarChart, windowsTable } from '@shared/views/operations'
import { expect, test } from 'vitest'
import { expectClose } from '../../support/matchers'
import { lacksShared, sharedText } from '../../support/sharedData'
import { codes, csvSeries, siteWith, steadySeries } from '../../support/study'

function settingWith(series, site) {
  const { study, records } = siteWith(series, site)
  return settingOf(study, records)
}

function windows(series, step, { site, ...more } = {}) {
  const operation = operationSchema.parse({
    id: 'o',
    name: 'O',
    steps: [{ id: 's', name: 'S', durationHours: 24, ...step }],
    ...more,
  })
  return windowsOf(operation, settingWith(series, site))
}
const waves = (heightAt, stepHours) => ({
  significantWaveHeight: steadySeries('2020-01-01', '2021-01-01', heightAt, stepHours),
})
const BELOW_2 = { maxWaveHeight: 2 }
const FIRST_ICE = { site: { designBasis: { firstIce: '11-01' } } }

test('one calm day in three takes 1, 2 or 3 days', () => {
  const { overall, months } = windows(
    waves((_, i) => (i % 3 === 2 ? 1 : 3)),
    BELOW_2,
  )
  expect(overall).toMatchObject({ meanDays: 2, p50Days: 2, p90Days: 3 })
  expectClose(months[3].workability, 1 / 3)
})

test('a forecast margin tightens the limit', () => {
  expect(
    windows(
      waves(() => 1.7),
      BELOW_2,
      { forecastMargin: 0.1 },
    ).overall.meanDays,
  ).toBe(1)
  expect(() =>
    windows(
      waves(() => 1.7),
      BELOW_2,
      { forecastMargin: 0.2 },
    ),
  ).toThrow(/never finds a window/)
})

test('a variable that the site lacks is named', () => {
  expect(() =>
    windows(
      waves(() => 1),
      { ...BELOW_2, maxWindSpeed: 10 },
    ),
  ).toThrow('The site has no series of wind speed.')
})

test('stray calm readings in an outage make no window', () => {
  const heightAt = (_, hour) => (hour < 1000 || hour > 1100 ? 3 : hour % 20 === 0 ? 1 : Number.NaN)
  expect(() => windows(waves(heightAt, 1), BELOW_2)).toThrow(/never finds a window/)
})

test('a part of the record that is read less often is no gap', () => {
  const { months } = windows(
    waves((iso, hour) => (iso < '2020-03' && hour % 6 > 0 ? Number.NaN : 1), 1),
    BELOW_2,
  )
  expect(months[0]).toMatchObject({ workability: 1, durations: { starts: 31 * 24, meanDays: 1 } })
})

test('steps that do not fill whole readings are warned of', () => {
  expect(
    codes(
      windows(
        waves(() => 1, 3),
        { ...BELOW_2, durationHours: 4 },
      ),
    ),
  ).toContain('coarse-record')
})

test('a start that is still waiting when the ice comes has failed, though it never finishes', () => {
  const { months } = windows(
    waves((iso) => (iso < '2020-10-11' ? 1 : 3)),
    BELOW_2,
    FIRST_ICE,
  )
  expect(months[9].unfinished).toBe(21)
  expectClose([months[5].beforeIce, months[8].beforeIce, months[9].beforeIce], [0, 1, 10 / 31])
})

test('a limit on ice waits for the clearance', () => {
  const airTemperature = steadySeries('2019-08-01', '2021-08-01', (iso) => (/-(1[12]|0[1-4])-/.test(iso) ? -20 : 5))
  const { months } = windows({ airTemperature }, { maxIceThickness: 0.1 })
  // From 1 to 30 June to the end of 5 July: 35 down to 6 days.
  expect([months[5].workability, months[5].durations.meanDays, months[8].workability]).toEqual([0, 20.5, 1])
})

test('a typed availability serves only where there is no series, with no quantiles and not under ice', () => {
  const more = { typedAvailability: 0.25, site: { designBasis: { firstIce: '01-15' } } }
  const typed = windows({}, BELOW_2, more)
  expect([
    typed.from,
    typed.overall.meanDays,
    windows(
      waves(() => 1),
      BELOW_2,
      more,
    ).from,
  ]).toEqual(['typed', 4, 'record'])
  expectClose(
    [0, 2, 6].map((month) => typed.months[month].beforeIce),
    [11 / 31, 0, 27 / 31],
  )
  expect(windowsTable('O', typed).headers).not.toContain('90th percentile')
  const view = {
    iceDates: { clearance: -27, firstIce: 92 },
    rigs: [],
    windows: [{ name: 'O', result: { ok: true, value: typed } }],
  }
  expect(calendarChart(view).rows[1].spans).toMatchObject([{ from: -27, to: 92 }])
})

test('icing is counted by month, and ice cover stops it', () => {
  const steady = (valueAt) => steadySeries('2020-01-01', '2020-03-01', valueAt)
  const air = { windSpeed: steady(() => 12), airTemperature: steady(() => -8) }
  const sea = { seaTemperature: steady(() => 5), iceConcentration: steady((iso) => (iso < '2020-02' ? 0 : 0.9)) }
  expect(icingOf(settingWith({ ...air, ...sea })).months.map(({ shares }) => shares)).toEqual([
    [0, 0, 1, 0, 0],
    [1, 0, 0, 0, 0],
  ])
  expect(() => icingOf(settingWith(air))).toThrow(/no series of sea temperature/)
})

test.skipIf(lacksShared('data/metocean/long-wave-series'))(
  'the Bering Sea buoy gives the times of a walk from every start in Python',
  () => {
    const text = sharedText('data/metocean/long-wave-series/ndbc_46035_bering_sea_1985-2017_3h.csv')
    const setting = settingWith({ significantWaveHeight: csvSeries(text, 1), windSpeed: csvSeries(text, 3) })
    const { months } = windowsOf(operationSchema.parse(TEMPLATE_INSTALLATION), setting)
    const summary = ({ durations, unfinished }) => [
      durations.meanDays,
      durations.p50Days,
      durations.p90Days,
      unfinished,
    ]
    expectClose(
      [6, 7, 9].map((month) => summary(months[month])),
      [
        [2.81, 2, 4.625, 15],
        [3.76, 2.375, 5.625, 40],
        [11.6, 6.875, 25.375, 243],
      ],
      0.005,
    )
  },
)

test('a calm month under ice is not workable, in the table or on the calendar', () => {
  const calm = windows(
    waves(() => 1),
    BELOW_2,
    { site: { ...FIRST_ICE.site, ice: { clearance: '07-05' } } },
  )
  // The ice clears on 5 July, which leaves 27 of its 31 days.
  expectClose(
    calm.months.map(({ workability }) => workability),
    [0, 0, 0, 0, 0, 0, 27 / 31, 1, 1, 1, 0, 0],
  )
  expect(windowsTable('O', calm).rows[5][2].text).toBe('under ice')
  const { rows } = calendarChart({
    iceDates: { clearance: -27, firstIce: 92 },
    rigs: [],
    windows: [{ name: 'O', result: { ok: true, value: calm } }],
  })
  expect(rows[1].spans.map(({ from, to }) => [from, to])).toEqual([
    [-27, 0],
    [0, 31],
    [31, 61],
    [61, 92],
  ])
})

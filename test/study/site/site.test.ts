import { fitExtremes, returnLevel } from '@main/study/site/extremes'
import { iceClimateOf } from '@main/study/site/iceClimate'
import { measuredIceView } from '@main/study/site/iceViews'
import { coverageView, monthlyView, roseView } from '@main/study/site/statisticsViews'
import { extremeFitSchema } from '@shared/study/designBasis'
import { parseStudy } from '@shared/study/study'
import { designBasisTable } from '@shared/views/site'
import { describe, expect, test } from 'vitest'
import { expectClose } from '../../support/matchers'
import { lacksShared, sharedText } from '../../support/sharedData'
import { codes, csvSeries, datasetsOf, day, recordsOf, resultsOf, siteWith, steadySeries } from '../../support/study'

const fit = (variable, more = {}) => extremeFitSchema.parse({ datasetId: 'record', variable, ...more })
function basisOf(series, designBasis) {
  const { study, records } = siteWith(series, { designBasis })
  return resultsOf(study, records).designBasis
}

/** Each 15 January holds one of 30 evenly spread GEV quantiles. SciPy's Gumbel 100-year level for them is 15.0657. */
function stormy(sign = 1) {
  const peak = (year) => Number((10 + ((-Math.log((year - 1980.5) / 30)) ** -0.2 - 1) / 0.2).toFixed(2))
  return steadySeries(
    '1980-08-01',
    '2010-08-01',
    (iso) => sign * (iso.slice(5, 10) === '01-15' ? peak(Number(iso.slice(0, 4))) : 1),
  )
}
const STORMS = stormy()

test('minima mirror maxima, with the interval the right way round', () => {
  const { study, records } = siteWith({ airTemperature: stormy(-1) })
  const { level, low, high } = returnLevel(fitExtremes(fit('airTemperature', { tail: 'minima' }), study, records), 100)
  expectClose([low, level, high], [-17.0777, -15.0657, -13.7153], 1e-4)
})

test('half-covered calendar years are left out, and said', () => {
  const { significantWaveHeight } = basisOf(
    { significantWaveHeight: STORMS },
    { significantWaveHeight: { fit: fit('significantWaveHeight', { years: 'calendar' }) } },
  )
  expect(significantWaveHeight.inputs.find(({ label }) => label === 'Record used').value).toBe(29)
  expect(codes(significantWaveHeight)).toEqual(
    expect.arrayContaining(['years-left-out', 'record-left-out', 'coarse-record']),
  )
})

test('the design wave is 1.9 Hs, and a typed one says what it replaces', () => {
  const significantWaveHeight = { value: 7.5 }
  // Urycheva (2013) has the same 14.25 m.
  expectClose(basisOf({}, { significantWaveHeight }).designWaveHeight.value, 14.25)
  const { designWaveHeight, peakPeriod } = basisOf({}, { significantWaveHeight, designWaveHeight: { value: 4.7 } })
  expect([designWaveHeight.value, codes(designWaveHeight), peakPeriod.value]).toEqual([4.7, ['overridden'], null])
})

test('fitted surge and wind say that they are as recorded', () => {
  const { stormSurge, windSpeed } = basisOf(
    { waterLevel: STORMS, windSpeed: STORMS },
    { stormSurge: { fit: fit('waterLevel'), returnPeriodYears: 10 }, windSpeed: { fit: fit('windSpeed') } },
  )
  expect(codes(stormSurge)).toContain('total-water-level')
  expect(codes(windSpeed)).toContain('wind-as-measured')
})

test("the period comes from the site's wave record when the fitted one has none", () => {
  const heights = steadySeries('2000-01-01', '2003-01-01', (_, i) => 1 + (i % 10))
  const buoy = {
    significantWaveHeight: heights,
    peakPeriod: { ...heights, values: heights.values.map((height) => Math.exp(1 + 0.4 * Math.sqrt(height))) },
  }
  const site = {
    sources: { peakPeriod: 'buoy' },
    designBasis: { significantWaveHeight: { fit: fit('significantWaveHeight') } },
  }
  const study = parseStudy({ name: 'Site', datasets: datasetsOf('record', 'buoy'), site })
  const { peakPeriod } = resultsOf(study, recordsOf({ record: { significantWaveHeight: STORMS }, buoy })).designBasis
  expectClose(peakPeriod.value, Math.exp(1 + 0.4 * Math.sqrt(15.0657)), 1e-4)
})

test('missing directions do not swell the share of calms', () => {
  const { study, records } = siteWith({
    windSpeed: steadySeries('2020-01-01', '2021-01-01', (_, i) => (i % 4 ? 8 : 0), 6),
    windDirection: steadySeries('2020-01-01', '2020-02-01', (_, i) => (i % 4 ? 95 : Number.NaN), 6),
  })
  expectClose(roseView(study.datasets[0], 'windSpeed', records).calm, 0.25)
})

test('freeze-up one day later each year is a trend of ten days a decade, and a cut-off winter counts for dates only', () => {
  const valueAt = (iso) => {
    const year = Number(iso.slice(0, 4))
    return iso.slice(5) < '05' || day(iso) >= day(`${year}-11-01`) + year - 2000 ? -11.8 : 3
  }
  const { study, records } = siteWith({ airTemperature: steadySeries('2000-08-01', '2011-01-01', valueAt) })
  const climate = iceClimateOf(study, records)
  const { firstIce, degreeDays } = climate.spreads
  expect([firstIce.winters, degreeDays.winters]).toEqual([11, 10])
  expect(firstIce.median.value).toBe(day('2000-11-06') - day('2000-08-01'))
  expectClose(firstIce.trend.perDecade, 10)
  expect(codes(climate)).toContain('trend')
})

describe.skipIf(lacksShared('data/metocean'))('real records', () => {
  test('Lebedev is 6 to 17% under the ice measured at Iqaluit', () => {
    const file = (name) => sharedText(`data/metocean/ice-growth-iqaluit/iqaluit_${name}_1990-1993.csv`)
    const { study, records } = siteWith({
      airTemperature: csvSeries(file('era5_daily'), 1, { convert: (kelvin) => kelvin - 273.15 }),
      iceThickness: csvSeries(file('ice_thickness'), 3, { time: 2, convert: (cm) => cm / 100 }),
    })
    const gaps = measuredIceView(study, records)
      .winters.filter(({ startYear }) => startYear < 1993)
      .map((winter) => winter.gaps.lebedev)
    // pandas, on the day of each winter's thickest ice.
    expectClose(gaps, [-0.0612, -0.1263, -0.1666], 0, 1e-4)
  })

  test('the 100-year Hs at NDBC buoy 46035 in the Bering Sea', () => {
    const text = sharedText('data/metocean/long-wave-series/ndbc_46035_bering_sea_1985-2017_3h.csv')
    const { study, records } = siteWith({ significantWaveHeight: csvSeries(text, 1) })
    const fitted = (more) => fitExtremes(fit('significantWaveHeight', more), study, records)
    // SciPy 1.10 on the maxima and 48-hour storm peaks that pandas picks from the file.
    const storms = fitted({ method: 'gpd', threshold: 8 })
    expect(storms.used).toHaveLength(152)
    expectClose(returnLevel(storms, 100).level, 15.599, 0.002)
    const winters = fitted({ method: 'gev' })
    expect(winters.used).toHaveLength(26)
    const { low, level, high } = returnLevel(winters, 100)
    expectClose([low, level, high], [13.8806, 16.073, 29.1788], 1e-4)
  })
})

describe('nothing drops out of the design basis', () => {
  const yearly = (values) =>
    steadySeries('1990-01-01', '2020-01-01', (iso) =>
      iso.slice(5, 10) === '01-01' ? values[Number(iso.slice(0, 4)) - 1990] : Number.NaN,
    )
  const usual = Array.from({ length: 30 }, (_, i) => 6 - 0.5 * Math.log(-Math.log((((i * 11) % 30) + 0.5) / 30)))
  function siteOf(variable, values, designBasis) {
    const series = { [variable]: yearly(values) }
    const { study } = siteWith(series, { designBasis })
    return { study, basis: resultsOf(study, recordsOf({ record: series }, ['record'])).designBasis }
  }
  const heightOf = (values, row) =>
    siteOf('significantWaveHeight', values, { significantWaveHeight: row }).basis.significantWaveHeight
  const fitted = { fit: fit('significantWaveHeight') }

  test('a level that its own record has passed is warned of, unless it is meant to be passed that often', () => {
    const freak = usual.with(14, 11.5)
    expect(heightOf(freak, fitted).warnings[0].message).toMatch(/below the 11.5 m .* in 2004/)
    expect(codes(heightOf(freak, { value: 9 }))).toEqual(['passed-in-record'])
    for (const calm of [
      heightOf(usual, fitted),
      heightOf(freak, { value: 12 }),
      heightOf(freak, { ...fitted, returnPeriodYears: 10 }),
    ])
      expect(codes(calm)).not.toContain('passed-in-record')
  })

  test('so is a lowest temperature above the coldest on record', () => {
    const cold = usual.with(14, 11.5).map((value) => -3 * value)
    for (const row of [{ fit: fit('airTemperature', { tail: 'minima' }) }, { value: -30 }]) {
      const { basis } = siteOf('airTemperature', cold, { lowestAirTemperature: row })
      expect(basis.lowestAirTemperature.warnings[0].message).toMatch(/above the .34.5 °C/)
    }
  })

  test('a fit that fails keeps its row and those derived from it, with the reason; rows never set stay out', () => {
    const { study, basis } = siteOf(
      'significantWaveHeight',
      usual.map(() => 5),
      { significantWaveHeight: fitted },
    )
    const from = Object.fromEntries(designBasisTable(study, basis).rows.map((row) => [row[0], row[3]]))
    expect(from['Significant wave height (m)']).toMatch(/No value.*all the same/)
    expect(from['Individual design wave (m)']).toMatch(/No value/)
    expect(Object.keys(from).join()).not.toMatch(/keel/)
  })

  test('yearly values cover their years, and belong to no month', () => {
    const series = yearly(usual.with(3, Number.NaN))
    const { years } = coverageView(series, 'year')
    expect(years.map(({ months }) => Math.min(...months))).toEqual(usual.map((_, i) => (i === 3 ? 0 : 1)))
    expect(monthlyView(series, 'year')).toEqual([])
  })
})

import { settingOf } from '@main/study/setting'
import { parseStudy } from '@shared/study/study'
import { storageChart } from '@shared/views/layout'
import { describe, expect, test } from 'vitest'
import { evaluated, platform, tieBack } from '../../support/layouts'
import { expectClose } from '../../support/matchers'
import { codes, day, recordsOf, siteWith, smallStudy, steadySeries, total, usd } from '../../support/study'
import { trialsOf } from '../../support/uncertainty'

/** Its costs are typed, so that only the export differs. */
const BASE = {
  isEstimated: false,
  readyDate: '2030-01-01',
  phasing: [1],
  fixedOpex: usd(0),
  abandonment: usd(0),
  oilCapacityTonnesPerDay: 20_000,
}
const shipped = ({ base, ...rest } = {}) => platform({ base: { ...BASE, storageM3: 200_000, ...base }, ...rest })
const exportOf = (study, records) => evaluated(study, records).layout.exports[0]
const peakOf = ({ years }) => Math.max(...years.map(({ oilM3 }) => oilM3))

// Frost lasts from November to April, and is far harder in the one winter of four.
const airTemperature = steadySeries('2000-08-01', '2008-08-01', (iso) => {
  const [year, month] = iso.split('-').map(Number)
  const isHard = (month < 8 ? year - 1 : year) % 4 === 0
  return month <= 4 || month >= (isHard ? 9 : 11) ? (isHard ? -35 : -12) : 5
})
function withRecord(study, series = { airTemperature }) {
  const { study: recorded, records } = siteWith(series)
  const site = {
    ...study.site,
    sources: recorded.site.sources,
    designBasis: { ...study.site.designBasis, firstIce: null },
  }
  return [parseStudy({ ...study, site, datasets: recorded.datasets }), records]
}

describe('export by tanker', () => {
  test('needs a heavier class and more ships in thicker ice, and none for ice in open water', () => {
    const [open, light, heavy] = [0, 1.2, 3].map((iceThickness) => exportOf(shipped({ basis: { iceThickness } })))
    expect([open, light, heavy].map(({ iceClass }) => iceClass)).toEqual(['none', 'PC6', 'PC3'])
    expect([open.icebreakers, light.icebreakers]).toEqual([0, 1])
    expect(heavy.tankers + heavy.icebreakers).toBeGreaterThan(light.tankers + light.icebreakers)
  })

  test('with too few tankers shuts in what they cannot lift, and says so', () => {
    const [enough, short] = [6, 1].map((tankers) => evaluated(shipped({ base: { fleet: { tankers } } })))
    const { lostShare } = short.layout.exports[0]
    expect(lostShare).toBeGreaterThan(0.3)
    expectClose(peakOf(short), (1 - lostShare) * peakOf(enough), 0.02)
    expect(codes(short)).toContain('storage-full')
  })

  test('shows its allowance for ridges, which can be typed', () => {
    const [assumed, typed] = [null, 0].map(
      (ridgeAllowance) => exportOf(shipped({ field: { ridgeAllowance } })).figures.roundTrip,
    )
    expect([assumed, typed].map(({ inputs }) => inputs.find(({ symbol }) => symbol === 'r'))).toMatchObject([
      { value: 0.3, origin: 'Assumed' },
      { value: 0, origin: 'Typed' },
    ])
    expect(typed.value).toBeLessThan(assumed.value)
  })

  test("takes its ice from the site's winters, and charts the hardest", () => {
    const shipping = exportOf(...withRecord(shipped()))
    // Lebedev's formula, for 181 days at −12 °C and 242 at −35 °C.
    expectClose(
      [shipping.planned, shipping.hard].map(({ iceThickness }) => Math.max(...iceThickness)),
      [181 * 10.2, 242 * 33.2].map((frost) => 0.0133 * frost ** 0.58),
      0.005,
    )
    const chart = storageChart(shipping)
    expect(chart.title).toMatch(/^Storage through the winter of 200[04]/)
    expect(Math.max(...chart.series[1].points.map(([, stored]) => stored))).toBe(200)
    expectClose(
      total(shipping.hard.lost) / (365.25 * shipping.oilPerDay),
      shipping.figures.lostInHardWinter.value,
      0,
      1e-4,
    )
  })

  test('counts the time above the loading limit in a wave record', () => {
    const significantWaveHeight = steadySeries('2001-01-01', '2002-01-01', (_, i) => (i % 4 === 0 ? 6 : 2), 3)
    const study = shipped({ basis: { iceThickness: 0 }, base: { storageM3: 0, fleet: { tankers: 9 } } })
    expectClose(exportOf(...withRecord(study, { significantWaveHeight })).lostShare, 0.25)
  })
})

describe('a winter drawn in a trial', () => {
  const FIXED_RESERVES = { recoverable: { low: 80e6, middle: 80e6, high: 80e6 } }
  const typedWells = (study) => {
    for (const group of study.scenarios[0].wells) group.cost = usd(1e7)
    Object.assign(study.scenarios[0].rigs[0], {
      availableFrom: '2030-01-01',
      daysPerWell: 50,
      dayRate: usd(0),
      mobilisation: usd(0),
    })
    return study
  }
  const spreadOf = ([npvs]) => Math.max(...npvs) - Math.min(...npvs)

  test('from the record reaches the export of a platform that needs no jack-up', () => {
    const [study, records] = withRecord(
      typedWells(shipped({ reservoir: FIXED_RESERVES, uncertainty: { trials: 100 } })),
    )
    const planned = evaluated(study, records).figures.npv.value
    const { each, winters } = trialsOf(study, records)
    expect(winters).toMatch(/the 8 of the site's record/)
    expect(Math.max(...each[0])).toBeLessThan(1.001 * planned)
    expect(Math.min(...each[0])).toBeLessThan(0.99 * planned)
  })

  test('by a typed spread reaches it too', () => {
    const study = (iceThickness) =>
      typedWells(
        shipped({
          basis: { iceThickness },
          reservoir: FIXED_RESERVES,
          uncertainty: { trials: 100, seasonSpreadDays: 14 },
        }),
      )
    expect(spreadOf(trialsOf(study(2.8)).each)).toBeGreaterThan(10 * spreadOf(trialsOf(study(1)).each))
  })

  test('reaches repairs that wait for open water', () => {
    const study = (failuresPerYear) => ({
      ...smallStudy({
        site: { designBasis: { firstIce: '11-10' } },
        wells: { failuresPerYear },
        rig: { seasonDays: 200, daysPerWell: 1 },
      }),
    })
    const npvs = (failures) =>
      trialsOf(parseStudy({ ...study(failures), uncertainty: { trials: 100, seasonSpreadDays: 14 } })).each
    expect(spreadOf(npvs(0))).toBeLessThan(1e-6)
    expect(spreadOf(npvs(1))).toBeGreaterThan(10_000)
  })
})

describe('a season without a record', () => {
  const seasonOf = (kind, basis, rig = {}) => {
    const study = tieBack(10, { basis, scenario: { rigs: [{ id: 'rig', name: 'Rig', kind, ...rig }] } })
    return settingOf(study, recordsOf()).seasons.of(study.scenarios[0]).rigs.get('rig').planned.value
  }
  const ICY = { iceThickness: 1.2, firstIce: '11-10' }
  const OPEN_DAYS = day('2001-11-10') - day('2001-07-05')

  test('is the whole year where there is no ice', () => {
    expect(['floating', 'arcticJackUp'].map((kind) => seasonOf(kind, {}))).toEqual([365, 365])
  })

  test('ends before first ice for a floating rig', () => {
    expect(seasonOf('floating', ICY)).toBe(OPEN_DAYS - 7)
  })

  test('ends for an Arctic jack-up as the root of time brings its thickness', () => {
    expectClose(seasonOf('arcticJackUp', ICY, { stopThickness: 0.6 }), OPEN_DAYS + (0.8 * (365 - OPEN_DAYS)) / 4)
    expect(seasonOf('arcticJackUp', ICY, { stopThickness: 1.5 })).toBe(365)
  })
})

import { degreeDaysFor, grownThickness } from '@main/models/ice/growth'
import { dateOfDegreeDays, shortfallOfTotal, wintersOf } from '@main/models/ice/winters'
import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { expectClose } from '../../support/matchers'
import { day, seriesOf, steadySeries } from '../../support/study'

test('degree-days for 0.3 and 0.54 m', () => {
  const needed = (method) => [0.3, 0.54].map((thickness) => degreeDaysFor(method, thickness))
  // Urycheva (2013), section 7.1.
  expectClose(needed('zubov'), [300, 702], 0.002)
  expectClose(needed('lebedev'), [215, 594], 0.003)
  // h²ρL / 2k from the constants that she states; she prints 69 and 192.
  expectClose(needed('stefan'), [71.5, 232], 0.002)
})

test('thickness and degree-days are inverses', async () => {
  await fc.assert(
    fc.property(fc.constantFrom('stefan', 'zubov', 'lebedev'), fc.nat(9000), (method, frost) => {
      expectClose(degreeDaysFor(method, grownThickness(method, frost)), frost)
    }),
  )
})

/** Ten degrees of frost on each of the 181 days from November to April. */
const climate = (iso) => (iso.slice(5) >= '11' || iso.slice(5) < '05' ? -11.8 : 3)
const without = (from, until) => (iso) => (iso >= from && iso < until ? Number.NaN : climate(iso))
const winters = (valueAt, until = '2014-08-01', stepHours = 24) =>
  wintersOf(steadySeries('2012-08-01', until, valueAt, stepHours), 7)
const ELEVENTH_DAY_OF_FROST = day('2012-11-11') - day('2012-08-01')

test.each([1, 6, 24])('readings every %i hours give the same winter', (stepHours) => {
  const [winter, ...others] = winters(climate, '2013-08-01', stepHours)
  expect(others).toEqual([])
  expectClose(winter.degreeDays.at(-1), 1810)
  expect(dateOfDegreeDays(winter, 105)).toEqual({ day: ELEVENTH_DAY_OF_FROST, shortfall: null })
})

test('frost is taken from the daily mean, not from each reading', () => {
  const [winter] = winters((_, i) => (i % 2 ? -6.8 : 3.2), '2012-08-11', 12)
  expectClose(winter.degreeDays.at(-1), 0, 0, 1e-9)
})

test('uneven steps are interpolated by day', () => {
  const readings = [
    ['2012-11-01', -1.8],
    ['2012-11-05', -5.8],
    ['2012-11-07', -9.8],
  ]
  const [winter] = wintersOf(seriesOf(readings.map(([date, value]) => [Date.parse(date), value])), 7)
  expect(winter).toMatchObject({ measuredDays: 3, filledDays: 4 })
  expectClose(winter.degreeDays.at(-1), 0 + 1 + 2 + 3 + 4 + 6 + 8)
})

test('a gap of seven days is filled, and one of eight spoils the total', () => {
  const [filled] = winters(without('2013-01-01', '2013-01-08'))
  expect([filled.filledDays, shortfallOfTotal(filled)]).toEqual([7, null])
  const [spoilt] = winters(without('2013-01-01', '2013-01-09'))
  expect(shortfallOfTotal(spoilt)).toBe('no data for 8 days between 1 Jan 2013 and 8 Jan 2013')
})

test('coverage is judged for each figure', () => {
  const judged = (from, until) => {
    const [winter] = winters(without(from, until))
    return { date: dateOfDegreeDays(winter, 105).shortfall === null, total: shortfallOfTotal(winter) === null }
  }
  expect(judged('2012-08-10', '2012-10-01')).toEqual({ date: true, total: true })
  expect(judged('2013-01-01', '2013-03-01')).toEqual({ date: true, total: false })
  expect(judged('2012-10-20', '2012-11-20')).toEqual({ date: false, total: false })
})

test('a lone winter may start late on a mild day, but not in frost', () => {
  const from = (start) => dateOfDegreeDays(wintersOf(steadySeries(start, '2013-01-01', climate), 7)[0], 105)
  expect(from('2012-10-25')).toEqual({ day: ELEVENTH_DAY_OF_FROST, shortfall: null })
  expect(from('2012-11-05').shortfall).toMatch(/no data/)
})

import {
  dateParts,
  dayOf,
  formatWinterDay,
  isoDate,
  parseIsoDate,
  winterDayOf,
  winterOf,
  yearOf,
} from '@shared/calendar'
import * as fc from 'fast-check'
import { expect, test } from 'vitest'

test("days agree with JavaScript's own calendar from 1800 to 2200", async () => {
  await fc.assert(
    fc.property(fc.integer({ min: 1800, max: 2200 }), fc.constantFrom(0, 1, 59, 60, 61, 365, 366), (from, offset) => {
      const day = Date.UTC(from, 0, offset) / 86_400_000
      const parts = dateParts(day)
      expect([dayOf(parts.year, parts.month, parts.day), parseIsoDate(isoDate(day)), yearOf(day)]).toEqual([
        day,
        day,
        parts.year,
      ])
    }),
    { numRuns: 500 },
  )
  expect([dayOf(1900, 2, 29), dayOf(2024, 13, 1)]).toEqual([Number.NaN, Number.NaN])
})

test('a winter runs from 1 August', () => {
  expect([winterOf(dayOf(2013, 7, 31)), winterOf(dayOf(2013, 8, 1))]).toEqual([2012, 2013])
  expect(['08-01', '01-01', '07-31'].map(winterDayOf)).toEqual([0, 153, 364])
  expect(formatWinterDay(153)).toBe('1 Jan')
})

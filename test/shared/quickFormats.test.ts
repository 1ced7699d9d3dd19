import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { dayOf, isoDate, MS_PER_DAY, winterStart } from '../../src/shared/calendar'
import { formatFixed } from '../../src/shared/format'

const formats = Array.from(
  { length: 10 },
  (_, decimals) =>
    new Intl.NumberFormat('en-GB', {
      minimumFractionDigits: decimals,
      maximumFractionDigits: decimals,
      signDisplay: 'negative',
    }),
)

test('numbers are written as Intl writes them, halves and small negative ones too', () => {
  const typed = fc
    .tuple(fc.integer(), fc.integer({ min: -12, max: 4 }))
    .map(([digits, power]) => Number(`${digits}e${power}`))
  fc.assert(
    fc.property(fc.oneof(typed, fc.double()), fc.nat(9), (value, decimals) => {
      expect(formatFixed(value, decimals)).toBe(
        formats[decimals].format(value).replaceAll(',', '\u00a0').replace('-', '−'),
      )
    }),
    {
      seed: 1,
      numRuns: 5000,
      examples: [
        [1.005, 2],
        [-0.4, 0],
        [999.96, 1],
      ],
    },
  )
})

test('dates are written as Date writes them, and a winter starts on 1 August in any century', () => {
  for (let day = -400_000; day < 400_000; day += 997.3)
    expect(isoDate(day)).toBe(new Date(Math.floor(day) * MS_PER_DAY).toISOString().slice(0, 10))
  for (let year = 1800; year < 2300; year++) expect(winterStart(year)).toBe(dayOf(year, 8, 1))
})

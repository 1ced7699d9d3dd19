import { readHistory } from '@main/importers/history'
import { cumulativeYears } from '@main/models/production/decline'
import { declineFit } from '@main/models/production/declineFit'
import * as fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { expectClose } from '../../support/matchers'
import { lacksShared, sharedText } from '../../support/sharedData'
import { codes } from '../../support/study'

const fit = (annualVolumes, more = {}) => declineFit.run({ annualVolumes, ...more })
const shapeOf = ({ outputs }) => [outputs.nominalDeclinePerYear, outputs.exponent, outputs.rSquared]
const read = (text) => readHistory({ name: 'history.csv', bytes: new TextEncoder().encode(text) })

test("it finds the decline behind volumes from Arps's closed form", async () => {
  await fc.assert(
    fc.property(fc.integer({ min: 5, max: 80 }), fc.integer({ min: 5, max: 95 }), (percent, hundredths) => {
      const [d, b] = [percent / 100, hundredths / 100]
      const total = (years) => (1 - (1 + b * d * years) ** (1 - 1 / b)) / ((1 - b) * d)
      const result = fit(Array.from({ length: 15 }, (_, year) => total(year + 1) - total(year)))
      expectClose(shapeOf(result), [d, b, 1], 0, 2e-3)
      expect(codes(result)).toEqual([])
    }),
  )
})

// Here and below, the expected values are from scipy.optimize.least_squares, with each year integrated by quad.
test('it starts at the peak and agrees with SciPy on a rough history', () => {
  const volumes = [30, 100, 84, 62, 55, 41, 38, 29, 27, 21, 20]
  expectClose(shapeOf(fit(volumes)), [0.26042, 0.34197, 0.99276], 0, 1e-3)
  expect(fit([...volumes, 2], { toIndex: 10 })).toEqual(fit(volumes))
  expect(fit([...volumes, 0, 0])).toEqual(fit(volumes))
})

test.each([
  [[100, 40, 90, 30, 85, 25, 80, 20], 'poor-fit'],
  [[5, 5, 5, 5, 5, 5, 5, 5], 'poor-fit'],
  [[100, 80, 64, 51], 'short-record'],
  [[100, 80, 0, 51, 41, 33, 26, 21], 'idle-years'],
])('%j is said to be %s', (volumes, code) => expect(codes(fit(volumes))).toContain(code))

test('a history that is still rising is refused', () => {
  expect(() => fit([1, 2, 3, 4, 5])).toThrow(/4 producing years/)
})

describe('reading a history', () => {
  test('months are summed by year, and a part year at the end is left out', async () => {
    const months = (count) =>
      `Date,Oil\n${Array.from({ length: count }, (_, i) => `${new Date(Date.UTC(2010, i, 1)).toISOString().slice(0, 10)},10`).join('\n')}`
    const [[cut], [whole]] = [(await read(months(35))).columns, (await read(months(36))).columns]
    expect([cut.volumes, codes(cut)]).toEqual([[120, 120], ['part-year']])
    expect([whole.volumes, codes(whole)]).toEqual([[120, 120, 120], []])
  })

  test('a mark of thousands is not taken for a decimal one', async () => {
    const { columns } = await read('Year\tOil\n2010\t1,420\n2011\t1,150\n2012\t930\n2013\t760\n')
    expect(columns[0].volumes).toEqual([1420, 1150, 930, 760])
  })
})

describe.skipIf(lacksShared('data/production'))('Norwegian fields', () => {
  const history = (field) => read(sharedText(`data/production/${field}.csv`))

  test.each([
    ['draugen', [0.19349, 0.24437, 0.97998], []],
    ['norne', [0.32533, 0.26079, 0.95077], ['poor-fit']],
    ['volve', [1.00281, 1, 0.76799], ['poor-fit']],
    ['goliat', [0.30398, 1, 0.85775], ['poor-fit', 'short-record']],
    ['snohvit', [1.39431, 0, 0.69501], ['poor-fit', 'short-record']],
  ])('%s', async (field, shape, warnings) => {
    const result = fit((await history(field)).columns[0].volumes)
    expectClose(shapeOf(result), shape, 0, 2e-3)
    expect(codes(result)).toEqual(warnings)
  })

  test('a table of reserves is no history', () => expect(history('reserves')).rejects.toThrow(/dates/))
})

test('a flat history explains nothing and says so, whatever its level', async () => {
  await fc.assert(
    fc.property(fc.double({ min: 0.01, max: 1e9, noNaN: true }), fc.integer({ min: 4, max: 30 }), (volume, years) => {
      const { outputs, warnings } = fit(Array(years).fill(volume))
      expect(outputs.rSquared).toBe(0)
      expect(warnings[0].message).toMatch(/flat/)
    }),
    { numRuns: 20 },
  )
  expect(fit([10, 10.1, 10.2, 10.3, 10.4], { fromIndex: 0 }).outputs.rSquared).toBe(0)
})

test.each([
  [1 - 2 ** -53, Math.log(7) / 0.3],
  [1 - 1e-15, Math.log(7) / 0.3],
  [1 + 2 ** -52, Math.log(7) / 0.3],
  [5e-324, (1 - Math.exp(-6)) / 0.3],
  [1e-15, (1 - Math.exp(-6)) / 0.3],
])('at b = %d the volume is that of the harmonic or exponential limit', (exponent, years) => {
  expectClose(cumulativeYears({ nominal: 0.3, exponent, terminal: 0 }, 20), years, 1e-12)
})

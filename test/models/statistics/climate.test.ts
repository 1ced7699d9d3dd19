import { exceedance, gapsIn, monthlyStatistics, rose, scatterTable, thin } from '@main/models/statistics/climate'
import { fitLine } from '@main/models/statistics/descriptive'
import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { expectClose } from '../../support/matchers'
import { seriesOf, steadySeries, total } from '../../support/study'

const tenths = (most) =>
  fc.array(
    fc.nat(most).map((value) => value / 10),
    { minLength: 1, maxLength: 300, size: 'max' },
  )
const pairs = (first, second) => ({ first: Float64Array.from(first), second: Float64Array.from(second) })

test('thinning keeps the highest and lowest value, in order of time', async () => {
  await fc.assert(
    fc.property(tenths(9999), (values) => {
      const points = thin(seriesOf(values.map((value, i) => [i * 1000, value])), 0, values.length * 1000, 10)
      const [kept, times] = [points.map(({ value }) => value), points.map(({ time }) => time)]
      expect(kept.length).toBeLessThanOrEqual(20)
      expect([Math.min(...kept), Math.max(...kept)]).toEqual([Math.min(...values), Math.max(...values)])
      expect(times).toEqual(times.toSorted((a, b) => a - b))
    }),
  )
})

test('a gap is listed and breaks the line, but a change of step is no gap', () => {
  const kept = (iso, i) => (iso < '2020-01-11' ? i % 6 === 0 : iso < '2020-01-20' || iso >= '2020-01-23')
  const series = steadySeries('2020-01-01', '2020-02-01', (iso, i) => (kept(iso, i) ? 1 : Number.NaN), 1)
  expect(gapsIn(series).map(({ days }) => days)).toEqual([3])
  expect(thin(series, series.times[0], series.times.at(-1), 50).filter(({ value }) => value === null)).toHaveLength(1)
})

test('monthly statistics pool the years', () => {
  const [january] = monthlyStatistics(steadySeries('2020-01-01', '2021-02-01', (iso) => Number(iso.slice(8, 10))))
  // 1 to 31, twice: the variance of the population is (31² − 1) / 12.
  expectClose(Object.values(january), [1, 62, 1, 4, 16, 28, 31, Math.sqrt((80 * 62) / 61)])
})

test('exceedance is the share strictly above each level', async () => {
  await fc.assert(
    fc.property(tenths(40), (values) => {
      for (const { level, share } of exceedance(Float64Array.from(values)))
        expectClose(share, values.filter((value) => value > level).length / values.length, 0, 1e-12)
    }),
  )
})

test('north spans 360°, and the sectors and calms add up to one', () => {
  const { sectors, calm } = rose(pairs([5, 5, 5, 5, 0], [349, 11, 360, 91, 200]), 1)
  const shares = Object.fromEntries(sectors.map(({ name, shares: byClass }) => [name, total(byClass)]))
  expectClose([shares.N, shares.E, calm, total(Object.values(shares))], [0.6, 0.2, 0.2, 0.8])
})

test('directions in tens of degrees fill the sectors evenly', () => {
  const directions = Array.from({ length: 36 }, (_, i) => 10 * (i + 1))
  const { sectors } = rose(
    pairs(
      directions.map(() => 5),
      directions,
    ),
    0,
  )
  expectClose(
    sectors.map(({ shares }) => total(shares)),
    Array(12).fill(1 / 12),
  )
})

test('each cell of the scatter table counts the seas from its edges up to the next', async () => {
  await fc.assert(
    fc.property(tenths(30), (heights) => {
      const periods = heights.map((_, i) => 4 + (i % 23) / 2)
      const { heightEdges, periodEdges, counts } = scatterTable(pairs(heights, periods))
      const within = (value, edges, at) => value >= edges[at] && value < edges[at + 1]
      const inCell = (row, column) =>
        heights.filter((height, i) => within(height, heightEdges, row) && within(periods[i], periodEdges, column))
          .length
      expect(counts).toEqual(counts.map((cells, row) => cells.map((_, column) => inCell(row, column))))
      expect(total(counts.flat())).toBe(heights.length)
    }),
    { numRuns: 20 },
  )
})

test("a line through the first of Anscombe's (1973) data sets", () => {
  const line = fitLine(
    [10, 8, 13, 9, 11, 14, 6, 4, 12, 7, 5],
    [8.04, 6.95, 7.58, 8.81, 8.33, 9.96, 7.24, 4.26, 10.84, 4.82, 5.68],
  )
  expectClose([line.intercept, line.slope, line.slopeError], [3, 0.5, 0.118], 0.001)
})

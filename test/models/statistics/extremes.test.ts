import waveMaxima from '@main/examples/data/annual-wave-maxima-1949-2005.csv?raw'
import { stormPeaks, yearMaxima } from '@main/models/statistics/blocks'
import { fitConditionalPeriod, fitWeibull, iformContour, medianPeriod } from '@main/models/statistics/contour'
import { annualMaxima, peaksOverThreshold } from '@main/models/statistics/extremes'
import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { expectClose } from '../../support/matchers'
import { lacksShared, sharedText } from '../../support/sharedData'
import { codes, csvSeries, seriesOf, steadySeries } from '../../support/study'

const HOUR = 3_600_000
const probabilities = (count) => Array.from({ length: count }, (_, i) => (i + 0.5) / count)
const sample = (count, quantile) => probabilities(count).map((p) => Number(quantile(p).toFixed(2)))
const PECHORA = [...csvSeries(waveMaxima, 1).values]
const HEAVY = sample(30, (p) => 10 + ((-Math.log(p)) ** -0.2 - 1) / 0.2)
const maxima = (distribution, values, years = 100) =>
  annualMaxima.run({ distribution, values, returnPeriodsYears: [years] })

// SciPy 1.10: genextreme, gumbel_r and genpareto fits, and the likelihood profiled with its optimisers.
test.each([
  ['gev', 'Pechora waves', PECHORA, [3.02247, 0.39684, -0.23917, 4.12952, 3.95052, 4.67219]],
  ['gumbel', 'Pechora waves', PECHORA, [2.97344, 0.37956, 0, 4.71945, 4.37959, 5.16396]],
  ['gev', 'a heavy tail', HEAVY, [9.9995, 0.97733, 0.19857, 17.34745, 14.04972, 35.79233]],
  ['gumbel', 'a heavy tail', HEAVY, [10.11028, 1.07722, 0, 15.06566, 13.71534, 17.07769]],
])('%s fit, 100-year level and interval for %s', (distribution, _, values, expected) => {
  const { location, scale, shape, returnLevels, intervals } = maxima(distribution, values).outputs
  expectClose([location, scale, shape, ...returnLevels, ...intervals[0]], expected, 1e-4)
})

test('GPD fit, 100-year level and interval', () => {
  const peaks = sample(60, (p) => 5 + (1.5 * ((1 - p) ** -0.1 - 1)) / 0.1)
  const { scale, shape, returnLevels, intervals } = peaksOverThreshold.run({
    peaks,
    threshold: 5,
    recordYears: 20,
    returnPeriodsYears: [100],
  }).outputs
  expectClose([scale, shape, ...returnLevels, ...intervals[0]], [1.53311, 0.07135, 15.79191, 12.05476, 37.26177], 1e-4)
})

test('a fit follows a change of unit and datum', () => {
  const [level] = maxima('gev', PECHORA).outputs.returnLevels
  expectClose(
    maxima(
      'gev',
      PECHORA.map((value) => 1e6 * value - 273),
    ).outputs.returnLevels,
    [1e6 * level - 273],
    1e-5,
  )
})

test('on any small sample the interval holds the level, or the fit says that it failed', async () => {
  const samples = fc.uniqueArray(fc.integer({ min: 1, max: 999 }), { minLength: 5, maxLength: 25 })
  await fc.assert(
    fc.property(samples, fc.constantFrom('gev', 'gumbel', 'gpd'), (draws, method) => {
      const values = draws.map((draw) => -Math.log(draw / 1000))
      const result =
        method === 'gpd'
          ? peaksOverThreshold.run({ peaks: values, threshold: 0, recordYears: 5 })
          : maxima(method, values)
      const {
        converged,
        returnLevels: [level],
        intervals: [[low, high]],
      } = result.outputs
      if (converged) expect((low ?? -Infinity) < level && level < (high ?? Infinity)).toBe(true)
      else expect(codes(result)).toContain('not-converged')
    }),
    { numRuns: 20 },
  )
})

test('a fit that runs up a spike of the likelihood has not converged', () => {
  expect(codes(maxima('gev', [3.689, 6.908, 0.728, 0.637, 3.65]))).toContain('not-converged')
})

test('weak fits are warned of, and impossible ones refused', () => {
  expect(codes(maxima('gumbel', PECHORA.slice(0, 10)))).toEqual(['short-record'])
  expect(codes(maxima('gumbel', PECHORA, 10_000))).toEqual(['far-extrapolation'])
  expect(() => maxima('gev', [1, 2, 3])).toThrow(/at least 5/)
  expect(() => maxima('gev', [2, 2, 2, 2, 2])).toThrow(/all the same/)
  expect(() => maxima('gev', PECHORA, 1)).toThrow(/peaks over threshold/)
})

test('a storm ends only after a lull longer than the separation', () => {
  const readings = [
    [0, 6],
    [10, 8],
    [30, 2],
    [58, 7],
    [80, 5],
    [107, 6],
    [110, 9],
  ]
  const peaks = stormPeaks(seriesOf(readings.map(([hour, value]) => [hour * HOUR, value])), 5, 48 * HOUR)
  expect(peaks).toEqual([
    { time: 10 * HOUR, value: 8 },
    { time: 110 * HOUR, value: 9 },
  ])
})

test('a year that lacks its stormy month is not covered, though one that lacks a calm month is', () => {
  const valueAt = (iso) => (/^(2003-01|2004-06)/.test(iso) ? Number.NaN : iso.slice(5, 7) === '01' ? 9 : 2)
  const series = steadySeries('2000-01-01', '2010-01-01', valueAt)
  const years = yearMaxima(series, 1)
  expectClose(
    years.slice(2, 5).map(({ coverage }) => coverage),
    [1, 0, 11 / 12],
  )
  expect(
    yearMaxima(series, 8)
      .map(({ year }) => year)
      .at(0),
  ).toBe(1999)
})

test.skipIf(lacksShared('reference/peers/iform.json'))("IFORM matches virocon's contours", () => {
  const { cases } = JSON.parse(sharedText('reference/peers/iform.json'))
  expect(cases).not.toEqual([])
  for (const { inputs, outputs } of cases) {
    const { reliabilityIndex, heights, periods } = iformContour.run({
      weibullScale: inputs.weibull_scale_m,
      weibullShape: inputs.weibull_shape,
      weibullLocation: inputs.weibull_location_m,
      logMean: inputs.mu_abc,
      logSpread: inputs.sigma_abc,
      returnPeriodYears: inputs.return_period_y,
      durationHours: inputs.state_duration_h,
      points: 12,
    }).outputs
    expectClose([reliabilityIndex, heights, periods], [outputs.beta, outputs.hs_m, outputs.tz_s], 1e-4)
  }
})

test("the contour's top is the Weibull level passed by one sea state in the return period", () => {
  const { heights, periods } = iformContour.run({
    weibullScale: 2,
    weibullShape: 1.5,
    weibullLocation: 0.5,
    logMean: [1, 0.5, 0.5],
    logSpread: [0.1, 0, 0],
    returnPeriodYears: 100,
  }).outputs
  const top = 0.5 + 2 * Math.log(100 * 365.25 * 8) ** (1 / 1.5)
  expectClose([heights[0], periods[0]], [top, Math.exp(1 + 0.5 * Math.sqrt(top))], 1e-7)
})

test('the joint model is recovered from sea states drawn from it', () => {
  const first = Float64Array.from(probabilities(20_000), (p) => 0.5 + 2 * (-Math.log(1 - p)) ** (1 / 1.5))
  const second = first.map((height, i) => Math.exp(1.5 + 0.3 * Math.sqrt(height) + (i % 2 ? 0.1 : -0.1)))
  expectClose(Object.values(fitWeibull(first)), [2, 1.5, 0.5], 0.02)
  expectClose(medianPeriod(fitConditionalPeriod({ first, second }), 12), Math.exp(1.5 + 0.3 * Math.sqrt(12)), 0.01)
  expect(() => fitConditionalPeriod({ first: first.slice(0, 30), second })).toThrow(/too few/)
})

import { drawPieces, monteCarlo, piecesIn, summariseRun } from '@main/models/reliability/monteCarlo'
import { Random } from '@main/models/reliability/random'
import { summariseSample } from '@main/models/reliability/sampleSummary'
import { fromNormal, jointSampler } from '@main/models/reliability/sampling'
import * as fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { expectClose } from '../../support/matchers'
import { polynya } from '../../support/product'
import { codes } from '../../support/study'

const normal = (mean, sd) => ({ distribution: 'normal', mean, sd })
const lognormal = (mean, sd) => ({ distribution: 'lognormal', mean, sd })

/** The load is the product of thickness, width and strength. */
const product = (inputs, more) => ({
  model: 'ice.crushing',
  output: 'horizontal',
  inputs: { method: 'uniform', thickness: 1, width: 1, strength: 1e6, ...inputs },
  ...more,
})

describe('random numbers', () => {
  test('each tail of the normal has the share that SciPy gives', () => {
    const column = new Float64Array(4e6)
    new Random(5).fillNormal(column, column.length)
    for (const [z, share] of [
      [0, 0.5],
      [1, 0.158655],
      [2, 0.0227501],
      [3, 1.3499e-3],
      [3.5, 2.32629e-4],
      [4, 3.16712e-5],
    ]) {
      const counts = [0, 0]
      for (let i = 0; i < column.length; i++) if (Math.abs(column[i]) > z) counts[column[i] > 0 ? 0 : 1]++
      const expected = share * column.length
      expectClose(counts, [expected, expected], 0, 3.5 * Math.sqrt(expected))
    }
  })

  test('a column holds the same numbers as single draws', () => {
    const [column, random] = [new Float64Array(5000), new Random(9, 2)]
    new Random(9, 2).fillNormal(column, 5000)
    expect(column).toEqual(column.map(() => random.normal()))
  })

  test.each([
    [normal(10, 2), [6, 11, 18]],
    [lognormal(10, 2.5), [5.928857, 10.9724, 25.97554]],
    [{ distribution: 'truncatedNormal', mean: 10, sd: 2, min: 8, max: 13 }, [8.140699, 11.01569, 12.99962]],
    [{ distribution: 'uniform', min: 4, max: 10 }, [4.136501, 8.148775, 9.99981]],
    [{ distribution: 'triangular', min: 2, mode: 4, max: 10 }, [2.603326, 6.151649, 9.96101]],
    [{ distribution: 'weibull', shape: 1.6, location: 1, scale: 3 }, [1.284023, 4.319751, 13.93373]],
    [{ distribution: 'gumbel', location: 8, scale: 1.5 }, [6.004151, 9.495656, 23.54013]],
    [{ distribution: 'gev', location: 8, scale: 1.5, shape: 0.2 }, [6.247643, 9.655216, 60.05618]],
    [{ distribution: 'gev', location: 8, scale: 1.5, shape: -0.2 }, [5.713379, 9.355962, 14.55551]],
  ])("%j has SciPy's quantiles at −2, 0.5 and 4 standard deviations", (width, expected) => {
    expectClose([-2, 0.5, 4].map(fromNormal(width)), expected, 1e-6)
    const { levels } = monteCarlo.run(product({ width }, { samples: 40_000, exceedance: [0.97725, 0.308538] })).outputs
    expectClose(levels, [1e6 * expected[0], 1e6 * expected[1]], 0.015)
  })

  test('inputs correlated by −1 mirror each other', () => {
    const values = new Float64Array(2)
    jointSampler(
      ['a', 'b'],
      [normal(0, 1), normal(0, 1)],
      [{ between: ['a', 'b'], coefficient: -1 }],
    )(new Random(1), values)
    expect(values[0]).not.toBe(0)
    expectClose(values[1], -values[0])
  })
})

test('levels are the order statistics of the sample, without its refused draws', async () => {
  const samples = fc.array(fc.oneof(fc.integer({ min: -3, max: 3 }), fc.double({ min: -1e9, max: 1e9, noNaN: true })), {
    minLength: 1,
    maxLength: 300,
  })
  await fc.assert(
    fc.property(samples, fc.integer({ min: 1, max: 99 }), (values, percent) => {
      const sorted = values.toSorted((a, b) => a - b)
      const at = (values.length - 1) * (1 - percent / 100)
      const expected = sorted[Math.floor(at)] + (sorted[Math.ceil(at)] - sorted[Math.floor(at)]) * (at % 1)
      expectClose(
        summariseSample(Float64Array.of(Number.NaN, ...values), [percent / 100]).levels,
        [expected],
        1e-9,
        1e-9,
      )
    }),
  )
})

test('the interval holds the true level in about 95 runs of 100', () => {
  const hits = Array.from({ length: 200 }, (_, seed) => {
    const random = new Random(seed)
    const [[low, high]] = summariseSample(
      new Float64Array(2000).map(() => random.uniform()),
      [0.1],
    ).intervals
    return low < 0.9 && high > 0.9
  })
  expectClose(hits.filter(Boolean).length, 190, 0, 8)
})

test("Egorov's ISO ice case has the levels of twenty million NumPy samples", () => {
  const inputs = {
    method: 'iso19906-2010',
    width: 35,
    thickness: normal(1.201, 0.1021),
    strength: normal(1_415_410, 269_004.1),
  }
  expectClose(monteCarlo.run(product(inputs, { samples: 1e6 })).outputs.levels, [41.48e6, 49.09e6, 59.857e6], 0.01)
})

test('a product of three correlated lognormals is lognormal, with the covariances added', () => {
  const spread = Math.sqrt(Math.log(1.04))
  const inputs = { thickness: lognormal(1, 0.2), width: lognormal(1, 0.2), strength: lognormal(1e6, 2e5) }
  const correlations = [
    { between: ['thickness', 'width'], coefficient: 0.7 },
    { between: ['strength', 'width'], coefficient: 0.4 },
    { between: ['thickness', 'strength'], coefficient: -0.2 },
  ]
  const { levels } = monteCarlo.run(
    product(inputs, { correlations, samples: 200_000, exceedance: [0.5, 0.0227501] }),
  ).outputs
  const median = 1e6 * Math.exp(-1.5 * spread ** 2)
  expectClose(levels, [median, median * Math.exp(2 * spread * Math.sqrt(3 + 2 * 0.9))], 0.01)
})

test('a number inside a list may be drawn', () => {
  const segments = [
    { bottom: -30, top: 5, bottomDiameter: 1, topDiameter: 1, dragCoefficient: 0, inertiaCoefficient: normal(2, 0.2) },
  ]
  const inputs = { height: 0.1, period: 8, depth: 30, segments }
  const { mean, standardDeviation } = monteCarlo.run({
    model: 'loads.morison',
    output: 'baseShear',
    inputs,
    samples: 600,
  }).outputs
  expectClose(standardDeviation / mean, 0.1, 0.1)
})

describe('refused draws', () => {
  const spec = {
    model: 'ice.elasticBeam',
    output: 'horizontal',
    samples: 60_000,
    inputs: {
      thickness: normal(1, 0.5),
      width: 20,
      slopeDeg: 45,
      rubbleAngleDeg: normal(40, 5),
      flexuralStrength: 5e5,
    },
  }
  const alone = monteCarlo.run(spec)

  test('are counted by field, and warned of', () => {
    const { refusals, refused, accepted } = alone.outputs
    expect(refusals.map(({ field }) => field)).toEqual(['rubbleAngleDeg', 'thickness'])
    expectClose(
      refusals.map(({ count }) => count / 60_000),
      [0.158655 * (1 - 0.02275), 0.02275],
      0.08,
    )
    expect(refused + accepted).toBe(60_000)
    expect(codes(alone)).toContain('refused-draws')
  })

  test('and all else come out the same on threads', () => {
    const threaded = polynya(['calc', 'reliability.monteCarlo', '-'], { input: JSON.stringify(spec) })
    expect(threaded.json()).toEqual(alone)
  })

  test('keep their example, however the pieces are shared out', () => {
    const sticky = monteCarlo.schema.parse({
      ...spec,
      samples: 5000,
      inputs: { ...spec.inputs, slopeDeg: normal(76, 5) },
    })
    const sharedAmong = (threads) => {
      const results = new Float64Array(sticky.samples)
      const parts = Array.from({ length: threads }, (_, thread) => {
        const pieces = [...Array(piecesIn(sticky)).keys()].filter((piece) => (piece + 1) % threads === thread)
        return drawPieces(sticky, results, () => pieces.shift() ?? Infinity)
      })
      return summariseRun(sticky, results, parts)
    }
    expect(sharedAmong(3)).toEqual(sharedAmong(1))
  })
})

test.each([
  ['inputs', product({})],
  ['output', product({ width: normal(9, 1) }, { output: 'vertical' })],
  ['inputs.width.sd', product({ width: normal(9, -1) })],
  ['inputs.width', product({ width: { distribution: 'truncatedNormal', mean: 9, sd: 1, min: 30 } })],
  ['inputs.a"]; b', product({ 'a"]; b': normal(9, 1) })],
  [
    'correlations',
    product({ width: normal(9, 1) }, { correlations: [{ between: ['width', 'strength'], coefficient: 0.5 }] }),
  ],
])('a run is refused at %s', (field, spec) => {
  expect(() => monteCarlo.run(spec)).toThrow(expect.objectContaining({ field }))
})

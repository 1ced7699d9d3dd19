import { ranking } from '@main/models/screening/ranking'
import { acceptability, smallestFlip } from '@main/models/screening/robustness'
import * as fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { expectClose } from '../../support/matchers'
import { codes, total } from '../../support/study'

const METHODS = ['weightedSum', 'topsis']
/** Egorov (2018), chapter 4: CAPEX, feasibility and risk. */
const EGOROV = [
  [4, 4, 5],
  [5, 3, 1],
  [2, 3, 3],
  [3, 2, 1],
  [2, 3, 4],
]
const lower = (weight = 1) => ({ better: 'lower', scale: [0, 5], weight })
const higher = (weight = 1) => ({ better: 'higher', scale: [0, 5], weight })
const rank = (criteria, values, method) => ranking.run({ method, criteria, values }).outputs
const marks = fc.array(fc.integer({ min: 0, max: 5 }), { minLength: 3, maxLength: 3 })
const matrices = fc.array(marks, { minLength: 2, maxLength: 7 })
const weightings = fc.array(fc.integer({ min: 1, max: 9 }), { minLength: 3, maxLength: 3 })

test("Egorov's sums of 13, 9, 8, 6 and 9 put concepts 4 and 3 first", () => {
  const { scores, ranks, dominated } = rank([lower(), lower(), lower()], EGOROV)
  expectClose(
    scores,
    [13, 9, 8, 6, 9].map((sum) => 1 - sum / 15),
  )
  expect(ranks).toEqual([5, 3, 2, 1, 3])
  expect(dominated).toEqual([true, true, false, false, true])
})

test('TOPSIS with no fixed scales follows the steps of Hwang and Yoon', async () => {
  const property = fc.property(matrices, weightings, (values, weights) => {
    const columns = weights.map((weight, j) => {
      const column = values.map((row) => row[j])
      return column.map((value) => (weight * value) / (Math.hypot(...column) || 1))
    })
    const apart = (i, end) => Math.hypot(...columns.map((column) => column[i] - end(...column)))
    fc.pre(apart(0, Math.min) + apart(0, Math.max) > 0)
    const expected = values.map((_, i) => apart(i, Math.min) / (apart(i, Math.min) + apart(i, Math.max)))
    const criteria = weights.map((weight) => ({ better: 'higher', weight }))
    expectClose(rank(criteria, values, 'topsis').scores, expected, 1e-9, 1e-12)
  })
  await fc.assert(property)
})

describe.each(METHODS)('%s', (method) => {
  test('on fixed scales, another concept changes no score', async () => {
    const property = fc.property(matrices, marks, weightings, (values, added, weights) => {
      const scoresOf = (rows) => rank(weights.map(higher), rows, method).scores
      expect(scoresOf([...values, added]).slice(0, -1)).toEqual(scoresOf(values))
    })
    await fc.assert(property)
  })

  test('a dominated concept never leads', async () => {
    const property = fc.property(matrices, weightings, (values, weights) => {
      const { ranks, dominated } = rank(weights.map(higher), values, method)
      expect(ranks.filter((place, i) => place === 1 && dominated[i])).toEqual([])
    })
    await fc.assert(property)
  })

  test('constant columns, ties and a single concept give finite scores and shared ranks', () => {
    const free = [
      { better: 'higher', weight: 1 },
      { better: 'lower', weight: 1 },
    ]
    for (const [values, ranks] of [
      [
        [
          [1, 0],
          [2, 0],
        ],
        [2, 1],
      ],
      [
        [
          [3, 3],
          [3, 3],
        ],
        [1, 1],
      ],
      [[[3, 3]], [1]],
    ]) {
      const found = rank(free, values, method)
      expect(found.ranks).toEqual(ranks)
      expect(found.scores.every(Number.isFinite)).toBe(true)
    }
  })

  test('the smallest flip is the one that a scan of every weight finds', async () => {
    const property = fc.property(matrices, weightings, (values, weights) => {
      const ranksAt = (tried) => rank(tried.map(higher), values, method).ranks
      const leader = ranksAt(weights).indexOf(1)
      fc.pre(ranksAt(weights).lastIndexOf(1) === leader)
      const moves = weights.flatMap((own, j) =>
        Array.from({ length: 101 }, (_, percent) => percent / 100)
          .filter((share) => {
            const tried = weights.map((other, k) => (k === j ? share : (other * (1 - share)) / (total(weights) - own)))
            return ranksAt(tried)[leader] > 1
          })
          .map((share) => Math.abs(share - own / total(weights))),
      )
      const flip = smallestFlip(method, weights.map(higher), values, weights)
      if (moves.length === 0) expect(flip).toBeNull()
      else expectClose(Math.abs(flip.to - flip.from), Math.min(...moves), 0, 0.0101)
    })
    await fc.assert(property, { numRuns: 25 })
  })
})

test('what cannot be ranked is refused', () => {
  expect(() => rank([higher(0)], [[1], [2]])).toThrow(/Every weight is zero/)
  expect(() => rank([higher()], [[1], [null]])).toThrow(/never counts as zero/)
  expect(() => rank([higher()], [[1], [6]])).toThrow(/outside/)
  expect(() => rank([higher(), higher()], [[1, 2], [2]])).toThrow(/1 scores for 2 criteria/)
})

test('a criterion with no fixed scale is warned of', () => {
  expect(codes(ranking.run({ criteria: [{ better: 'higher', weight: 1 }], values: [[1], [2]] }))).toEqual([
    'relative-scale',
  ])
})

describe('rank acceptability', () => {
  const shares = (inputs) => acceptability.run({ samples: 50_000, seed: 3, ...inputs }).outputs.rankShares

  test('follows the method', () => {
    // With t = w₁/w₂ the first leads the weighted sum from t = 2, and TOPSIS from t⁴ − t² = 4.
    const inputs = {
      criteria: [0, 1].map(() => ({ better: 'higher', scale: [0, 4] })),
      values: [
        [4, 0],
        [2, 4],
      ],
    }
    const t = Math.sqrt((1 + Math.sqrt(17)) / 2)
    expect(shares(inputs)[0][0]).toBeCloseTo(1 / 3, 2)
    expect(shares({ ...inputs, method: 'topsis' })[0][0]).toBeCloseTo(1 / (1 + t), 2)
  })

  test('weighs a criterion with no fixed scale by its norm under TOPSIS', () => {
    // The spans are 1/5 and 7/13, and the first leads when w₁/5 > 7w₂/13.
    const inputs = {
      criteria: [{ better: 'higher' }, { better: 'higher' }],
      values: [
        [4, 5],
        [3, 12],
      ],
      method: 'topsis',
    }
    expect(shares(inputs)[0][0]).toBeCloseTo(13 / 48, 2)
  })

  test('is the share of the simplex in which a concept leads', () => {
    // The first leads when w₁ > 1/2, a corner with a quarter of the triangle's area.
    const [first, second] = shares({
      criteria: [higher(), higher(), higher()],
      values: [
        [5, 0, 0],
        [0, 5, 5],
      ],
    })
    expectClose(
      [first, second],
      [
        [0.25, 0.75],
        [0.75, 0.25],
      ],
      0,
      0.01,
    )
  })

  test('draws a score evenly from its range', () => {
    const [first] = shares({ criteria: [higher()], values: [[2], [4]], lows: [[0], [4]], highs: [[5], [4]] })
    expectClose(first[0], 0.2, 0, 0.01)
  })

  test('repeats with its seed', () => {
    const inputs = { criteria: [lower(), lower(), lower()], values: EGOROV, samples: 2000 }
    expect(shares(inputs)).toEqual(shares(inputs))
  })
})

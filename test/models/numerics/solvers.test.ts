import { minimise } from '@main/models/numerics/minimise'
import { findRoot } from '@main/models/numerics/roots'
import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { expectClose } from '../../support/matchers'

test('finds any cube root', async () => {
  await fc.assert(
    fc.property(fc.integer({ min: -999, max: 999 }), (cube) => {
      expectClose(
        findRoot((x) => x ** 3 - cube, -10, 11),
        Math.cbrt(cube),
        0,
        1e-9,
      )
    }),
  )
})

test('closes in on a step, and refuses ends of one sign', () => {
  expectClose(
    findRoot((x) => (x < 0.3 ? -1 : 5), 0, 1),
    0.3,
  )
  expect(() => findRoot((x) => x * x + 1, -1, 1)).toThrow(/sign/)
})

test("finds the minimum of Rosenbrock's valley at (1, 1)", () => {
  const { at, converged } = minimise(([x, y]) => 100 * (y - x * x) ** 2 + (1 - x) ** 2, [-1.2, 1])
  expect(converged).toBe(true)
  expectClose(at, [1, 1], 1e-5)
})

test('does not claim a minimum where the function is nowhere finite', () => {
  expect(minimise(() => Number.NaN, [0]).converged).toBe(false)
})

import { expect } from 'vitest'

/** Within a relative tolerance, number by number. */
export function expectClose(actual, expected, relative = 1e-9, absolute = 0) {
  if (Array.isArray(expected)) {
    expect(actual).toHaveLength(expected.length)
    for (const [i, each] of expected.entries()) expectClose(actual[i], each, relative, absolute)
  } else {
    expect(typeof actual).toBe('number')
    expect(Math.abs(actual - expected), `${actual} should be near ${expected}`).toBeLessThanOrEqual(
      absolute + relative * Math.abs(expected),
    )
  }
}

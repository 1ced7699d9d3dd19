import { samplesToLastStep, UNFINISHED, weatherWindow } from '@main/models/operations/windows'
import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { expectClose } from '../../support/matchers'
import { codes } from '../../support/study'

const run = (values, more = {}) => weatherWindow.run({ values, stepHours: 24, limit: 2, durationHours: 48, ...more })

/** Walks forward from one start, a day at a time. Four days without a reading are a long gap. */
function walk(heights, steps, start) {
  let [now, began] = [start, start]
  for (const { days, limit } of steps) {
    const fits = () =>
      heights.slice(now, now + days).filter((height) => height !== null && height < limit).length === days
    while (!fits()) {
      if (now >= heights.length || heights.slice(now, now + 4).filter((height) => height === null).length === 4)
        return UNFINISHED
      now++
    }
    began = now
    now += days
  }
  return began - start
}

test('every start takes as long as a walk through the record', async () => {
  const spell = fc.tuple(fc.constantFrom(null, 1, 1, 2, 3), fc.integer({ min: 1, max: 5 }))
  const step = fc.record({ days: fc.integer({ min: 1, max: 4 }), limit: fc.integer({ min: 2, max: 4 }) })
  const property = fc.property(
    fc.array(spell, { minLength: 8, maxLength: 30 }),
    fc.array(step, { minLength: 1, maxLength: 4 }),
    (spells, steps) => {
      const heights = spells.flatMap(([height, days]) => Array(days).fill(height))
      const where = (holds) => Uint8Array.from(heights, (height) => Number(height !== null && holds(height)))
      const windows = steps.map(({ days, limit }) => ({
        durationHours: 24 * days,
        workable: where((height) => height < limit),
      }))
      expect([
        ...samplesToLastStep(
          windows,
          where(() => true),
          24,
        ),
      ]).toEqual(heights.map((_, start) => walk(heights, steps, start)))
    },
  )
  await fc.assert(property, { numRuns: 300 })
})

test('a record counted by hand', () => {
  // The starts take 4, 3, 2, 4, 3 and 2 days, and the last runs off the end.
  const result = run([3, 3, 1, 1, 2, 1, 1])
  expect(result.outputs).toMatchObject({ starts: 6, unfinished: 1, meanDays: 3, p50Days: 3, p90Days: 4 })
  expectClose(result.outputs.workability, 4 / 7)
  expect(codes(result)).toEqual(['unfinished-starts'])
})

test('a gap is never good weather', () => {
  expect(() => run([1, null, 1, null, 1])).toThrow(/never finds a window/)
})

test('a month takes its own starts, which may finish in the next', () => {
  expect(run([3, 3, 1, 1], { start: '2020-01-30', month: 1 }).outputs).toMatchObject({ starts: 2, meanDays: 3.5 })
  expect(() => run([1, 1], { start: '2020-01-30', month: 6 })).toThrow(/no value to start from/)
})

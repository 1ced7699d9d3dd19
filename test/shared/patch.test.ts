import { patchBetween, patched } from '@shared/patch'
import { sameValue } from '@shared/study/paths'
import * as fc from 'fast-check'
import { expect, test } from 'vitest'

const sent = (value) => JSON.parse(JSON.stringify(value) ?? 'null')

/** Few keys and few values, so that two of them often have parts in common. */
const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(0, 1, 'a', null, undefined, Number.NaN, Infinity),
    fc.array(tie('value'), { maxLength: 2 }),
    fc.array(fc.tuple(fc.constantFrom('a', '0', '__proto__'), tie('value')), { maxLength: 2 }).map(Object.fromEntries),
  ),
}))

test('a patch sent as JSON gives the JSON of the new value, keys in their order', () => {
  fc.assert(
    fc.property(value, value, (before, after) => {
      const held = sent(before)
      expect(JSON.stringify(patched(held, sent(patchBetween(before, after))))).toBe(JSON.stringify(sent(after)))
      expect(held).toEqual(sent(before))
    }),
    { numRuns: 5000 },
  )
})

test('a patch holds only what changed, and what did not is shared', () => {
  const before = { kept: { list: [1, 2] }, rows: [{ npv: 1, name: 'A' }, { npv: 2 }] }
  const patch = sent(patchBetween(before, { kept: { list: [1, 2] }, rows: [{ npv: 5, name: 'A' }, { npv: 2 }] }))
  expect(patch).toEqual({ rows: { 0: { npv: [5] } } })
  expect(patched(before, patch).kept).toBe(before.kept)
  expect(patched(before, patch).rows[1]).toBe(before.rows[1])
})

test.each([
  [{ a: 1, b: [2] }, { b: [2], a: 1 }, true],
  [{ a: 1, b: undefined }, { a: 1 }, true],
  [{ a: 1, b: null }, { a: 1 }, false],
  [[1, 2], [2, 1], false],
  [[], {}, false],
  [{ constructor: 1 }, {}, false],
])('%j and %j are the same value: %s', (a, b, isSame) => {
  expect([sameValue(a, b), sameValue(b, a)]).toEqual([isSame, isSame])
})

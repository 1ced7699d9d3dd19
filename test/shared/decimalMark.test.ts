import { settlingMarks } from '@shared/decimalMark'
import { parseTypedNumber } from '@shared/typedInput'
import * as fc from 'fast-check'
import { expect, test } from 'vitest'

const read = (cells, mark) => cells.map(settlingMarks(cells, mark)).map((cell) => parseTypedNumber(cell))

test.each([
  [',', ['1,205', '1.205', '−12,500 %', '1.205.000'], [1.205, 1205, -12.5, 1_205_000]],
  ['.', ['1,205', '1.205', '0.205', '1,205,000'], [1205, 1.205, 0.205, 1_205_000]],
  // Other cells show that these come from elsewhere.
  [',', ['1.205', '12.5'], [1.205, 12.5]],
  ['.', ['1,205', '0,125'], [1.205, 0.125]],
])('with the mark "%s", %j is read', (mark, cells, numbers) => expect(read(cells, mark)).toEqual(numbers))

test('a cell that the mark and its neighbours read differently is refused, and a date is no neighbour', () => {
  expect(() => read(['1.205', '12,5'], '.')).toThrow(/1.205 could be 1.205 or 1205.*“12,5”/)
  expect(() => read(['1,205', '1,205.5'], ',')).toThrow(/could be/)
  expect(settlingMarks(['5.7.2024', 'Well 1.2', '1,205'], ',')('1,205')).toBe('1.205')
})

test.each([
  ['de-DE', ','],
  ['nb-NO', ','],
  ['en-GB', '.'],
])('whatever a spreadsheet shows in %s is read back', (locale, mark) => {
  const thousandths = fc.oneof(
    fc.integer({ min: -99_999, max: 99_999 }),
    fc.integer().map((n) => 1000 * (n % 20_000)),
  )
  fc.assert(
    fc.property(fc.array(thousandths, { minLength: 1, maxLength: 4 }), (drawn) => {
      const numbers = drawn.map((n) => n / 1000 || 0)
      const cells = numbers.map((number) => number.toLocaleString(locale))
      expect(read(cells, mark)).toEqual(numbers)
    }),
  )
})

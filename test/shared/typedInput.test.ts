import { parseTypedDate, parseTypedMonthDay, parseTypedNumber } from '@shared/typedInput'
import { expect, test } from 'vitest'

test.each([
  ['1205', 1205],
  [' 1 205,5 ', 1205.5],
  ['1\u00a0205\u00a0000', 1_205_000],
  ["1'205.5", 1205.5],
  ['1,205.5', 1205.5],
  ['1.205,5', 1205.5],
  ['1,205,000', 1_205_000],
  ['0,205', 0.205],
  ['−1,8', -1.8],
  ['- 5', -5],
  ['12.5 %', 12.5],
  ['2e6', 2e6],
])('reads "%s"', (text, value) => expect(parseTypedNumber(text)).toBe(value))

test.each(['10 20', '120\t340', '120\n340', '1.5 200', '1 2345', '1%0', '1,2,3', '0x10', 'ten'])(
  'refuses %j',
  (text) => {
    expect(() => parseTypedNumber(text)).toThrow(/not a number/)
  },
)

test('a comma that could mean either is refused with both', () => {
  expect(() => parseTypedNumber('1,205')).toThrow('Type 1205 or 1.205')
})

test('dates must exist', () => {
  expect([parseTypedDate('5.7.2024'), parseTypedDate('2024-2-29'), parseTypedMonthDay('July 5')]).toEqual([
    '2024-07-05',
    '2024-02-29',
    '07-05',
  ])
  expect(() => parseTypedDate('2023-02-29')).toThrow(/exists/)
  expect(() => parseTypedMonthDay('31 Jun')).toThrow(/day and a month/)
})

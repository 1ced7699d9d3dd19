import { expect, test } from 'vitest'
import { anchorsCodec } from '../../src/renderer/economics/anchorsCodec'

const { read, show } = anchorsCodec('USD/bbl', 2026)

test.each(['2027: 80; 2029: 60', '2027\t80\n2029\t60', '2027 2029 80 60', '2027 = 80, 2028 = 70, 2029 = 60'])(
  'a deck is read from %j',
  (text) => {
    expect(read(text)).toEqual({ firstYear: 2027, values: [80, 70, 60] })
    expect(show(read(text))).toBe('2027: 80; 2029: 60')
  },
)

test('one price holds for all years, and nothing clears the deck', () => {
  expect([read('0.3'), read(' ')]).toEqual([{ firstYear: 2026, values: [0.3] }, null])
})

test.each([
  ['2030: 80; 2027: 60', 'must rise'],
  ['2027: 80; 2029', 'years with their prices'],
  ['80 60', 'years with their prices'],
])('%j is refused', (text, words) => expect(() => read(text)).toThrow(words))

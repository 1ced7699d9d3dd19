import { restatementOf } from '@shared/units/display'
import { parseTypedQuantity } from '@shared/units/typed'
import * as fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { numberCodec, optional } from '../../src/renderer/fields/codecs'
import { inUnits } from '../../src/renderer/fields/inUnits'
import { SEEDED } from '../support/properties'

const read = (text, own, label = '') => parseTypedQuantity(text, own, { label, barrelsPerTonne: 7.3 })
const OILFIELD = { system: 'oilfield', barrelsPerTonne: 7.3 } as const

describe('a typed unit', () => {
  // The exact values of the 1959 yard and pound, the 231 in³ gallon and standard gravity.
  test.each([
    ['150 ft', 'm', '', 45.72],
    ["150'", 'm', '', 45.72],
    ['16 in', 'mm', '', 406.4],
    ['1 mi', 'km', '', 1.609344],
    ['10 nmi', 'km', '', 18.52],
    ['1 acre', 'm²', '', 4046.8564224],
    ['1 bbl', 'm³', '', 0.158987294928],
    ['7000 bbl/d', 'm³/day', '', 7000 * 0.158987294928],
    ['7 000 BOPD', 'Sm³/day', 'Oil rate', 7000 * 0.158987294928],
    ['7300 barrels per day', 't/day', 'Initial rate', 1000],
    ['1000 t/d', 'bbl/day', 'oil', 7300],
    ['300 million bbl', 'million bbl', '', 300],
    ['300 MMbbl', 'million Sm³', 'oil', 47.6961884784],
    ['1.2 billion', 'million bbl', '', 1200],
    ['3e8 bbl', 'million bbl', '', 300],
    ['2 Tcf', 'billion Sm³', 'gas', 56.633693184],
    ['100 MMscf/d', 'million Sm³/day', 'gas', 2.8316846592],
    ['5 MSm3/d', 'Sm³/day', 'Gas capacity', 5e6],
    ['1000 scf/bbl', 'Sm³/Sm³', 'Gas-oil ratio', (1000 * 1728) / 9702],
    ['1 psi', 'Pa', '', 6894.757293168361],
    ['250 bar', 'MPa', '', 25],
    ['1 kip', 'kN', '', 4.4482216152605],
    ['1 kip-ft', 'kN·m', '', 1.3558179483314],
    ['1 hp', 'W', '', 745.6998715822702],
    ['1 lb/ft3', 'kg/m³', '', 0.45359237 / 0.028316846592],
    ['36 kn', 'm/s', '', 18.52],
    ['212 °F', '°C', '', 100],
    ['−40 F', '°C', '', -40],
    ['2 weeks', 'days', '', 14],
    ['0,5 km', 'm', '', 500],
    ['8 $/Mcf', 'USD/Sm³', 'Gas price', 8 / 28.316846592],
    ['0.4 million USD', 'USD/day', '', 400_000],
    ['12%', '%', '', 12],
    ['35 API', '°API', '', 35],
    ['1e3', 'm', '', 1000],
  ])('%s in %s', (text, own, label, expected) => {
    expect(read(text, own, label) / expected).toBeCloseTo(1, 12)
  })

  test.each([
    ['150 psi', 'm', '', '“psi” is a pressure, but this field takes a length, such as m.'],
    ['7000 bbl', 'm³/day', '', 'is a volume, but this field takes a flow rate'],
    ['2 Tcf', 'million bbl', 'Recoverable oil', 'measures gas, but this field is for liquid'],
    ['300 MMbbl', 'billion Sm³', 'Recoverable gas', 'measures liquid, but this field is for gas'],
    ['300 Mbbl', 'million bbl', '', 'a thousand to some and a million to others'],
    ['100 bbl', 'million t', 'CO₂ from oil', 'is a volume, but this field takes a mass'],
    ['9 °F', '°C', 'Std. dev.', 'cannot be converted'],
    ['5 NOK', 'million USD', '', 'cannot be converted'],
    ['50%', 'm', '', 'not a unit that this field knows'],
    ['3 ft', '', '', 'takes a plain number'],
    ['5 ft 6 in', 'm', '', 'not a unit that this field knows'],
    ['1,205 ft', 'm', '', 'could mean either'],
  ])('%s is refused in %s', (text, own, label, words) => {
    expect(() => read(text, own, label)).toThrow(words)
  })
})

describe('a field in oilfield units', () => {
  const field = (symbol, label = '') => inUnits(optional(numberCodec({ symbol, scale: 1 })), label, OILFIELD)

  test('shows, hints and reads in the unit that it names', () => {
    const depth = field('m')
    expect([depth.symbol, depth.show(60), depth.read('150'), depth.read('60 m')]).toEqual(['ft', '196.85', 45.72, 60])
    expect(['100, assumed', 'fitted', 'up to 100'].map(depth.hint)).toEqual(['328, assumed', 'fitted', ''])
    expect([depth.read('196.85', 60), depth.read('')]).toEqual([60, null])
  })

  test('gives back what was typed', () => {
    const symbols = fc.constantFrom('m', 'km', '°C', 'MPa', 't/day', 'm³/day', 'km²', 'billion Sm³')
    const typed = fc.integer({ min: -99_999, max: 999_999 }).map((hundredths) => String(hundredths / 100))
    fc.assert(
      fc.property(symbols, typed, (symbol, text) => {
        expect(field(symbol).show(field(symbol).read(text))).toBe(text)
      }),
      SEEDED,
    )
  })

  test('stays metric where the label does not say what is measured', () => {
    const labels = ['Oil storage', 'Concrete'].map((label) => restatementOf('m³', label, OILFIELD)?.symbol)
    expect(labels).toEqual(['bbl', undefined])
    expect(restatementOf('million t', 'CO₂', OILFIELD)).toBeNull()
    expect(restatementOf('°C', 'Mean excess', OILFIELD)).toBeNull()
  })
})

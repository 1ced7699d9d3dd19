import { InputError } from '@shared/errors'
import type { YearlySeries } from '@shared/study/economics'
import { type Anchor, anchorsOf, seriesThrough } from '@shared/study/prices'
import { parseTypedNumber } from '@shared/typedInput'
import { tidy } from '@shared/views/scales'
import { type Codec, optional } from '../fields/codecs'

const isYear = (value: number): boolean => Number.isInteger(value) && value >= 1900 && value <= 2200

/** Years and prices in turn, or a row of years above a row of prices, as a spreadsheet pastes them. */
function anchorsIn(text: string): Anchor[] {
  const numbers = text
    .split(/,\s|[;:=\s]+/)
    .filter(Boolean)
    .map((part) => parseTypedNumber(part))
  const { length: count } = numbers
  const inTurn = numbers.flatMap((year, i): Anchor[] => (i % 2 === 0 ? [[year, numbers[i + 1]]] : []))
  const inRows = numbers.slice(0, count / 2).map((year, i): Anchor => [year, numbers[count / 2 + i]])
  const anchors = [inTurn, inRows].find((each) => count % 2 === 0 && each.every(([year]) => isYear(year)))
  if (!anchors?.length) throw new InputError('Give one price, or years with their prices, such as 2027: 75; 2035: 60.')
  const back = anchors.findIndex(([year], i) => i > 0 && year <= anchors[i - 1][0])
  if (back >= 0)
    throw new InputError(`The years must rise, but ${anchors[back][0]} comes after ${anchors[back - 1][0]}.`)
  return anchors
}

/** A price series as its anchor years. One price alone holds for all years. */
export const anchorsCodec = (symbol: string, firstYear: number): Codec =>
  optional({
    symbol,
    isNumeric: false,
    holdsNumbers: true,
    show(series) {
      const anchors = anchorsOf(series as YearlySeries)
      return anchors.map(([year, price]) => (anchors.length > 1 ? `${year}: ` : '') + tidy(price)).join('; ')
    },
    read: (text) =>
      seriesThrough(/[;:=\s]/.test(text.trim()) ? anchorsIn(text) : [[firstYear, parseTypedNumber(text)]]),
  })

import { InputError } from '@shared/errors'
import type { YearlySeries } from '@shared/study/economics'
import { type Anchor, anchorsOf, seriesThrough } from '@shared/study/prices'
import { parseTypedNumber } from '@shared/typedInput'
import { parseTypedQuantity } from '@shared/units/typed'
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

const shown = (price: number, scale: number): number =>
  scale === 1 ? tidy(price) : Number((price * scale).toPrecision(6))

/** A price series as its anchor years. One price alone holds for all years. The shown price is the stored one times `scale`. */
export const anchorsCodec = (symbol: string, firstYear: number, scale = 1): Codec =>
  optional({
    symbol,
    isNumeric: false,
    holdsNumbers: true,
    show(series) {
      const anchors = anchorsOf(series as YearlySeries)
      return anchors.map(([year, price]) => (anchors.length > 1 ? `${year}: ` : '') + shown(price, scale)).join('; ')
    },
    read(text) {
      const isOnePrice = !/[;:=\s]/.test(text.trim()) || /^\s*[\d.,]+\s*[\p{L}$][^;:=]*$/u.test(text)
      const anchors: Anchor[] = isOnePrice
        ? [[firstYear, parseTypedQuantity(text, symbol, { label: '' })]]
        : anchorsIn(text)
      return seriesThrough(anchors.map(([year, price]) => [year, price / scale]))
    },
  })

import { formatNumber } from '@shared/format'
import { type Conversion, converted } from '@shared/units/conversion'
import { type Display, restatementOf } from '@shared/units/display'
import { parseTypedQuantity } from '@shared/units/typed'
import type { Codec } from './codecs'

/** Enough that a typed 123 456 bbl/day comes back as it was typed. */
const DIGITS = 6
/** A number with more digits than this came from a conversion, and not from the keyboard. */
const MOST_TYPED_DIGITS = 10

const rounded = (number: number, digits: number): number => Number(number.toPrecision(digits))
const trimmed = (number: number): number =>
  rounded(number, MOST_TYPED_DIGITS) === rounded(number, MOST_TYPED_DIGITS + 2)
    ? rounded(number, MOST_TYPED_DIGITS)
    : Math.abs(number) >= 10 ** DIGITS
      ? Math.round(number)
      : rounded(number, DIGITS)

const LEADING_NUMBER = /(?<=^\$?)[−-]?\d[\d\u00a0]*(\.\d+)?(?=$|, | \()/

/** A placeholder whose number cannot be converted is dropped, since it would stand beside the wrong unit. */
function restatedHint(text: string, conversion: Conversion): string {
  if (!LEADING_NUMBER.test(text)) return /\d/.test(text) ? '' : text
  return text.replace(LEADING_NUMBER, (number) =>
    formatNumber(converted(Number(number.replace('−', '-').replaceAll('\u00a0', '')), conversion)),
  )
}

/** A number's codec as the user meets it: shown in the project's units, and read in any unit that is typed. */
export function inUnits(codec: Codec, name: string, { system, barrelsPerTonne }: Display): Codec {
  if (!codec.isNumeric || codec.hint) return codec
  const label = codec.of ?? name
  const restated = restatementOf(codec.symbol, label, { system, barrelsPerTonne })
  const conversion = restated ?? { scale: 1, offset: 0 }
  const symbol = restated?.symbol ?? codec.symbol
  function show(value: unknown): string {
    const text = codec.show(value)
    if (text === '' || !symbol || !Number.isFinite(Number(text))) return text
    // The rounding to nine decimals keeps 0 °F from coming back as 1e-11.
    return String(
      trimmed(
        restated?.offset ? Number(converted(Number(text), restated).toFixed(9)) : Number(text) * conversion.scale,
      ),
    )
  }
  return {
    ...codec,
    symbol,
    show,
    read(text, present) {
      if (text.trim() === '') return codec.read(text, present)
      // What is typed back as it was shown keeps the digits that were not shown.
      if (present !== undefined && text === show(present)) return codec.read(codec.show(present), present)
      const number = parseTypedQuantity(text, symbol, { label, barrelsPerTonne })
      return codec.read(String((number - conversion.offset) / conversion.scale), present)
    },
    hint: (text) => (restated ? restatedHint(text, restated) : text),
  }
}

import { InputError } from '../errors'
import { parseTypedNumber } from '../typedInput'
import { conversionOf, phaseOf, type Subject } from './conversion'
import { areAlike, measureOf, parseUnit, splitMultiple } from './definitions'

const NUMBER_AND_UNIT = /^(.*?\d\.?(?:e[+-]?\d+)?)\s*((?!e[+-]?\d)[\p{L}°%$"].*|')$/iu
const THOUSAND_OR_MILLION = /^M(bbls?|stb|boe?|b|bd|bo?pd|boepd)\b/i

const squeezed = (symbol: string): string => symbol.replace(/[\s°]/g, '')

function refusal(typed: string, own: string, { label }: Subject): InputError {
  const [given, wanted] = [parseUnit(typed), parseUnit(own)]
  if (THOUSAND_OR_MILLION.test(typed))
    return new InputError(
      `“${typed}” is a thousand to some and a million to others. Type the word, as in 5 million bbl.`,
    )
  if (!own) return new InputError(`This field takes a plain number, without “${typed}”.`)
  if (!given) return new InputError(`“${typed}” is not a unit that this field knows. Type the number in ${own}.`)
  if (wanted && areAlike(given, wanted) && given.phase && given.phase !== phaseOf(own, label))
    return new InputError(
      `“${typed}” measures ${given.phase}, but this field is for ${phaseOf(own, label)}, in ${own}.`,
    )
  const [is, needs] = [measureOf(given), wanted && measureOf(wanted)]
  return new InputError(
    is && needs && is !== needs
      ? `“${typed}” is ${is}, but this field takes ${needs}, such as ${own}.`
      : `“${typed}” cannot be converted to ${own}.`,
  )
}

/** Reads "150", "150 ft" or "300 million" as a number in the field's `own` unit. */
export function parseTypedQuantity(text: string, own: string, subject: Subject): number {
  const [, digits, typed] = NUMBER_AND_UNIT.exec(text.trim()) ?? []
  if (!typed || (typed === '%' && !own)) return parseTypedNumber(text)
  const number = parseTypedNumber(digits)
  const [[multiple, unit], [ownMultiple, ownUnit]] = [splitMultiple(typed), splitMultiple(own)]
  // "400 000 USD" is plain enough for a day rate.
  const spellings = [ownUnit, ownUnit.replace(/^([A-Z]{3})\/.*/, '$1')].map(squeezed)
  if (!unit || spellings.includes(squeezed(unit))) return (number * multiple) / ownMultiple
  const conversion = conversionOf(own, typed, subject)
  if (!conversion) throw refusal(typed, own, subject)
  return (number - conversion.offset) / conversion.scale
}

import { FILE_UNITS, type FileUnit, VARIABLES, type Variable } from '@shared/variables'
import type { Heading } from '../table/heading'
import { isNumber } from '../values/numbers'

/** Spellings after `squeezed`. */
const SPELLINGS: [FileUnit, RegExp][] = [
  ['degC', /^(((°|deg(rees?)?|grad(e[rn])?|град|o)?(c|с|celsius|centigrade)))$/],
  ['degF', /^(°|deg(rees?)?|grad|o)?(f|fahrenheit)$/],
  ['K', /^(°|deg(rees?)?)?(k|к|kelvins?)$/],
  ['m/s', /^(m(eters?|etres?)?(\/|per|p)s(ec(ond)?|ek(unde?)?)?|ms(-1)?|м\/с(ек)?)$/],
  ['kn', /^(kn|kts?|knots?|knop|knoten|уз(лы|лов|ел)?)$/],
  ['km/h', /^(km(\/|per|p)?(h|hr|t|hour)(-1)?|kph|км\/ч(ас)?)$/],
  ['mph', /^(mph|mp\/h|mi(les)?(\/|per)(h|hr|hour))$/],
  ['cm/s', /^(cm\/s(ec|ek)?|cms(-1)?|см\/с(ек)?)$/],
  ['mm/s', /^(mm\/s(ec)?|mms-1|мм\/с)$/],
  ['ft/s', /^(ft\/s(ec)?|fts-1|fps)$/],
  ['m', /^(m|meters?|metres?|м|метр(ы|ов)?)$/],
  ['dm', /^(dm|дм)$/],
  ['cm', /^(cm|centimet(er|re)s?|см)$/],
  ['mm', /^(mm|millimet(er|re)s?|мм)$/],
  ['ft', /^(ft|feet|foot|fot|fuß|фут(ы|ов)?)$/],
  ['in', /^(in|inch(es)?)$/],
  ['s', /^(s|secs?|seconds?|sek(und(er|en))?|с|сек(унды)?)$/],
  ['deg', /^((°|deg(rees?)?|grad(er)?|град(усы|усов)?)(t|true|n|north)?)$/],
  ['10 deg', /^(10s?|tensof)(°|deg(rees)?)$/],
  ['rad', /^rad(ians?)?$/],
  ['fraction', /^(0-1|fraction|frac)$/],
  ['%', /^(%|percent|pct|prosent|prozent)$/],
  ['tenths', /^(tenths|1\/10|\/10|балл(ы|ов)?|zehntel|tideler)$/],
]

/** Units that are not ours to convert, but still mark a row as one of units. */
const OTHER_UNITS = /^(hpa|kpa|pa|mb|mbar|nmi|mi|km|yr|mo|dy|hr|mn|utc|psu|ppt|w\/m2|bft|beaufort|hz|мбар|гпа)$/
const LONGEST_SPELLING = 40
const TENTHS = /^(?:0[.,]1|1\/10|tenths?(?:of)?a?)(.+)$|^(.+)(?:[x×]10)$/

const QUANTITY = /^([-+−–]?[\d.,]*\d)\s*(\D.{0,20})$/
/** A factor left in a name after its unit is taken out, as in "Temp (°C) x10". */
const SCALED = /(^| )(x ?10+|10+ ?x|0 0?1|1 10|tenths|hundredths|zehntel|десятых)( |$)/
const GOING_TO =
  /(going|travell?ing|propagating|blowing|heading) to|towards?( |$)|(^| )to direction|direction (deg\S* )?to$|(^| )куда|^(?!.*from).*(propagation|oceanographic convention)/
const COMING_FROM = /coming from|from direction|direction (deg\S* )?from$|откуда|meteorological convention/

function squeezed(text: string): string {
  return text
    .toLowerCase()
    .replace(/^\(?in (?=\S)/, '')
    .replace(/[º˚⁰]|&#176;|&deg;|â°|в°|\ufffd|\?/g, '°')
    .replace('℃', '°c')
    .replace('℉', '°f')
    .replace(/⁻¹|−1/g, '-1')
    .replace(/(?<=\p{L})\.|[\s_*^·()[\]{}]/gu, '')
}

export function unitNamed(text: string): FileUnit | null {
  if (text.length > LONGEST_SPELLING) return null
  const spelling = squeezed(text)
  const known = SPELLINGS.find(([, pattern]) => pattern.test(spelling))?.[0]
  if (known) return known
  const tenths = TENTHS.exec(spelling)
  const whole = tenths && unitNamed(tenths[1] ?? tenths[2])
  if (whole === 'm') return 'dm'
  return `0.1 ${whole}` in FILE_UNITS ? (`0.1 ${whole}` as FileUnit) : null
}

export const isUnitWord = (text: string): boolean => unitNamed(text) !== null || OTHER_UNITS.test(squeezed(text))

/** Parts a column's name from its unit: "Temp (°C)", "Temp, °C", "Temp in °C", "temp_degC". */
export function takeUnit(label: string): { name: string; unitText: string } {
  for (const bracket of [...label.matchAll(/[([{]([^()[\]{}]*)[)\]}]/g)].reverse()) {
    const parts = isUnitWord(bracket[1]) ? [bracket[1]] : bracket[1].split(/[,;]\s|\s(?=(?:at|above|from)\s)/)
    const unitText = parts.find(isUnitWord)
    if (unitText)
      return { name: label.replace(bracket[0], ` ${parts.filter((part) => part !== unitText).join(' ')} `), unitText }
  }
  // Loggers put the statistic last, as in "WS_ms_Avg".
  const [, measured, statistic] = /^(.+)_(avg|mean|max|min|std)$/i.exec(label) ?? []
  const inner = measured ? takeUnit(measured) : null
  if (inner?.unitText) return { name: `${inner.name} ${statistic}`, unitText: inner.unitText }
  // The longest ending that is a unit, so that "m/s" is not taken for seconds.
  for (const gap of label.matchAll(/[\s_,/]+|(?=[°℃℉%])|(?<=\p{Ll}{2})(?=\p{Lu})/gu)) {
    const [name, unitText] = [label.slice(0, gap.index), label.slice(gap.index + gap[0].length)]
    const endsInNumber = gap[0] === ' ' ? /\d$/.test(name) : /[\s_]\d+$/.test(name)
    const isHeight = endsInNumber && /^(m|м|met(er|re)s?)$/i.test(unitText)
    if (name && !isHeight && !/^(in|0[.,]1)$/.test(unitText) && isUnitWord(unitText))
      return { name: name.replace(/\s(in|i|в)$/, ''), unitText }
  }
  return { name: label, unitText: '' }
}

/** Parts a cell such as "3.3 m" into its number and its unit. */
export function splitQuantity(cell: string): { number: string; unitText: string } | null {
  const [, number, unitText] = QUANTITY.exec(cell) ?? []
  return number && isNumber(number) && unitNamed(unitText) ? { number, unitText } : null
}

/** Whether a direction's name says that it is the opposite of the one stored. */
export function isReversed(variable: Variable, { words, context }: Heading): boolean {
  const opposite = variable === 'currentDirection' ? COMING_FROM : GOING_TO
  return opposite.test(words) || opposite.test(context)
}

/** What a unit's spelling means in this column, if it suits the variable. A bare degree sign names no temperature scale. */
export function unitFor(variable: Variable, text: string, heading: Heading): FileUnit | null {
  const { fileUnits } = VARIABLES[variable]
  // The Cyrillic letter for seconds is also the one for Celsius.
  const unit = /^с$/i.test(text) && fileUnits.includes('s') ? 's' : unitNamed(text)
  if (!unit || !fileUnits.includes(unit)) return null
  return unit === 'deg' && isReversed(variable, heading) ? 'deg reversed' : unit
}

/** The unit that a heading states, unless a factor beside it leaves that in doubt. */
export function statedUnit(heading: Heading, variable: Variable): FileUnit | null {
  const unit = unitFor(variable, heading.unitText, heading)
  const isScaled = [heading.words, heading.context].some((text) => SCALED.test(text.replace(/ \d+ \d+ ?c?m\b/, '')))
  return isScaled && !unit?.startsWith('0.1') ? null : unit
}

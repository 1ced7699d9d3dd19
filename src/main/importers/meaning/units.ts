import { FILE_UNITS, type FileUnit } from '@shared/variables'

/** Spellings after `squeezed`. */
const SPELLINGS: [FileUnit, RegExp][] = [
  ['degC', /^(((°|deg(rees?)?|grad(er)?|град|o)?(c|с|celsius|centigrade)))$/],
  ['degF', /^(°|deg(rees?)?|grad|o)?(f|fahrenheit)$/],
  ['K', /^(°|deg(rees?)?)?(k|к|kelvins?)$/],
  ['m/s', /^(m(eters?|etres?)?(\/|per|p)s(ec(ond)?|ek)?|ms(-1)?|м\/с(ек)?)$/],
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
const TENTHS = /^(?:0[.,]1|1\/10|tenths?(?:of)?a?)(.+)$|^(.+)(?:[x×]10)$/

function squeezed(text: string): string {
  return text
    .toLowerCase()
    .replace(/[º˚⁰]|â°|в°|\ufffd|\?/g, '°')
    .replace('℃', '°c')
    .replace('℉', '°f')
    .replace(/⁻¹|−1/g, '-1')
    .replace(/(?<=\p{L})\.|[\s_*^·()[\]{}]/gu, '')
}

export function unitNamed(text: string): FileUnit | null {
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
  // The longest ending that is a unit, so that "m/s" is not taken for seconds.
  for (const gap of label.matchAll(/[\s_,/]+|(?=[°℃℉%])|(?<=\p{Ll}{2})(?=\p{Lu})/gu)) {
    const [name, unitText] = [label.slice(0, gap.index), label.slice(gap.index + gap[0].length)]
    const isHeight = /\d$/.test(name) && gap[0] === ' ' && /^[mм]$/.test(unitText)
    if (name && !isHeight && !/^(in|0[.,]1)$/.test(unitText) && isUnitWord(unitText))
      return { name: name.replace(/\s(in|i|в)$/, ''), unitText }
  }
  return { name: label, unitText: '' }
}

import { dayOf, isoDate, MONTHS } from './calendar'
import { InputError } from './errors'

const PLAIN_NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i
/** Spaces part thousands only: "10 20", or two pasted cells, must not be read as one number. */
const GROUPED_DIGITS = /^[+-]?\d{1,3}([ \u00a0\u2009\u202f'’]\d{3})+(?!\d)/

/** Reads a number as people type or paste it. "1,205" could mean two things, so it is refused with both. */
export function parseTypedNumber(text: string): number {
  const bare = text
    .trim()
    .replace(/[−–]/g, '-')
    .replace(/^([+-])\s+/, '$1')
    .replace(/\s*%$/, '')
    .replace(GROUPED_DIGITS, (whole) => whole.replace(/[^\d+-]/g, ''))
  if (/^[+-]?[1-9]\d{0,2},\d{3}$/.test(bare)) {
    throw new InputError(`Type ${bare.replace(',', '')} or ${bare.replace(',', '.')}: that comma could mean either.`)
  }
  const plain = /^[+-]?[1-9]\d{0,2}(,\d{3})+(\.\d*)?$/.test(bare)
    ? bare.replaceAll(',', '')
    : bare.replace(/^[+-]?[1-9]\d{0,2}(\.\d{3})+(?=,)/, (whole) => whole.replaceAll('.', '')).replace(',', '.')
  if (!PLAIN_NUMBER.test(plain)) throw new InputError(bare ? `"${text.trim()}" is not a number.` : 'Type a number.')
  return Number(plain)
}

/** Reads 2024-07-05 or 5.7.2024 as an ISO date. */
export function parseTypedDate(text: string): string {
  const iso = /^(\d{4})-(\d\d?)-(\d\d?)$/.exec(text.trim())
  const dotted = /^(\d\d?)\.(\d\d?)\.(\d{4})$/.exec(text.trim())
  const [year, month, day] = (iso?.slice(1) ?? dotted?.slice(1).reverse() ?? []).map(Number)
  const parsed = dayOf(year, month, day)
  if (Number.isNaN(parsed)) throw new InputError('Type a date that exists, as year-month-day: 2024-07-05.')
  return isoDate(parsed)
}

/** Reads "5 Jul" or "July 5" as '07-05'. */
export function parseTypedMonthDay(text: string): string {
  const month = MONTHS.findIndex((name) => text.toLowerCase().includes(name.toLowerCase())) + 1
  const parsed = dayOf(2001, month, Number(/\d+/.exec(text)?.[0]))
  if (Number.isNaN(parsed)) throw new InputError('Type a day and a month, such as 5 Jul.')
  return isoDate(parsed).slice(5)
}

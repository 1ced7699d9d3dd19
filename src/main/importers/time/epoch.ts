import { dayOf, MS_PER_DAY, MS_PER_HOUR } from '@shared/calendar'

const COUNTED_SINCE =
  /(?<![a-zµ])([a-zµ]{1,14})[ _]+(?:since|after)[ _]+(\d{1,4})[-/](\d\d?)(?:[-/](\d\d?))?(?:[ T_]+(\d\d?)(?::(\d\d?))?(?::(\d\d?(?:\.\d+)?))?)?(?: ?(?:utc|gmt)? ?([+-])(\d\d?):?(\d\d)?)?/i
/** The spellings of UDUNITS, which the CF conventions follow. */
const STEPS: [RegExp, milliseconds: number][] = [
  [/^(nanosec(ond)?s?|ns)$/, 1e-6],
  [/^(microsec(ond)?s?|[uµ]s(ecs?)?)$/, 1e-3],
  [/^(millisec(ond)?s?|ms(ecs?)?)$/, 1],
  [/^(sec(ond)?s?|s)$/, 1000],
  [/^min(ute)?s?$/, 60_000],
  [/^(hours?|hrs?|h)$/, MS_PER_HOUR],
  [/^(days?|d)$/, MS_PER_DAY],
  [/^weeks?$/, 7 * MS_PER_DAY],
]
const FIRST_GREGORIAN_DAY = dayOf(1582, 10, 15)

export interface Epoch {
  /** How far ahead of UTC its clock is, in milliseconds. `timeOf` keeps to that clock. */
  offset: number
  /** It counts calendar months, which any model's calendar has too. */
  isMonthly: boolean
  timeOf(count: number): number
}

/** Days by which a Julian date falls after the Gregorian one of the same name. */
function julianLag(year: number, month: number): number {
  const marchYear = month < 3 ? year - 1 : year
  return Math.floor(marchYear / 100) - Math.floor(marchYear / 400) - 2
}

/** Reads a unit such as "hours since 1900-01-01". In CF's standard calendar, a start before October 1582 is a Julian date. */
export function epochIn(text: string, isProleptic = false): Epoch | null {
  const match = COUNTED_SINCE.exec(text)
  if (!match) return null
  const unit = match[1].toLowerCase()
  const [year, month, day, hour, minute, second] = match.slice(2, 8).map((part, i) => Number(part ?? (i === 2 ? 1 : 0)))
  if (/^(month|year)s?$/.test(unit)) {
    const timeOf = (count: number): number => {
      const months = month - 1 + (unit.startsWith('year') ? Math.floor(12 * count + 0.01) : Math.floor(count))
      return dayOf(year + Math.floor(months / 12), (((months % 12) + 12) % 12) + 1, 1) * MS_PER_DAY
    }
    return { offset: 0, isMonthly: true, timeOf }
  }
  const step = STEPS.find(([spelling]) => spelling.test(unit))?.[1]
  if (!step) return null
  const named = dayOf(year, month, day)
  const firstDay = named + (isProleptic || named >= FIRST_GREGORIAN_DAY ? 0 : julianLag(year, month))
  const origin = firstDay * MS_PER_DAY + ((hour * 60 + minute) * 60 + second) * 1000
  // Fractions of a day are rounded in the file, which would put 06:00 at 05:59:58.
  const precision = step >= MS_PER_DAY ? 10_000 : 1000
  return {
    offset: (match[8] === '-' ? -1 : 1) * (Number(match[9] ?? 0) * 60 + Number(match[10] ?? 0)) * 60_000,
    isMonthly: false,
    timeOf: (count) => Math.round((origin + count * step) / precision) * precision,
  }
}

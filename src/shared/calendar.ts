// A day is counted from 1970-01-01 and a time is milliseconds from its start, both as written: no zone ever applies.
export const MS_PER_HOUR = 3_600_000
export const MS_PER_DAY = 86_400_000
export const DAYS_PER_YEAR = 365.25
export const MONTHS = ['Jan', 'Feb', 'Mar', 'Apr', 'May', 'Jun', 'Jul', 'Aug', 'Sep', 'Oct', 'Nov', 'Dec']

const DAYS_BEFORE_MONTH = [0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334, 365]
const LEAP_DAYS_BEFORE_1970 = 477

const isLeap = (year: number): boolean => year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0)

/** NaN for a date that does not exist. */
export function dayOf(year: number, month: number, day: number): number {
  if (!(month >= 1 && month <= 12 && day >= 1 && Number.isInteger(year + month + day))) return Number.NaN
  const leap = isLeap(year) ? 1 : 0
  const length = DAYS_BEFORE_MONTH[month] - DAYS_BEFORE_MONTH[month - 1] + (month === 2 ? leap : 0)
  if (!(day <= length)) return Number.NaN
  const past = year - 1
  const leapDays = Math.floor(past / 4) - Math.floor(past / 100) + Math.floor(past / 400) - LEAP_DAYS_BEFORE_1970
  return (year - 1970) * 365 + leapDays + DAYS_BEFORE_MONTH[month - 1] + (month > 2 ? leap : 0) + day - 1
}

export function dateParts(day: number): { year: number; month: number; day: number } {
  const date = new Date(Math.floor(day) * MS_PER_DAY)
  return { year: date.getUTCFullYear(), month: date.getUTCMonth() + 1, day: date.getUTCDate() }
}

/** Looked up, since a Monte Carlo trial asks hundreds of times. */
const YEAR_STARTS = Int32Array.from({ length: 300 }, (_, i) => dayOf(1900 + i, 1, 1))

export const yearStart = (year: number): number => YEAR_STARTS[year - 1900] ?? dayOf(year, 1, 1)

export function yearOf(day: number): number {
  const guess = 1970 + Math.floor(day / 365.2425)
  return day < yearStart(guess) ? guess - 1 : day >= yearStart(guess + 1) ? guess + 1 : guess
}
export const dayOfTime = (time: number): number => Math.floor(time / MS_PER_DAY)
export const isoTime = (time: number): string => new Date(time).toISOString().slice(0, 16)

const inTwoDigits = (value: number): string => (value < 10 ? `0${value}` : `${value}`)

export function isoDate(day: number): string {
  const parts = dateParts(day)
  return parts.year >= 1000 && parts.year <= 9999
    ? `${parts.year}-${inTwoDigits(parts.month)}-${inTwoDigits(parts.day)}`
    : isoTime(Math.floor(day) * MS_PER_DAY).slice(0, 10)
}

/** NaN unless both characters are digits. */
export function twoDigitsAt(text: string, at: number): number {
  const tens = text.charCodeAt(at) - 48
  const ones = text.charCodeAt(at + 1) - 48
  return tens >= 0 && tens <= 9 && ones >= 0 && ones <= 9 ? tens * 10 + ones : Number.NaN
}

export function parseIsoDate(text: string): number {
  if (text.length !== 10 || text[4] !== '-' || text[7] !== '-') return Number.NaN
  return dayOf(twoDigitsAt(text, 0) * 100 + twoDigitsAt(text, 2), twoDigitsAt(text, 5), twoDigitsAt(text, 8))
}

/** The day on which a yearly date such as '07-05' falls in a year. */
export const dayInYear = (year: number, monthDay: string): number => parseIsoDate(`${year}-${monthDay}`)

export function formatMonthDay(day: number): string {
  const parts = dateParts(day)
  return `${parts.day} ${MONTHS[parts.month - 1]}`
}

export const formatDate = (day: number): string => `${formatMonthDay(day)} ${yearOf(day)}`

const DAYS_FROM_AUGUST = 365 - DAYS_BEFORE_MONTH[7]

/** A winter runs from 1 August to 31 July and is named by the year in which it starts. */
export const winterStart = (startYear: number): number => yearStart(startYear + 1) - DAYS_FROM_AUGUST
export const winterOf = (day: number): number => yearOf(day) - (dateParts(day).month < 8 ? 1 : 0)
export const winterName = (startYear: number): string => `${startYear}/${String(startYear + 1).slice(-2)}`

/** Stands for any winter when a date has no year; it holds no leap day. */
const COMMON_WINTER = 2001

export const formatWinterDay = (daysFromAugust: number): string =>
  formatMonthDay(winterStart(COMMON_WINTER) + Math.round(daysFromAugust))

/** Days from 1 August to the next occurrence of a yearly date. */
export function winterDayOf(monthDay: string): number {
  return dayInYear(COMMON_WINTER + (monthDay < '08-01' ? 1 : 0), monthDay) - winterStart(COMMON_WINTER)
}

/** By the user's own clock, as 2024-07-05. */
export const today = (): string => new Date().toLocaleDateString('sv')

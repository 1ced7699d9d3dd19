import type { Heading } from '../table/headings'

export const PARTS = {
  year: /^(y|yy|yyyy|yr|year|år|aar|jahr|год|winter|vinter|season)$/,
  month: /^(m|mm|mo|mon|month|måned|mnd|monat|месяц|мес)$/,
  day: /^(d|dd|dy|day|dag|tag|день|число)$/,
  dayOfYear: /^(doy|day of year|jday|yday|julian day)$/,
  hour: /^(hh|hr|hour|hours|hrmn|hhmm|time|tid|kl|klokkeslett|klokka|stunde|uhrzeit|zeit|час|срок|время)$/,
  minute: /^(mm|mi|mn|min|minute|minutes|minutt|минута|минуты|мин)$/,
  second: /^(ss|sec|second|seconds|sekund|sekunde|секунда)$/,
}
export const TIME_WORD = /date|time|dato|tid(?!e|al)|datum|zeit|дата|время|yyyymm|^(day|dag|tag|dt|utc|epoch|valid)$/

export const withoutZone = ({ words }: Heading): string =>
  words.replace(/\b(utc|gmt|lst|local|msk)\b|по гринвичу/g, '').trim()

export const isTimeHeading = (heading: Heading): boolean =>
  TIME_WORD.test(heading.words) || Object.values(PARTS).some((pattern) => pattern.test(withoutZone(heading)))

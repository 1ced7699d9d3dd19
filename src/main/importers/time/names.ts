import type { Heading } from '../table/heading'

export const PARTS = {
  year: /^(y|yy|yyyy|yr|year|år|aar|jahr|год|winter|vinter|season|зима|сезон|vuosi|année|annee|ár|jaar|año|ano|anno|rok)$/,
  month:
    /^(m|mm|mo|mon|mth|mnth|month|månad|kk|kuukausi|mois|måned|mnd|monat|месяц|мес|months|mán|mánuður|maand|mes|mese|miesiąc)$/,
  day: /^(d|dd|da|dy|day|day of month|pv|päivä|jour|dag|tag|день|число|dagur|día|dia|giorno|dzień)$/,
  dayOfYear: /^(doy|day of year|jday|yday|julian day)$/,
  hour: /^(hh|hr|hours?|hour (ending|beginning|of day)|hora|heure|uur|timme|klo|aika|hrmn|hhmm|hhmmss|time|tid|kl|klokkeslett|klokka|stunde|uhrzeit|zeit|час|срок|время|klst)$/,
  minute: /^(mm|mi|mn|min|minute|minutes|minutt|минута|минуты|мин)$/,
  second: /^(ss|sec|second|seconds|sekund|sekunde|секунда)$/,
}
export const TIME_WORD =
  /date|time|dato|tid(?!e|al)|datum|zeit|дата|время|yymm|mmyy|ddyy|^(mjd|jd|day|dag|tag|dt|utc|epoch|valid)$/

export const PERIOD_START = /(^| )(start|begin|beginn|from|fra|från|von|начал\S*)( |$)/
export const PERIOD_END = /(^| )(end|ende|stop|to|til|till|bis|slutt|конец|окончани\S*)( |$)/

export const withoutZone = ({ words }: Heading): string =>
  words.replace(/\b(utc|gmt|lst|local|msk|(ak|[acehmnp])[sd]t|[ce]es?t)\b|по гринвичу/g, '').trim()

export const isTimeHeading = (heading: Heading): boolean =>
  TIME_WORD.test(heading.words) || Object.values(PARTS).some((pattern) => pattern.test(withoutZone(heading)))

/** Names that a column of months or years has. */
export const PERIOD_WORD =
  /^(year ?)?(month|mnd|måned|monat|месяц|period|doy|day)$|^(year|yr|yyyyddd|yyyyjjj|yyyydoy|decimal year)$/

import { dayInYear, formatMonthDay } from '@shared/calendar'
import { InputError } from '@shared/errors'
import { type ShownUnit, shownUnit } from '@shared/format'
import type { Money } from '@shared/study/economics'
import { fieldAt } from '@shared/study/provenance'
import { parseTypedDate, parseTypedMonthDay, parseTypedNumber } from '@shared/typedInput'
import { tidy } from '@shared/views/scales'
import { tsvParseRows } from 'd3-dsv'

/** Turns a stored value into a field's text and back. `read` throws an InputError that says what to type. */
export interface Codec {
  symbol: string
  isNumeric: boolean
  /** The text is a list or a table of numbers. */
  holdsNumbers?: boolean
  of?: ShownUnit['of']
  /** Rewrites a placeholder, on a codec that `inUnits` has given. */
  hint?(placeholder: string): string
  show(value: unknown): string
  read(text: string, present?: unknown): unknown
}

/** How a screen wants an input shown, where its schema does not say. */
export interface Look {
  /** Choices by their stored value. The empty key stands for none. */
  options?: Record<string, string>
  /** Shown in millions. */
  millions?: boolean
  /** Shown in another unit than usual. */
  shownAs?: ShownUnit
  /** Completes the unit of a sum of money: "/day". */
  per?: string
  isMonthDay?: boolean
}

const textCodec = (show: Codec['show'], read: Codec['read']): Codec => ({ symbol: '', isNumeric: false, show, read })

export const TEXT = textCodec(String, (text) => text)

export function numberCodec({ symbol, scale, of }: ShownUnit): Codec {
  return {
    symbol,
    of,
    isNumeric: true,
    show: (value) => String(tidy(Number(value) * scale)),
    read: (text) => tidy(parseTypedNumber(text) / scale),
  }
}

export function optional(codec: Codec): Codec {
  return {
    ...codec,
    show: (value) => (value === null || value === undefined ? '' : codec.show(value)),
    read: (text, present) => (text.trim() === '' ? null : codec.read(text, present)),
  }
}

export function listCodec(each: Codec): Codec {
  return {
    symbol: each.symbol,
    isNumeric: false,
    holdsNumbers: each.isNumeric,
    show: (values) => (values as number[]).map((value) => each.show(value)).join('; '),
    read: (text) =>
      text
        .split(/,\s|[;/\s]+/)
        .filter(Boolean)
        .map((part) => each.read(part)),
  }
}

function optionCodec(options: Record<string, string>): Codec {
  return textCodec(
    (value) => options[String(value ?? '')] ?? '',
    (text) => {
      const found = Object.entries(options).find((names) =>
        names.some((name) => name.toLowerCase() === text.trim().toLowerCase()),
      )
      if (!found) throw new InputError(`"${text}" is not one of: ${Object.values(options).join(', ')}.`)
      return found[0] || null
    },
  )
}

function plainCodec(path: string, { options, millions, shownAs, isMonthDay }: Look): Codec {
  const { unit, type } = fieldAt(path)
  const usual = shownAs ?? shownUnit(unit)
  const number = numberCodec(millions ? { symbol: `million ${usual.symbol}`, scale: usual.scale * 1e-6 } : usual)
  if (options) return optionCodec(options)
  if (isMonthDay) return textCodec((value) => formatMonthDay(dayInYear(2001, String(value))), parseTypedMonthDay)
  if (unit === 'date') return textCodec(String, parseTypedDate)
  if (unit === 'money') {
    // A typed amount is the user's own, so it drops the tie to the cost library.
    return {
      ...number,
      show: (value) => number.show((value as Money).amount),
      read: (text, present) => ({
        amount: number.read(text),
        currency: (present as Money | undefined)?.currency ?? 'main',
      }),
    }
  }
  if (type === 'array') return listCodec(number)
  if (type === 'boolean')
    return textCodec(
      (value) => (value ? 'yes' : 'no'),
      (text) => /^(yes|true|1)$/i.test(text.trim()),
    )
  return type === 'number' ? number : TEXT
}

export function codecAt(path: string, look: Look): Codec {
  const codec = plainCodec(path, look)
  return fieldAt(path).nullable && !look.options ? optional(codec) : codec
}

/** The cells of a range copied from a spreadsheet. */
export function pastedCells(text: string): string[][] {
  return tsvParseRows(text.replace(/\r?\n$/, ''))
}

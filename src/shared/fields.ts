import { z } from 'zod'
import { dayInYear, parseIsoDate } from './calendar'
import { InputError } from './errors'
import { formatQuantity } from './format'

/** What a person needs to know of an input or an output. It travels with the schema. */
export interface FieldInfo {
  label: string
  unit: string
  /** What its method's formula calls it, in TeX. Several, where the formula has alternatives, are parted by ", ". */
  symbol?: string
}

export interface Bounds {
  above?: number
  min?: number
  below?: number
  max?: number
  whole?: boolean
}

export function quantity(label: string, unit = '', bounds: Bounds = {}): z.ZodNumber {
  // Worded only when needed, since formatting hundreds of limits would slow every start.
  const mustBe = (words: string, limit: number): { error(): string } => ({
    error: () => `${label} must be ${words} ${formatQuantity(limit, unit, 6)}.`,
  })
  let schema = z.number({
    error: ({ input }) => (input === undefined ? `${label} is missing.` : `${label} must be a number.`),
  })
  const { above, min, below, max, whole } = bounds
  if (whole) schema = schema.int(`${label} must be a whole number.`)
  if (above !== undefined) schema = schema.gt(above, mustBe('more than', above))
  if (min === 0) schema = schema.min(0, `${label} cannot be negative.`)
  else if (min !== undefined) schema = schema.min(min, mustBe('at least', min))
  if (below !== undefined) schema = schema.lt(below, mustBe('less than', below))
  if (max !== undefined) schema = schema.max(max, mustBe('at most', max))
  return schema.meta({ label, unit })
}

export const positive = (label: string, unit = '', max?: number): z.ZodNumber =>
  quantity(label, unit, { above: 0, max })
export const nonNegative = (label: string, unit = '', max?: number): z.ZodNumber =>
  quantity(label, unit, { min: 0, max })
export const fraction = (label: string): z.ZodNumber => quantity(label, 'fraction', { min: 0, max: 1 })
export const count = (label: string, max: number, min = 0): z.ZodNumber =>
  quantity(label, '', { min, max, whole: true })
export const year = (label: string): z.ZodNumber => quantity(label, 'year', { min: 1900, max: 2200, whole: true })

export function numbers(
  label: string,
  unit: string,
  least: number,
  most: number,
  bounds?: Bounds,
): z.ZodArray<z.ZodNumber> {
  return z
    .array(quantity(`Each of "${label}"`, unit, bounds), `${label} must be a list of numbers.`)
    .min(least, `${label}: give at least ${least}.`)
    .max(most, `${label}: give at most ${most}.`)
    .meta({ label, unit })
}

export function choice<const T extends readonly string[]>(
  label: string,
  options: T,
): z.ZodEnum<{ [K in T[number]]: K }> {
  return z.enum(options, `${label} must be one of: ${options.join(', ')}.`).meta({ label, unit: '' })
}

export const toggle = (label: string): z.ZodBoolean => z.boolean(`${label}: true or false.`).meta({ label, unit: '' })

/** An input that may be left empty, and is at first. */
export const orEmpty = <Schema extends z.ZodType>(schema: Schema): z.ZodDefault<z.ZodNullable<Schema>> =>
  schema.nullable().default(null)

export const keysOf = <T extends object>(record: T): (keyof T & string)[] => Object.keys(record) as (keyof T & string)[]

export const identifier = z.string().regex(/^[\w-]{1,160}$/, 'An id is 1 to 160 letters, digits, "-" or "_".')
export const name = z.string().trim().min(1, 'A name cannot be empty.').max(200, 'A name has at most 200 characters.')
export const prose = z.string().max(20_000, 'A text has at most 20 000 characters.').default('')

export function calendarDate(label: string): z.ZodString {
  const isUsable = (text: string): boolean => !Number.isNaN(parseIsoDate(text)) && text >= '1900' && text < '2201'
  return z
    .string(`${label} must be a date.`)
    .refine(isUsable, { message: `${label} must be a date from 1900 to 2200, written as 2024-07-05.`, abort: true })
    .meta({ label, unit: 'date' })
}

export function monthDay(label: string): z.ZodString {
  return z
    .string(`${label} must be a month and day.`)
    .refine((text) => !Number.isNaN(dayInYear(2001, text)), `${label} must be a month and day, written as 07-05.`)
    .meta({ label, unit: '' })
}

/** Looks through `optional`, `nullable` and `default`. */
export function unwrap(schema: z.core.$ZodType): z.core.$ZodType {
  const { def } = schema._zod
  return 'innerType' in def ? unwrap(def.innerType as z.core.$ZodType) : schema
}

export function infoOf(schema: z.core.$ZodType): FieldInfo {
  const meta = z.globalRegistry.get(unwrap(schema))
  const symbol = z.globalRegistry.get(schema)?.symbol
  return {
    label: String(meta?.label ?? ''),
    unit: String(meta?.unit ?? ''),
    ...(typeof symbol === 'string' && { symbol }),
  }
}

export function refusalOf(error: z.ZodError, fieldOf = (path: PropertyKey[]): string => path.join('.')): InputError {
  // A misspelt key also leaves its right spelling missing; the misspelling is the cause.
  const issue = error.issues.find(({ code }) => code === 'unrecognized_keys') ?? error.issues[0]
  if (issue.code !== 'unrecognized_keys') return new InputError(issue.message, fieldOf(issue.path))
  return new InputError(`Unknown key "${issue.keys[0]}".`, fieldOf([...issue.path, issue.keys[0]]))
}

export function parseOrRefuse<S extends z.ZodType>(schema: S, value: unknown): z.output<S> {
  const parsed = schema.safeParse(value)
  if (!parsed.success) throw refusalOf(parsed.error)
  return parsed.data
}

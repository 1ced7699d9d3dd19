import { internalRates, netPresentValue } from '../../../models/economics/indicators'
import { sum } from '../../../models/statistics/descriptive'
import type { Scalar } from './sheet'

/** Null is an empty cell. */
export type Entry = Scalar | null
export type Value = Entry | Entry[]

/** What a spreadsheet shows as #NUM! or #VALUE!, and IFERROR catches. */
export class FormulaError extends Error {}

function numberOf(value: Value): number {
  if (typeof value === 'string' || Array.isArray(value)) throw new FormulaError(`"${value}" is not a number.`)
  return Number(value)
}

const listOf = (value: Value): Entry[] => (Array.isArray(value) ? value : [value])
const numbersIn = (values: Value[]): number[] => values.flat().filter((entry) => typeof entry === 'number')
const orZero = (entry: Entry): number => (typeof entry === 'number' ? entry : 0)
const isText = (entry: Entry): boolean => typeof entry === 'string'

const OPERATORS: Record<string, (left: Entry, right: Entry) => Scalar> = {
  '+': (left, right) => numberOf(left) + numberOf(right),
  '-': (left, right) => numberOf(left) - numberOf(right),
  '*': (left, right) => numberOf(left) * numberOf(right),
  '/': (left, right) => numberOf(left) / numberOf(right),
  '^': (left, right) => numberOf(left) ** numberOf(right),
  '&': (left, right) => `${left ?? ''}${right ?? ''}`,
  '=': (left, right) => (isText(left) || isText(right) ? left === right : numberOf(left) === numberOf(right)),
  '<>': (left, right) => !OPERATORS['='](left, right),
  '<': (left, right) => numberOf(left) < numberOf(right),
  '<=': (left, right) => numberOf(left) <= numberOf(right),
  '>': (left, right) => numberOf(left) > numberOf(right),
  '>=': (left, right) => numberOf(left) >= numberOf(right),
}

/** Ranges are taken entry by entry, as inside SUMPRODUCT. */
export function operate(operator: string, left: Value, right: Value): Value {
  const apply = OPERATORS[operator]
  if (Array.isArray(left)) return left.map((entry, i) => apply(entry, Array.isArray(right) ? right[i] : right))
  return Array.isArray(right) ? right.map((entry) => apply(left, entry)) : apply(left, right)
}

/** For a criterion such as 0 or ">2030". */
function meets(entry: Entry, criterion: Value): boolean {
  const [, operator, limit] = /^([<>=]*)(.*)$/.exec(String(criterion)) ?? []
  return typeof entry === 'number' && OPERATORS[operator || '='](entry, Number(limit)) === true
}

function extreme(pick: (...numbers: number[]) => number, values: Value[]): number {
  const numbers = numbersIn(values)
  return numbers.length === 0 ? 0 : pick(...numbers)
}

function irr(flows: Value, guess: Value): number {
  const distance = (rate: number): number => Math.abs(rate - numberOf(guess))
  const [nearest] = internalRates(numbersIn([flows])).sort((a, b) => distance(a) - distance(b))
  if (nearest === undefined) throw new FormulaError('There is no IRR.')
  return nearest
}

/** With IF and IFERROR, all that a formula may call. Excel 2016 and LibreOffice both have each of them. */
export const FUNCTIONS: Record<string, (...values: Value[]) => Value> = {
  ABS: (value) => Math.abs(numberOf(value)),
  AND: (...values) => values.every(Boolean),
  COUNT: (...values) => numbersIn(values).length,
  COUNTIF: (range, criterion) => listOf(range).filter((entry) => meets(entry, criterion)).length,
  INDEX: (range, place) => listOf(range)[numberOf(place) - 1],
  IRR: irr,
  ISNUMBER: (value) =>
    Array.isArray(value) ? value.map((entry) => typeof entry === 'number') : typeof value === 'number',
  MATCH: (value, range) => listOf(range).indexOf(numberOf(value)) + 1,
  MAX: (...values) => extreme(Math.max, values),
  MIN: (...values) => extreme(Math.min, values),
  NPV: (rate, flows) => netPresentValue([0, ...numbersIn([flows])], numberOf(rate)),
  ROUND: (value, decimals) => Number(numberOf(value).toFixed(numberOf(decimals))),
  SIGN: (value) => Math.sign(numberOf(value)),
  SQRT: (value) => Math.sqrt(numberOf(value)),
  SUM: (...values) => sum(numbersIn(values)),
  SUMIF: (range, criterion, amounts) =>
    sum(listOf(range).map((entry, i) => (meets(entry, criterion) ? orZero(listOf(amounts)[i]) : 0))),
  SUMPRODUCT: (...ranges) =>
    sum(listOf(ranges[0]).map((_, i) => ranges.reduce<number>((all, range) => all * orZero(listOf(range)[i]), 1))),
  SUMSQ: (...values) => sum(numbersIn(values).map((value) => value ** 2)),
}

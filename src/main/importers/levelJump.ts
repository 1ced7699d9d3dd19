import { dayOfTime, formatDate } from '@shared/calendar'
import type { Warning } from '@shared/errors'
import { formatNumber, formatQuantity, lowerFirst } from '@shared/format'
import { isDirection, VARIABLES, type Variable } from '@shared/variables'
import { quantile, sorted } from '../models/statistics/descriptive'
import { type Column, QUALITY } from './values/convert'

const MOST_VALUES = 4000
const FEWEST_EACH_SIDE = 6
/** A change of unit or a lost decimal point is tenfold or more. The weather may hide some of that, and seldom does as much itself. */
const LEAST_RATIO = 6
/** Just around the change, which tells a jump from a season that turns. */
const LEAST_RATIO_NEARBY = 4

const median = (values: number[]): number => quantile(sorted(values), 0.5)

/** Where the running sum of departures from the mean peaks, which is where the level changes most. */
function likeliestChange(sizes: number[]): number {
  const logs = sizes.map(Math.log)
  const mean = logs.reduce((total, log) => total + log, 0) / logs.length
  let [sum, peak, at] = [0, 0, 0]
  for (let i = 1; i <= logs.length - FEWEST_EACH_SIDE; i++) {
    sum += logs[i - 1] - mean
    const score = Math.abs(sum) / Math.sqrt(i * (logs.length - i))
    if (i >= FEWEST_EACH_SIDE && score > peak) [peak, at] = [score, i]
  }
  return at
}

/** Warns of a record whose values become several times as large or small part way. Ice does that by itself. */
export function levelJumpWarning(variable: Variable, times: Float64Array, { values, quality }: Column): Warning[] {
  if (isDirection(variable) || variable.startsWith('ice')) return []
  const rows: number[] = []
  const stride = Math.ceil(values.length / MOST_VALUES)
  for (let row = 0; row < values.length; row++) {
    if (!(Math.abs(values[row]) > 0) || quality[row] === QUALITY.flagged) continue
    rows.push(row)
    row += stride - 1
  }
  const sizes = rows.map((row) => Math.abs(values[row]))
  const at = likeliestChange(sizes)
  if (at === 0) return []
  const reach = Math.max(20, Math.ceil(sizes.length / 5))
  const levels = (within: number): number[] =>
    [sizes.slice(Math.max(0, at - within), at), sizes.slice(at, at + within)].map(median)
  const ratioOf = ([before, after]: number[]): number => Math.max(before / after, after / before)
  const [wide, nearby] = [levels(reach), levels(FEWEST_EACH_SIDE)]
  if (ratioOf(wide) < LEAST_RATIO || ratioOf(nearby) < LEAST_RATIO_NEARBY) return []
  const { label, unit, possible } = VARIABLES[variable]
  // A temperature that settles near zero has not changed its unit, and goes on swinging as much as before.
  const swings = [rows.slice(Math.max(0, at - reach), at), rows.slice(at, at + reach)].map(
    (side) => side.slice(1).reduce((total, row, i) => total + Math.abs(values[row] - values[side[i]]), 0) / side.length,
  )
  if (possible[0] < 0 && ratioOf(swings) < LEAST_RATIO_NEARBY) return []
  const [before, after] = wide.map((level) => formatQuantity(level, unit))
  const message = `The level of ${lowerFirst(label)} jumps ${formatNumber(ratioOf(wide), 2)}-fold about ${formatDate(dayOfTime(times[rows[at]]))}: its usual size is ${before} before and ${after} after. Check for a change of unit or sensor.`
  return [{ code: 'level-jump', message }]
}

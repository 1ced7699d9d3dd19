import { countOf, formatNumber, lowerFirst } from '@shared/format'
import { type FileUnit, isDirection, toStored, VARIABLES } from '@shared/variables'
import { type Mapping, measuredAs } from '../meaning/mapping'
import type { Reading } from '../reading'
import { missingCodesIn } from './missing'
import type { RawColumn, RawVariable } from './raw'

const ROUNDING = 1e-9
const FEWEST_ZEROS_TO_HAVE_STOPPED = 3

/** Estimates are flagged too, but a sum of degree-days is better with them than with a line drawn across their gap. */
export const QUALITY = { good: 0, flagged: 1, impossible: 2, estimated: 3 }

/** One variable in stored units, a value for each row and NaN where it has none. */
export interface Column {
  values: Float64Array
  quality: Uint8Array
}

const bearing = (east: number, north: number): number =>
  east === 0 && north === 0 ? Number.NaN : ((Math.atan2(east, north) * 180) / Math.PI + 360) % 360

const COMBINE: Record<Exclude<Mapping['combine'], 'single' | 'fallback'>, (a: number, b: number) => number> = {
  mean: (a, b) => (a + b) / 2,
  speed: Math.hypot,
  fromDirection: (east, north) => bearing(-east, -north),
  towardDirection: bearing,
}

/** Converts in place. */
function toStoredUnits(
  { values, stated }: RawColumn,
  mapping: Mapping,
  unit: FileUnit,
  reading: Reading,
): Float64Array {
  const codes = missingCodesIn(values, measuredAs(mapping), unit)
  const isIdentity = toStored(0, unit) === 0 && toStored(1, unit) === 1
  for (let row = 0; row < values.length; row++) {
    if (codes.size > 0 && codes.has(values[row])) values[row] = Number.NaN
    else if (stated && Number.isNaN(values[row])) values[row] = stated.values[row]
    else if (!isIdentity) values[row] = toStored(values[row], unit)
  }
  const name = lowerFirst(VARIABLES[mapping.variable].label)
  for (const [code, count] of codes) {
    const shown = Math.abs(code) < 1e9 ? formatNumber(code, 7) : code
    const message = `${countOf(count, 'value')} of ${shown} in "${mapping.label}" (${name}) taken as missing.`
    reading.warnings.push({ code: 'missing-code', message })
  }
  return values
}

/** Brings directions within 0° to 360°. Models count from −180°, but among ordinary bearings −9 is no reading. */
function wrapDirections(values: Float64Array, unit: FileUnit): void {
  const turn = unit === 'deg reversed' ? 180 : 0
  const countsFromSouth = !values.some((value) => value - turn > 180 && value - turn <= 360)
  for (let row = 0; row < values.length; row++) {
    const written = values[row] - turn
    const isBearing = written <= 360 && written >= (countsFromSouth ? -180 : 0)
    if (!isBearing) values[row] = written
    else if (turn > 0 || written < 0) values[row] = (values[row] + 360) % 360
  }
}

/** After its last reading, a column that is no longer filled may hold zeros as well as blanks. */
function fillIn(values: Float64Array, spare: Float64Array, { headings }: Mapping, reading: Reading): void {
  const last = values.findLastIndex((value) => value > 0)
  const hasStopped = last < values.length - FEWEST_ZEROS_TO_HAVE_STOPPED || last < 0
  let count = 0
  for (let row = 0; row < values.length; row++) {
    if (!Number.isNaN(values[row]) && !(hasStopped && row > last)) continue
    values[row] = spare[row]
    if (!Number.isNaN(spare[row])) count++
  }
  const message = `Where "${headings[0].label}" is not filled, ${countOf(count, 'value')} taken from "${headings[1].label}".`
  if (count > 0) reading.warnings.push({ code: 'column-continued', message })
}

export function convert({ mapping, columns, quality }: RawVariable, unit: FileUnit, reading: Reading): Column {
  const { variable, combine } = mapping
  const [values, second] = columns.map((column) => toStoredUnits(column, mapping, unit, reading))
  if (combine === 'fallback') fillIn(values, second, mapping, reading)
  else if (combine !== 'single') {
    for (let row = 0; row < values.length; row++) values[row] = COMBINE[combine](values[row], second[row])
  } else if (isDirection(variable)) wrapDirections(values, unit)
  const [least, most] = VARIABLES[variable].possible
  for (let row = 0; row < values.length; row++) {
    const isImpossible = values[row] < least - ROUNDING || values[row] > most + ROUNDING
    if (Number.isNaN(values[row])) quality[row] = QUALITY.good
    else if (isImpossible && quality[row] !== QUALITY.flagged) quality[row] = QUALITY.impossible
  }
  return { values, quality }
}

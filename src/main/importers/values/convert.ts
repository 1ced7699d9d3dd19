import { countOf, formatNumber, lowerFirst } from '@shared/format'
import type { FileUnit } from '@shared/variables'
import { isDirection, toStored, VARIABLES } from '@shared/variables'
import type { Mapping } from '../meaning/mapping'
import { measuredAs } from '../meaning/settleUnits'
import type { Reading } from '../reading'
import type { RawVariable } from '../table/readRows'
import { isUsualMissingCode } from './missing'

export const QUALITY = { good: 0, flagged: 1, impossible: 2 }

/** One variable in stored units, a value for each row and NaN where it has none. */
export interface Column {
  values: Float64Array
  quality: Uint8Array
}

const bearing = (east: number, north: number): number =>
  east === 0 && north === 0 ? Number.NaN : ((Math.atan2(east, north) * 180) / Math.PI + 360) % 360

const COMBINE: Record<Exclude<Mapping['combine'], 'single'>, (a: number, b: number) => number> = {
  mean: (a, b) => (a + b) / 2,
  speed: Math.hypot,
  fromDirection: (east, north) => bearing(-east, -north),
  towardDirection: bearing,
}

/** Converts in place. A usual code is missing only where it could hardly be a reading: 99 cm of ice is one. */
function toStoredUnits(values: Float64Array, raw: RawVariable, unit: FileUnit, codesMet: Map<number, number>): void {
  const [least, most] = VARIABLES[measuredAs(raw)].possible
  const isFineUnit = /^(0\.1 |cm|mm)/.test(unit)
  const isIdentity = toStored(0, unit) === 0 && toStored(1, unit) === 1
  for (let row = 0; row < values.length; row++) {
    const value = values[row]
    const stored = isIdentity ? value : toStored(value, unit)
    const isCode =
      isUsualMissingCode(value) &&
      (stored < least ||
        stored > most ||
        (value < 0 && !isFineUnit) ||
        Math.abs(value) >= (unit.startsWith('mm') ? 9999 : 999))
    if (isCode) codesMet.set(value, (codesMet.get(value) ?? 0) + 1)
    values[row] = isCode ? Number.NaN : stored
  }
}

export function convert(raw: RawVariable, unit: FileUnit, reading: Reading): Column {
  const { variable, label, combine } = raw.mapping
  const codesMet = new Map<number, number>()
  for (const column of raw.columns) toStoredUnits(column, raw, unit, codesMet)
  const [values, second] = raw.columns
  const { quality } = raw
  const [least, most] = VARIABLES[variable].possible
  for (let row = 0; row < values.length; row++) {
    if (combine !== 'single') values[row] = COMBINE[combine](values[row], second[row])
    // Models give directions from −180°.
    if (isDirection(variable) && values[row] < 0 && values[row] >= -180) values[row] += 360
    if (Number.isNaN(values[row])) quality[row] = QUALITY.good
    else if (quality[row] === QUALITY.good && (values[row] < least - 1e-9 || values[row] > most + 1e-9))
      quality[row] = QUALITY.impossible
  }
  for (const [code, count] of codesMet) {
    const message = `${countOf(count, 'value')} of ${Math.abs(code) < 1e9 ? formatNumber(code, 7) : code} in "${label}" (${lowerFirst(VARIABLES[variable].label)}) taken as missing.`
    reading.warnings.push({ code: 'missing-code', message })
  }
  return { values, quality }
}

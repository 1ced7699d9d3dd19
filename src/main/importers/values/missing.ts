import { type FileUnit, isDirection, toStored, VARIABLES, type Variable } from '@shared/variables'

const CODES = new Set(
  [
    99, 99.9, 99.99, 99.999, 99.9999, 999, 999.9, 999.99, 999.999, 9999, 9999.9, 9999.99, 99999, 999999, 999999999, 888,
    8888, 32767, 32768,
  ].flatMap((code) => [code, -code]),
)
/** Codes only below zero. Campbell loggers write the last two. */
for (const code of [-88.8, -888.8, -6999, -7999]) CODES.add(code)
const LEAST_CODE = 88
const LEAST_FILL_VALUE = 1e19

/** Whether publishers commonly write this number for "no reading". */
export function isUsualMissingCode(value: number): boolean {
  const size = Math.abs(value)
  return size >= LEAST_CODE && (CODES.has(value) || size >= LEAST_FILL_VALUE)
}

/** Which of the usual codes in a column mean "no reading". One that could well be a reading is kept: 99 cm of ice is. */
export function missingCodesIn(values: Float64Array, variable: Variable, unit: FileUnit): Map<number, number> {
  const counts = new Map<number, number>()
  let largestOther = 0
  for (let row = 0; row < values.length; row++) {
    const value = values[row]
    if (isUsualMissingCode(value)) counts.set(value, (counts.get(value) ?? 0) + 1)
    else if (Math.abs(value) > largestOther) largestOther = Math.abs(value)
  }
  const [least, most] = VARIABLES[variable].possible
  const isCode = ([code, count]: [number, number]): boolean => {
    const stored = toStored(code, unit)
    if (isDirection(variable)) return code > 360 || code < 0
    if (stored < least || stored > most || Math.abs(code) >= (unit.startsWith('mm') ? 9999 : 999)) return true
    if (code < 0 && !/^(0\.1 |cm|mm)/.test(unit)) return true
    // 99.9 knots is possible, but not when no other value comes near it.
    const standsApart = largestOther < 0.6 * Math.abs(code)
    return standsApart && (count > 1 || !Number.isInteger(code))
  }
  return new Map([...counts].filter(isCode))
}

const CODES = new Set(
  [99, 99.9, 99.99, 999, 999.9, 999.99, 9999, 9999.9, 9999.99, 99999, 999999, 888, 8888, 32767, 32768].flatMap(
    (code) => [code, -code],
  ),
)
const LEAST_CODE = 99
const LEAST_FILL_VALUE = 1e19

/** Whether publishers commonly write this number for "no reading". */
export function isUsualMissingCode(value: number): boolean {
  const size = Math.abs(value)
  return size >= LEAST_CODE && (CODES.has(value) || size >= LEAST_FILL_VALUE)
}

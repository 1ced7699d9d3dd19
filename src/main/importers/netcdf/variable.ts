import { LIMITS, unpacksTooLarge } from '../limits'

export interface Dimension {
  name: string
  size: number
}

export interface NumberType {
  kind: 'float' | 'signed' | 'unsigned'
  bytes: number
}

/** Which indices of a dimension to read, by its name. A dimension that is not named is read whole. */
export type Selection = Map<string, Range>
export type Range = [start: number, stop: number, step: number]

/** A numeric variable, as both generations of the format have it. */
export interface NetcdfVariable {
  name: string
  dimensions: Dimension[]
  type: NumberType
  text(attribute: string): string | undefined
  numbers(attribute: string): number[]
  isFloat(attribute: string): boolean
  /** The numbers as stored, the last dimension running fastest. */
  read(selection?: Selection): ArrayLike<number>
}

export const only = (index: number): Range => [index, index + 1, 1]
export const countIn = ([start, stop, step]: Range): number => Math.max(0, Math.ceil((stop - start) / step))
export const sizeOf = (dimensions: Dimension[]): number => dimensions.reduce((product, { size }) => product * size, 1)

export function rangesOf(dimensions: Dimension[], selection?: Selection): Range[] {
  const ranges = dimensions.map(({ name, size }): Range => selection?.get(name) ?? [0, size, 1])
  if (8 * ranges.reduce((product, range) => product * countIn(range), 1) > LIMITS.unpackedBytes) throw unpacksTooLarge()
  return ranges
}

/** Reads attributes, whether a library gives one as a single value or as a list. */
export function attributesFrom(valueAt: (attribute: string) => unknown): Pick<NetcdfVariable, 'text' | 'numbers'> {
  const listOf = (attribute: string): unknown[] => {
    const value = valueAt(attribute) ?? []
    return typeof value === 'object' ? Array.from(value as ArrayLike<unknown>) : [value]
  }
  return {
    text: (attribute) => listOf(attribute).join(' ').replaceAll('\0', '').trim() || undefined,
    // Against the conventions, numbers are often given as text.
    numbers: (attribute) =>
      listOf(attribute).flatMap((value) =>
        typeof value === 'string' ? (value.match(/[^\s,]+/g) ?? []).map(Number.parseFloat) : Number(value),
      ),
  }
}

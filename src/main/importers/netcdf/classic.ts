import { InputError } from '@shared/errors'
import { NetCDFReader } from 'netcdfjs'
import { attributesFrom, countIn, type NetcdfVariable, type NumberType, type Range, rangesOf, sizeOf } from './variable'

const TYPES: Record<string, NumberType & { at(view: DataView, offset: number): number }> = {
  byte: { kind: 'signed', bytes: 1, at: (view, offset) => view.getInt8(offset) },
  short: { kind: 'signed', bytes: 2, at: (view, offset) => view.getInt16(offset) },
  int: { kind: 'signed', bytes: 4, at: (view, offset) => view.getInt32(offset) },
  float: { kind: 'float', bytes: 4, at: (view, offset) => view.getFloat32(offset) },
  double: { kind: 'float', bytes: 8, at: (view, offset) => view.getFloat64(offset) },
}

function gather(ranges: Range[], strides: number[], first: number, at: (offset: number) => number): Float64Array {
  const values = new Float64Array(ranges.reduce((product, range) => product * countIn(range), 1))
  let count = 0
  const walk = (axis: number, offset: number): void => {
    if (axis === ranges.length) values[count++] = at(offset)
    else for (let [i, stop, step] = ranges[axis]; i < stop; i += step) walk(axis + 1, offset + i * strides[axis])
  }
  if (values.length > 0) walk(0, first)
  return values
}

/** The library reads the header. It can only give a variable whole, so one point of a grid is picked out here. */
export function classicVariables(bytes: Uint8Array): NetcdfVariable[] {
  const file = new NetCDFReader(bytes)
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length)
  const records = file.recordDimension
  const isAlone = file.variables.filter(({ record }) => record).length === 1
  return file.variables
    .filter(({ type }) => type in TYPES)
    .map((variable) => {
      const type = TYPES[variable.type]
      const dimensions = variable.dimensions.map((id) => ({
        name: file.dimensions[id].name,
        size: id === records.id ? records.length : file.dimensions[id].size,
      }))
      const strides = dimensions.map((_, axis) => type.bytes * sizeOf(dimensions.slice(axis + 1)))
      // Records hold a slab of each variable in turn, padded unless there is only one.
      if (variable.record && !isAlone) strides[0] = records.recordStep ?? 0
      const last = dimensions.reduce((offset, { size }, axis) => offset + (size - 1) * strides[axis], variable.offset)
      if (sizeOf(dimensions) > 0 && last + type.bytes > bytes.length)
        throw new InputError('The NetCDF file is cut off.')
      const attributes = variable.attributes as { name: string; type: string; value: unknown }[]
      const find = (key: string): (typeof attributes)[number] | undefined => attributes.find(({ name }) => name === key)
      return {
        name: variable.name,
        dimensions,
        type,
        // The library reads bytes as unsigned, and the format has them signed.
        ...attributesFrom((key) =>
          find(key)?.type === 'byte' ? Int8Array.from(find(key)?.value as number[]) : find(key)?.value,
        ),
        isFloat: (key) => /float|double/.test(find(key)?.type ?? ''),
        read: (selection) =>
          gather(rangesOf(dimensions, selection), strides, variable.offset, (offset) => type.at(view, offset)),
      }
    })
}

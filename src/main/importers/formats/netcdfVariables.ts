import { InputError } from '@shared/errors'
import { LIMITS, unpacksTooLarge } from '../limits'

/** A numeric variable, as both generations of the format have it. */
export interface NetcdfVariable {
  name: string
  dimensions: { name: string; size: number }[]
  text(attribute: string): string | undefined
  number(attribute: string): number | undefined
  read(): ArrayLike<number>
}

export const sizeOf = ({ dimensions }: Pick<NetcdfVariable, 'dimensions'>): number =>
  dimensions.reduce((product, { size }) => product * size, 1)

function variableOf(
  name: string,
  dimensions: NetcdfVariable['dimensions'],
  attribute: (key: string) => unknown,
  read: NetcdfVariable['read'],
): NetcdfVariable {
  const first = (key: string): unknown => {
    const value = attribute(key)
    return typeof value === 'object' && value !== null ? (value as ArrayLike<unknown>)[0] : value
  }
  return {
    name,
    dimensions,
    text: (key) => (first(key) === undefined ? undefined : String(first(key))),
    number: (key) => (first(key) === undefined ? undefined : Number(first(key))),
    read() {
      if (sizeOf({ dimensions }) * 8 > LIMITS.unpackedBytes) throw unpacksTooLarge()
      return read()
    },
  }
}

export async function withClassicVariables<T>(bytes: Uint8Array, use: (variables: NetcdfVariable[]) => T): Promise<T> {
  const { NetCDFReader } = await import('netcdfjs')
  const file = new NetCDFReader(bytes)
  const records = file.recordDimension
  if (records.length * (records.recordStep ?? 0) > bytes.length) throw new InputError('The NetCDF file is cut off.')
  const variables = file.variables
    .filter(({ type }) => type !== 'char')
    .map((variable) => {
      const dimensions = variable.dimensions.map((id) => ({
        name: file.dimensions[id].name,
        size: id === records.id ? records.length : file.dimensions[id].size,
      }))
      const attributes = variable.attributes as { name: string; type: string; value: unknown }[]
      return variableOf(
        variable.name,
        dimensions,
        (key) => {
          const attribute = attributes.find(({ name }) => name === key)
          // The library reads bytes as unsigned, and the format has them signed.
          return attribute?.type === 'byte' ? Int8Array.from(attribute.value as number[]) : attribute?.value
        },
        () => {
          if (variable.offset + variable.size > bytes.length) throw new InputError('The NetCDF file is cut off.')
          const data = file.getDataVariable(variable)
          // The library returns the padding that rounds each record up to four bytes.
          const perRecord = variable.record ? sizeOf({ dimensions: dimensions.slice(1) }) : 1
          const values = data.flatMap((entry) => (Array.isArray(entry) ? entry.slice(0, perRecord) : Number(entry)))
          return variable.type === 'byte' ? Int8Array.from(values) : values
        },
      )
    })
  return use(variables)
}

const HDF5_INTEGER = 0
const HDF5_FLOAT = 1

export async function withHdf5Variables<T>(bytes: Uint8Array, use: (variables: NetcdfVariable[]) => T): Promise<T> {
  // This build has only a file system in memory, so a link inside the file can reach nothing on disk.
  const h5 = await import('h5wasm')
  const module = await h5.ready
  module.activate_throwing_error_handler()
  module.FS.writeFile('import.nc', bytes)
  try {
    const file = new h5.File('import.nc', 'r')
    try {
      const variables = file.keys().flatMap((name) => {
        const dataset = file.get(name)
        if (!(dataset instanceof h5.Dataset) || ![HDF5_INTEGER, HDF5_FLOAT].includes(dataset.metadata.type)) return []
        if (dataset.get_scale_name()?.startsWith('This is a netCDF dimension but not')) return []
        const dimensions = (dataset.shape ?? []).map((size, axis) => ({
          name: dataset.get_attached_scales(axis)[0]?.replace(/^\//, '') ?? name,
          size,
        }))
        const { attrs } = dataset
        return variableOf(
          name,
          dimensions,
          (key) => attrs[key]?.value ?? undefined,
          () => {
            const { value } = dataset
            if (value instanceof BigInt64Array || value instanceof BigUint64Array) return Array.from(value, Number)
            return typeof value === 'object' ? (value as ArrayLike<number>) : [Number(value)]
          },
        )
      })
      return use(variables)
    } finally {
      file.close()
    }
  } finally {
    module.FS.unlink('import.nc')
  }
}

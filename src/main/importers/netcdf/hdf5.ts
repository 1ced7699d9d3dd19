import { InputError } from '@shared/errors'
import type { Dataset } from 'h5wasm'
import { attributesFrom, type NetcdfVariable, rangesOf } from './variable'

const HDF5_INTEGER = 0
const HDF5_FLOAT = 1
/** Deflate, shuffle, checksum, szip, n-bit and scale-offset. Any other filter is a plug-in. */
const LAST_BUILT_IN_FILTER = 6
const PLUG_INS: Record<number, string> = {
  307: 'bzip2',
  32000: 'LZF',
  32001: 'Blosc',
  32004: 'LZ4',
  32013: 'ZFP',
  32015: 'Zstandard (zstd)',
}

function checkFilters(name: string, { filters }: Dataset): void {
  const plugIn = filters.find(({ id }) => id > LAST_BUILT_IN_FILTER)
  if (!plugIn) return
  const method = PLUG_INS[plugIn.id] ?? (plugIn.name || `filter ${plugIn.id}`)
  throw new InputError(
    `"${name}" is compressed with ${method}, which cannot be read. Save the file with zlib compression, or with none.`,
  )
}

function variableOf(name: string, dataset: Dataset): NetcdfVariable {
  const { attrs, metadata, shape } = dataset
  const dimensions = (shape ?? []).map((size, axis) => ({
    name: dataset.get_attached_scales(axis)[0]?.replace(/^.*\//, '') ?? (axis === 0 ? name : `${name} ${axis}`),
    size,
  }))
  return {
    name,
    dimensions,
    type: {
      kind: metadata.type === HDF5_FLOAT ? 'float' : metadata.signed ? 'signed' : 'unsigned',
      bytes: metadata.size,
    },
    ...attributesFrom((key) => attrs[key]?.value),
    isFloat: (key) => attrs[key]?.metadata.type === HDF5_FLOAT,
    read(selection) {
      const ranges = rangesOf(dimensions, selection)
      if (dimensions.some(({ size }) => size === 0)) return []
      checkFilters(name, dataset)
      const values = ranges.length === 0 ? dataset.value : dataset.slice(ranges)
      if (values instanceof BigInt64Array || values instanceof BigUint64Array) return Array.from(values, Number)
      return typeof values === 'object' ? (values as ArrayLike<number>) : [Number(values)]
    },
  }
}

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
        return dataset.get_scale_name()?.startsWith('This is a netCDF dimension but not')
          ? []
          : variableOf(name, dataset)
      })
      return use(variables)
    } finally {
      file.close()
    }
  } finally {
    module.FS.unlink('import.nc')
  }
}

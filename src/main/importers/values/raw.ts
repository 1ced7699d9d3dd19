import type { FileUnit } from '@shared/variables'
import type { Mapping } from '../meaning/mapping'

export interface RawColumn {
  /** Bare numbers, whose unit is still to be settled. */
  values: Float64Array
  /** Cells that gave their own unit, already converted, and the first unit met. */
  stated?: { values: Float64Array; unit: FileUnit }
}

/** A variable's numbers as the file has them. */
export interface RawVariable {
  mapping: Mapping
  columns: RawColumn[]
  quality: Uint8Array
}

import type { ImportReport } from '@shared/importing'
import type { LeftOut } from './meaning/leftOut'
import type { Columns } from './table/table'
import type { RawVariable } from './values/raw'

/** What a table or a NetCDF file holds, before its units are settled. */
export interface Found extends Pick<ImportReport, 'format' | 'timeColumn' | 'timeResolution'> {
  columns: Columns
  /** In the file's own order. None while the time column is unknown. */
  times: Float64Array
  raws: RawVariable[]
  isLong: boolean
  /** What looks like a reading, and could not be made a column. */
  unread?: LeftOut[]
}

import type { Alignment, Grid } from '../grid'
import type { Publisher } from '../meaning/profile'
import type { TimeSource } from '../time/source'
import type { Block } from './blocks'
import type { Heading } from './heading'
import type { Sample } from './sample'

export interface Table extends Alignment, Pick<Block, 'dataRows' | 'sections'> {
  grid: Grid
  headingRows: number[]
  headings: Heading[]
  /** The lines above the header and below the last table: titles, legends and comments. */
  notes: string[]
  /** Those just above it, which no other table has a claim to. */
  titles: string[]
  sample: Sample
  timeSources: TimeSource[]
  publisher: Publisher | null
  /** Each row holds one variable, so that times repeat by design. */
  isLong: boolean
  /** Its cells are not those of the grid's rows. */
  isReshaped?: boolean
  /** The table as it is written, where one of its lines has become several rows. */
  written?: Table
}

/** What tells the meaning of columns, in a table or a NetCDF file. */
export type Columns = Pick<Table, 'headings' | 'notes' | 'sample' | 'publisher' | 'timeSources'>

export const SAMPLE_ROWS = 200

/** Why a row's cells cannot be matched with the columns, or null if they can. */
export function misshapen(cells: string[], { headings, needsEveryCell }: Table): string | null {
  if (cells.length === headings.length) return null
  if (cells.length < headings.length) return needsEveryCell ? 'its cells do not line up with the header' : null
  return cells.slice(headings.length).some((cell) => cell !== '') ? 'it has more cells than the header' : null
}

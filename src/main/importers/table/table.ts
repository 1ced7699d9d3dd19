import type { Alignment, Grid } from '../grid'
import type { Publisher } from '../meaning/publishers'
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
  sample: Sample
  timeSources: TimeSource[]
  publisher: Publisher | null
  /** Each row holds one variable, so that times repeat by design. */
  isLong: boolean
}

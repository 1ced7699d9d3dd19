import type { TimeResolution } from '@shared/importing'
import type { StampReader } from './stamps'

/** One way to get a time out of a row. */
export interface TimeSource {
  label: string
  columns: number[]
  resolution?: TimeResolution
  /** What the user should be told of it. */
  note?: string
  /** It is a number of steps from some start, and no written date. */
  isCount?: boolean
  read(cells: string[], stamps: StampReader): number
}

export type DateSource = Omit<TimeSource, 'label'>

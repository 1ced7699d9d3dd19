import type { DateOrder } from '@shared/importing'
import type { FileUnit, Variable } from '@shared/variables'

interface PublishedFlag {
  /** `{}` stands for the name of the value's column. */
  column: string
  /** Which of its comma-separated parts holds the code. */
  part?: number
  bad: RegExp
  /** Values that are too uncertain for extremes, but are the publisher's best estimate. */
  estimated?: RegExp
}

export interface PublishedColumn {
  /** Its names over the years. */
  names?: string[]
  /** Where several columns have these names, the first is the one meant. */
  takesFirst?: boolean
  /** A daily value that is the mean of these two. */
  meanOf?: [string, string]
  /** The column that goes on where the first has no value. */
  fallback?: string
  unit?: FileUnit
  /** For names that are in another unit. */
  unitByName?: Record<string, FileUnit>
  missing?: number[]
  /** Which part of the cell holds the value, and what parts them if not commas. */
  part?: number
  partedBy?: string
  flag?: PublishedFlag
}

/** One of the sets of units in which a publisher delivers the same columns. */
export interface UnitSystem {
  name: string
  units: Partial<Record<Variable, FileUnit>>
  /** Variables that it gives as whole numbers; the others have decimals. */
  whole: Variable[]
}

export interface Publisher {
  name: string
  /** Each pattern must match one of the column names. */
  signature: RegExp[]
  dateOrder?: DateOrder
  /** Where a variable has no `names`, its column is found by the general vocabulary. */
  columns: Partial<Record<Variable, PublishedColumn>>
  /** It has no variable but those listed, whatever its other columns are called. */
  isComplete?: boolean
  unitSystems?: UnitSystem[]
  /** Flags that apply to every variable, in whichever of these columns the file has. */
  flags?: PublishedFlag[]
  /** Its flags say how a value was come by or how far it was checked, and never that it is wrong. */
  hasHarmlessFlags?: boolean
  /** What a letter after a number means. */
  letters?: Record<string, 'good' | 'flagged' | 'missing'>
}
